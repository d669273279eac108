import { isList } from '../../form/catalog/item-types';
import { bottomOf, type Cells, rightOf } from '../../form/grid/shapes';
import { displayWidth } from '../../text/display-width';
import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import { nameInSentence } from '../outline/describe';
import { cellsOf, type Element, type ElementId, tagOf, valueOf } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { boundsOf, type Figure } from '../sketch/figure';
import { elementsOf, replaceCells, resizedItem, setElements } from '../sketch/hbox-elements';
import { editList } from '../sketch/list-sketch';
import { makeRoom } from '../sketch/make-room';
import type { Sketch } from '../sketch/sketch';
import { NamePool } from '../source/names';
import { renameTag } from './rename-tag';
import { setRows } from './set-rows';
import { counted } from '../../text/counted';

export function resize(draft: Draft, { id, cells }: IntentOf<'resize'>): ElementId[] {
  if (cells.width < 1 || cells.height < 1) refuse('An item is at least one cell large.');
  const original = draft.element(id);
  const old = cellsOf(original) ?? refuse(`${nameInSentence(original)} takes its size from its content.`);
  if (original.role === 'aggregate') refuse('A summary is as wide as its column.');
  if (original.role === 'region' && isList(original.kind ?? ''))
    return resizeList(draft, original, old, cells);
  if (cells.width < old.width) noteShorterInput(draft, original, old.width - cells.width);
  const element = draft.element(shortenTag(draft, original, cells.width));
  const { part, parent, area } = element;
  if (element.role === 'column' && parent) {
    for (const summary of element.children) shortenTag(draft, summary, cells.width);
    return editList(draft, parent.id, (list) => {
      const column = Object.assign(list.column(element.id), { width: cells.width });
      for (const cell of column.cells)
        cell.lines = [resizedItem(cell.lines[0] ?? '', tagOf(element)?.text ?? '', cells.width).trimEnd()];
      return [column];
    });
  }
  const selected = editArea(draft, area?.id ?? '', (sketch) => {
    const figures = sketch.of(element);
    if (part) resizePart(sketch, element, cells.width);
    else resizeFigures(sketch, element, figures, old, cells);
    return figures;
  });
  return part ? [element.id] : selected;
}

/** A tag's id has to fit between its delimiters. */
function shortenTag(draft: Draft, element: Element, width: number): ElementId {
  const tag = tagOf(element);
  if (!tag || element.role === 'region' || displayWidth(tag.text) <= width) return element.id;
  return renameTag(draft, draft.element(element.id), new NamePool(draft.form).tagLike(tag.text, width));
}

function noteShorterInput(draft: Draft, element: Element, lostCells: number): void {
  const sqlType = valueOf(element, 'sqlType') ?? 'CHAR';
  const length = Math.max(1, Number(valueOf(element, 'width')) - lostCells);
  const declared = Number(/\((\d+)/.exec(sqlType)?.[1] ?? Infinity);
  const isTyped = (element.kind === 'EDIT' || element.kind === 'BUTTONEDIT') && !valueOf(element, 'noEntry');
  if (isTyped && sqlType.includes('CHAR') && !valueOf(element, 'scroll') && length < declared) {
    draft.notices.add(
      `${nameInSentence(element)} now takes only ${counted(length, 'character')}. Turn on Scroll to allow longer input.`,
    );
  }
}

function resizePart(sketch: Sketch, element: Element, width: number): void {
  const { part, scope } = element;
  const [hbox] = sketch.of(element);
  if (!part?.id || !hbox) return refuse('A label is as wide as its text.');
  replaceCells(
    hbox,
    part.x,
    part.width,
    resizedItem(scope.unit.syntax.text.slice(part.start, part.end), part.id.text, width),
  );
  makeRoom(sketch, [hbox], 'wider');
}

function resizeFigures(
  sketch: Sketch,
  element: Element,
  figures: readonly Figure[],
  old: Cells,
  cells: Cells,
): void {
  const [first] = figures;
  if (!first || first.is === 'text' || first.is === 'graphic')
    return refuse('Text is as wide as its characters.');
  const repeatsId = first.is === 'tag' && Boolean(first.lines[1]?.trim());
  if (cells.height > old.height && (first.is === 'line' || (sketch.isScreen && !repeatsId))) {
    refuse(
      first.is === 'line'
        ? 'A line is one row high.'
        : 'In a SCREEN, only a WORDWRAP field has several rows.',
    );
  }
  // The copies of a screen array keep the distance between them.
  const [columns, rows] = [[...new Set(figures.map(({ x }) => x))], [...new Set(figures.map(({ y }) => y))]];
  for (const figure of figures) {
    figure.x += cells.x - old.x + columns.indexOf(figure.x) * (cells.width - old.width);
    setWidth(figure, element, cells.width);
  }
  if (first.is === 'region') checkContent(sketch, first, cells);
  if (cells.width > old.width || cells.x !== old.x) makeRoom(sketch, figures, 'wider');
  const isInRows = element.parent?.kind === 'SCROLLGRID';
  for (const figure of figures) {
    figure.y += cells.y - old.y + (isInRows ? 0 : rows.indexOf(figure.y) * (cells.height - old.height));
    figure.height = cells.height;
    if (repeatsId) figure.lines = Array.from({ length: cells.height }, () => figure.lines[0] ?? '');
    if (figure.is === 'region' && cells.height !== old.height) figure.isClosed = true;
  }
  if (cells.height > old.height || cells.y !== old.y) makeRoom(sketch, figures, 'taller');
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

/** A list grows by its last column and by its rows. */
function resizeList(draft: Draft, list: Element, old: Cells, cells: Cells): ElementId[] {
  const last = list.children.findLast(({ role }) => role === 'column');
  const lastCells = last && cellsOf(last);
  if (!last || !lastCells || cells.x !== old.x || cells.y !== old.y)
    return refuse('A list is resized at its right and bottom edges.');
  const rowCount = last.shapes.length + Math.round((cells.height - old.height) / lastCells.height);
  if (cells.width !== old.width)
    resize(draft, {
      do: 'resize',
      id: last.id,
      cells: { ...lastCells, width: lastCells.width + cells.width - old.width },
    });
  if (rowCount !== last.shapes.length) setRows(draft, { do: 'setRows', id: list.id, count: rowCount });
  return [list.id];
}
