import { bottomOf, byPosition } from '../../form/grid/shapes';
import { refuse } from '../refusal';
import { boundsOf, type Figure, isLeftOf, leastGap, leftEdge, rightEdge } from './figure';
import { FigureIndex } from './figure-index';
import { insertRows } from './open-rows';
import { Pusher } from './pusher';
import type { Sketch } from './sketch';

/** Why figures need room. What grows pushes in that direction; a drop pushes whichever way is less in the way. */
export type Need = 'drop' | 'wider' | 'taller';

/** Pushes the neighbours of `placed` aside, and widens or deepens the regions around them. */
export function makeRoom(sketch: Sketch, placed: readonly Figure[], need: Need): void {
  const fixed = new Set(sketch.withFollowers(placed));
  const leaders = [...fixed].filter(({ parent }) => !parent || !fixed.has(parent)).sort(byPosition);
  clearRows(sketch, leaders, fixed, need);
  new Pusher(sketch).clearAround(leaders);
}

/** Opens rows where the leaders lie on top of others, or reach past the bottom of their region. */
function clearRows(sketch: Sketch, leaders: readonly Figure[], fixed: ReadonlySet<Figure>, need: Need): void {
  let index = new FigureIndex(sketch.figures);
  const open = (at: number, count: number): void => {
    if (insertRows(sketch, at, count, fixed).length > 0) sketch.hasPushed = true;
  };
  for (const band of bandsOf(leaders)) {
    const bandEnd = bottomOf(boundsOf(band));
    for (const figure of band) {
      const isUnder = (other: Figure): boolean =>
        !fixed.has(other) && (need === 'taller' || (need === 'drop' && isCovered(other, figure)));
      const covered = index.collisionsOf(figure).filter(isUnder);
      const tall = covered.find((other) => boundsOf(index.copiesOf(other)).y < figure.y);
      if (tall) refuse(`${figure.name} would cut through ${tall.name}. Put it above, below or beside that.`);
      if (covered.length === 0) continue;
      const at = boundsOf(covered).y;
      open(at, bandEnd - at);
      index = new FigureIndex(sketch.figures);
    }
    // The lowest goes first, so that a region is deepened once.
    for (const figure of band.toSorted((a, b) => bottomOf(b) - bottomOf(a))) {
      for (let child = figure; child.parent; child = child.parent) {
        const { parent } = child;
        const insideEnd = bottomOf(parent) - Number(parent.isClosed);
        const lacking = bottomOf(child) - insideEnd;
        if (lacking <= 0) break;
        const height = parent.height + lacking;
        open(insideEnd, lacking);
        parent.height = height;
        index = new FigureIndex(sketch.figures);
      }
    }
  }
}

/** Figures, from top to bottom, in runs that have no free row between them. Nothing is left standing amid a run. */
function bandsOf(figures: readonly Figure[]): Figure[][] {
  const bands: Figure[][] = [];
  let end = -Infinity;
  for (const figure of figures) {
    if (figure.y > end) bands.push([]);
    bands.at(-1)?.push(figure);
    end = Math.max(end, bottomOf(figure));
  }
  return bands;
}

/** Whether a dropped figure lies on another, rather than grazing its side: they share over half of the narrower. */
function isCovered(other: Figure, figure: Figure): boolean {
  const overlap =
    Math.min(rightEdge(figure), rightEdge(other)) - Math.max(leftEdge(figure), leftEdge(other)) + 1;
  return other.y > figure.y || 2 * overlap > Math.min(figure.width, other.width) + 2;
}

/**
 * Moves dropped figures right, past the neighbours that they graze on their left. Where that would put them
 * on top of something else, they stay and need rows of their own.
 */
export function stepAside(sketch: Sketch, dropped: readonly Figure[]): Need {
  const others = new FigureIndex(sketch.without(dropped));
  const collisions = (): { figure: Figure; other: Figure }[] =>
    dropped.flatMap((figure) =>
      others
        .collisionsOf(figure)
        .filter(({ y }) => y <= figure.y)
        .map((other) => ({ figure, other })),
    );
  const isOnTop = (): boolean => collisions().some(({ figure, other }) => isCovered(other, figure));
  if (isOnTop()) return 'drop';
  const steps = collisions()
    .filter(({ figure, other }) => isLeftOf(other, figure))
    .map(
      ({ figure, other }) => rightEdge(other) + Math.max(leastGap(figure, other), 1) + 1 - leftEdge(figure),
    );
  const dx = Math.max(0, ...steps);
  sketch.shift(dropped, dx, 0);
  if (!isOnTop()) return 'drop';
  sketch.shift(dropped, -dx, 0);
  return 'taller';
}
