import { bottomOf } from '../../form/grid/shapes';
import { boundsOf, type Figure, sharesRows } from './figure';
import { FigureIndex } from './figure-index';
import type { Sketch } from './sketch';

/**
 * Figures that had their rows to themselves and were moved `dy` rows onto others change places with the rows that
 * they passed, as when a line is cut and pasted. Nothing changes where that would tear something apart.
 */
export function reorderRows(sketch: Sketch, moved: readonly Figure[], dy: number): void {
  const own = new Set(sketch.withFollowers(moved));
  const parent = moved[0]?.parent;
  const others = sketch.figures.filter((figure) => !own.has(figure) && figure !== parent);
  const index = new FigureIndex(others);
  const isBlocked = moved.some((figure) => index.collisionsOf(figure).length > 0);
  if (dy === 0 || !isBlocked) return;
  const now = boundsOf([...own]);
  const left = { ...now, y: now.y - dy };
  const span = boundsOf([left, now]);
  const passed = sketch.withFollowers(others.filter((figure) => sharesRows(figure, span)));
  const staysWhole = (figure: Figure): boolean =>
    figure.y >= span.y && bottomOf(figure) <= bottomOf(span) && !sharesRows(figure, left);
  if (!passed.every(staysWhole)) return;
  sketch.shift(passed, 0, -Math.sign(dy) * now.height);
  sketch.hasPushed = true;
}
