import { isList, type ItemKind, itemTypes, type RegionKind } from '../../form/catalog/item-types';
import { rightOf } from '../../form/grid/shapes';
import { quoteString } from '../../form/syntax/lexer';
import { displayWidth } from '../../text/display-width';
import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import { nameInSentence } from '../outline/describe';
import { type Element, type ElementId, isInStack, ownerOf, staticTextOf } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { type Figure, leftEdge, tagFigure } from '../sketch/figure';
import { makeRoom } from '../sketch/make-room';
import type { Sketch } from '../sketch/sketch';
import { attributeSetting, attributeText, unfitAttributeRemovals } from '../source/attribute-edits';
import { wrapping } from '../source/blocks';
import { keywordReplacement } from '../source/columns';
import { definitionHeader, definitionText } from '../source/definitions';
import { insertion, replacement, rewrite } from '../source/lines';
import { NamePool } from '../source/names';
import { fieldName } from '../source/record-edits';
import { addDefinitions } from '../source/sections';
import { treeFields } from './add';
import { withDefinition } from './set-attribute';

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
  return ids.flatMap((id) => {
    const element = draft.element(id);
    if (!conversionsOf(element).includes(kind))
      refuse(`${nameInSentence(element)} cannot become a ${itemTypes[kind].label}.`);
    if (element.role === 'text') return textToLabel(draft, element);
    if (element.role === 'container' || element.role === 'region')
      return convertContainer(draft, element, kind);
    convertItem(draft, draft.element(withDefinition(draft, element)), kind);
    return id;
  });
}

function convertItem(draft: Draft, element: Element, kind: ItemKind): void {
  const { style, syntax } = draft;
  const definition = element.item?.definition;
  if (!definition || (definition.kind === kind && element.item?.kind === kind)) return;
  const { keyword, field, name, tag, start, headerEnd } = definition;
  const removals = unfitAttributeRemovals(draft, definition, kind);
  if ((itemTypes[kind].role === 'field') === (field !== undefined) && (field ?? name)) {
    return draft.apply([
      keyword
        ? keywordReplacement(syntax.text, keyword, style.kind(kind))
        : insertion(start, `${style.kind(kind)} `),
      ...removals,
    ]);
  }
  // Between a field and a static item, the name carries over.
  const isFree = (text: string): boolean =>
    !draft.form.main.index.items.some((item) => item.definition.field?.column.key === text.toLowerCase());
  const old = field?.column.text ?? name?.text.replaceAll('.', '_');
  const isField = itemTypes[kind].role === 'field';
  const newName =
    old !== undefined && (!isField || isFree(old))
      ? old
      : new NamePool(draft.form).name(old ?? 'item', old !== undefined);
  const isKept = definition.attributes.some(
    (attribute) => !removals.some((edit) => edit.start <= attribute.start && attribute.end <= edit.end),
  );
  const comma = isKept && !/^\s*,/.test(syntax.text.slice(headerEnd, definition.end)) && !field ? ',' : '';
  const header =
    definitionHeader(style, kind, tag?.text, isField ? `${style.formonly}.${newName}` : newName) + comma;
  draft.apply([rewrite(syntax, { start, end: headerEnd }, header), ...removals]);
}

function convertContainer(draft: Draft, original: Element, kind: ItemKind): ElementId {
  if (original.kind === kind) return original.id;
  const id = kind === 'TREE' ? withDefinition(draft, original) : original.id;
  const element = draft.element(id);
  const { style } = draft;
  const owner = ownerOf(element);
  const children = element.block?.children ?? [];
  const needsBox = kind === 'GROUP' && element.block && children.length > 1;
  draft.apply([
    ...(owner?.keyword
      ? [replacement(owner.keyword, style.kind(kind)), ...unfitAttributeRemovals(draft, owner, kind)]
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
    Object.assign(region, { kind, lines: [head], width: Math.max(region.width, displayWidth(head) + 2) });
  }
  makeRoom(sketch, figures, 'wider');
}

/** Puts a LABEL's tag where a text was, with its brackets in cells `left` and `right`. Gives the tag and its definition. */
export function labelInPlace(
  draft: Draft,
  sketch: Sketch,
  text: Element,
  edges: { left: number; right: number },
  names: NamePool,
  more: readonly string[] = [],
): [Figure, string] {
  const { style } = draft;
  const [old] = sketch.of(text);
  const width = Math.max(2, edges.right - edges.left - 1);
  const tag = names.tag('l', width);
  const figure = {
    ...tagFigure(tag, { x: edges.left + 1, y: old?.y ?? 0, width, height: 1 }),
    parent: old?.parent,
  };
  sketch.remove(sketch.of(text));
  sketch.add(figure);
  const caption = attributeText(style, 'TEXT', quoteString(staticTextOf(text) ?? ''));
  return [figure, definitionText(style, 'STATIC_LABEL', tag, names.name('label'), [caption, ...more])];
}

function textToLabel(draft: Draft, text: Element): ElementId[] {
  const definitions: string[] = [];
  const ids = editArea(draft, text.area?.id ?? '', (sketch) => {
    const [old] = sketch.of(text);
    if (!old) return [];
    const [figure, definition] = labelInPlace(
      draft,
      sketch,
      text,
      { left: leftEdge(old), right: rightOf(old) },
      new NamePool(draft.form),
    );
    definitions.push(definition);
    makeRoom(sketch, [figure], 'wider');
    return [figure];
  });
  addDefinitions(draft, definitions);
  return ids;
}
