import { bottomOf } from '../../form/grid/shapes';
import { grouped } from '../../text/grouped';
import { captionBefore } from '../outline/caption';
import type { Element } from '../outline/element';

/** The captions of those fields that have one. Each field is compared with its own row, not with its whole grid. */
export function captionsBefore(fields: readonly Element[]): Map<Element, Element> {
  const captions = new Map<Element, Element>();
  for (const [parent, siblings] of grouped(fields, (field) => field.parent)) {
    if (!parent) continue;
    const rows = grouped(parent.children.flatMap(rowsOf), ({ y }) => y);
    for (const field of siblings) {
      const children = rows.get(field.shapes[0]?.y ?? -1)?.map(({ element }) => element) ?? [];
      const caption = captionBefore({ ...field, parent: { ...parent, children } });
      if (caption) captions.set(field, caption);
    }
  }
  return captions;
}

function rowsOf(element: Element): { element: Element; y: number }[] {
  const rows = [];
  for (const shape of element.shapes)
    for (let y = shape.y; y < bottomOf(shape); y++) rows.push({ element, y });
  return rows;
}
