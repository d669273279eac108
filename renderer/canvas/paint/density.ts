/** Calls back when the window has gone to a display of another density, or the page has been zoomed. */
export function watchDensity(onChange: () => void, signal: AbortSignal): void {
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
    'change',
    () => {
      watchDensity(onChange, signal);
      onChange();
    },
    { once: true, signal },
  );
}

/** A canvas that is not a whole number of the display's pixels long gets scaled, and blurs. */
export function onWholePixels(length: number): number {
  // Konva rounds down, and would lose a pixel to an inexact quotient.
  return (Math.max(1, Math.floor(length * devicePixelRatio)) + 0.01) / devicePixelRatio;
}
