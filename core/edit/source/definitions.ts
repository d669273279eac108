import { findAttribute } from '../../form/catalog/attributes';
import { type ItemKind, itemTypes } from '../../form/catalog/item-types';
import { allBlocks, type Attribute, type Block, type Definition } from '../../form/syntax/syntax';
import type { TextEdit } from '../../text/text-edit';
import type { Draft } from '../draft';
import { attributeRemovals } from './attribute-edits';
import type { HouseStyle } from './house-style';
import { removal, replacement } from './lines';

/** The part before the attributes. `name` is the field for a field; without a tag it is an item of a STACK. */
export function definitionHeader(
  style: HouseStyle,
  kind: ItemKind,
  tag: string | undefined,
  name: string,
): string {
  const keyword = style.kind(kind);
  if (tag === undefined) return `${keyword} ${name}`;
  const colon = style.tagEquals === '=' ? ':' : ': ';
  return `${keyword} ${tag}${itemTypes[kind].role === 'field' ? style.tagEquals : colon}${name}`.trimEnd();
}

export function definitionText(
  style: HouseStyle,
  kind: ItemKind,
  tag: string | undefined,
  name: string,
  attributes: readonly string[] = [],
): string {
  return `${[definitionHeader(style, kind, tag, name), ...attributes].join(', ')};`;
}

/** Changes the tag in a definition and in its COLOR WHERE conditions; the drawing is the caller's to change. */
export function tagRenaming({ tag, attributes }: Definition, newTag: string): TextEdit[] {
  const conditions = attributes
    .filter(({ keyword }) => keyword === 'COLOR')
    .flatMap(({ value }) => value.slice(value.findIndex(({ key }) => key === 'WHERE') + 1 || value.length));
  const uses = conditions.filter((token) => token.kind === 'word' && token.text.toLowerCase() === tag?.key);
  return [...(tag ? [tag] : []), ...uses].map((range) => replacement(range, newTag));
}

function namesField(attribute: Attribute, name: string): boolean {
  const shape = findAttribute(attribute.keyword)?.shape;
  return (
    shape?.kind === 'name' &&
    shape.suggests === 'field' &&
    attribute.value.at(-1)?.text.toLowerCase() === name
  );
}

function attributeOwners({ form, syntax }: Draft): (Block | Definition)[] {
  return [...allBlocks(syntax.roots), ...form.main.index.items.map(({ definition }) => definition)];
}

/** Makes IDCOLUMN, IMAGECOLUMN and the like follow a field's new name. */
export function fieldUseRenaming(draft: Draft, name: string, newName: string): TextEdit[] {
  const uses = attributeOwners(draft).flatMap(({ attributes }) =>
    attributes.filter((attribute) => namesField(attribute, name)),
  );
  return uses.flatMap(({ value }) => value.slice(-1).map((token) => replacement(token, newName)));
}

/** Removes definitions, and the attributes of others that name their fields. */
export function removeDefinitions(draft: Draft, isRemoved: (definition: Definition) => boolean): void {
  const all = draft.form.main.index.items.map(({ definition }) => definition);
  const removed = all.filter(isRemoved);
  const remaining = new Set(
    all.filter((definition) => !removed.includes(definition)).map(({ field }) => field?.column.key),
  );
  const gone = removed.flatMap(({ field }) =>
    field && !remaining.has(field.column.key) ? field.column.key : [],
  );
  applyEach(
    draft,
    removed.map((definition) => removal(draft.syntax, definition)),
  );
  const isDangling = (attribute: Attribute): boolean => gone.some((name) => namesField(attribute, name));
  draft.apply(attributeOwners(draft).flatMap((owner) => attributeRemovals(draft, owner, isDangling)));
}

/** Applies removals that may meet, as those of two definitions on one line do. */
export function applyEach(draft: Draft, edits: readonly TextEdit[]): void {
  let end = 0;
  const apart = edits
    .toSorted((a, b) => a.start - b.start)
    .map((edit) => {
      const start = Math.max(edit.start, end);
      end = Math.max(edit.end, start);
      return { start, end, text: edit.text };
    });
  draft.apply(apart);
}
