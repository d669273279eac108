// These functions run in the page, so each stands alone.

/** Gives the page `paintedWhen(isDone)`: the time just after the first frame that shows something done. */
export function addFrameProbe(page) {
  return page.addInitScript(() => {
    const afterFrame = () =>
      new Promise((resolve) => {
        // A message that is posted in a frame's callback arrives once that frame is painted.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = resolve;
        requestAnimationFrame(() => port2.postMessage(0));
      });
    globalThis.paintedWhen = async (isDone, isReady = () => true) => {
      let wasReady;
      do {
        requestAnimationFrame(() => (wasReady = isReady()));
        await afterFrame();
      } while (!wasReady || !isDone());
      return performance.now();
    };
  });
}

/**
 * Presses a key and gives the time until its effect is painted. `watch` runs in the page before the key, and returns
 * the arguments of `paintedWhen`.
 */
export async function timeOfKey(page, key, watch) {
  const tests = await page.evaluateHandle(watch);
  await page.evaluate((tests) => {
    globalThis.keyTime = new Promise((resolve) => {
      const time = async ({ timeStamp }) => resolve((await globalThis.paintedWhen(...tests)) - timeStamp);
      addEventListener('keydown', time, { capture: true, once: true });
    });
  }, tests);
  // Keys come at a typist's pace, and at any moment of a frame.
  await page.waitForTimeout(80 + 17 * Math.random());
  await page.keyboard.press(key);
  const time = await page.evaluate(() => globalThis.keyTime);
  await tests.dispose();
  return time;
}

/** Waits until the form is on the canvas and the page has come to rest. */
export async function formIsShown(page) {
  await page.waitForFunction(() => globalThis.Konva?.stages[0] && document.querySelector('.view-line'));
  await page.waitForTimeout(1500);
}
