import { use, useLayoutEffect, useState, type RefObject } from 'react';
import { lineEms, usualFontSize } from '../look/sizes';
import { SheetContext } from '../look/use-look';

/** The height in pixels of a line of text in an element, whose font a style may have changed. */
export function useLineHeight(ref: RefObject<HTMLElement | null>): number {
  const sheet = use(SheetContext);
  const [fontSize, setFontSize] = useState(usualFontSize);
  useLayoutEffect(() => {
    if (ref.current && sheet.some(({ attributes }) => attributes.fontSize))
      setFontSize(Number.parseFloat(getComputedStyle(ref.current).fontSize));
  }, [ref, sheet]);
  return fontSize * lineEms;
}
