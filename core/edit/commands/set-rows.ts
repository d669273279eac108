import { isList } from '../../form/catalog/item-types';
import { isFieldItem } from '../../form/compile/items';
import { bottomOf } from '../../form/grid/shapes';
import { limits } from '../../text/limits';
import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import { nameInSentence } from '../outline/describe';
import { type Element, type ElementId, isInStack, valueOf } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { boundsOf, type Figure } from '../sketch/figure';
import { editList } from '../sketch/list-sketch';
import { makeRoom } from '../sketch/make-room';
import type { Sketch } from '../sketch/sketch';

/** Sets the rows of a list or a scrollgrid, or the copies of a field, which makes it a screen array. */
export function setRows(draft: Draft, { id, count }: IntentOf<'setRows'>): ElementId[] {
  if (!Number.isInteger(count) || count < 1 || count > limits.gridCells)
    refuse('The number of rows is a whole number from 1 to 10,000.');
  const element = draft.element(id);
  if (isInStack(element)) refuse('A list in a STACK takes as many rows as there is room for.');
  if (isList(element.kind ?? '')) {
    editList(draft, id, (list) => void (list.rowCount = count));
    return [id];
  }
  const repeated = repeatedWith(draft, element);
  editArea(draft, (element.area ?? element).id, (sketch) => repeat(sketch, repeated, count));
  return [id];
}

/** The fields of one screen array keep the same number of rows. */
function repeatedWith({ form }: Draft, element: Element): Element[] {
  const { role, item, parent } = element;
  const scrollGrid = [element, parent].find((other) => other?.kind === 'SCROLLGRID');
  if (scrollGrid) {
    if (valueOf(scrollGrid, 'wantFixedPageSize') === '0')
      refuse('A scrollgrid without fixed rows is drawn with one row.');
    const isSingle = scrollGrid.children.every(({ shapes }) => shapes.length === 1);
    return scrollGrid.children.filter(({ shapes }) => isSingle || shapes.length > 1);
  }
  if (role !== 'item' || !item || !isFieldItem(item) || !parent)
    return refuse(`${nameInSentence(element)} has no rows.`);
  const record = form.records.find(
    ({ syntax, fields }) => syntax && fields.includes(item) && (item.rowCount ?? syntax.size),
  );
  const members = new Set(record?.fields);
  return parent.children.filter((other) => other === element || (other.item && members.has(other.item)));
}

function repeat(sketch: Sketch, elements: readonly Element[], count: number): void {
  const arrays = elements.map((element) => sketch.of(element));
  const firsts = arrays.flatMap((copies) => copies.slice(0, 1));
  if (firsts.length === 0) refuse('Put an item in the row first.');
  const [first, second] = arrays.find((copies) => copies.length > 1) ?? [];
  if (first && second?.y === first.y)
    refuse('This array runs across the form. Add or remove its copies in the source.');
  const step = first && second ? second.y - first.y : boundsOf(firsts).height;
  const oldBottom = bottomOf(boundsOf(arrays.flat()));
  sketch.figures = sketch.without(arrays.flatMap((copies) => copies.slice(1)));
  const copies = firsts.flatMap((figure): Figure[] => {
    figure.array = count > 1 ? {} : undefined;
    return Array.from({ length: count - 1 }, (_, index) => ({ ...figure, y: figure.y + (index + 1) * step }));
  });
  sketch.add(copies);
  if (bottomOf(boundsOf([...firsts, ...copies])) > oldBottom) makeRoom(sketch, firsts, 'taller');
}
