import { type ColumnType, decodeColumnType } from './column-type';

/** One line of a `.att` file. */
interface ColumnDisplay {
  readonly color?: string;
  readonly reverse: boolean;
  readonly underline: boolean;
  readonly blink: boolean;
  readonly left: boolean;
  readonly format?: string;
  readonly condition?: string;
}

export interface SchemaColumn extends ColumnType {
  readonly table: string;
  readonly name: string;
  /** Where its line starts in the `.sch` file. */
  readonly offset: number;
  /** From `.val`: AUTONEXT, COMMENTS, DEFAULT, INCLUDE, PICTURE, SHIFT, VERIFY, ITEMTYPE, with values as written. */
  readonly validation: Map<string, string>;
  readonly display: ColumnDisplay[];
}

/** Columns in their table's order, by lower-case name. */
type SchemaTable = ReadonlyMap<string, SchemaColumn>;

export interface Schema {
  readonly path: string;
  readonly tables: ReadonlyMap<string, SchemaTable>;
  /** The 1-based lines of the `.sch` file that could not be read. */
  readonly badLines: readonly number[];
}

const colors = ['white', 'yellow', 'magenta', 'red', 'cyan', 'green', 'blue', 'black'];

export function parseSchema(path: string, sch: string, val = '', att = ''): Schema {
  const badLines: number[] = [];
  const columns: { column: SchemaColumn; position: number }[] = [];
  for (const { values, offset, line } of rowsOf(sch)) {
    const [table = '', name = '', code = '', length = '', position = ''] = values;
    if (!table || !name || !/^\d+$/.test(code) || !/^-?\d+$/.test(length)) {
      badLines.push(line);
      continue;
    }
    // A type of the database's own still names a real column; it is edited as text.
    const type = decodeColumnType(Number(code), Number(length)) ?? {
      sqlType: 'VARCHAR(255)',
      notNull: false,
      isSerial: false,
    };
    const names = { table: table.toLowerCase(), name: name.toLowerCase() };
    columns.push({
      column: { ...type, ...names, offset, validation: new Map(), display: [] },
      position: Number(position) || columns.length,
    });
  }

  const tables = new Map(columns.map(({ column }) => [column.table, new Map<string, SchemaColumn>()]));
  for (const { column } of columns.sort((a, b) => a.position - b.position)) {
    tables.get(column.table)?.set(column.name, column);
  }
  const columnOf = ([table = '', name = '']: string[]): SchemaColumn | undefined =>
    tables.get(table.toLowerCase())?.get(name.toLowerCase());
  for (const { values } of rowsOf(val)) {
    columnOf(values)?.validation.set((values[2] ?? '').toUpperCase(), values[3] ?? '');
  }
  for (const { values } of rowsOf(att)) columnOf(values)?.display.push(displayOf(values));
  return { path, tables, badLines };
}

function displayOf(values: readonly string[]): ColumnDisplay {
  // After the table, the column and a sequence number.
  const [color = '', reverse, underline, blink, left, format, condition] = values.slice(3);
  const isSet = (flag = ''): boolean => flag.toLowerCase() === 'y';
  return {
    color: /^\d$/.test(color) ? colors[Number(color)] : color.toLowerCase() || undefined,
    reverse: isSet(reverse),
    underline: isSet(underline),
    blink: isSet(blink),
    left: isSet(left),
    format: format || undefined,
    condition: condition || undefined,
  };
}

function* rowsOf(text: string): Generator<{ values: string[]; offset: number; line: number }> {
  let offset = 0;
  for (const [index, row] of text.split('\n').entries()) {
    if (!/^\s*(#|$)/.test(row))
      yield { values: row.split('^').map((value) => value.trim()), offset, line: index + 1 };
    offset += row.length + 1;
  }
}
