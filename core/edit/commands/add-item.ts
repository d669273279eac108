import { isList, type ItemKind, itemTypes } from '../../form/catalog/item-types';
import { byPosition } from '../../form/grid/shapes';
import { quoteString } from '../../form/syntax/lexer';
import type { Draft } from '../draft';
import { grouped } from '../../text/grouped';
import type { NewKind, Target } from '../intent';
import type { Element, ElementId } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { type Figure, tagFigure, textFigure } from '../sketch/figure';
import { elementsOf, setElements } from '../sketch/hbox-elements';
import { editList } from '../sketch/list-sketch';
import { makeRoom } from '../sketch/make-room';
import type { Sketch } from '../sketch/sketch';
import { attributeText } from '../source/attribute-edits';
import { childInsertion } from '../source/blocks';
import { definitionText } from '../source/definitions';
import { NamePool } from '../source/names';
import { fieldName } from '../source/record-edits';
import { addDefinitions } from '../source/sections';
import { idOfTag } from '../tag-id';
import { dropFigures, type Place, placeFor } from './place';

/** In cells. */
const widestNewColumn = 12;
/** In cells from the start of its caption, where no other field sets the example. */
const usualFieldOffset = 12;

export interface NewItem {
  readonly name: string;
  readonly tag: string;
  readonly caption: string;
  definition(more?: readonly string[]): string;
}

export function newItem(
  { style }: Draft,
  kind: ItemKind,
  names: NamePool,
  { width = itemTypes[kind].size[0], isColumn = false, isStacked = false },
): NewItem {
  const {
    stem,
    letter = isColumn ? 'c' : 'f',
    type,
    attributes = {},
  } = itemTypes[kind].starter ?? { stem: 'field' };
  const name = names.name(stem);
  const caption = `${stem.charAt(0).toUpperCase()}${stem.slice(1)} ${name.slice(stem.length)}`;
  const isTagged = !isStacked && kind !== 'PHANTOM';
  const tag = isTagged ? names.tag(letter, width) : '';
  const field =
    itemTypes[kind].role === 'field'
      ? `${style.formonly}.${name}${type ? ` ${style.word(`TYPE ${type}`)}` : ''}`
      : name;
  const written = Object.entries(attributes)
    .filter(([, value]) => !isColumn || value !== '%')
    .map(([keyword, value]) => attributeText(style, keyword, value === '%' ? quoteString(caption) : value));
  return {
    name,
    tag,
    caption,
    definition: (more = []) =>
      definitionText(style, kind, isTagged ? tag : undefined, field, [...written, ...more]),
  };
}

/** A check box and a static item show their own text. */
export function takesCaption(kind: NewKind): boolean {
  return kind !== 'TEXT' && kind !== 'LINE' && kind !== 'CHECKBOX' && itemTypes[kind].role === 'field';
}

