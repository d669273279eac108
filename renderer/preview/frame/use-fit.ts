import { useLayoutEffect, type RefObject } from 'react';

/** Below this, text is hard to read, and the form scrolls instead. */
const leastZoom = 0.72;

function zoomToWidth(body: HTMLElement): void {
  body.style.removeProperty('--run-zoom');
  if (body.closest('[data-sized]') || body.scrollWidth <= body.clientWidth) return;
  // Borders and glyphs do not shrink evenly, so a second measurement corrects the first.
  for (let zoom = 1, round = 0; round < 2 && body.scrollWidth > body.clientWidth; round++) {
    zoom = Math.max((zoom * (body.clientWidth - 2)) / body.scrollWidth, leastZoom);
    body.style.setProperty('--run-zoom', String(zoom));
  }
}

/** The heights of lists follow `--run-squeeze` from 0, as drawn, to 1, a few rows. */
function squeezeLists(body: HTMLElement): void {
  const heightAt = (squeeze: number): number => {
    body.style.setProperty('--run-squeeze', String(squeeze));
    return body.scrollHeight;
  };
  const drawn = heightAt(0);
  const excess = drawn - body.clientHeight;
  if (excess <= 0) return;
  body.style.minHeight = `${body.clientHeight}px`;
  body.style.alignContent = 'start';
  heightAt(1);
  const least = body.firstElementChild?.getBoundingClientRect().height ?? drawn;
  body.style.minHeight = body.style.alignContent = '';
  heightAt(Math.min((excess + 1) / Math.max(drawn - least, 1), 1));
}

/** Shrinks a form that is wider than the preview, and lowers its lists just enough for it to fit its window. */
export function useFit(body: RefObject<HTMLElement | null>, layout: unknown): void {
  useLayoutEffect(() => {
    const element = body.current;
    const stage = element?.closest('.run-stage');
    if (!element || !stage) return;
    const observer = new ResizeObserver(() => {
      zoomToWidth(element);
      if (element.querySelector('.run-table')) squeezeLists(element);
    });
    observer.observe(stage);
    return () => observer.disconnect();
  }, [body, layout]);
}
