import type { Database, SqlValue, Statement } from 'sql.js';
import type { Dialect } from '../../dialog/run-request';
import { messageOf } from '../../host/failure';
import type { ValueContext } from '../../values/context';
import { RuntimeError } from '../../values/errors';
import { clipped, toText } from '../../values/text';
import { parseSqlType, type Type, typeName } from '../../values/types';
import type { Value } from '../../values/value';
import type { BoundSql } from './bound-sql';
import { catalogOf } from './database-file';
import { sampleRow, sampleRowCount, type SampleTables } from './sample-data';
import { addFunctions } from './sql-functions';
import { quoteName, quoteSql, type SqlToken, tokenizeSql } from './sql-tokens';
import { fromSqlValue, toSqlValue } from './sql-values';
import { type Catalog, isoDateOf, translate, type Translation } from './translate';

export interface SqlResult {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Value[])[];
  /** For SELECT FOR UPDATE, that of each row. */
  readonly rowIds?: readonly Value[];
  readonly changes: number;
  readonly serial: number;
}

const maximumRows = 2_000_000;
const nothing: SqlResult = { columns: [], rows: [], changes: 0, serial: 0 };
/** With one user and a private copy, whose foreign keys are not enforced, these have nothing to do. */
const needless =
  /^(set (isolation|lock|explain|constraints|transaction|pdqpriority)|(un)?lock table|update statistics|grant|revoke|alter table \w+ add constraint .*foreign key)\b/;
const errorCodes: [RegExp, number][] = [
  [/no such table/, -206],
  [/no such column|has no column/, -217],
  [/UNIQUE constraint/, -268],
  [/NOT NULL constraint/, -391],
  [/already exists/, -310],
  [/within a transaction/, -535],
  [/no transaction is active/, -255],
  [/syntax error|incomplete input|unrecognized token/, -201],
];

/** A private SQLite database that speaks the SQL of 4GL programs. */
export class Connection implements Catalog {
  private readonly tables = new Map<string, { name: string; type?: Type }[]>();
  private readonly serials = new Map<string, string>();
  private readonly dropped = new Set<string>();
  private readonly translations = new Map<string, Translation[]>();
  private columnTypes = new Map<string, Type | undefined>();

  constructor(
    private readonly database: Database,
    readonly context: ValueContext,
    readonly dialect: Dialect,
    private readonly samples: SampleTables,
  ) {
    addFunctions(database, context);
    database.run(`PRAGMA case_sensitive_like = ${Number(dialect !== 'sqlite')}`);
    this.readCatalog();
  }

  columnsOf(table: string): readonly { name: string; type?: Type }[] {
    return this.tables.get(table) ?? [];
  }

  typeOf(column: string): Type | undefined {
    return this.columnTypes.get(column);
  }

  /** `rowIdOf` serves WHERE CURRENT OF. */
  execute({ text, values }: BoundSql, rowIdOf: (cursor: string) => Value = () => null): SqlResult {
    try {
      const rest = [...values];
      const results = this.translate(text).map((translation) => this.run(translation, rest, rowIdOf));
      if (rest.length > 0) throw new RuntimeError(-254, `${rest.length} too many for: ${text}`);
      return results.at(-1) ?? nothing;
    } catch (error) {
      throw this.explain(error, text);
    }
  }

  /** Has the database compile a statement, as PREPARE does. */
  check(text: string): void {
    try {
      const [only, second] = this.translate(text);
      if (only && !second && /^(select|insert|update|delete)$/.test(only.verb))
        this.database.prepare(only.sql).free();
    } catch (error) {
      throw this.explain(error, text);
    }
  }

