import { isList } from '../../form/catalog/item-types';
import { isFieldItem } from '../../form/compile/items';
import { quoteString } from '../../form/syntax/lexer';
import type { Draft } from '../draft';
import type { IntentOf, Target } from '../intent';
import { captionBefore } from '../outline/caption';
import { nameInSentence } from '../outline/describe';
import {
  ancestorsOf,
  cellsOf,
  type Element,
  type ElementId,
  isOnCells,
  outermost,
  staticTextOf,
  tagOf,
  valueOf,
} from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { type Figure, tagFigure, textFigure, withoutCopies } from '../sketch/figure';
import { elementsOf, setElements } from '../sketch/hbox-elements';
import { editList } from '../sketch/list-sketch';
import type { Column } from '../sketch/list-titles';
import { Sketch } from '../sketch/sketch';
import { addToHbox } from './add-item';
import { captionsBefore } from './captions';
import { moveBlocks } from './move-blocks';
import { dropFigures, type Place, placeFor } from './place';
import { lift, liftFigures, remove } from './remove';
import { setColumnTitles } from './set-text';

export function move(draft: Draft, { ids, target }: IntentOf<'move'>): ElementId[] {
  const elements = outermost(ids.map((id) => draft.element(id)));
  const [field, another] = elements;
  const caption = target.takesCaption && field && !another ? captionBefore(field) : undefined;
  if (isList(draft.element(target.into).kind ?? '')) {
    const carried = new Set([caption, ...elements]);
    const titles = new Map(
      [...captionsBefore(elements)]
        .filter(([, text]) => text.role === 'text' && carried.has(text))
        .map(([{ id }, text]) => [id, text]),
    );
    if (titles.size > 0) return moveWithTitles(draft, ids, titles, target);
  } else if (field && caption) {
    move(draft, { do: 'move', ids: [caption.id, field.id], target });
    return [field.id];
  }
  const into = draft.element(target.into);
  const swallowed = elements.find(
    (element) => (element === into && !target.cell) || ancestorsOf(into).includes(element),
  );
  if (swallowed) refuse(`${nameInSentence(swallowed)} cannot be moved into itself.`);
  if (elements.every(({ block, role }) => block ?? role === 'stacked'))
    return moveBlocks(draft, elements, target);
  const stuck = elements.find(({ area, role }) => !area || role === 'aggregate');
  if (stuck)
    refuse(
      `${nameInSentence(stuck)} cannot be moved ${elements.length > 1 ? 'together with items' : 'by itself'}.`,
    );
  if (new Set(elements.map(({ area }) => area)).size > 1)
    refuse('Items of different grids are moved one grid at a time.');
  // The place may need a new grid, and the ids of containers may change with it; those of items do not.
  const place = placeFor(draft, target);
  const moved = elements.map(({ id }) => draft.element(id));
  if (place.in === 'grid') return moveToGrid(draft, moved, place);
  if (place.in === 'stack') return refuse('A STACK takes only its own items.');
  return place.in === 'list'
    ? moveToList(draft, moved, place.element, place.index)
    : moveToHbox(draft, moved, place);
}

/** The captions of fields that become columns become their titles. `titles` has them by their fields. */
function moveWithTitles(
  draft: Draft,
  ids: readonly ElementId[],
  titles: ReadonlyMap<ElementId, Element>,
  { into, index }: Target,
): ElementId[] {
  const captions = new Set([...titles.values()].map(({ id }) => id));
  remove(draft, { do: 'remove', ids: [...captions] });
  const columns = move(draft, {
    do: 'move',
    ids: ids.filter((id) => !captions.has(id)),
    target: { into, index },
  });
  const withoutLeader = (caption: Element): string => (staticTextOf(caption) ?? '').replace(/[\s.:：]+$/, '');
  setColumnTitles(draft, new Map([...titles].map(([id, caption]) => [id, withoutLeader(caption)])));
  return columns;
}

/** The figures that stand for elements on a grid. A column or a part of an hbox tag becomes a plain tag. */
export function looseFigures(sketch: Sketch, elements: readonly Element[]): Figure[] {
  const plain = elements
    .filter((element) => !isOnCells(element))
    .flatMap((element) => {
      const [cells, tag] = [cellsOf(element), tagOf(element)];
      if (!cells) return [];
      return tag
        ? tagFigure(tag.text, cells)
        : textFigure(staticTextOf(element) ?? '', cells.x, cells.y, sketch.isScreen);
    });
  return [
    ...sketch.withFollowers(elements.filter(isOnCells).flatMap((element) => sketch.of(element))),
    ...plain,
  ];
}

