import { type Area, bottomOf, idOf, rightOf, type Shape } from '../../form/grid/shapes';
import { tabWidth } from '../../text/display-width';
import { nameInSentence } from '../outline/describe';
import type { Element } from '../outline/element';
import type { Outline } from '../outline/outline';
import { refuse } from '../refusal';
import { type Figure, isGroupFigure, leftEdge, rightEdge, sharesRows } from './figure';

/** A drawing taken apart into figures, to be changed and written back. */
export class Sketch {
  figures: Figure[] = [];
  /** For each row, the line of the area that it was; new rows were none. */
  rows: (number | undefined)[];
  readonly area: Area;
  /** Whether a figure had to give way. */
  hasPushed = false;
  private readonly drawnAs = new Map<Figure, Shape>();
  private readonly byShape = new Map<Shape, Figure>();

  constructor(
    readonly container: Element,
    private readonly outline: Outline,
  ) {
    const { area, drawing } = container.block ?? {};
    this.area =
      area && !drawing?.isUnclosed ? area : refuse('This container needs a drawing between { and } first.');
    this.rows = this.area.lines.map((_, index) => index);
    this.read(this.area.shapes);
  }

  get isScreen(): boolean {
    return this.container.kind === 'SCREEN';
  }

  ofShape(shape: Shape | undefined): Figure {
    return (shape && this.byShape.get(shape)) ?? refuse('That element is not in this drawing.');
  }

  /** One figure, or the copies of a screen array. */
  of(element: Element): Figure[] {
    return element.shapes.map((shape) => this.ofShape(shape));
  }

  childrenOf(parent: Figure | undefined): Figure[] {
    return this.figures.filter((figure) => figure.parent === parent);
  }

  /** The figures and all that moves with them: their copies and their content. */
  withFollowers(figures: readonly Figure[]): Figure[] {
    const leaders = new Set<object>(figures.flatMap((figure) => [figure, figure.array ?? figure]));
    const follows = (figure: Figure | undefined): boolean =>
      figure !== undefined &&
      (leaders.has(figure) || leaders.has(figure.array ?? figure) || follows(figure.parent));
    return this.figures.filter(follows);
  }

  shift(figures: readonly Figure[], dx: number, dy: number): void {
    for (const figure of this.withFollowers(figures)) {
      figure.x += dx;
      figure.y += dy;
    }
  }

  /** The blanks between two neighbours before any change: -1 for a shared `|`. Infinite if they were not neighbours. */
  drawnGap(left: Figure, right: Figure): number {
    const [a, b] = [this.drawnAs.get(left), this.drawnAs.get(right)];
    return a && b && a.x < b.x && sharesRows(a, b) ? leftEdge(b) - rightEdge(a) - 1 : Infinity;
  }

  /** All the figures but these. */
  without(figures: readonly Figure[]): Figure[] {
    const excluded = new Set(figures);
    return this.figures.filter((figure) => !excluded.has(figure));
  }

  add(figures: readonly Figure[]): void {
    for (const figure of figures) this.figures.push(figure);
  }

  remove(figures: readonly Figure[]): void {
    this.figures = this.without(this.withFollowers(figures));
  }

  /** The innermost group or scrollgrid tag whose inside has this cell. */
  regionAt(x: number, y: number, ignored: readonly Figure[] = []): Figure | undefined {
    // An unclosed region also takes the row that would come next.
    const reachesBrace = (region: Figure): boolean =>
      !region.isClosed && bottomOf(region) >= this.area.height;
    const holds = (region: Figure): boolean =>
      region.x <= x &&
      x < rightOf(region) &&
      region.y < y &&
      y < bottomOf(region) + Number(reachesBrace(region));
    return this.without(ignored).findLast((figure) => isGroupFigure(figure) && holds(figure));
  }

  private read(shapes: readonly Shape[], parent?: Figure): void {
    const { text } = this.container.scope.unit.syntax;
    for (const shape of shapes) {
      if (shape.is === 'tag' && shape.isBroken)
        refuse('This drawing has a broken tag. Mend that in the source first.');
      const element = this.outline.ofShape(shape);
      const written = shape.rows.map(({ start, end }) =>
        text.slice(start, end).replaceAll('\t', ' '.repeat(tabWidth)),
      );
      const { is, x, y, width, height } = shape;
      const name = element ? nameInSentence(element) : (idOf(shape)?.text ?? 'a title');
      const figure: Figure = { is, x, y, width, height, lines: written, parent, name };
      if (is === 'tag' || is === 'region') figure.lines = written.map((line) => line.slice(1, -1).trimEnd());
      if (element && element.shapes.length > 1) figure.array = element;
      this.figures.push(figure);
      this.byShape.set(shape, figure);
      this.drawnAs.set(figure, shape);
      if (shape.is !== 'region') continue;
      Object.assign(figure, {
        kind: shape.kind,
        isClosed: shape.rows.length > 1,
        height: Math.min(height, this.area.height - y),
      });
      this.read(shape.children, figure);
    }
  }
}
