import type { PointerEvent } from 'react';

/** Follows a drag that starts with `start`, telling `move` how far the pointer has come. */
export function drag(start: PointerEvent, move: (x: number, y: number) => void): void {
  const handle = start.currentTarget as HTMLElement;
  const dragging = new AbortController();
  const { signal } = dragging;
  start.preventDefault();
  start.stopPropagation();
  handle.setPointerCapture(start.pointerId);
  handle.addEventListener(
    'pointermove',
    (now) => move(now.clientX - start.clientX, now.clientY - start.clientY),
    { signal },
  );
  handle.addEventListener('lostpointercapture', () => dragging.abort(), { signal });
}
