import { grouped } from '../../text/grouped';
import { type Element, ownerOf, tagOf } from '../../edit/outline/element';
import { outlineOf } from '../../edit/outline/outline';
import { tagRenaming } from '../../edit/source/definitions';
import { findAttribute } from '../../form/catalog/attributes';
import type { CompiledForm } from '../../form/compile-form';
import { type Location, type Range, touches } from '../../text/range';
import { expandedOffset } from '../expanded-offset';

/** A place where a tag, a field or a name of an element is written, in the preprocessed text. */
export interface Mention {
  readonly range: Range;
  readonly element: Element;
  readonly part: 'tag' | 'field' | 'name';
  readonly isDefinition: boolean;
}

function mentionsOf(form: CompiledForm): Mention[] {
  const elements = [...outlineOf(form).elements.values()].filter(({ scope }) => scope === form.main);
  const fields = grouped(
    elements.filter(({ item }) => item?.definition.field),
    ({ item }) => item?.holder.attributes.colName,
  );
  const mentions: Mention[] = [];
  const add = (
    element: Element | undefined,
    part: Mention['part'],
    range?: Range,
    isDefinition = false,
  ): void => void (element && range && mentions.push({ range, element, part, isDefinition }));
  const fieldNamed = (name: string | undefined, table?: string): Element | undefined =>
    fields.get(name)?.find(({ item }) => !table || table === item?.holder.attributes.sqlTabName);

  for (const element of elements) {
    const { item, record, shapes, part } = element;
    const owner = ownerOf(element);
    const drawn = part ? [element] : shapes.map((shape) => ({ ...element, shapes: [shape] }));
    for (const copy of drawn) add(element, 'tag', tagOf(copy));
    for (const [index, range] of (item ? tagRenaming(item.definition, '') : []).entries())
      add(element, 'tag', range, index === 0);
    add(element, 'field', item?.definition.field?.column, true);
    add(element, 'name', owner?.name ?? record?.syntax?.name, true);
    for (const { first, last } of record?.syntax?.members ?? []) {
      for (const { table, column } of last ? [first, last] : [first])
        add(fieldNamed(column?.key, table?.key), 'field', column);
    }
    for (const { keyword, value } of owner?.attributes ?? []) {
      const [shape, name] = [findAttribute(keyword)?.shape, value.at(-1)];
      if (shape?.kind === 'name' && shape.suggests === 'field')
        add(fieldNamed(name?.text.toLowerCase()), 'field', name);
    }
  }
  return mentions;
}

export function mentionAt(form: CompiledForm, offset: number): Mention | undefined {
  const at = expandedOffset(form.main.unit.preprocessed.map, offset);
  return at === undefined ? undefined : mentionsOf(form).find(({ range }) => touches(range, at));
}

/** Every place that names the element at `offset`: its tags, its definition and the records that hold it. */
export function referencesAt(form: CompiledForm, offset: number): Location[] {
  const { element } = mentionAt(form, offset) ?? {};
  return mentionsOf(form)
    .filter((mention) => mention.element === element)
    .sort((a, b) => a.range.start - b.range.start)
    .map(({ range }) => form.main.unit.preprocessed.map.locate(range));
}

/** From a tag or a record's member to the definition, and from there to the drawing or the schema. */
export function definitionAt(form: CompiledForm, offset: number): Location | undefined {
  const { map } = form.main.unit.preprocessed;
  const mention = mentionAt(form, offset);
  if (!mention) return otherFileAt(form, expandedOffset(map, offset) ?? -1);
  const { element, part, isDefinition } = mention;
  const { definition, column } = element.item ?? {};
  if (part === 'field' && isDefinition && column) return inSchema(form, column.offset);
  const target = isDefinition ? tagOf(element) : part === 'tag' ? definition?.tag : definition?.field?.column;
  return target && map.locate(target);
}

function inSchema({ schema }: CompiledForm, offset: number | undefined): Location | undefined {
  return schema && offset !== undefined ? { path: schema.path, start: offset, end: offset } : undefined;
}

/** The real name of the table that is written at an offset of the preprocessed text, with its range. */
export function tableAt({ main: { unit, index } }: CompiledForm, at: number): [string, Range] | undefined {
  const names = [
    ...(unit.syntax.tables?.entries.flatMap(({ prefix, table }) => [prefix, table]) ?? []),
    ...index.items.flatMap(({ definition: { field } }) => [field?.table, field?.like?.table]),
  ];
  const name = names.find((candidate) => candidate && touches(candidate, at));
  return name && [unit.tables.get(name.key) ?? name.key, name];
}

function otherFileAt(form: CompiledForm, at: number): Location | undefined {
  const { syntax } = form.main.unit;
  if (syntax.schema && touches(syntax.schema, at)) return inSchema(form, 0);
  const [, subform] = [...form.subforms].find(([block]) => touches(block, at)) ?? [];
  if (subform) return { path: subform.unit.path, start: 0, end: 0 };
  const liked = form.main.index.items.find(
    ({ definition: { field } }) => field?.like && touches(field.like.column, at),
  );
  const [first] = form.schema?.tables.get(tableAt(form, at)?.[0] ?? '')?.values() ?? [];
  return inSchema(form, (liked?.column ?? first)?.offset);
}
