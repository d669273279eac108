/** A hidden page paints no frames. */
const longestWait = 300;

/** Calls `work` once the next frame is painted, unless the returned function is called first. */
export function afterPaint(work: () => void): () => void {
  const cancel = (): void => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
  const finish = (): void => {
    cancel();
    work();
  };
  let timer = window.setTimeout(finish, longestWait);
  const frame = requestAnimationFrame(() => {
    clearTimeout(timer);
    timer = window.setTimeout(finish);
  });
  return cancel;
}