  /** The rows that a condition selects from the table that has most of its columns. */
  preview(
    names: readonly string[],
    condition: string,
    most: number,
  ): { columns: string[]; rows: string[][]; count: number; total: number } {
    const prefixes = [...new Set(names.flatMap((name) => name.split('.').slice(0, -1)))];
    for (const table of [...prefixes, 'formonly']) this.makeUp(table);
    const share = (table: string): number =>
      names.filter((name) => this.columnsOf(table).some((column) => name === column.name)).length;
    const [best = ''] = [...this.tables.keys()].sort((a, b) => share(b) - share(a));
    const tables = [...new Set([...prefixes, ...(share(best) > 0 ? [best] : [])])];
    if (tables.length === 0) throw new RuntimeError(null, 'No table of the database has these columns.');
    // The program knows how its tables join; a preview can only pair their rows in order.
    const joins = tables.slice(1).map((table) => ` and ${table}.rowid = ${tables[0]}.rowid`);
    const source = `from ${tables.join(',')} where (${condition})${joins.join('')}`;
    const { rows } = this.execute({
      text: `select ${names.map((name) => (name.includes('.') ? name : `${best}.${name}`)).join(',')} ${source} limit ${most}`,
      values: [],
    });
    const countOf = (from: string): number =>
      Number(this.execute({ text: `select count(*) ${from}`, values: [] }).rows[0]?.[0]);
    return {
      columns: [...names],
      rows: rows.map((row) => row.map((value) => clipped(toText(value, this.context) ?? ''))),
      count: countOf(source),
      total: countOf(`from ${tables[0]}`),
    };
  }

  close(): void {
    this.database.close();
  }

  private explain(error: unknown, text: string): RuntimeError {
    if (error instanceof RuntimeError) return error;
    const message = messageOf(error);
    return new RuntimeError(
      errorCodes.find(([pattern]) => pattern.test(message))?.[1] ?? -6372,
      `SQLite says "${message}" about: ${text.replace(/\s+/g, ' ').slice(0, 300)}`,
    );
  }

  private translate(text: string): Translation[] {
    const known = this.translations.get(text);
    if (known) return known;
    const tokens = tokenizeSql(text);
    const statements: SqlToken[][] = [[]];
    const isTrigger = /^\s*create\s+(temp\w*\s+)?trigger/i.test(text);
    tokens.forEach((each, at) => {
      if (each.key === ';' && !isTrigger) statements.push([]);
      else statements.at(-1)?.push(each);
      const isCreated = tokens[0]?.key === 'create' && /^(table|exists)$/.test(tokens[at - 1]?.key ?? '');
      if (!isCreated) this.makeUp(each.key);
    });
    const translations = statements.flatMap((statement) => {
      const words = statement.map(({ key }) => key).join(' ');
      if (words === '' || needless.test(words)) return [];
      const spelled = words
        .replace(/^(begin|commit|rollback) work\b/, '$1')
        .replace(/^truncate( table)?/, 'delete from')
        .replace(/^rename table (\w+)/, 'alter table $1 rename');
      return [translate(spelled === words ? statement : tokenizeSql(spelled), this)];
    });
    if (!/today|current|sysdate/i.test(text) && this.translations.size < 5000)
      this.translations.set(text, translations);
    return translations;
  }

  private run(translation: Translation, values: Value[], rowIdOf: (cursor: string) => Value): SqlResult {
    const { database, context } = this;
    const { sql, verb, table = '', serial, cursor, dateParameters, isForUpdate } = translation;
    const count = sql.replace(/'[^']*'/g, '').split('?').length - 1 - Number(cursor !== undefined);
    if (values.length < count) throw new RuntimeError(-254, `${count - values.length} too few for: ${sql}`);
    const parameters = [...values.splice(0, count), ...(cursor ? [rowIdOf(cursor)] : [])].map((value, at) =>
      typeof value === 'string' && dateParameters.includes(at)
        ? isoDateOf(value, context)
        : toSqlValue(value, context),
    );
    const statement = database.prepare(sql, parameters);
    try {
      const { columns, rows } = this.fetchAll(statement);
      const changes = /^(insert|update|delete)$/.test(verb) ? database.getRowsModified() : rows.length;
      if (serial) this.addSerial(table, serial.column, serial.start);
      if (verb === 'drop') this.dropped.add(table);
      if (/^(create|drop|alter|rollback)/i.test(sql)) this.readCatalog();
      const rowIds = isForUpdate ? rows.map((row) => row.pop() ?? null) : undefined;
      return {
        columns: isForUpdate ? columns.slice(0, -1) : columns,
        rows,
        rowIds,
        changes,
        serial: verb === 'insert' ? this.lastSerial(table) : 0,
      };
    } finally {
      statement.free();
    }
  }

