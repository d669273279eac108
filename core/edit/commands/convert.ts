import { findAttribute } from '../../form/catalog/attributes';
import { isList, type ItemKind, itemTypes, type RegionKind } from '../../form/catalog/item-types';
import type { Attribute, Block, Definition } from '../../form/syntax/syntax';
import type { Draft } from '../draft';
import { grouped } from '../../text/grouped';
import type { IntentOf } from '../intent';
import { nameInSentence } from '../outline/describe';
import {
  ancestorsOf,
  type Element,
  type ElementId,
  isInStack,
  ownerOf,
  staticTextOf,
} from '../outline/element';
import { refuse } from '../refusal';
import { editAreasOf } from '../sketch/edit-area';
import { type Figure, setHead } from '../sketch/figure';
import { Pusher } from '../sketch/pusher';
import type { Sketch } from '../sketch/sketch';
import { attributeRemovals } from '../source/attribute-edits';
import { wrapping } from '../source/blocks';
import { keywordReplacement } from '../source/columns';
import { definitionHeader } from '../source/definitions';
import { insertion, replacement, rewrite } from '../source/lines';
import { NamePool } from '../source/names';
import { fieldName } from '../source/record-edits';
import { addDefinitions } from '../source/sections';
import { treeFields } from './add';
import { textsToLabels } from './captions-to-labels';
import { withDefinitions } from './define-tags';
import { setAttributes } from './set-attribute';

const families: readonly (readonly ItemKind[])[] = [
  ['VBOX', 'HBOX', 'GROUP'],
  ['TABLE', 'TREE'],
  ['GRID', 'SCROLLGRID'],
];

/** The types that an element can be turned into, its own included. */
export function conversionsOf(element: Element): ItemKind[] {
  const { role, kind = 'EDIT', shapes } = element;
  if (role === 'text') return shapes[0]?.is === 'text' && shapes.length === 1 ? ['STATIC_LABEL'] : [];
  if (role === 'region') return isList(kind) ? ['TABLE', 'TREE'] : ['GROUP', 'SCROLLGRID'];
  if (role === 'container')
    return isInStack(element) ? [] : [...(families.find((family) => family.includes(kind)) ?? [])];
  if (
    !['item', 'part', 'column', 'stacked'].includes(role) ||
    staticTextOf(element) !== undefined ||
    kind === 'PHANTOM'
  )
    return [];
  const mustBeField = role === 'column' || shapes.length > 1 || isList(element.parent?.kind ?? '');
  const fits = ([other, type]: [string, { role: string }]): boolean =>
    type.role === 'field'
      ? other !== 'AGGREGATE' && other !== 'PHANTOM'
      : type.role === 'static' && !mustBeField;
  return Object.entries(itemTypes)
    .filter(fits)
    .map(([other]) => other as ItemKind);
}

/** Changes the type of items or containers, keeping what still applies. */
export function convert(draft: Draft, { ids, kind }: IntentOf<'convert'>): ElementId[] {
  const elements = ids.map((id) => draft.element(id));
  const unfit = elements.find((element) => !conversionsOf(element).includes(kind));
  if (unfit) refuse(`${nameInSentence(unfit)} cannot become a ${itemTypes[kind].label}.`);
  const { role } = itemTypes[kind];
  if (role !== 'field' && role !== 'static') return convertContainers(draft, ids, kind);
  const itemIds = elements.filter((element) => element.role !== 'text').map(({ id }) => id);
  const labelIds = textsToLabels(
    draft,
    elements.filter((element) => element.role === 'text'),
  );
  convertItems(draft, withDefinitions(draft, itemIds), kind);
  return [...itemIds, ...labelIds];
}

function convertItems(draft: Draft, ids: readonly ElementId[], kind: ItemKind): void {
  const { style, syntax, form } = draft;
  const isField = itemTypes[kind].role === 'field';
  const names = new NamePool(form);
  const columns = new Set(
    form.main.index.items.flatMap(({ definition }) => definition.field?.column.key ?? []),
  );
  // Between a field and a static item, the name carries over.
  const nameAfter = ({ field, name }: Definition): string => {
    const old = field?.column.text ?? name?.text.replaceAll('.', '_');
    if (!isField) return old ?? names.name('item');
    const column =
      old === undefined ? names.name('item') : columns.has(old.toLowerCase()) ? names.name(old, true) : old;
    columns.add(column.toLowerCase());
    return `${style.formonly}.${column}`;
  };
  const items = ids
    .flatMap((id) => draft.element(id).item ?? [])
    .filter((item) => item.kind !== kind || item.definition.kind !== kind);
  const definitions = items.map(({ definition }) => definition);
  noteUnfitAttributes(draft, definitions, kind);
  const edits = definitions.flatMap((definition) => {
    const { keyword, field, name, tag, start, headerEnd, end, attributes } = definition;
    const removals = attributeRemovals(draft, definition, (attribute) => isUnfit(attribute, kind));
    if (isField ? field : !field && name) {
      const written = style.kind(kind);
      return [
        keyword ? keywordReplacement(syntax.text, keyword, written) : insertion(start, `${written} `),
        ...removals,
      ];
    }
    const needsComma =
      !field &&
      attributes.some((attribute) => !isUnfit(attribute, kind)) &&
      !/^\s*,/.test(syntax.text.slice(headerEnd, end));
    const header = definitionHeader(style, kind, tag?.text, nameAfter(definition)) + (needsComma ? ',' : '');
    return [rewrite(syntax, { start, end: headerEnd }, header), ...removals];
  });
  draft.apply(edits);
}

