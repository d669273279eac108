import { cellsOf } from '../../../core/edit/outline/element';
import { counted } from '../../../core/text/counted';
import type { Gesture } from '../../designer/drag';
import { scrollAtEdge } from '../../designer/pointer';
import type { CanvasView } from '../canvas-view';
import { cellHeight, columnAt, leftOfColumn, type Point, rectOfCells } from '../scene/geometry';
import { boxesOnCells, guidesFor } from './feedback';
import type { Handle } from './handles';

/** Drags the sides of a box from cell to cell; the bottom of a list goes from row to row. */
export function resizing(view: CanvasView, { box, sides }: Handle, start: Point): Gesture {
  const { element, rect, origin = rect, rows } = box;
  const edge = sides.includes('left') ? rect.left : rect.right;
  const [grid] = view.scene.boxesOf(element.area?.id ?? '');
  const neighbours = grid?.look === 'grid' ? boxesOnCells(grid, (other) => other.element === element) : [];
  return {
    end: () => view.showFeedback(undefined),
    move(pointer) {
      scrollAtEdge(pointer, view.scroller);
      const point = view.pointOf(pointer);
      const [dx, dy] = [
        Math.round(columnAt(origin, edge + point.left - start.left) - columnAt(origin, edge)),
        Math.round((point.top - start.top) / cellHeight),
      ];
      if (rows && box.look === 'list' && sides.includes('bottom')) {
        const count = Math.max(1, rows.count + Math.round((point.top - start.top) / rows.step));
        view.showFeedback({
          ghosts: [{ ...rect, top: rows.top, bottom: rows.top + count * rows.step }],
          label: counted(count, 'row'),
        });
        return count === rows.count ? undefined : { do: 'setRows', id: element.id, count };
      }
      const old = cellsOf(element);
      if (!old) return undefined;
      const leastX = Number(element.shapes[0]?.is === 'tag');
      const x = sides.includes('left')
        ? Math.max(leastX, Math.min(old.x + dx, old.x + old.width - 1))
        : old.x;
      const y = sides.includes('top') ? Math.max(0, Math.min(old.y + dy, old.y + old.height - 1)) : old.y;
      const width = Math.max(1, old.width + old.x - x + (sides.includes('right') ? dx : 0));
      const height = Math.max(1, old.height + old.y - y + (sides.includes('bottom') ? dy : 0));
      const cells = { x, y, width, height };
      const ghost =
        box.look === 'column'
          ? { ...rect, right: leftOfColumn(origin, x + width + 0.5) }
          : rectOfCells(origin, cells);
      view.showFeedback({
        ghosts: [ghost],
        guides: guidesFor(cells, origin, neighbours),
        label: `${width} × ${height} cells`,
      });
      return width === old.width && height === old.height
        ? undefined
        : { do: 'resize', id: element.id, cells };
    },
  };
}
