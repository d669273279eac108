import { rightOf } from '../../form/grid/shapes';
import { refuse } from '../refusal';
import { collides, type Figure, isLeftOf, leastGap, leftEdge, leftLimit, rightEdge } from './figure';
import { FigureIndex } from './figure-index';
import type { Sketch } from './sketch';

/** For one figure. A screen array can be pushed by what it pushed, without end. */
const mostPushes = 10_000;

/** Makes room along the rows. One pusher serves for as long as no figure changes its rows. */
export class Pusher {
  private readonly index: FigureIndex;
  private fixed: ReadonlySet<Figure> = new Set();
  private pushesLeft = mostPushes;

  constructor(private readonly sketch: Sketch) {
    this.index = new FigureIndex(sketch.figures);
  }

  /** Pushes the neighbours of `figures` aside, and widens the regions around them. They themselves stay. */
  clearAround(figures: readonly Figure[]): void {
    this.fixed = new Set(figures);
    for (const figure of figures) {
      const { parent, name } = figure;
      if (figure.x < leftLimit(figure)) refuse(`${name} has no room to the left.`);
      if (figure.y < (parent ? parent.y + 1 : 0)) refuse(`${name} has no room above.`);
      this.pushesLeft = mostPushes;
      this.pushNeighbours(figure);
    }
  }

  /** Without a direction, each goes to the side that it is on. */
  private pushNeighbours(figure: Figure, direction?: 1 | -1): void {
    for (const other of this.index.collisionsOf(figure)) {
      // An earlier push may have taken it along.
      if (collides(figure, other)) this.push(figure, other, direction ?? (isLeftOf(other, figure) ? -1 : 1));
    }
    this.widenParent(figure);
  }

  private push(figure: Figure, other: Figure, direction: 1 | -1): void {
    if (this.fixed.has(other) || (other.array && other.array === figure.array) || this.pushesLeft-- <= 0) {
      refuse(`${figure.name} would overlap ${other.name}.`);
    }
    const [left, right] = direction > 0 ? [figure, other] : [other, figure];
    // What is pushed keeps a blank's distance, as it would be typed, unless the two were drawn closer.
    const gap = Math.max(leastGap(left, right), Math.min(1, this.sketch.drawnGap(left, right)));
    const dx = direction * (rightEdge(left) + gap + 1 - leftEdge(right));
    for (const follower of this.index.withFollowers(other)) follower.x += dx;
    this.sketch.hasPushed = true;
    for (const moved of this.index.copiesOf(other)) {
      if (moved.x < leftLimit(moved)) refuse(`There is no room to push ${moved.name} to the left.`);
      this.pushNeighbours(moved, direction);
    }
  }

  private widenParent(figure: Figure): void {
    const { parent } = figure;
    const lacking = parent ? rightOf(figure) + 1 - rightOf(parent) : 0;
    if (!parent || lacking <= 0) return;
    parent.width += lacking;
    this.sketch.hasPushed = true;
    this.pushNeighbours(parent, 1);
  }
}
