import type { Side } from '../../../core/edit/intent';
import { tagOf } from '../../../core/edit/outline/element';
import type { Box } from '../scene/box';
import { centerOf, type Point, type Rect, rectAt } from '../scene/geometry';

/** A place where dragging resizes a box, by the given sides. */
export interface Handle {
  readonly box: Box;
  readonly at: Point;
  readonly sides: readonly Side[];
}

function sidesOf({ look, element }: Box): Side[][] {
  const across: Side[][] = [['left'], ['right']];
  if (look === 'list')
    return element.children[0]?.column
      ? element.role === 'region'
        ? [['right'], ['bottom']]
        : [['bottom']]
      : [];
  if (look === 'column' || element.part) return tagOf(element) ? [['right']] : [];
  if (look === 'hbox' || element.shapes[0]?.is === 'line') return across;
  if (look !== 'widget' && element.role !== 'region') return [];
  return element.area?.kind === 'SCREEN' ? across : [...across, ['top'], ['bottom'], ['right', 'bottom']];
}

export function handlesOf(box: Box): Handle[] {
  const { rect, look, rows } = box;
  const margin = look === 'widget' ? 2 : 0;
  const center =
    look === 'column' && rows ? { ...centerOf(rect), top: (rows.headerTop + rows.top) / 2 } : centerOf(rect);
  return sidesOf(box).map((sides) => {
    const left = sides.includes('left') ? rect.left : sides.includes('right') ? rect.right : center.left;
    const top = sides.includes('top')
      ? rect.top + margin
      : sides.includes('bottom')
        ? rect.bottom - margin
        : center.top;
    return { box, at: { left, top }, sides };
  });
}

export function cursorOf({ sides }: Handle): string {
  return sides.length > 1
    ? 'nwse-resize'
    : sides[0] === 'left' || sides[0] === 'right'
      ? 'ew-resize'
      : 'ns-resize';
}

const gripSize = 16;

/** Where a selected container is picked up, since a drag on its inside selects or moves what it holds. */
export function gripOf({ element, look, rect }: Box): Rect | undefined {
  const isFixed = !element.parent || element.kind === 'SCREEN' || element.kind === 'STACK';
  if (element.role !== 'container' || look === 'tab' || isFixed) return undefined;
  return rectAt({ left: rect.left - gripSize + 3, top: rect.top - gripSize + 3 }, gripSize, gripSize);
}
