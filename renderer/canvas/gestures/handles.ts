import type { Side } from '../../../core/edit/intent';
import { tagOf } from '../../../core/edit/outline/element';
import type { Box } from '../scene/box';
import { centerOf, inset, type Point, type Rect, rectAt } from '../scene/geometry';

/** A place where dragging resizes a box, by the given sides. */
export interface Handle {
  readonly box: Box;
  readonly at: Point;
  readonly sides: readonly Side[];
}

function sidesOf({ look, element }: Box): Side[][] {
  const across: Side[][] = [['left'], ['right']];
  if (look === 'list') {
    // A list in a STACK has no drawn rows, and only a layout tag has a width of its own.
    if (!element.children[0]?.column) return [];
    return element.role === 'region' ? [['right'], ['bottom']] : [['bottom']];
  }
  if (look === 'column' || element.part) return tagOf(element) ? [['right']] : [];
  if (look === 'hbox' || element.shapes[0]?.is === 'line') return across;
  if (look !== 'widget' && element.role !== 'region') return [];
  return element.area?.kind === 'SCREEN' ? across : [...across, ['top'], ['bottom'], ['right', 'bottom']];
}

export function handlesOf(box: Box): Handle[] {
  const { rect, look, rows } = box;
  const edges = inset(rect, 0, look === 'widget' ? 2 : 0);
  const center = centerOf(
    look === 'column' && rows ? { ...rect, top: rows.headerTop, bottom: rows.top } : rect,
  );
  return sidesOf(box).map((sides) => {
    const across = sides.find(isAcross);
    const down = sides.find((side) => !isAcross(side));
    return {
      box,
      sides,
      at: { left: across ? edges[across] : center.left, top: down ? edges[down] : center.top },
    };
  });
}

const isAcross = (side: Side): boolean => side === 'left' || side === 'right';

export function cursorOf({ sides }: Handle): string {
  if (sides.length > 1) return 'nwse-resize';
  return sides.every(isAcross) ? 'ew-resize' : 'ns-resize';
}

const gripSize = 16;

/** Where a selected container is picked up, since a drag on its inside selects or moves what it holds. */
export function gripOf({ element, look, rect }: Box): Rect | undefined {
  const isFixed = !element.parent || element.kind === 'SCREEN' || element.kind === 'STACK';
  if (element.role !== 'container' || look === 'tab' || isFixed) return undefined;
  return rectAt({ left: rect.left - gripSize + 3, top: rect.top - gripSize + 3 }, gripSize, gripSize);
}
