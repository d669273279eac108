import { bottomOf, type Cells, rightOf } from '../../form/grid/shapes';
import { displayWidth } from '../../text/display-width';
import { type Element, tagOf } from '../outline/element';
import { refuse } from '../refusal';
import { boundsOf, type Figure } from '../sketch/figure';
import { FigureIndex } from '../sketch/figure-index';
import { elementsOf, replaceCells, resizedItem, setElements } from '../sketch/hbox-elements';
import { makeRoom } from '../sketch/make-room';
import { openRows } from '../sketch/open-rows';
import { Pusher } from '../sketch/pusher';
import type { Sketch } from '../sketch/sketch';

/** The cells that an element of a grid has, and those that it is to have. */
export interface Resizing {
  readonly element: Element;
  readonly old: Cells;
  readonly cells: Cells;
}

/** Gives elements of one drawing their new widths and then their new heights, making room for each. */
export function resizeFigures(sketch: Sketch, resizings: readonly Resizing[]): void {
  const pusher = new Pusher(sketch);
  // From the right, so that the parts of an hbox tag that are still to come keep their places in it.
  for (const resizing of resizings.toSorted((a, b) => b.old.x - a.old.x)) {
    const { element, old, cells } = resizing;
    if (element.part) resizePart(sketch, element, cells.width);
    else resizeAcross(sketch, resizing);
    if (cells.width > old.width || cells.x !== old.x) pusher.clearAround(sketch.of(element));
  }

  const wholes = resizings.filter(({ element }) => !element.part);
  const deepened = wholes.filter(
    ({ element, old, cells }) =>
      element.role !== 'region' &&
      element.shapes.length === 1 &&
      cells.y === old.y &&
      cells.height > old.height,
  );
  const together = new Set(deepened.length > 1 ? deepened : []);
  if (together.size > 0) deepenTogether(sketch, deepened);
  for (const resizing of wholes.filter((other) => !together.has(other))) {
    const { element, old, cells } = resizing;
    resizeDown(sketch, resizing);
    if (cells.height > old.height || cells.y !== old.y) makeRoom(sketch, sketch.of(element), 'taller');
  }
}

function resizePart(sketch: Sketch, element: Element, width: number): void {
  const { part, scope, shapes } = element;
  const [[hbox], [drawn]] = [sketch.of(element), shapes];
  if (!part?.id || !hbox || !drawn) return refuse('A label is as wide as its text.');
  const written = scope.unit.syntax.text.slice(part.start, part.end);
  replaceCells(hbox, hbox.x + part.x - drawn.x, part.width, resizedItem(written, part.id.text, width));
}

/** As a WORDWRAP field of a SCREEN does. */
function repeatsId({ is, lines }: Figure): boolean {
  return is === 'tag' && Boolean(lines[1]?.trim());
}

/** The rank of each value among the distinct ones, in the order that they come. */
function ranksOf(values: readonly number[]): Map<number, number> {
  return new Map([...new Set(values)].map((value, rank) => [value, rank]));
}

function resizeAcross(sketch: Sketch, { element, old, cells }: Resizing): void {
  const figures = sketch.of(element);
  const [first] = figures;
  if (!first || first.is === 'text' || first.is === 'graphic')
    return refuse('Text is as wide as its characters.');
  if (cells.height > old.height) {
    if (first.is === 'line') refuse('A line is one row high.');
    if (sketch.isScreen && !repeatsId(first)) refuse('In a SCREEN, only a WORDWRAP field has several rows.');
  }
  // The copies of a screen array keep the distance between them.
  const columns = ranksOf(figures.map(({ x }) => x));
  for (const figure of figures) {
    figure.x += cells.x - old.x + (columns.get(figure.x) ?? 0) * (cells.width - old.width);
    setWidth(figure, element, cells.width);
  }
  if (first.is === 'region') checkContent(sketch, first, { ...cells, x: first.x });
}

function resizeDown(sketch: Sketch, { element, old, cells }: Resizing): void {
  const figures = sketch.of(element);
  const rows = ranksOf(figures.map(({ y }) => y));
  // The rows of a scrollgrid keep their distance, whatever is in them.
  const growth = element.parent?.kind === 'SCROLLGRID' ? 0 : cells.height - old.height;
  for (const figure of figures) {
    figure.y += cells.y - old.y + (rows.get(figure.y) ?? 0) * growth;
    figure.height = cells.height;
    if (repeatsId(figure)) figure.lines = Array.from({ length: cells.height }, () => figure.lines[0] ?? '');
    if (figure.is === 'region' && cells.height !== old.height) figure.isClosed = true;
  }
}

/** Opens the rows that single tags need below them in one pass, as they may well stand in each other's way. */
function deepenTogether(sketch: Sketch, resizings: readonly Resizing[]): void {
  const index = new FigureIndex(sketch.figures);
  const counts = new Map<number, number>();
  for (const { element, cells } of resizings) {
    for (const figure of sketch.of(element)) {
      const { parent } = figure;
      const at = bottomOf(figure);
      const gained = { ...figure, y: at, height: cells.height - figure.height };
      const obstacles = index.collisionsOf(gained).map(({ y }) => y);
      const limit = Math.min(...obstacles, parent?.isClosed ? bottomOf(parent) - 1 : Infinity);
      counts.set(at, Math.max(counts.get(at) ?? 0, bottomOf(gained) - limit));
    }
  }
  if (openRows(sketch, counts).length > 0) sketch.hasPushed = true;
  for (const resizing of resizings) resizeDown(sketch, resizing);
  makeRoom(
    sketch,
    resizings.flatMap(({ element }) => sketch.of(element)),
    'taller',
  );
}

function setWidth(figure: Figure, element: Element, width: number): void {
  if (width === figure.width) return;
  const tag = element.role === 'item' ? tagOf(element) : undefined;
  if (tag) {
    figure.lines = figure.lines.map((line) => line && resizedItem(line, tag.text, width).trimEnd());
  } else if (figure.is === 'line') {
    figure.lines = ['-'.repeat(width < 3 ? refuse('A line is at least three cells long.') : width)];
  } else if (element.role === 'text') {
    refuse('Text is as wide as its characters.');
  } else if (figure.is === 'tag') {
    // An hbox tag gives and takes at its widest spacer, or else at its end.
    const elements = elementsOf(figure);
    const widest = elements.reduce(
      (best, text, index) =>
        text.trim() === '' && text.length > (elements[best]?.length ?? -1) ? index : best,
      -1,
    );
    const index = widest < 0 ? elements.length - 1 : widest;
    const text = elements[index] ?? '';
    const blanks = text.length - text.trimEnd().length + width - figure.width;
    if (blanks < 0) refuse('The items of this hbox tag need more room than that. Make them narrower first.');
    setElements(figure, elements.with(index, text.trimEnd() + ' '.repeat(blanks)));
  } else if (width < displayWidth(figure.lines[0] ?? '') + 2)
    refuse('That is too narrow for the name of the layout tag.');
  figure.width = width;
}

function checkContent(sketch: Sketch, region: Figure, cells: Cells): void {
  const children = sketch.childrenOf(region);
  const closes = region.isClosed === true || cells.height !== region.height;
  if (closes && cells.height < 2) refuse('A layout tag needs a row for its opening and one for its closing.');
  if (children.length === 0) return;
  const content = boundsOf(children);
  if (
    content.x <= cells.x ||
    content.y <= cells.y ||
    rightOf(content) >= rightOf(cells) ||
    bottomOf(content) > bottomOf(cells) - Number(closes)
  ) {
    refuse(`${region.name} would no longer hold its items. Move them first.`);
  }
}
