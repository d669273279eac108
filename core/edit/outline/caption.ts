import { isFieldItem } from '../../form/compile/items';
import { bottomOf, rightOf, type Shape } from '../../form/grid/shapes';
import { addTo } from '../../text/add-to';
import { remembered } from '../../text/remembered';
import type { Element } from './element';

/** In cells. A text that is further from a field is about something else. */
const widestGap = 32;

interface Drawn {
  readonly element: Element;
  readonly shape: Shape;
}

/** Commands ask for the captions of a whole selection, so each grid is sorted into rows once. */
const rowsOf = remembered((grid: Element) => {
  const rows = new Map<number, Drawn[]>();
  for (const element of grid.children)
    for (const shape of element.shapes)
      for (let row = shape.y; row < bottomOf(shape); row++) addTo(rows, row, { element, shape });
  return rows;
});

function drawnOnRow(grid: Element, y: number): readonly Drawn[] {
  return rowsOf(grid).get(y) ?? [];
}

/** The text or label that stands right before a field of a grid, on its first row. */
export function captionBefore({ role, item, parent, shapes: [own, copy] }: Element): Element | undefined {
  if (role !== 'item' || !item || !isFieldItem(item) || !parent || !own || copy) return undefined;
  const [nearest] = drawnOnRow(parent, own.y)
    .filter(({ shape }) => shape.x < own.x)
    .sort((a, b) => b.shape.x - a.shape.x);
  if (!nearest) return undefined;
  const { element, shape } = nearest;
  const isWording =
    element.kind === 'STATIC_LABEL' ||
    (element.role === 'text' && (shape.is === 'text' || shape.is === 'tag'));
  const isBeside = shape.y === own.y && own.x - rightOf(shape) <= widestGap;
  return isWording && isBeside && element.shapes.length === 1 ? element : undefined;
}

/** The field that a text or a label is the caption of. */
export function fieldAfter(caption: Element): Element | undefined {
  const {
    parent,
    shapes: [own],
  } = caption;
  const beside = parent && own ? drawnOnRow(parent, own.y) : [];
  return beside.find(({ element }) => captionBefore(element) === caption)?.element;
}
