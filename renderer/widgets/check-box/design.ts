import { choiceIndent, choiceMark, firstLine, type Painter } from '../../canvas/paint/widget-parts';
import { widgetValue } from '../../canvas/scene/captions';
import type { Designs, Measure } from '../designs';

const paint: Painter = (pen, rect, element, name, textRight) => {
  const text = widgetValue(element, 'text', pen.strings);
  const line = { ...firstLine(rect), right: textRight };
  // Beside a mark, part of a name would read as a caption that is cut.
  const hasRoom = line.left + choiceIndent + pen.textWidth(name) <= textRight;
  choiceMark(pen, line, text ?? (hasRoom ? name : ''), 3, text === undefined ? 'muted' : 'text');
};

const need: Measure = (pen, element) => {
  const text = widgetValue(element, 'text', pen.strings);
  return text ? { width: choiceIndent + pen.textWidth(text), mayRunOn: true } : undefined;
};

export const designs: Designs = { CHECKBOX: { icon: 'check', paint, need } };
