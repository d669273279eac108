import type { Item } from '../../form/compile/items';
import { allBlocks } from '../../form/syntax/syntax';
import type { Draft } from '../draft';
import { cellsOf, ownerOf, tagOf } from '../outline/element';
import { attributeRemovals } from '../source/attribute-edits';
import { fieldUseRenaming } from '../source/definitions';
import { replacement, rewrite } from '../source/lines';
import { NamePool } from '../source/names';
import { fieldName, recordText } from '../source/record-edits';
import { addTable, sectionInsertion } from '../source/sections';
import { renameTag } from './rename-tag';

/** Changes a clip so that it can join a form: only what clashes is renamed. The form gets the tables that the clip needs. */
export function fitClip(form: Draft, clip: Draft): void {
  const names = new NamePool(form.form, clip.form);
  const taken = new NamePool(form.form);
  const records = clip.form.records
    .filter(({ syntax }) => syntax)
    .map(({ name, fields }) => ({ name, fields: fields.map(fieldName) }));
  fitFields(form, clip, names);

  for (const { id } of [...clip.outline.elements.values()]) {
    const element = clip.element(id);
    const tag = tagOf(element);
    if (!tag || !taken.hasTag(tag.key)) continue;
    const width =
      (cellsOf(element)?.width ?? 1) - (element.role === 'region' ? (element.kind?.length ?? 0) + 3 : 0);
    // A tag that was the field's name goes on being that.
    const name = element.item?.definition.field?.column.text ?? '';
    const wasName = [...clip.renamedFields].some(
      ([old, now]) => old.endsWith(`.${tag.key}`) && now === `formonly.${name.toLowerCase()}`,
    );
    const follows = wasName && name.length <= width && !names.hasTag(name);
    const series = follows ? undefined : /^([a-z])\d+$/.exec(tag.key)?.[1];
    renameTag(
      clip,
      element,
      series
        ? names.tag(series, Math.max(width, tag.text.length))
        : names.tagLike(follows ? name : tag.text, Math.max(width, tag.text.length)),
    );
  }

  // A button is named after its action, which any number of buttons may share.
  const usedNames = new Set(
    [...form.outline.elements.values()].flatMap((element) => ownerOf(element)?.name?.key ?? []),
  );
  const owners = [
    ...allBlocks(clip.syntax.roots),
    ...clip.form.main.index.items.map(({ definition }) => definition),
  ];
  clip.apply(
    owners.flatMap(({ name, kind }) =>
      name && kind !== 'BUTTON' && usedNames.has(name.key)
        ? replacement(name, names.name(name.text, true))
        : [],
    ),
  );

  const usedIndexes = new Set(form.form.main.index.items.map(({ holder }) => holder.attributes.tabIndex));
  clip.apply(
    clip.form.main.index.items.flatMap(({ definition }) =>
      attributeRemovals(
        clip,
        definition,
        ({ keyword, value }) => keyword === 'TABINDEX' && usedIndexes.has(value.at(-1)?.text),
      ),
    ),
  );

  const usedRecords = new Set(form.form.records.map(({ name }) => name));
  const rewritten = clip.syntax.instructions?.entries.flatMap((written, index) => {
    const { name = '', fields = [] } = records[index] ?? {};
    return replacement(
      written,
      recordText(
        clip,
        usedRecords.has(name) ? names.name(name, true) : written.name.text,
        fields.map((field) => clip.renamedFields.get(field) ?? field),
        false,
      ),
    );
  });
  clip.apply(rewritten ?? []);
}

function fitFields(form: Draft, clip: Draft, names: NamePool): void {
  const { style } = form;
  const { schemaName } = clip.form;
  const usesTables = ({ definition: { field }, holder }: Item): boolean =>
    field?.like !== undefined || (field !== undefined && holder.attributes.sqlTabName !== 'formonly');
  if (schemaName !== undefined && !form.syntax.schema && clip.form.main.index.items.some(usesTables)) {
    form.apply([sectionInsertion(form.syntax, 'SCHEMA', [`${style.word('SCHEMA')} ${schemaName}`])]);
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
    const uses = fieldUseRenaming(clip, field.column.key, name);
    const newField = `${prefix === 'formonly' ? field.table?.text : style.formonly}.${name}`;
    if (prefix === 'formonly' && (sharesSchema || !field.like))
      return [replacement(field, newField), ...uses];
    // As a FORMONLY field it keeps its type: by reference where the schema is the same, else spelt out.
    const type = sharesSchema
      ? `${style.word('LIKE')} ${prefix}.${field.column.text}`
      : sqlType && style.word(sqlType);
    const written = { start: field.start, end: (field.typeClause ?? field).end };
    return [
      rewrite(clip.syntax, written, type ? `${newField} ${style.word('TYPE')} ${type}` : newField),
      ...uses,
    ];
  });
  clip.apply([...new Map(edits.map((edit) => [edit.start, edit])).values()]);
}
