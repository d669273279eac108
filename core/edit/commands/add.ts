import { isList, type ItemKind, itemTypes, namedKinds, type RegionKind } from '../../form/catalog/item-types';
import { quoteString } from '../../form/syntax/lexer';
import type { Draft } from '../draft';
import type { IntentOf, Target } from '../intent';
import { type ElementId, isGrid, isInStack } from '../outline/element';
import { formId } from '../outline/outline';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { type Figure, tagFigure, textFigure } from '../sketch/figure';
import { editList, rowsOfNewList } from '../sketch/list-sketch';
import { renderRows } from '../sketch/render';
import { attributeText } from '../source/attribute-edits';
import { blockLines } from '../source/blocks';
import { definitionText } from '../source/definitions';
import { NamePool } from '../source/names';
import { addDefinitions } from '../source/sections';
import { idOfTag } from '../tag-id';
import { addItem, newItem } from './add-item';
import { addMenuPart } from './add-menu-part';
import { containerLines, insertContainer, isEmptyGrid } from './insert-container';
import { dropFigures, placeFor } from './place';

const newLine = '-'.repeat(20);

export function add(
  draft: Draft,
  { kind, target, withCaption = false, text = 'Text' }: IntentOf<'add'>,
): ElementId[] {
  if (kind === 'TEXT' || kind === 'LINE') return addText(draft, kind === 'TEXT' ? text : newLine, target);
  if (kind === 'AGGREGATE') return addAggregate(draft, target.into);
  const { role } = itemTypes[kind];
  if (role === 'menu') return [addMenuPart(draft, kind, target)];
  if (role === 'field' || role === 'static') return addItem(draft, kind, target, withCaption);
  if (kind === 'STACK') return [addStack(draft)];
  if (['LAYOUT', 'SCREEN', 'FORM'].includes(kind))
    refuse(`A ${itemTypes[kind].label} is written in the source.`);
  const into = draft.element(target.into);
  const isLayoutTag = namedKinds.has(kind) && target.cell && !target.side && (isGrid(into) || into.area);
  return isLayoutTag ? addRegion(draft, kind as RegionKind, target) : [addContainer(draft, kind, target)];
}

function addText(draft: Draft, text: string, target: Target): ElementId[] {
  if (text.trim() === '') refuse('Type some text first.');
  const place = placeFor(draft, target);
  if (place.in !== 'grid') return refuse('Plain text and lines go on the cells of a grid. Use a Label here.');
  return editArea(draft, place.area.id, (sketch) =>
    dropFigures(sketch, [textFigure(text, 0, 0, sketch.isScreen)], place),
  );
}

/** What a new list or scrollgrid starts with. The figures start at row 0 and cell 0. */
interface Content {
  readonly figures: Figure[];
  readonly definitions: string[];
  readonly attributes: string[];
}

const startingColumns = [
  { x: 1, width: 10 },
  { x: 12, width: 18 },
];

function startingContent(draft: Draft, kind: ItemKind, names: NamePool): Content {
  const content: Content = { figures: [], definitions: [], attributes: [] };
  if (!isList(kind) && kind !== 'SCROLLGRID') return content;
  const firstY = Number(isList(kind));
  const fields = startingColumns.map(({ x, width }) => {
    const item = newItem(draft, 'EDIT', names, { width, isColumn: isList(kind) });
    const array = {};
    if (isList(kind)) content.figures.push(textFigure(item.caption, x, 0, false));
    for (let row = 0; row < rowsOfNewList; row++)
      content.figures.push({ ...tagFigure(item.tag, { x, y: firstY + row, width, height: 1 }), array });
    content.definitions.push(item.definition());
    return `formonly.${item.name}`;
  });
  for (const { keyword, name, definition } of kind === 'TREE'
    ? treeFields(draft, fields[0] ?? '', names)
    : []) {
    content.definitions.push(definition);
    content.attributes.push(attributeText(draft.style, keyword, name));
  }
  return content;
}

/** The two phantom fields by which a tree nests its rows, with the attribute that names each. `column` is a field of the tree. */
export function treeFields(
  { style, newPhantoms }: Draft,
  column: string,
  names: NamePool,
): { keyword: string; name: string; definition: string }[] {
  return Object.entries({ IDCOLUMN: 'id', PARENTIDCOLUMN: 'parentid' }).map(([keyword, stem]) => {
    const name = names.name(stem, true);
    newPhantoms.set(`formonly.${name}`, column);
    return {
      keyword,
      name,
      definition: definitionText(style, 'PHANTOM', undefined, `${style.formonly}.${name}`),
    };
  });
}

