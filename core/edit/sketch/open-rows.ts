import { bottomOf } from '../../form/grid/shapes';
import { type Figure, isGroupFigure, isListFigure } from './figure';
import type { Sketch } from './sketch';

/**
 * Opens rows: `counts` has how many, by the row that they go above. What spans such a place stays whole: a group
 * grows, anything else stays. So does what is `fixed`. Gives the figures that moved.
 */
export function openRows(
  sketch: Sketch,
  counts: ReadonlyMap<number, number>,
  fixed: ReadonlySet<Figure> = new Set(),
): Figure[] {
  const lastPlace = Math.max(...counts.keys());
  const totals: number[] = [];
  for (let y = 0; y <= lastPlace; y++) totals.push((totals.at(-1) ?? 0) + (counts.get(y) ?? 0));
  const openedAbove = (y: number): number => totals[Math.min(y, lastPlace)] ?? 0;

  const arrayTops = new Map<object, number>();
  for (const { array, y } of sketch.figures)
    if (array) arrayTops.set(array, Math.min(y, arrayTops.get(array) ?? y));
  const distanceOf = ({ parent, array, y }: Figure): number => {
    if (parent && fixed.has(parent)) return 0;
    if (parent && isListFigure(parent)) return openedAbove(parent.y);
    return openedAbove((array && arrayTops.get(array)) ?? y);
  };
  const moves = sketch.figures
    .filter((figure) => !fixed.has(figure))
    .map((figure) => ({ figure, dy: distanceOf(figure) }));
  for (const { figure, dy } of moves) {
    if (isGroupFigure(figure)) figure.height += openedAbove(bottomOf(figure) - 1) - dy;
    figure.y += dy;
  }
  sketch.rows = sketch.rows.flatMap((line, y) => [...Array<undefined>(counts.get(y) ?? 0), line]);
  return moves.filter(({ dy }) => dy > 0).map(({ figure }) => figure);
}

/** Opens `count` rows above row `at`. */
export function insertRows(sketch: Sketch, at: number, count: number, fixed?: ReadonlySet<Figure>): Figure[] {
  return openRows(sketch, new Map([[at, count]]), fixed);
}
