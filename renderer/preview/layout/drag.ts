import type { PointerEvent } from 'react';

/** Follows a drag that starts with `start`, telling `move` how far the pointer has come in the handle's own pixels. */
export function drag(start: PointerEvent, move: (x: number, y: number) => void): void {
  const handle = start.currentTarget as HTMLElement;
  const zoom = handle.currentCSSZoom;
  const dragging = new AbortController();
  const { signal } = dragging;
  start.preventDefault();
  start.stopPropagation();
  handle.setPointerCapture(start.pointerId);
  handle.addEventListener(
    'pointermove',
    (now) => move((now.clientX - start.clientX) / zoom, (now.clientY - start.clientY) / zoom),
    { signal },
  );
  handle.addEventListener('lostpointercapture', () => dragging.abort(), { signal });
}

/** The size of an element in its own pixels, which differ from the page's in a form that is shrunk to fit. */
export function lengthOf(element: Element, side: 'width' | 'height'): number {
  return element.getBoundingClientRect()[side] / element.currentCSSZoom;
}
