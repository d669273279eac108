import { alignmentOf, firstLine, type Painter } from '../../canvas/paint/widget-parts';
import { widgetValue } from '../../canvas/scene/captions';
import { widthOf } from '../../canvas/scene/geometry';
import type { Designs, Measure } from '../designs';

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
  const shown = text?.trim() || name;
  const color = text ? 'text' : 'muted';
  if (pen.textWidth(shown) > widthOf(line)) pen.text(shown, { ...line, right: textRight }, { color });
  else pen.text(shown, line, { color, align: alignmentOf(element) });
};

const need: Measure = (pen, element) => {
  const text = widgetValue(element, 'text', pen.strings)?.trim();
  return text ? { width: pen.textWidth(text), mayRunOn: true } : undefined;
};

export const designs: Designs = {
  LABEL: { icon: 'symbol-key', paint, need },
  STATIC_LABEL: { icon: 'text-size', paint, need },
};
