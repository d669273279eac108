import { type ItemKind, itemTypes } from '../catalog/item-types';
import { describeNode, type Note, type StudioNode, type StudioRecord } from './read-studio';
import { writeAttributes } from './write-attributes';

const identifier = /^[\p{L}_][\p{L}\p{N}_]*$/u;
const letters = 'abcdefghijklmnopqrstuvwxyz';

/** Collects TABLES, ATTRIBUTES and INSTRUCTIONS while the layout is drawn. */
export class Definitions {
  private readonly tags = new Set<string>();
  private readonly tables = new Set<string>();
  // Both by a node's attributes, which it shares with the moved copies that drawing makes of it.
  private readonly lines = new Map<StudioNode['attributes'], string>();
  private readonly fields = new Map<StudioNode['attributes'], string>();
  private readonly lists: StudioNode[] = [];
  private readonly tabIndexes = new Set<string>();

  constructor(readonly note: Note) {}

  /** Defines an item, and gives it a tag that fits in `width` cells; nothing when all those are taken. */
  define(node: StudioNode, kind: ItemKind, width: number, isColumn = false): string | undefined {
    const isField = itemTypes[kind].role === 'field';
    const field = isField ? this.fieldOf(node) : undefined;
    const name = field ?? this.nameOf(node);
    const tag = kind === 'PHANTOM' ? '' : this.freeTag(name.split(/[. ]/)[isField ? 1 : 0] ?? '', width);
    if (tag === undefined) return undefined;
    const attributes = kind === 'PHANTOM' ? [] : this.attributesOf(node, kind, isColumn);
    const binding = tag && `${tag}${isField ? ' =' : ':'} `;
    const parts = [name, ...attributes].filter(Boolean).join(', ');
    this.lines.set(node.attributes, `${itemTypes[kind].keyword} ${binding}${parts};`);
    if (field) this.fields.set(node.attributes, field.split(' ')[0] ?? field);
    return tag;
  }

  attributesOf(node: StudioNode, kind: ItemKind, isColumn = false): string[] {
    return writeAttributes(node, kind, isColumn, this.note).filter((attribute) => {
      if (!/^TABINDEX = [1-9]/.test(attribute)) return true;
      const isRepeated = this.tabIndexes.has(attribute);
      if (isRepeated) this.note(`${describeNode(node)}: ${attribute} is left out, as another item has it.`);
      this.tabIndexes.add(attribute);
      return !isRepeated;
    });
  }

  /** Empty when the node has no name that a .per file can hold. */
  nameOf(node: StudioNode): string {
    if (node.name.split('.').every((part) => identifier.test(part))) return node.name;
    if (node.name) this.note(`${describeNode(node)} loses its name, which is not an identifier.`);
    return '';
  }

  /** A table or a tree, which needs a record. */
  addList(node: StudioNode): void {
    this.lists.push(node);
  }

  /** The sections after the layout. `order` is that of the file, which `table.*` in programs relies on. */
  sections(order: readonly StudioNode[], records: readonly StudioRecord[]): string[] {
    const section = (keyword: string, lines: readonly string[]): string[] =>
      lines.length > 0 ? ['', keyword, ...lines, 'END'] : [];
    const definitions = order.flatMap((node) => this.lines.get(node.attributes) ?? []);
    return [
      ...section('TABLES', this.tables.size > 0 ? [[...this.tables].join(', ')] : []),
      ...section('ATTRIBUTES', definitions),
      ...section('INSTRUCTIONS', this.recordLines(records)),
    ];
  }

  private recordLines(records: readonly StudioRecord[]): string[] {
    const byId = new Map([...this.fields].map(([{ fieldId }, field]) => [fieldId, field]));
    const all = [...this.fields.values()];
    const byName = (name = ''): string | undefined =>
      all.find((field) => `.${field}`.toLowerCase().endsWith(`.${name.toLowerCase()}`));
    const written = new Map<string, string[]>();
    for (const { name, members } of records) {
      const fields = members.flatMap(({ id, name }) => (id ? byId.get(id) : byName(name)) ?? []);
      // Studio gathers the fields of no record under this name, and a table's name is a record already.
      const isImplied = name === 'Undefined' || all.some((field) => field.startsWith(`${name}.`));
      if (fields.length > 0 && !isImplied && identifier.test(name)) written.set(name, fields);
    }
    for (const [index, list] of this.lists.entries()) {
      const columns = list.children.flatMap((column) => this.fields.get(column.attributes) ?? []);
      const [name = this.nameOf(list) || `sr_list${index + 1}`, members = []] =
        [...written].find(([, fields]) => fields.some((field) => columns.includes(field))) ?? [];
      if (columns.length > 0) written.set(name, [...new Set([...members, ...columns])]);
    }
    return [...written].map(([name, fields]) => `SCREEN RECORD ${name}(${fields.join(', ')});`);
  }

  /** With its TYPE clause, if it has one. */
  private fieldOf({ name, kind, attributes }: StudioNode): string {
    const { fieldType, sqlTabName: table, colName: column, table_alias_name: alias, sqlType } = attributes;
    const own = `FORMONLY.${(name.split('.').at(-1) || column || 'field').replace(/[^\p{L}\p{N}_]/gu, '_')}`;
    if (table && column && table !== 'formonly' && !/^(NON_DATABASE|FORM_ONLY)$/.test(fieldType ?? '')) {
      const prefix = fieldType === 'TABLE_ALIAS' && alias ? alias : table;
      this.tables.add(prefix === table ? table : `${prefix} = ${table}`);
      return fieldType === 'COLUMN_LIKE' ? `${own} TYPE LIKE ${table}.${column}` : `${prefix}.${column}`;
    }
    const type = sqlTypeOf(attributes);
    const needsType = sqlType !== 'CHAR' || attributes.defaultValue || attributes.include;
    return needsType && (sqlType || kind !== 'PHANTOM') && type ? `${own} TYPE ${type}` : own;
  }

  private freeTag(name: string, width: number): string | undefined {
    for (const tag of tagCandidates(name.toLowerCase().replace(/^[^a-z]+|\W/g, '') || 'f', width)) {
      if (!this.tags.has(tag) && this.tags.add(tag)) return tag;
    }
    return undefined;
  }
}

function sqlTypeOf(attributes: StudioNode['attributes']): string | undefined {
  const { defaultValue, include, precisionDecimal, scaleDecimal, qual1, qual2 } = attributes;
  const type = attributes.sqlType?.toUpperCase() ?? (defaultValue || include ? 'CHAR' : undefined);
  if (type === 'DATETIME') return `${type} ${qual1 ?? 'YEAR'} TO ${qual2 ?? 'SECOND'}`;
  if (type === 'INTERVAL') return `${type} ${qual1 ?? 'HOUR'} TO ${qual2 ?? 'SECOND'}`;
  const isScaled = (type === 'DECIMAL' || type === 'MONEY') && precisionDecimal;
  return isScaled ? `${type}(${[precisionDecimal, scaleDecimal].filter(Boolean).join(',')})` : type;
}

function* tagCandidates(name: string, width: number): Generator<string> {
  if (name.length <= width || !/\d$/.test(name)) yield name.slice(0, width);
  for (const stem of [name.replace(/\d+$/, ''), ...letters]) {
    for (let count = 1; String(count).length < width; count++)
      yield stem.slice(0, width - String(count).length) + count;
    yield stem.slice(0, width);
  }
}
