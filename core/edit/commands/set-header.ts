import type { Definition } from '../../form/syntax/syntax';
import { counted } from '../../text/counted';
import { displayWidth } from '../../text/display-width';
import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import { nameInSentence } from '../outline/describe';
import { cellsOf, type Element, type ElementId, ownerOf, tagOf } from '../outline/element';
import { refuse } from '../refusal';
import { fieldUseRenaming } from '../source/definitions';
import { insertion, replacement, rewrite } from '../source/lines';
import { checkIdentifier, NamePool } from '../source/names';
import { fieldName } from '../source/record-edits';
import { addTable } from '../source/sections';
import { withDefinition } from './define-tags';
import { cellsLackingFor, renameTag } from './rename-tag';
import { resize } from './resize';

export function setHeader(draft: Draft, { id, part, value: typed }: IntentOf<'setHeader'>): ElementId[] {
  const value = typed.trim();
  const element = part === 'tag' ? draft.element(id) : withDefinition(draft, id);
  switch (part) {
    case 'tag':
      checkIdentifier(value, 'A tag');
      if (value.toLowerCase() !== tagOf(element)?.key && new NamePool(draft.form).hasTag(value))
        refuse(`The tag ${value} is taken.`);
      return [renameTag(draft, widenedFor(draft, element, value), value)];
    case 'field':
      return [setField(draft, element, value)];
    case 'type':
      setType(draft, element, value);
      return [element.id];
    case 'name':
      return [setName(draft, element, value)];
  }
}

/** The element, made wide enough for `tag`. A summary grows with its column. */
function widenedFor(draft: Draft, element: Element, tag: string): Element {
  const lacking = cellsLackingFor(draft, element, tag);
  const grown = element.role === 'aggregate' ? element.parent : element;
  const cells = grown && cellsOf(grown);
  if (lacking === 0 || !cells) return element;
  resize(draft, { do: 'resize', id: grown.id, cells: { ...cells, width: cells.width + lacking } });
  draft.notices.add(`${tag} needed ${counted(lacking, 'more cell')}, so its item is that much wider.`);
  return draft.element(element.id);
}

function fieldOf(element: Element): NonNullable<Definition['field']> {
  return element.item?.definition.field ?? refuse(`${nameInSentence(element)} is not a field.`);
}

/** `value` is `table.column`, or a name: a column of the field's table if that has one, else a FORMONLY field. */
function setField(draft: Draft, element: Element, value: string): ElementId {
  const field = fieldOf(element);
  const { schema, tables } = draft.form.main.unit;
  const parts = value.split('.');
  for (const name of parts) checkIdentifier(name, 'A field name');
  if (parts.length > 2) refuse('A field is named table.column, or by a name alone.');
  const column = parts.at(-1) ?? '';
  const oldPrefix = element.node?.attributes.sqlTabName ?? 'formonly';
  const staysInTable =
    oldPrefix === 'formonly' ||
    !schema ||
    schema.tables.get(tables.get(oldPrefix) ?? '')?.has(column.toLowerCase());
  const table =
    parts.length === 2
      ? (parts[0] ?? '')
      : staysInTable
        ? (field.table?.text ?? oldPrefix)
        : draft.style.formonly;
  const isFormOnly = table.toLowerCase() === 'formonly';
  const name = `${table}.${column}`.toLowerCase();
  if (draft.form.main.index.items.some((item) => item !== element.item && fieldName(item) === name))
    refuse(`The form has a field ${name} already.`);
  if (!isFormOnly && draft.form.schemaName === undefined)
    refuse(
      `${table} is a table, and this form has no SCHEMA. Use a name alone, or set Schema in the form's properties.`,
    );

  const written = { start: field.start, end: isFormOnly ? field.end : (field.typeClause ?? field).end };
  const uses =
    column.toLowerCase() === field.column.key
      ? []
      : fieldUseRenaming(draft, new Map([[field.column.key, column]]));
  const isShared =
    draft.form.main.index.items.filter(({ definition }) => definition.field?.column.key === field.column.key)
      .length > 1;
  if (element.item) draft.renamedFields.set(fieldName(element.item), name);
  draft.apply([rewrite(draft.syntax, written, `${table}.${column}`), ...(isShared ? [] : uses)]);
  if (!isFormOnly && !tables.has(table.toLowerCase())) addTable(draft, table);
  if (element.role === 'phantom') return `phantom:${name}`;

  // A tag that was the field's name goes on being that.
  const follows =
    tagOf(element)?.key === field.column.key && displayWidth(column) <= (cellsOf(element)?.width ?? 0);
  return follows && !new NamePool(draft.form).hasTag(column)
    ? renameTag(draft, draft.element(element.id), column)
    : element.id;
}

function setType(draft: Draft, element: Element, value: string): void {
  const field = fieldOf(element);
  if (element.node?.attributes.sqlTabName !== 'formonly')
    refuse('A column takes its type from the schema. Make the field FORMONLY to give it another.');
  if (!/^[\w (),.]*$/.test(value))
    refuse('A type is written like VARCHAR(20), DECIMAL(9,2) or LIKE table.column.');
  const { style, syntax } = draft;
  const liked = /^like\s+(\w+)\.\w+$/i.exec(value)?.[1];
  const clause =
    value &&
    ` ${style.word('TYPE')} ${liked ? style.word('LIKE') + value.slice(4) : style.word(value.toUpperCase())}`;
  draft.apply([rewrite(syntax, { start: field.end, end: (field.typeClause ?? field).end }, clause)]);
  if (liked && !draft.form.main.unit.tables.has(liked.toLowerCase())) addTable(draft, liked);
}

function setName(draft: Draft, element: Element, value: string): ElementId {
  const { record, kind } = element;
  for (const name of value === '' && !record ? [] : value.split('.')) checkIdentifier(name, 'A name');
  if (record?.syntax) {
    draft.apply([replacement(record.syntax.name, value)]);
    draft.settledRecords.add(value.toLowerCase());
    return `record:${value.toLowerCase()}`;
  }
  const owner = ownerOf(element);
  const isNameless = kind === 'LAYOUT' || kind === 'SCREEN' || kind === 'FORM' || kind === 'ACTION_DEFAULTS';
  if (!owner || isNameless || (owner.is === 'definition' && owner.field))
    return refuse(`${nameInSentence(element)} takes no name.`);
  const { text } = draft.syntax;
  if (owner.name && value !== '') {
    draft.apply([replacement(owner.name, value)]);
  } else if (owner.name) {
    const comma =
      owner.is === 'definition' ? (/^\s*,/.exec(text.slice(owner.name.end, owner.end))?.[0].length ?? 0) : 0;
    draft.apply([
      {
        start: owner.name.start - Number(text[owner.name.start - 1] === ' '),
        end: owner.name.end + comma,
        text: '',
      },
    ]);
  } else if (value !== '') {
    const comma =
      owner.is === 'definition' &&
      owner.attributes.length > 0 &&
      !/^\s*,/.test(text.slice(owner.headerEnd, owner.end))
        ? ','
        : '';
    draft.apply([insertion(owner.is === 'block' ? owner.keyword.end : owner.headerEnd, ` ${value}${comma}`)]);
  }
  return element.id;
}
