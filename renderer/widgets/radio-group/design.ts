import { valueOf } from '../../../core/edit/outline/element';
import { widgetOf } from '../../../core/form/tree/form-node';
import { choiceMark, firstLine, lineHeight, type Painter } from '../../canvas/paint/widget-parts';
import { shownValue } from '../../canvas/scene/captions';
import { cellHeight, heightOf, rectAt, widthOf } from '../../canvas/scene/geometry';
import type { Designs } from '../designs';

const paint: Painter = (pen, rect, element, name) => {
  const items = (element.node ? widgetOf(element.node).children : []).filter(({ tag }) => tag === 'Item');
  const texts = items.map((item) => shownValue(item, 'text', pen.strings) ?? '');
  const rows = Math.round((heightOf(rect) + 4) / cellHeight);
  if (texts.length === 0) return choiceMark(pen, firstLine(rect), name, 7, 'muted');
  // More items than rows go side by side, so that all are seen.
  const columns =
    valueOf(element, 'orientation') === 'horizontal' ? texts.length : Math.ceil(texts.length / rows);
  const width = widthOf(rect) / columns;
  for (const [index, text] of texts.entries()) {
    const place = {
      left: rect.left + (index % columns) * width,
      top: rect.top + Math.floor(index / columns) * cellHeight,
    };
    choiceMark(pen, rectAt(place, width - 2, lineHeight), text, 7, 'text');
  }
};

export const designs: Designs = { RADIOGROUP: { icon: 'record', paint } };
