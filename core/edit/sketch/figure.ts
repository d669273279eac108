import { isList, type RegionKind } from '../../form/catalog/item-types';
import { bottomOf, type Cells, rightOf, type Shape } from '../../form/grid/shapes';
import { displayWidth } from '../../text/display-width';
import { grouped } from '../../text/grouped';

/** A shape that a command may change. Positions are cells of the area, also inside a region. */
export interface Figure {
  readonly is: Shape['is'];
  x: number;
  y: number;
  width: number;
  height: number;
  /** As written: a tag's rows between the delimiters, a text, or what follows the `<` of a region. */
  lines: string[];
  /** The region that holds it. */
  parent?: Figure;
  kind?: RegionKind;
  isClosed?: boolean;
  /** Shared by the copies of a screen array, which move as one. */
  array?: object;
  /** How messages refer to it. */
  readonly name: string;
}

export function tagFigure(id: string, { x, y, width, height }: Cells): Figure {
  return { is: 'tag', x, y, width, height, lines: [id], name: id };
}

/** Blanks are squeezed, since two of them would split the text. */
export function textFigure(text: string, x: number, y: number, isScreen: boolean): Figure {
  const shown = text.trim().replace(/\s+/g, ' ');
  const written = shown.replace(isScreen ? /[[\]]/g : /[[\]<>]/g, '\\$&');
  return {
    is: /^-{3,}$/.test(shown) ? 'line' : 'text',
    x,
    y,
    width: displayWidth(shown),
    height: 1,
    lines: [written],
    name: `"${shown}"`,
  };
}

/** Sets what follows the `<` of a region, which widens where that needs it. */
export function setHead(region: Figure, head: string): void {
  region.lines = [head];
  region.width = Math.max(region.width, displayWidth(`<${head}>`));
}

export function isListFigure(figure: Figure | undefined): boolean {
  return isList(figure?.kind ?? '');
}

/** A group or a scrollgrid tag: a region whose content is placed freely. */
export function isGroupFigure(figure: Figure): boolean {
  return figure.is === 'region' && !isListFigure(figure);
}

/** Of each screen array only the first copy, as a figure by itself. */
export function withoutCopies(figures: readonly Figure[]): Figure[] {
  const units = grouped(figures, (figure) => figure.array ?? figure);
  return [...units.values()].flatMap(([first]) =>
    first?.array ? { ...first, array: undefined } : (first ?? []),
  );
}

/** The first and the last cell that it marks on a line, a tag's delimiters included. */
export const leftEdge = (figure: Figure | Shape): number => figure.x - Number(figure.is === 'tag');
export const rightEdge = (figure: Figure | Shape): number => rightOf(figure) - Number(figure.is !== 'tag');

/** The least x: a tag needs a cell for its bracket, and text must clear the edge of a region. */
export function leftLimit({ parent, is }: Figure): number {
  return parent ? parent.x + 1 : Number(is === 'tag');
}

export function isLeftOf(a: Figure, b: Figure): boolean {
  return leftEdge(a) < leftEdge(b) && rightEdge(a) < rightEdge(b);
}

/** The fewest blanks between two neighbours. Tags can share a `|`, while texts closer than two would merge. */
export function leastGap(a: Figure, b: Figure): number {
  if (a.is === 'tag' && b.is === 'tag') return -1;
  if (a.is === 'text' && b.is === 'text') return 2;
  return Number([a.is, b.is].every((is) => is === 'text' || is === 'line'));
}

export function sharesRows(a: Cells, b: Cells): boolean {
  return a.y < bottomOf(b) && b.y < bottomOf(a);
}

export function collides(a: Figure, b: Figure): boolean {
  return (
    sharesRows(a, b) && Math.max(leftEdge(b) - rightEdge(a), leftEdge(a) - rightEdge(b)) - 1 < leastGap(a, b)
  );
}

export function boundsOf(figures: readonly Cells[]): Cells {
  const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);
  const [x, y] = [least(figures.map((figure) => figure.x)), least(figures.map((figure) => figure.y))];
  return {
    x,
    y,
    width: -least(figures.map((figure) => -rightOf(figure))) - x,
    height: -least(figures.map((figure) => -bottomOf(figure))) - y,
  };
}
