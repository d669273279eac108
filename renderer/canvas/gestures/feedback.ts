import type { Cells } from '../../../core/form/grid/shapes';
import type { Box } from '../scene/box';
import { type Origin, type Point, type Rect, rectOfCells } from '../scene/geometry';

/** What a gesture shows while it lasts. */
export interface Feedback {
  /** Where things would be. */
  readonly ghosts?: readonly Rect[];
  /** The gap that something would go into. */
  readonly bar?: Rect;
  readonly guides?: readonly (readonly [Point, Point])[];
  readonly label?: string;
}

/** A line to the nearest neighbour on another row whose left edge, and whose right edge, line up with `cells`. */
export function guidesFor(cells: Cells, origin: Origin, neighbours: readonly Box[]): [Point, Point][] {
  const rect = rectOfCells(origin, cells);
  return (['left', 'right'] as const).flatMap((edge): [Point, Point][] => {
    const aligned = neighbours.filter((box) => box.rect[edge] === rect[edge] && box.rect.top !== rect.top);
    const [nearest] = aligned.sort(
      (a, b) => Math.abs(a.rect.top - rect.top) - Math.abs(b.rect.top - rect.top),
    );
    if (!nearest) return [];
    return [
      [
        { left: rect[edge], top: Math.min(rect.top, nearest.rect.top) - 4 },
        { left: rect[edge], top: Math.max(rect.bottom, nearest.rect.bottom) + 4 },
      ],
    ];
  });
}

/** What is on the cells of a grid, in its groups too. */
export function boxesOnCells(grid: Box, isSkipped: (box: Box) => boolean): Box[] {
  return grid.children
    .filter((box) => !isSkipped(box))
    .flatMap((box) => (box.look === 'frame' ? [box, ...boxesOnCells(box, isSkipped)] : box));
}
