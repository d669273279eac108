import { useEffect, useState } from 'react';
import { afterPaint } from './after-paint';

/** Follows `value` one painted frame behind, for what should not hold up that frame. */
export function useAfterPaint<Value>(value: Value, initial = value): Value {
  const [shown, show] = useState(initial);
  useEffect(() => afterPaint(() => show(value)), [value]);
  return shown;
}
