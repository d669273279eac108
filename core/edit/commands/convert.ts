import { findAttribute } from '../../form/catalog/attributes';
import { isList, type ItemKind, itemTypes, type RegionKind } from '../../form/catalog/item-types';
import type { Attribute, Block, Definition } from '../../form/syntax/syntax';
import type { Draft } from '../draft';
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
import { editArea } from '../sketch/edit-area';
import { type Figure, setHead } from '../sketch/figure';
import { makeRoom } from '../sketch/make-room';
import type { Sketch } from '../sketch/sketch';
import { attributeRemovals, attributeSetting } from '../source/attribute-edits';
import { wrapping } from '../source/blocks';
import { keywordReplacement } from '../source/columns';
import { definitionHeader } from '../source/definitions';
import { insertion, replacement, rewrite } from '../source/lines';
import { NamePool } from '../source/names';
import { fieldName } from '../source/record-edits';
import { addDefinitions } from '../source/sections';
import { treeFields } from './add';
import { textsToLabels } from './captions-to-labels';
import { withDefinition, withDefinitions } from './define-tags';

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
  // The innermost first, since a container that gains a box changes the ids of those inside it.
  if (role !== 'field' && role !== 'static')
    return elements
      .toSorted((a, b) => ancestorsOf(b).length - ancestorsOf(a).length)
      .map(({ id }) => convertContainer(draft, draft.element(id), kind));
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

function convertContainer(draft: Draft, original: Element, kind: ItemKind): ElementId {
  if (original.kind === kind) return original.id;
  const id = kind === 'TREE' ? withDefinition(draft, original.id).id : original.id;
  const element = draft.element(id);
  const { style } = draft;
  const owner = ownerOf(element);
  const children = element.block?.children ?? [];
  const needsBox = kind === 'GROUP' && element.block && children.length > 1;
  if (owner) noteUnfitAttributes(draft, [owner], kind);
  draft.apply([
    ...(owner?.keyword
      ? [
          replacement(owner.keyword, style.kind(kind)),
          ...attributeRemovals(draft, owner, (attribute) => isUnfit(attribute, kind)),
        ]
      : []),
    ...(needsBox ? wrapping(draft, children, [style.kind(element.block.kind)]) : []),
  ]);
  if (element.role === 'region')
    editArea(draft, element.area?.id ?? '', (sketch) =>
      retitle(draft, sketch, sketch.of(draft.element(id)), kind as RegionKind),
    );
  const [column] = element.children;
  if (kind !== 'TREE' || !column?.item) return id;
  for (const { keyword, name, definition } of treeFields(
    draft,
    fieldName(column.item),
    new NamePool(draft.form),
  )) {
    addDefinitions(draft, [definition]);
    const tree = ownerOf(draft.element(id));
    if (tree) draft.apply(attributeSetting(draft, tree, keyword, name));
  }
  return id;
}

function retitle({ style }: Draft, sketch: Sketch, figures: readonly Figure[], kind: RegionKind): void {
  for (const region of figures) {
    const head = (region.lines[0] ?? '').replace(/\w+/, (word) =>
      style.word(word.length === 1 && kind !== 'TREE' ? kind.charAt(0) : kind),
    );
    region.kind = kind;
    setHead(region, head);
  }
  makeRoom(sketch, figures, 'wider');
}
