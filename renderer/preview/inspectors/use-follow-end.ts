import { useLayoutEffect, useRef, type RefObject } from 'react';

/** Within this many pixels of the end, the user has not scrolled back. */
const slack = 30;

/** Keeps a growing log scrolled to its end, unless the user has scrolled back in it. */
export function useFollowEnd<Log extends HTMLElement>(content: unknown): RefObject<Log | null> {
  const ref = useRef<Log>(null);
  const height = useRef(0);
  useLayoutEffect(() => {
    // Measuring waits for the frame, so that a keystroke does not pay for a layout.
    const frame = requestAnimationFrame(() => {
      const log = ref.current;
      if (!log) return;
      if (log.scrollTop + log.clientHeight >= height.current - slack) log.scrollTop = log.scrollHeight;
      height.current = log.scrollHeight;
    });
    return () => cancelAnimationFrame(frame);
  }, [content]);
  return ref;
}
