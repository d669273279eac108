import { useLayoutEffect, type RefObject } from 'react';

/** Below this, text is hard to read, and the form scrolls instead. */
const leastZoom = 0.72;
/** Scrolling down is no great trouble, so only a form that nearly fits is shrunk for its height. */
const leastZoomForHeight = 0.85;
/** Borders and glyphs do not shrink evenly, so a second measurement corrects the first. */
const rounds = 2;
/** Pixels to spare, for rounding. */
const slack = 2;

function setZoom(body: HTMLElement, zoom: number): void {
  body.style.setProperty('--run-zoom', String(zoom));
}

function zoomToWidth(body: HTMLElement): number {
  let zoom = 1;
  for (let round = 0; round < rounds && body.scrollWidth > body.clientWidth; round++) {
    zoom = Math.max((zoom * (body.clientWidth - slack)) / body.scrollWidth, leastZoom);
    setZoom(body, zoom);
  }
  return zoom;
}

function zoomToHeight(body: HTMLElement, start: number): void {
  let zoom = start;
  for (let round = 0; round < rounds && body.scrollHeight > body.clientHeight; round++) {
    zoom *= (body.clientHeight - slack) / body.scrollHeight;
    if (zoom < leastZoomForHeight) return setZoom(body, start);
    setZoom(body, zoom);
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
  const content = body.firstElementChild;
  if (excess <= 0 || !(content instanceof HTMLElement)) return;
  // Stretched to its window, the content would not show how low it can be.
  content.style.alignSelf = 'start';
  heightAt(1);
  const least = content.getBoundingClientRect().height;
  content.style.alignSelf = '';
  heightAt(Math.min((excess + 1) / Math.max(drawn - least, 1), 1));
}

function fit(body: HTMLElement): void {
  // A window that the user has sized shows the form as large as it would be there.
  const mayZoom = !body.closest('[data-sized]');
  body.style.removeProperty('--run-zoom');
  const zoom = mayZoom ? zoomToWidth(body) : 1;
  body.toggleAttribute('data-too-wide', body.scrollWidth > body.clientWidth);
  if (body.querySelector('.run-table')) squeezeLists(body);
  if (mayZoom) zoomToHeight(body, zoom);
}

/** Shrinks a form that is larger than the preview, and lowers its lists just enough for it to fit its window. */
export function useFit(body: RefObject<HTMLElement | null>, layout: unknown): void {
  useLayoutEffect(() => {
    const element = body.current;
    const stage = element?.closest('.run-stage');
    if (!element || !stage) return;
    const observer = new ResizeObserver(() => fit(element));
    observer.observe(stage);
    return () => observer.disconnect();
  }, [body, layout]);
}