/** A column's summary has no place anywhere else. */
function dropSummaries(draft: Draft, elements: readonly Element[]): Element[] {
  const ids = elements
    .filter(({ role }) => role === 'column')
    .flatMap(({ children }) => children.map(({ id }) => id));
  if (ids.length > 0) {
    remove(draft, { do: 'remove', ids });
    draft.notices.add("The column's summary was removed.");
  }
  return elements.map(({ id }) => draft.element(id));
}

function moveToGrid(
  draft: Draft,
  moved: readonly Element[],
  place: Extract<Place, { in: 'grid' }>,
): ElementId[] {
  const source = moved[0]?.area ?? place.area;
  if (source === place.area && moved.every(({ role }) => role !== 'column')) {
    return editArea(draft, source.id, (sketch) => {
      const figures = looseFigures(sketch, moved);
      liftFigures(
        sketch,
        moved.filter(({ part }) => part),
      );
      return dropFigures(sketch, figures, place);
    });
  }
  const elements = dropSummaries(draft, moved);
  const figures = looseFigures(new Sketch(draft.element(source.id), draft.outline), elements);
  const leavesRows = elements.every(({ parent }) => parent?.kind === 'SCROLLGRID');
  lift(draft, elements);
  const region = place.region && draft.element(place.region.id);
  const dropped = leavesRows ? withoutCopies(figures) : figures;
  return editArea(draft, place.area.id, (sketch) => dropFigures(sketch, dropped, { ...place, region }));
}

function moveToList(
  draft: Draft,
  moved: readonly Element[],
  list: Element,
  index: number | undefined,
): ElementId[] {
  const notField = moved.find(({ item }) => !item || !isFieldItem(item));
  if (notField) refuse(`A column must be a field, and ${nameInSentence(notField)} is not one.`);
  const own = moved.filter(({ parent }) => parent === list).map(({ id }) => id);
  const arriving = moved.filter(({ parent }) => parent !== list);
  const titles = arriving.map((element) => (element.column?.title ? valueOf(element, 'text') : undefined));
  lift(draft, dropSummaries(draft, arriving));
  return editList(draft, list.id, (sketch) => {
    const columns = own.map((id) => sketch.column(id));
    for (const [position, element] of arriving.entries()) {
      const column = sketch.newColumn(tagOf(element)?.text ?? '', cellsOf(element)?.width ?? 1);
      const title = titles[position];
      if (title !== undefined) sketch.setTitle(column, title);
      columns.push(column);
    }
    const taken = new Set(columns);
    const staying = (some: readonly Column[]): Column[] => some.filter((column) => !taken.has(column));
    const at = index ?? Infinity;
    sketch.columns = [
      ...staying(sketch.columns.slice(0, at)),
      ...columns,
      ...staying(sketch.columns.slice(at)),
    ];
    return columns;
  });
}

function moveToHbox(
  draft: Draft,
  moved: readonly Element[],
  place: Extract<Place, { element: Element }>,
): ElementId[] {
  const { element: hbox, index } = place;
  const tagged = moved.flatMap((element) => (tagOf(element) ? element.id : []));
  if (moved.every(({ parent }) => parent === hbox)) {
    const positions = moved.map((part) => hbox.children.indexOf(part));
    const at =
      Math.min(index ?? Infinity, hbox.children.length) -
      positions.filter((position) => position < (index ?? Infinity)).length;
    editArea(draft, hbox.area?.id ?? '', (sketch) => {
      for (const tag of sketch.of(hbox)) {
        const elements = elementsOf(tag);
        if (elements.filter((text) => text.trim()).length < hbox.children.length)
          refuse('Put a colon between the parts of this hbox tag first.');
        setElements(tag, reordered(elements, positions, at));
      }
    });
    return draft
      .element(hbox.id)
      .children.slice(at, at + moved.length)
      .map(({ id }) => id);
  }
  const unfit = moved.find(
    ({ role, shapes, parent }) =>
      parent === hbox || (role !== 'column' && shapes.length > 1) || role === 'region' || role === 'hbox',
  );
  if (unfit) refuse(`${nameInSentence(unfit)} cannot go into an hbox tag.`);
  const written = moved.map(
    (element) =>
      tagOf(element)?.text.padEnd(cellsOf(element)?.width ?? 0) ?? quoteString(staticTextOf(element) ?? ''),
  );
  lift(draft, dropSummaries(draft, moved));
  addToHbox(draft, { ...place, element: draft.element(hbox.id) }, written);
  return tagged;
}

/** Reorders the items and labels of an hbox tag, while its spacers stay. */
function reordered(elements: readonly string[], moved: readonly number[], at: number): string[] {
  const filled = elements.filter((text) => text.trim() !== '');
  const others = filled.filter((_, position) => !moved.includes(position));
  const order = others.toSpliced(at, 0, ...filled.filter((_, position) => moved.includes(position)));
  return elements.map((text) => (text.trim() === '' ? text : (order.shift() ?? text)));
}
