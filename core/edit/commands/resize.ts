import { isList } from '../../form/catalog/item-types';
import type { Cells } from '../../form/grid/shapes';
import { counted } from '../../text/counted';
import { displayWidth } from '../../text/display-width';
import type { Draft } from '../draft';
import { grouped } from '../../text/grouped';
import type { IntentOf } from '../intent';
import { nameInSentence } from '../outline/describe';
import { cellsOf, type Element, type ElementId, tagOf, valueOf } from '../outline/element';
import { refuse } from '../refusal';
import { editAreasOf } from '../sketch/edit-area';
import { resizedItem } from '../sketch/hbox-elements';
import { editLists } from '../sketch/list-sketch';
import { NamePool } from '../source/names';
import { renameTags } from './rename-tag';
import { resizeFigures, type Resizing } from './resize-figures';
import { setRows } from './set-rows';

export function resize(draft: Draft, { id, cells }: IntentOf<'resize'>): ElementId[] {
  return resizeAll(draft, new Map([[draft.element(id), cells]]));
}

export function resizeAll(draft: Draft, sizes: ReadonlyMap<Element, Cells>): ElementId[] {
  const asked = [...sizes].map(([element, cells]) => checked(element, cells));
  // A list grows by its last column and by its rows.
  const lists = asked.filter(({ element }) => isList(element.kind ?? '')).map(asLastColumn);
  const others = asked.filter(({ element }) => !isList(element.kind ?? ''));
  noteShorterInput(draft, [...others, ...lists]);
  const newIds = shortenTags(draft, [...others, ...lists]);
  const now = ({ id }: Element): Element => draft.element(newIds.get(id) ?? id);
  const refreshed = (resizing: Resizing): Resizing => ({ ...resizing, element: now(resizing.element) });
  const isColumn = ({ element }: Resizing): boolean => element.role === 'column';

  const selected = resizeOnCells(draft, others.filter((other) => !isColumn(other)).map(refreshed));
  const columns = others.filter(isColumn);
  resizeColumns(draft, [...columns, ...lists].map(refreshed));
  const listIdOf = ({ element }: Resizing): ElementId => now(element).parent?.id ?? '';
  for (const list of lists)
    if (list.rowCount !== list.element.shapes.length)
      setRows(draft, { do: 'setRows', id: listIdOf(list), count: list.rowCount });
  return [...selected, ...columns.map(({ element }) => now(element).id), ...lists.map(listIdOf)];
}

function checked(element: Element, cells: Cells): Resizing {
  if (cells.width < 1 || cells.height < 1) refuse('An item is at least one cell large.');
  const old = cellsOf(element) ?? refuse(`${nameInSentence(element)} takes its size from its content.`);
  if (element.role === 'aggregate') refuse('A summary is as wide as its column.');
  return { element, old, cells };
}

function asLastColumn({ element: list, old, cells }: Resizing): Resizing & { rowCount: number } {
  const last = list.children.findLast(({ role }) => role === 'column');
  const lastCells = last && cellsOf(last);
  if (!last || !lastCells || cells.x !== old.x || cells.y !== old.y)
    return refuse('A list is resized at its right and bottom edges.');
  const rowCount = last.shapes.length + Math.round((cells.height - old.height) / lastCells.height);
  const width = lastCells.width + cells.width - old.width;
  if (rowCount < 1) refuse('A list needs at least one row.');
  if (width < 1) refuse('That leaves no room for the last column. Make the others narrower first.');
  return { element: last, old: lastCells, cells: { ...lastCells, width }, rowCount };
}

function resizeOnCells(draft: Draft, resizings: readonly Resizing[]): ElementId[] {
  const byElement = new Map(resizings.map((resizing) => [resizing.element, resizing]));
  const wholes = editAreasOf(draft, [...byElement.keys()], (sketch, own) => {
    resizeFigures(
      sketch,
      own.flatMap((element) => byElement.get(element) ?? []),
    );
    return own.flatMap((element) => (element.part ? [] : sketch.of(element)));
  });
  return [...wholes, ...resizings.flatMap(({ element }) => (element.part ? element.id : []))];
}

function resizeColumns(draft: Draft, resizings: readonly Resizing[]): void {
  const changed = resizings.filter(({ old, cells }) => cells.width !== old.width);
  const byList = grouped(changed, ({ element }) => element.parent?.id ?? '');
  editLists(draft, byList.keys(), (columns, list) => {
    for (const { element, cells } of byList.get(list.id) ?? []) {
      const column = columns.column(element.id);
      column.width = cells.width;
      for (const cell of column.cells)
        cell.lines = [resizedItem(cell.lines[0] ?? '', tagOf(element)?.text ?? '', cells.width).trimEnd()];
    }
  });
}

/** A tag's id has to fit between its delimiters, and so has that of a column's summary. Gives the ids that changed. */
function shortenTags(draft: Draft, resizings: readonly Resizing[]): Map<ElementId, ElementId> {
  let names: NamePool | undefined;
  const tags = new Map<Element, string>();
  for (const { element, cells } of resizings) {
    if (element.role === 'region') continue;
    for (const tagged of element.role === 'column' ? [element, ...element.children] : [element]) {
      const tag = tagOf(tagged)?.text ?? '';
      if (displayWidth(tag) <= cells.width) continue;
      names ??= new NamePool(draft.form);
      tags.set(tagged, names.tagLike(tag, cells.width));
    }
  }
  return renameTags(draft, tags);
}

/** Without SCROLL, the width of a text field also limits what can be typed into it. */
function noteShorterInput(draft: Draft, resizings: readonly Resizing[]): void {
  const limited = resizings.flatMap(({ element, old, cells }) => {
    const sqlType = valueOf(element, 'sqlType') ?? 'CHAR';
    const length = Math.max(1, Number(valueOf(element, 'width')) - (old.width - cells.width));
    const declared = Number(/\((\d+)/.exec(sqlType)?.[1] ?? Infinity);
    const isTyped =
      (element.kind === 'EDIT' || element.kind === 'BUTTONEDIT') && !valueOf(element, 'noEntry');
    const isLimited = isTyped && sqlType.includes('CHAR') && !valueOf(element, 'scroll') && length < declared;
    return cells.width < old.width && isLimited ? { element, length } : [];
  });
  const [first, second] = limited;
  if (!first) return;
  const consequence = second
    ? `${limited.length} fields now take fewer characters`
    : `${nameInSentence(first.element)} now takes only ${counted(first.length, 'character')}`;
  draft.notices.add(`${consequence}. Turn on Scroll to allow longer input.`);
}
