import { choiceMark, firstLine, type Painter } from '../../canvas/paint/widget-parts';
import { widgetValue } from '../../canvas/scene/captions';
import type { Designs } from '../designs';

const paint: Painter = (pen, rect, element, name, textRight) => {
  const text = widgetValue(element, 'text', pen.strings);
  choiceMark(
    pen,
    { ...firstLine(rect), right: text ? textRight : rect.right },
    text ?? name,
    3,
    text === undefined ? 'muted' : 'text',
  );
};

export const designs: Designs = { CHECKBOX: { icon: 'check', paint } };