function addContainer(draft: Draft, kind: ItemKind, target: Target): ElementId {
  const { style } = draft;
  const names = new NamePool(draft.form);
  const isStacked = isInStack(draft.element(target.into)) || draft.outline.root.children[0]?.kind === 'STACK';
  if (isStacked && isList(kind)) {
    const column = newItem(draft, 'EDIT', names, { isColumn: true, isStacked });
    return insertContainer(
      draft,
      target,
      kind,
      blockLines(style, `${style.kind(kind)} ${names.name('sr')}`, [column.definition()]),
    );
  }
  const { figures, definitions, attributes } = isStacked
    ? { figures: [], definitions: [], attributes: [] }
    : startingContent(draft, kind, names);
  const lines = containerLines(draft, kind, renderRows(figures, 1), names, isStacked);
  if (attributes.length > 0) lines[0] += ` (${attributes.join(', ')})`;
  const id = insertContainer(draft, target, kind, lines);
  addDefinitions(draft, definitions);
  return id;
}

function addStack(draft: Draft): ElementId {
  if (!draft.outline.root.children.every((child, index) => index === 0 && isEmptyGrid(child)))
    refuse('A Stack is the whole layout of a form, so it goes only into an empty one.');
  const group = containerLines(draft, 'GROUP', [], new NamePool(draft.form), true);
  return insertContainer(
    draft,
    { into: formId },
    'STACK',
    blockLines(draft.style, draft.style.kind('STACK'), group),
  );
}

/** A layout tag's figure and definition. */
export function newRegion(
  { style }: Draft,
  kind: RegionKind,
  names: NamePool,
  attributes: readonly string[],
): { figure: Figure; definition: string } {
  const name = names.name(kind.toLowerCase());
  const tag = names.layoutTag(kind);
  const [width, height] = itemTypes[kind].size;
  const head = `${style.word(kind === 'TREE' ? kind : kind.charAt(0))} ${tag}`;
  const caption =
    kind === 'GROUP' ? [attributeText(style, 'TEXT', quoteString(`Group ${name.slice(kind.length)}`))] : [];
  return {
    figure: { is: 'region', kind, x: 0, y: 0, width: width + 1, height, lines: [head], isClosed: true, name },
    definition: definitionText(style, kind, tag, name, [...caption, ...attributes]),
  };
}

function addRegion(draft: Draft, kind: RegionKind, target: Target): ElementId[] {
  const place = placeFor(draft, target);
  if (place.in !== 'grid') return refuse(`A ${itemTypes[kind].label} cannot go into a list or an hbox tag.`);
  const names = new NamePool(draft.form);
  const { figures, definitions, attributes } = startingContent(draft, kind, names);
  const { figure: region, definition } = newRegion(draft, kind, names, attributes);
  const content = figures.map((figure) => ({ ...figure, y: figure.y + 1, parent: region }));
  const ids = editArea(draft, place.area.id, (sketch) => dropFigures(sketch, [region, ...content], place));
  addDefinitions(draft, [definition, ...definitions]);
  return ids;
}

function addAggregate(draft: Draft, columnId: ElementId): ElementId[] {
  const { style } = draft;
  const { role, parent, column, node } = draft.element(columnId);
  if (role !== 'column' || !parent || !column)
    return refuse('A summary goes under a column of a table that is drawn in a layout.');
  if (column.aggregate) refuse('This column has a summary already.');
  const names = new NamePool(draft.form);
  const tag = names.tag('s', column.cells[0].width);
  const field = `${style.formonly}.${names.name(`${node?.attributes.colName ?? tag}_total`, true)}`;
  // The definition comes first: without it, the tag would read as a row that is out of line.
  addDefinitions(draft, [
    definitionText(style, 'AGGREGATE', tag, field, [attributeText(style, 'AGGREGATETEXT', '"Total:"')]),
  ]);
  editList(draft, parent.id, (list) => {
    const summed = list.column(columnId);
    summed.aggregate = tagFigure(tag, { x: 0, y: 0, width: summed.width, height: 1 });
  });
  return [idOfTag(tag)];
}
