import { isFieldItem } from '../../form/compile/items';
import { rightOf } from '../../form/grid/shapes';
import type { Element } from './element';

/** In cells. A text that is further from a field is about something else. */
const widestGap = 32;

/** The text or label that stands right before a field of a grid, on its first row. */
export function captionBefore({ role, item, parent, shapes: [own, copy] }: Element): Element | undefined {
  if (role !== 'item' || !item || !isFieldItem(item) || !own || copy) return undefined;
  const [nearest] = (parent?.children ?? [])
    .flatMap((element) => element.shapes.map((shape) => ({ element, shape })))
    .filter(({ shape }) => shape.x < own.x && shape.y <= own.y && own.y < shape.y + shape.height)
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
  const [own] = caption.shapes;
  const isOnRow = ({ shapes: [shape] }: Element): boolean => shape !== undefined && shape.y === own?.y;
  return caption.parent?.children.filter(isOnRow).find((other) => captionBefore(other) === caption);
}
