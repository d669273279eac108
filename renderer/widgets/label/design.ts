import { alignmentOf, firstLine, type Painter } from '../../canvas/paint/widget-parts';
import { widgetValue } from '../../canvas/scene/captions';
import { widthOf } from '../../canvas/scene/geometry';
import type { Designs } from '../designs';

const paint: Painter = (pen, rect, element, name, textRight) => {
  const text = widgetValue(element, 'text', pen.strings);
  const line = firstLine(rect);
  if (!text)
    pen.line(
      { left: line.left, top: line.bottom - 1 },
      { left: line.right, top: line.bottom - 1 },
      'control-border',
      [2, 3],
    );
  const isLong = text !== undefined && pen.textWidth(text.trim()) > widthOf(line);
  if (isLong) pen.text(text.trim(), { ...line, right: textRight });
  else pen.text(text?.trim() || name, line, { color: text ? 'text' : 'muted', align: alignmentOf(element) });
};

export const designs: Designs = {
  LABEL: { icon: 'symbol-key', paint },
  STATIC_LABEL: { icon: 'text-size', paint },
};
