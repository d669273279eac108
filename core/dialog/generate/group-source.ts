import { sampleRow, sampleRowCount } from '../../program/sql/sample-data';
import type { Schema } from '../../resources/schema/parse-schema';
import { ValueContext } from '../../values/context';
import { civilOf } from '../../values/date';
import { isNumber, plainText } from '../../values/number';
import { clipped, toText } from '../../values/text';
import { typeName } from '../../values/types';
import { DateValue, type Value } from '../../values/value';
import type { DialogKind } from '../run-request';
import type { Field } from '../ui/field';
import { type Group, sampleColumn, variableType } from './form-groups';
import { block, Names, quoted, wrapped } from './source-writer';

const listedRowCount = 5;
const standInCount = 3;
const context = new ValueContext();

function literal(value: Value): string {
  if (value instanceof DateValue) {
    const [year, month, day] = civilOf(value.days);
    return `MDY(${month}, ${day}, ${year})`;
  }
  return value === null
    ? 'NULL'
    : isNumber(value)
      ? plainText(value)
      : quoted(clipped(toText(value, context) ?? ''));
}

export function sampleTexts(field: Field): string[] {
  // The first column of a table is its key, and gets other values.
  const columns = [{ ...sampleColumn(field), name: 'id' }, sampleColumn(field)];
  return [
    ...new Set(
      Array.from({ length: sampleRowCount }, (_, row) =>
        clipped(toText(sampleRow(columns, row, context)[1] ?? null, context) ?? ''),
      ),
    ),
  ].sort();
}

/** The pieces of a generated program that belong to one group of fields. */
export class GroupSource {
  readonly variable: string;
  readonly fields: readonly Field[];
  private readonly members: readonly string[];

  constructor(
    private readonly group: Group,
    readonly kind: DialogKind,
    names: Names,
    private readonly schema?: Schema,
  ) {
    const suffix = kind === 'construct' ? 'where' : kind === 'input' ? 'rec' : 'rows';
    const memberNames = new Names();
    this.variable = names.take(`${group.name}_${suffix}`);
    this.fields =
      kind === 'construct'
        ? group.fields.filter((field) => !field.isPassive && !/^(text|byte)$/.test(field.type.kind))
        : group.fields;
    this.members = this.fields.map(({ column }) => memberNames.take(column));
  }

  get isList(): boolean {
    return this.kind.endsWith('array');
  }

  /** The table that a list is read from, if its columns come from just one. */
  get table(): string | undefined {
    const [table, other] = new Set(
      this.fields.map(({ prefix }) => prefix).filter((prefix) => prefix !== 'formonly'),
    );
    return this.isList && other === undefined && !this.treeColumns ? table : undefined;
  }

  get definition(): string[] {
    if (this.kind === 'construct') return [`DEFINE ${this.variable} STRING`];
    const members = this.fields.map((field, at) => {
      const isKnown = this.schema?.tables.get(field.prefix)?.has(field.column);
      return `${this.members[at]} ${isKnown ? `LIKE ${field.name}` : typeName(variableType(field))}${at < this.fields.length - 1 ? ',' : ''}`;
    });
    return block(
      `DEFINE ${this.variable} ${this.isList ? 'DYNAMIC ARRAY OF ' : ''}RECORD`,
      members,
      'END RECORD',
    );
  }

  get header(): string[] {
    const { variable, fields, kind, group } = this;
    const screen = group.record ? [`${group.record}.*`] : fields.map(({ name }) => name);
    if (kind === 'display-array') return wrapped(`DISPLAY ARRAY ${variable} TO`, screen);
    if (kind === 'input-array') return wrapped(`INPUT ARRAY ${variable} WITHOUT DEFAULTS FROM`, screen);
    if (kind === 'input') return wrapped(`INPUT ${variable}.* FROM`, screen);
    const columns = fields.map(({ prefix, column, name }) => (prefix === 'formonly' ? column : name));
    return [
      ...wrapped(`CONSTRUCT ${variable} ON`, columns),
      ...wrapped(
        '    FROM',
        fields.map(({ name }) => name),
      ),
    ];
  }

  /** The body of the function that fills a list. */
  get filling(): string[] {
    const { variable, table, fields, members } = this;
    if (!table) return this.sampleFilling;
    const stored = fields.flatMap((field, at) =>
      field.prefix === table && field.type.kind !== 'byte' ? [{ field, member: members[at] }] : [],
    );
    return [
      'DEFINE i INTEGER',
      '',
      ...wrapped(
        `DECLARE ${variable}_cursor CURSOR FOR SELECT`,
        stored.map(({ field }) => field.name),
      ),
      `    FROM ${table}`,
      'LET i = 1',
      ...block(
        wrapped(
          `FOREACH ${variable}_cursor INTO`,
          stored.map(({ member }) => `${variable}[i].${member}`),
        ),
        [...this.standIns, 'LET i = i + 1'],
        'END FOREACH',
      ),
      `CALL ${variable}.deleteElement(i)`,
    ];
  }

  /** Prints what the user entered. */
  get report(): string[] {
    const { variable, kind, members } = this;
    if (kind === 'input')
      return members.map((member) => `DISPLAY SFMT("${member}=%1", ${variable}.${member} CLIPPED)`);
    const format = quoted(members.map((member, at) => `${member}=%${at + 1}`).join(' '));
    const row = wrapped(
      `DISPLAY SFMT(${format},`,
      members.map((member, at) => `${variable}[i].${member} CLIPPED${at === members.length - 1 ? ')' : ''}`),
    );
    if (kind === 'input-array') return block(`FOR i = 1 TO ${variable}.getLength()`, row, 'END FOR');
    return [`LET i = ${variable}_current`, ...block('IF i > 0 THEN', row, 'END IF')];
  }

  private get treeColumns(): Record<string, string> | undefined {
    return this.fields[0]?.list?.node.children.find(({ tag }) => tag === 'TreeInfo')?.attributes;
  }

  /** Sample values for the columns that a list shows beside those of its table. */
  private get standIns(): string[] {
    const { variable, fields, members } = this;
    const columns = fields.map(sampleColumn);
    const cases = Array.from({ length: standInCount }, (_, row) => {
      const settings = sampleRow(columns, row, context).flatMap((value, at) =>
        fields[at]?.prefix === 'formonly' && !fields[at].isPhantom && value !== null
          ? `LET ${variable}[i].${members[at]} = ${literal(value)}`
          : [],
      );
      return settings.length > 0 ? block(`WHEN ${(row + 1) % standInCount}`, settings) : [];
    }).flat();
    return cases.length > 0 ? block(`CASE i MOD ${standInCount}`, cases, 'END CASE') : [];
  }

  private get sampleFilling(): string[] {
    const { variable, fields, members, treeColumns } = this;
    const columns = fields.map(sampleColumn);
    return Array.from({ length: listedRowCount }, (_, row) => {
      const values = sampleRow(columns, row, context);
      // In a tree, the first and the fourth row are the parents of the others.
      const shape = {
        idColumn: row + 1,
        parentIdColumn: row % 3 === 0 ? null : row - (row % 3) + 1,
        expandedColumn: 1,
        isNodeColumn: Number(row % 3 === 0),
      };
      for (const [role, value] of Object.entries(treeColumns ? shape : {}))
        values[fields.findIndex(({ column }) => column === treeColumns?.[role])] = value;
      return members.flatMap((member, at) =>
        (values[at] ?? null) === null
          ? []
          : `LET ${variable}[${row + 1}].${member} = ${literal(values[at] ?? null)}`,
      );
    }).flat();
  }
}
