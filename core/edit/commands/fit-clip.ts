import type { Item } from '../../form/compile/items';
import { quoteString } from '../../form/syntax/lexer';
import type { Attribute } from '../../form/syntax/syntax';
import type { Draft } from '../draft';
import { cellsOf, type Element, ownerOf, tagOf } from '../outline/element';
import { declaredRecords } from '../outline/outline';
import { attributeRemovals } from '../source/attribute-edits';
import { attributeOwners, fieldUseRenaming } from '../source/definitions';
import { replacement, rewrite } from '../source/lines';
import { isIdentifier, NamePool } from '../source/names';
import { fieldName, RecordWriter } from '../source/record-edits';
import { addTable, sectionInsertion } from '../source/sections';
import { renameTags } from './rename-tag';

/** Changes a clip so that it can join a form: only what clashes is renamed. The form gets the tables that the clip needs. */
export function fitClip(form: Draft, clip: Draft): void {
  const names = new NamePool(form.form, clip.form);
  // Read before the fields are renamed, while the records still find them.
  const records = declaredRecords(clip.form).map(({ name, fields }) => ({
    name,
    fields: fields.map(fieldName),
  }));
  fitFields(form, clip, names);
  fitTags(form, clip, names);
  fitNames(form, clip, names);
  dropTakenTabIndexes(form, clip);
  fitRecords(form, clip, names, records);
}

function fitTags(form: Draft, clip: Draft, names: NamePool): void {
  const taken = new NamePool(form.form);
  const columnOf = (field: string): string => field.slice(field.indexOf('.') + 1);
  const oldColumns = new Map([...clip.renamedFields].map(([old, now]) => [now, columnOf(old)]));
  const tags = new Map<Element, string>();
  for (const { id } of clip.outline.elements.values()) {
    const element = clip.element(id);
    const tag = tagOf(element);
    if (!tag || !taken.hasTag(tag.key)) continue;
    const aroundId = element.role === 'region' ? `<${element.kind} >`.length : 0;
    const room = (cellsOf(element)?.width ?? 1) - aroundId;
    const width = Math.max(room, tag.text.length);
    // A tag that was the field's name goes on being that.
    const name = element.item?.definition.field?.column.text ?? '';
    const wasName = oldColumns.get(`formonly.${name.toLowerCase()}`) === tag.key;
    const series = /^([a-z])\d+$/.exec(tag.key)?.[1];
    if (wasName && name.length <= room && !names.hasTag(name)) tags.set(element, names.tagLike(name, width));
    else tags.set(element, series ? names.tag(series, width) : names.tagLike(tag.text, width));
  }
  renameTags(clip, tags);
}

/** A button is named after its action, which any number of buttons may share. */
function fitNames(form: Draft, clip: Draft, names: NamePool): void {
  const used = new Set(
    [...form.outline.elements.values()].flatMap((element) => ownerOf(element)?.name?.key ?? []),
  );
  clip.apply(
    attributeOwners(clip).flatMap(({ name, kind }) =>
      name && kind !== 'BUTTON' && used.has(name.key) ? replacement(name, names.name(name.text, true)) : [],
    ),
  );
}

function dropTakenTabIndexes(form: Draft, clip: Draft): void {
  const used = new Set(form.form.main.index.items.map(({ holder }) => holder.attributes.tabIndex));
  const isTaken = ({ keyword, value }: Attribute): boolean =>
    keyword === 'TABINDEX' && used.has(value.at(-1)?.text);
  clip.apply(
    clip.form.main.index.items.flatMap(({ definition }) => attributeRemovals(clip, definition, isTaken)),
  );
}

/** Each record is spelt out, since `table.*` and THRU would mean more in the form than in the clip. */
function fitRecords(
  form: Draft,
  clip: Draft,
  names: NamePool,
  records: readonly { name: string; fields: readonly string[] }[],
): void {
  const used = new Set(form.form.records.map(({ name }) => name));
  const writer = new RecordWriter(clip);
  const edits = (clip.syntax.instructions?.entries ?? []).map((written, index) => {
    const { name = '', fields = [] } = records[index] ?? {};
    const newName = used.has(name) ? names.name(name, true) : written.name.text;
    const members = fields.map((field) => clip.renamedFields.get(field) ?? field);
    return replacement(written, writer.text(newName, members, false));
  });
  clip.apply(edits);
}

function fitFields(form: Draft, clip: Draft, names: NamePool): void {
  const { style } = form;
  const { schemaName } = clip.form;
  const usesTables = ({ definition: { field }, holder }: Item): boolean =>
    field?.like !== undefined || (field !== undefined && holder.attributes.sqlTabName !== 'formonly');
  if (schemaName !== undefined && !form.syntax.schema && clip.form.main.index.items.some(usesTables)) {
    const written = isIdentifier(schemaName) ? schemaName : quoteString(schemaName);
    form.apply([sectionInsertion(form.syntax, 'SCHEMA', [`${style.word('SCHEMA')} ${written}`])]);
  }
  const sharesSchema =
    schemaName !== undefined && schemaName.toLowerCase() === form.form.schemaName?.toLowerCase();
  const usedFields = new Set(
    form.form.main.index.items.filter(({ definition }) => definition.field).map(fieldName),
  );
  // A record that names a field without its table would become ambiguous.
  const bareMembers =
    form.syntax.instructions?.entries.flatMap(({ members }) =>
      members.flatMap(({ first, last }) => [first, last]),
    ) ?? [];
  const bareNames = new Set(
    bareMembers.flatMap((member) => (member && !member.table ? member.column.key : [])),
  );

  const newColumns = new Map<string, string>();
  const edits = clip.form.main.index.items.flatMap((item) => {
    const { field } = item.definition;
    if (!field) return [];
    const { sqlTabName: prefix = '', sqlType } = item.holder.attributes;
    const clashes = usedFields.has(fieldName(item)) || bareNames.has(field.column.key);
    const table = field.like?.table?.key ?? prefix;
    if (sharesSchema && table !== 'formonly' && !form.form.main.unit.tables.has(table)) {
      const real = clip.form.main.unit.tables.get(table) ?? table;
      addTable(form, real === table ? table : `${table} = ${real}`);
    }
    if (!clashes && (sharesSchema || !usesTables(item)))
      return field.table ? [] : [replacement(field, `${prefix}.${field.column.text}`)];

    const isTaken = clashes || usedFields.has(`formonly.${field.column.key}`);
    const name = isTaken ? names.name(field.column.text, true) : field.column.text;
    usedFields.add(`formonly.${name.toLowerCase()}`);
    clip.renamedFields.set(fieldName(item), `formonly.${name.toLowerCase()}`);
    newColumns.set(field.column.key, name);
    const newField = `${prefix === 'formonly' ? field.table?.text : style.formonly}.${name}`;
    if (prefix === 'formonly' && (sharesSchema || !field.like)) return [replacement(field, newField)];
    // As a FORMONLY field it keeps its type: by reference where the schema is the same, else spelt out.
    const type = sharesSchema
      ? `${style.word('LIKE')} ${prefix}.${field.column.text}`
      : sqlType && style.word(sqlType);
    const written = { start: field.start, end: (field.typeClause ?? field).end };
    return [rewrite(clip.syntax, written, type ? `${newField} ${style.word('TYPE')} ${type}` : newField)];
  });
  clip.apply([...edits, ...fieldUseRenaming(clip, newColumns)]);
}
