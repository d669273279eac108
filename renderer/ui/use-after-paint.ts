import { useEffect, useState } from 'react';

/** A hidden page paints no frames. */
const longestWait = 300;

/** Follows `value` one painted frame behind, for what should not hold up that frame. */
export function useAfterPaint<Value>(value: Value, initial = value): Value {
  const [shown, show] = useState(initial);
  useEffect(() => {
    let timer = window.setTimeout(() => show(value), longestWait);
    const frame = requestAnimationFrame(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => show(value));
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [value]);
  return shown;
}
