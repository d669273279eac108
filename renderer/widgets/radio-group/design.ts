import { type Element, valueOf } from '../../../core/edit/outline/element';
import { itemTypes } from '../../../core/form/catalog/item-types';
import { widgetOf } from '../../../core/form/tree/form-node';
import type { Pen } from '../../canvas/paint/pen';
import {
  choiceIndent,
  choiceMark,
  firstLine,
  lineHeight,
  type Painter,
} from '../../canvas/paint/widget-parts';
import { shownValue } from '../../canvas/scene/captions';
import { cellHeight, rectAt } from '../../canvas/scene/geometry';
import type { Designs, Measure } from '../designs';

const gap = 12;

/** The texts of the items, and the width of each column of them with the gap after it. */
function arrange(pen: Pen, element: Element): { texts: string[]; widths: number[] } {
  const items = (element.node ? widgetOf(element.node).children : []).filter(({ tag }) => tag === 'Item');
  const texts = items.map((item) => shownValue(item, 'text', pen.strings) ?? '');
  const rows = element.role === 'column' ? 1 : (element.shapes[0]?.height ?? itemTypes.RADIOGROUP.size[1]);
  // More items than rows go side by side, so that all are seen.
  const columns =
    valueOf(element, 'orientation') === 'horizontal' ? texts.length : Math.ceil(texts.length / rows);
  const widths: number[] = [];
  for (const [index, text] of texts.entries()) {
    const width = choiceIndent + Math.ceil(pen.textWidth(text)) + gap;
    widths[index % columns] = Math.max(widths[index % columns] ?? 0, width);
  }
  return { texts, widths };
}

const sumOf = (widths: readonly number[]): number => widths.reduce((sum, width) => sum + width, 0);

const paint: Painter = (pen, rect, element, name, textRight) => {
  const { texts, widths } = arrange(pen, element);
  if (texts.length === 0) return choiceMark(pen, firstLine(rect), name, 7, 'muted');
  const scale = Math.min(1, (textRight - rect.left + gap) / sumOf(widths));
  for (const [index, text] of texts.entries()) {
    const column = index % widths.length;
    const place = {
      left: rect.left + Math.round(scale * sumOf(widths.slice(0, column))),
      top: rect.top + Math.floor(index / widths.length) * cellHeight,
    };
    const width = Math.min(scale * (widths[column] ?? 0), textRight - place.left);
    choiceMark(pen, rectAt(place, width, lineHeight), text, 7, 'text');
  }
};

const need: Measure = (pen, element) => ({
  width: sumOf(arrange(pen, element).widths) - gap,
  mayRunOn: true,
});

export const designs: Designs = { RADIOGROUP: { icon: 'record', paint, need } };