export function addItem(draft: Draft, kind: ItemKind, target: Target, withCaption: boolean): ElementId[] {
  const place = placeFor(draft, target);
  const isField = itemTypes[kind].role === 'field';
  const isColumn = place.in !== 'grid' && isList(place.element.kind ?? '');
  // A label or a picture in a list shows a value of each row.
  if (isColumn && (kind === 'STATIC_LABEL' || kind === 'STATIC_IMAGE'))
    return addItem(draft, kind === 'STATIC_LABEL' ? 'LABEL' : 'IMAGE', target, false);
  if (isColumn && !isField) refuse(`A column must be a field, and a ${itemTypes[kind].label} is not one.`);
  const width = Math.min(itemTypes[kind].size[0], isColumn ? widestNewColumn : Infinity);
  const item = newItem(draft, kind, new NamePool(draft.form), {
    width,
    isColumn,
    isStacked: place.in === 'stack',
  });
  const title = [attributeText(draft.style, 'TITLE', quoteString(item.caption))];
  if (place.in === 'stack') {
    const hasTitle = isField && kind !== 'PHANTOM' && (withCaption || isColumn);
    return addStacked(draft, place, [item.definition(hasTitle ? title : [])]);
  }
  if (kind === 'PHANTOM') {
    const column = place.in === 'list' ? place.element.children[0]?.item : undefined;
    if (column) draft.newPhantoms.set(`formonly.${item.name}`, fieldName(column));
    addDefinitions(draft, [item.definition()]);
    return [`phantom:formonly.${item.name}`];
  }
  let needsTitle = false;
  if (place.in === 'grid') {
    const caption = withCaption && takesCaption(kind) ? item.caption : undefined;
    editArea(draft, place.area.id, (sketch) =>
      dropFigures(sketch, itemFigures(sketch, kind, item.tag, caption, place), place),
    );
  } else if (place.in === 'hbox') {
    addToHbox(draft, place, [item.tag.padEnd(width)]);
  } else {
    editList(draft, place.element.id, (list) => {
      const column = list.newColumn(item.tag, width);
      needsTitle = !list.hasTitles;
      if (!needsTitle) list.setTitle(column, item.caption);
      list.columns.splice(place.index ?? list.columns.length, 0, column);
    });
  }
  addDefinitions(draft, [item.definition(needsTitle ? title : [])]);
  return [idOfTag(item.tag)];
}

/** With a caption, the tag lines up with that of the nearest caption in the same column. */
function itemFigures(
  sketch: Sketch,
  kind: ItemKind,
  tag: string,
  caption: string | undefined,
  { cell }: { cell?: Target['cell'] },
): Figure[] {
  const [width, height] = itemTypes[kind].size;
  const cells = { x: 1, y: 0, width, height: sketch.isScreen ? 1 : height };
  if (caption === undefined) return [tagFigure(tag, cells)];
  const text = textFigure(caption, 0, 0, sketch.isScreen);
  const captions = sketch.figures.filter((figure) => figure.is === 'text' && (!cell || figure.x === cell.x));
  const distance = (figure: Figure): number => Math.abs(figure.y - (cell?.y ?? sketch.rows.length));
  const rows = grouped(sketch.figures.toSorted(byPosition), ({ y }) => y);
  const offsetAfter = (other: Figure): number => {
    const next = rows.get(other.y)?.find(({ x }) => x > other.x);
    return next?.is === 'tag' ? next.x - other.x : 0;
  };
  const model = captions
    .sort((a, b) => distance(a) - distance(b) || a.x - b.x)
    .find((other) => offsetAfter(other) > text.width + 1);
  return [
    text,
    tagFigure(tag, { ...cells, x: model ? offsetAfter(model) : Math.max(usualFieldOffset, text.width + 2) }),
  ];
}

type IndexedPlace = Extract<Place, { element: Element }>;

export function addStacked(
  draft: Draft,
  { element, index }: IndexedPlace,
  definitions: readonly string[],
): ElementId[] {
  const at = Math.min(index ?? Infinity, element.children.length);
  if (element.block) draft.apply([childInsertion(draft, element.block, at, definitions)]);
  return definitions.map((_, offset) => `${element.id}/${at + offset}`);
}

/** `index` counts the items and labels of the tag, not its spacers. */
export function addToHbox(draft: Draft, { element, index }: IndexedPlace, added: readonly string[]): void {
  editArea(draft, (element.area ?? element).id, (sketch) => {
    for (const tag of sketch.of(element)) {
      const elements = elementsOf(tag);
      const filled = elements.flatMap((text, position) => (text.trim() === '' ? [] : position));
      elements.splice(filled[index ?? Infinity] ?? (filled.at(-1) ?? -1) + 1, 0, ...added);
      // The new items use up a spacer's blanks before the tag grows.
      const surplus = added.join(':').length + 1;
      const spacer = elements.findLastIndex((text) => text.trim() === '' && text.length > 1);
      if (spacer >= 0) elements[spacer] = ' '.repeat(Math.max(1, (elements[spacer]?.length ?? 0) - surplus));
      setElements(tag, elements);
      makeRoom(sketch, [tag], 'wider');
    }
  });
}