  private fetchAll(statement: Statement): { columns: string[]; rows: Value[][] } {
    const columns = statement.getColumnNames();
    const types = columns.map((name) =>
      this.typeOf(name.toLowerCase().replace(/^(?:min|max|sum)\W+(?:\w+\W+)?(\w+)\W+$/, '$1')),
    );
    const get = statement.get.bind(statement) as (parameters: null, options: object) => (SqlValue | bigint)[];
    const rows: Value[][] = [];
    while (statement.step()) {
      if (rows.length >= maximumRows)
        throw new RuntimeError(-6372, `A query may give at most ${maximumRows} rows in a preview.`);
      rows.push(
        get(null, { useBigInt: true }).map((stored, at) => fromSqlValue(stored, types[at], this.context)),
      );
    }
    return { columns, rows };
  }

  /** A SERIAL column takes the next number when it is given 0 or nothing. */
  private addSerial(table: string, column: string, start: number): void {
    const [name, target] = [quoteName(column), quoteName(table)];
    this.serials.set(table, column);
    this.database
      .run(`CREATE TRIGGER IF NOT EXISTS ${quoteName(`${table}_serial`)} AFTER INSERT ON ${target} WHEN ifnull(new.${name}, 0) = 0 BEGIN
      UPDATE ${target} SET ${name} = (SELECT max(ifnull(max(${name}), 0) + 1, ${start}) FROM ${target}) WHERE rowid = new.rowid; END`);
  }

  private lastSerial(table: string): number {
    const column = this.serials.get(table);
    const sql = column
      ? `SELECT ${quoteName(column)} FROM ${quoteName(table)} WHERE rowid = last_insert_rowid()`
      : 'SELECT last_insert_rowid()';
    return Number(this.database.exec(sql)[0]?.values[0]?.[0] ?? 0);
  }

  /** A schema may have thousands of tables, so each gets its sample rows when a statement first names it. */
  private makeUp(table: string): void {
    const columns = this.tables.has(table) || this.dropped.has(table) ? undefined : this.samples(table);
    if (!columns) return;
    const definitions = columns.map(({ name, type, notNull, isSerial }) => {
      const declared = type.kind === 'string' ? 'TEXT' : type.kind === 'byte' ? 'BLOB' : typeName(type);
      return `${quoteName(name)} ${isSerial ? 'INT DEFAULT 0' : quoteSql(declared) + (notNull && type.kind !== 'byte' ? ' NOT NULL' : '')}`;
    });
    this.database.run(`CREATE TABLE ${quoteName(table)} (${definitions.join(',')})`);
    const insert = this.database.prepare(
      `INSERT OR IGNORE INTO ${quoteName(table)} VALUES (${columns.map(() => '?').join(',')})`,
    );
    for (let row = 0; row < sampleRowCount; row++)
      insert.run(sampleRow(columns, row, this.context).map((value) => toSqlValue(value, this.context)));
    insert.free();
    const serial = columns.find(({ isSerial }) => isSerial);
    if (serial) this.addSerial(table, serial.name, 1);
    this.readCatalog();
  }

  private readCatalog(): void {
    this.tables.clear();
    this.translations.clear();
    for (const { table, name, sqlType } of catalogOf(this.database)) {
      this.tables.set(table, [...this.columnsOf(table), { name, type: parseSqlType(sqlType) }]);
    }
    this.columnTypes = new Map([...this.tables.values()].flat().map(({ name, type }) => [name, type]));
  }
}
