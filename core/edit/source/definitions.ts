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

/** The field that an attribute such as IDCOLUMN names. */
function fieldNamedBy({ keyword, value }: Attribute): string | undefined {
  const shape = findAttribute(keyword)?.shape;
  return shape?.kind === 'name' && shape.suggests === 'field' ? value.at(-1)?.text.toLowerCase() : undefined;
}

export function attributeOwners({ form, syntax }: Draft): (Block | Definition)[] {
  return [...allBlocks(syntax.roots), ...form.main.index.items.map(({ definition }) => definition)];
}

/** Makes IDCOLUMN, IMAGECOLUMN and the like follow their fields. `newNames` is by the old names, in lower case. */
export function fieldUseRenaming(draft: Draft, newNames: ReadonlyMap<string, string>): TextEdit[] {
  return attributeOwners(draft)
    .flatMap(({ attributes }) => attributes)
    .flatMap((attribute) => {
      const [token, name] = [attribute.value.at(-1), newNames.get(fieldNamedBy(attribute) ?? '')];
      return token && name !== undefined ? replacement(token, name) : [];
    });
}

/** Removes definitions, and the attributes of others that name their fields. */
export function removeDefinitions(draft: Draft, isRemoved: (definition: Definition) => boolean): void {
  const all = draft.form.main.index.items.map(({ definition }) => definition);
  const removed = all.filter(isRemoved);
  const gone = new Set(removed.flatMap(({ field }) => field?.column.key ?? []));
  // A field of another table may have the same name.
  for (const definition of all)
    if (definition.field && !isRemoved(definition)) gone.delete(definition.field.column.key);
  draft.applyRemovals(removed.map((definition) => removal(draft.syntax, definition)));
  const isDangling = (attribute: Attribute): boolean => gone.has(fieldNamedBy(attribute) ?? '');
  draft.apply(attributeOwners(draft).flatMap((owner) => attributeRemovals(draft, owner, isDangling)));
}