/** Whether a new type has no use for it. WIDGET and CONFIG are the old way to give a type. */
function isUnfit({ keyword }: Attribute, kind: ItemKind): boolean {
  const spec = findAttribute(keyword);
  return spec !== undefined && (!spec.items.has(kind) || keyword === 'WIDGET' || keyword === 'CONFIG');
}

function noteUnfitAttributes(draft: Draft, owners: readonly (Block | Definition)[], kind: ItemKind): void {
  const unfit = owners.flatMap(({ attributes }) =>
    attributes.filter((attribute) => isUnfit(attribute, kind)),
  );
  const keywords = [...new Set(unfit.map(({ keyword }) => keyword))];
  if (keywords.length > 0)
    draft.notices.add(`Removed ${keywords.join(', ')}, which the new type does not have.`);
}

function convertContainers(draft: Draft, givenIds: readonly ElementId[], kind: ItemKind): ElementId[] {
  const { style } = draft;
  // A tree needs attributes, and so a definition.
  const ids = withDefinitions(draft, givenIds, (element) => kind === 'TREE' && element.kind !== kind);
  const changing = ids.map((id) => draft.element(id)).filter((element) => element.kind !== kind);
  const owners = changing.flatMap((element) => ownerOf(element) ?? []);
  noteUnfitAttributes(draft, owners, kind);
  draft.apply(
    owners.flatMap((owner) => [
      ...(owner.keyword ? [replacement(owner.keyword, style.kind(kind))] : []),
      ...attributeRemovals(draft, owner, (attribute) => isUnfit(attribute, kind)),
    ]),
  );
  const regions = changing.filter(({ role }) => role === 'region').map(({ id }) => draft.element(id));
  editAreasOf(draft, regions, (sketch, own) =>
    retitle(
      draft,
      sketch,
      own.flatMap((region) => sketch.of(region)),
      kind as RegionKind,
    ),
  );
  if (kind === 'TREE')
    addTreeFields(
      draft,
      changing.map(({ id }) => id),
    );
  if (kind === 'GROUP') keepBoxes(draft, changing);
  return ids;
}

function retitle({ style }: Draft, sketch: Sketch, regions: readonly Figure[], kind: RegionKind): void {
  // The short form stays short, except that `T` means a table.
  const keyword = (old: string): string =>
    style.word(old.length === 1 && kind !== 'TREE' ? kind.charAt(0) : kind);
  for (const region of regions) {
    region.kind = kind;
    setHead(region, (region.lines[0] ?? '').replace(/\w+/, keyword));
  }
  const pusher = new Pusher(sketch);
  for (const region of regions) pusher.clearAround([region]);
}

function addTreeFields(draft: Draft, treeIds: readonly ElementId[]): void {
  const names = new NamePool(draft.form);
  const fields = treeIds.flatMap((id) => {
    const column = draft.element(id).children[0]?.item;
    return column ? treeFields(draft, fieldName(column), names).map((field) => ({ ...field, id })) : [];
  });
  addDefinitions(
    draft,
    fields.map(({ definition }) => definition),
  );
  // One attribute at a time, since the first may have to bring the parentheses.
  for (const same of grouped(fields, ({ keyword }) => keyword).values())
    setAttributes(
      draft,
      same.map(({ id, keyword, name }) => ({ id, keyword, value: name })),
    );
}

/** A GROUP holds one container, so the children of a box that has become one get such a box inside it. */
function keepBoxes(draft: Draft, oldBoxes: readonly Element[]): void {
  // The innermost first, since a new box changes the ids of all that is in it.
  for (const { id, kind } of oldBoxes.toSorted((a, b) => ancestorsOf(b).length - ancestorsOf(a).length)) {
    const children = draft.element(id).block?.children ?? [];
    if (kind && children.length > 1) draft.apply(wrapping(draft, children, [draft.style.kind(kind)]));
  }
}
