import { bottomOf, byPosition, rightOf } from '../../form/grid/shapes';
import { refuse } from '../refusal';
import { boundsOf, collides, type Figure, isListFigure, leastGap, leftEdge, rightEdge } from './figure';
import type { Sketch } from './sketch';

/** Why figures need room. What grows pushes in that direction; a drop pushes whichever way is less in the way. */
export type Need = 'drop' | 'wider' | 'taller';

/** Pushes the neighbours of `placed` aside, and widens or deepens the regions around them. */
export function makeRoom(sketch: Sketch, placed: readonly Figure[], need: Need): void {
  const fixed = new Set(sketch.withFollowers(placed));
  const leaders = [...fixed].filter(({ parent }) => !parent || !fixed.has(parent)).sort(byPosition);
  const mover = new Mover(sketch, fixed);
  for (const figure of leaders) mover.clearRows(figure, need);
  for (const figure of leaders) {
    checkEdges(figure);
    for (const other of mover.collisionsOf(figure)) {
      if (collides(figure, other)) mover.push(figure, other, isLeftOf(other, figure) ? -1 : 1);
    }
    mover.widenParent(figure);
  }
}

/** Opens `count` rows above row `at`. What spans that place stays whole: a group grows, anything else stays. */
export function insertRows(
  sketch: Sketch,
  at: number,
  count: number,
  fixed: ReadonlySet<Figure> = new Set(),
): Figure[] {
  const tops = new Map<object, number>();
  for (const { array, y } of sketch.figures) if (array) tops.set(array, Math.min(y, tops.get(array) ?? y));
  const topOf = (figure: Figure): number => {
    const { parent } = figure;
    if (parent && (isListFigure(parent) || fixed.has(parent))) return fixed.has(parent) ? -1 : parent.y;
    return tops.get(figure.array ?? figure) ?? figure.y;
  };
  const free = sketch.figures.filter((figure) => !fixed.has(figure));
  const moved = free.filter((figure) => topOf(figure) >= at);
  for (const region of free.filter((figure) => figure.is === 'region' && !isListFigure(figure))) {
    if (region.y < at && at < bottomOf(region)) region.height += count;
  }
  for (const figure of moved) figure.y += count;
  if (at < sketch.rows.length) sketch.rows.splice(at, 0, ...Array<undefined>(count));
  return moved;
}

function isLeftOf(a: Figure, b: Figure): boolean {
  return leftEdge(a) < leftEdge(b) && rightEdge(a) < rightEdge(b);
}

/** Whether a dropped figure lies on another, rather than grazing its side. */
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
  const others = sketch.childrenOf(dropped[0]?.parent).filter((other) => !dropped.includes(other));
  const collisions = (): [Figure, Figure][] =>
    dropped.flatMap((figure) =>
      others
        .filter((other) => other.y <= figure.y && collides(figure, other))
        .map((other): [Figure, Figure] => [other, figure]),
    );
  const isOnTop = (): boolean => collisions().some(([other, figure]) => isCovered(other, figure));
  if (isOnTop()) return 'drop';
  const grazed = collisions().filter(([other, figure]) => isLeftOf(other, figure));
  const dx = Math.max(
    0,
    ...grazed.map(
      ([other, figure]) => rightEdge(other) + Math.max(leastGap(figure, other), 1) + 1 - leftEdge(figure),
    ),
  );
  sketch.shift(dropped, dx, 0);
  if (!isOnTop()) return 'drop';
  sketch.shift(dropped, -dx, 0);
  return 'taller';
}

function checkEdges(figure: Figure): void {
  const { parent } = figure;
  if (figure.x < leftLimit(figure)) refuse(`${figure.name} has no room to the left.`);
  if (figure.y < (parent ? parent.y + 1 : 0)) refuse(`${figure.name} has no room above.`);
}

/** The least x: a tag needs a cell for its bracket, and text must clear the edge of a region. */
export function leftLimit({ parent, is }: Figure): number {
  return parent ? parent.x + 1 : Number(is === 'tag');
}

class Mover {
  /** A screen array can be pushed by what it pushed, without end. */
  private pushesLeft = 10_000;

  constructor(
    private readonly sketch: Sketch,
    private readonly fixed: ReadonlySet<Figure>,
  ) {}

  collisionsOf(figure: Figure): Figure[] {
    return this.sketch
      .childrenOf(figure.parent)
      .filter((other) => other !== figure && collides(figure, other));
  }

  /** Opens rows where a figure lies on top of others, or reaches past the bottom of its region. */
  clearRows(figure: Figure, need: Need): void {
    const isUnder = (other: Figure): boolean =>
      need === 'taller' || (need === 'drop' && isCovered(other, figure));
    const covered = this.collisionsOf(figure).filter((other) => !this.fixed.has(other) && isUnder(other));
    const tall = covered.find((other) => boundsOf(this.sketch.withFollowers([other])).y < figure.y);
    if (tall) refuse(`${figure.name} would cut through ${tall.name}. Put it above, below or beside that.`);
    const at = covered.length > 0 ? boundsOf(covered).y : undefined;
    if (at !== undefined) this.insertRows(at, bottomOf(figure) - at);
    for (let child = figure; child.parent; child = child.parent) {
      const { parent } = child;
      const inside = bottomOf(parent) - Number(parent.isClosed);
      const lacking = bottomOf(child) - inside;
      if (lacking <= 0) break;
      const height = parent.height + lacking;
      this.insertRows(inside, lacking);
      parent.height = height;
    }
  }

  push(pusher: Figure, other: Figure, direction: 1 | -1): void {
    if (this.fixed.has(other) || (other.array && other.array === pusher.array) || this.pushesLeft-- <= 0) {
      refuse(`${pusher.name} would overlap ${other.name}.`);
    }
    // What is pushed keeps a blank's distance, as it would be typed.
    const gap = Math.max(leastGap(pusher, other), 1);
    const dx =
      direction > 0
        ? rightEdge(pusher) + gap + 1 - leftEdge(other)
        : leftEdge(pusher) - gap - 1 - rightEdge(other);
    this.sketch.shift([other], dx, 0);
    this.sketch.pushed.add(other.name);
    for (const moved of this.sketch.withFollowers([other]).filter(({ parent }) => parent === other.parent)) {
      if (moved.x < leftLimit(moved)) refuse(`There is no room to push ${moved.name} to the left.`);
      for (const next of this.collisionsOf(moved))
        if (collides(moved, next)) this.push(moved, next, direction);
      this.widenParent(moved);
    }
  }

  widenParent(figure: Figure): void {
    const { parent } = figure;
    const lacking = parent ? rightOf(figure) + 1 - rightOf(parent) : 0;
    if (!parent || lacking <= 0) return;
    parent.width += lacking;
    this.sketch.pushed.add(parent.name);
    for (const other of this.collisionsOf(parent)) if (collides(parent, other)) this.push(parent, other, 1);
    this.widenParent(parent);
  }

  private insertRows(at: number, count: number): void {
    for (const moved of insertRows(this.sketch, at, count, this.fixed)) this.sketch.pushed.add(moved.name);
  }
}
