import type { Database, SqlValue, Statement } from 'sql.js';
import type { Dialect } from '../../dialog/run-request';
import type { ValueContext } from '../../values/context';
import { RuntimeError } from '../../values/errors';
import { parseSqlType, type Type, typeName, types } from '../../values/types';
import type { Value } from '../../values/value';
import type { BoundSql } from './bound-sql';
import { catalogOf } from './database-file';
import { type SampleColumn, sampleRow, sampleRowCount, type SampleTables } from './sample-data';
import { Serials } from './serials';
import { explaining, generalSqlError } from './sql-errors';
import { addFunctions } from './sql-functions';
import { fromSqlValue, timeTypeOf, toSqlValue } from './sql-values';
import type { Catalog } from './translate/draft';
import { isoDateOf } from './translate/literals';
import { quoteName, quoteSql, tokenizeSql } from './translate/tokens';
import { translate, type Translation } from './translate/translate';

export interface SqlResult {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Value[])[];
  /** For SELECT FOR UPDATE, that of each row. */
  readonly rowIds?: readonly Value[];
  readonly changes: number;
  readonly serial: number;
}

const maximumRows = 2_000_000;
const maximumColumns = 2000;
const maximumTranslations = 5000;
const nothing: SqlResult = { columns: [], rows: [], changes: 0, serial: 0 };

/** A private SQLite database that speaks the SQL of 4GL programs. */
export class Connection implements Catalog {
  private readonly tables = new Map<string, { name: string; type?: Type }[]>();
  private readonly serials: Serials;
  private readonly dropped = new Set<string>();
  private readonly translations = new Map<string, Translation[]>();
  private columnTypes = new Map<string, Type | undefined>();

  constructor(
    private readonly database: Database,
    readonly context: ValueContext,
    readonly dialect: Dialect,
    private readonly samples: SampleTables,
  ) {
    this.serials = new Serials(database);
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

  get tableNames(): string[] {
    return [...this.tables.keys()];
  }

  /** `rowIdOf` serves WHERE CURRENT OF. */
  execute({ text, values }: BoundSql, rowIdOf: (cursor: string) => Value = () => null): SqlResult {
    return explaining(text, () => {
      const translations = this.translate(text, values);
      const needed = translations.reduce((sum, { parameterCount }) => sum + parameterCount, 0);
      if (needed !== values.length)
        throw new RuntimeError(-254, `It takes ${needed} and was given ${values.length}: ${text}`);
      const rest = [...values];
      const results = translations.map((each) =>
        this.run(each, rest.splice(0, each.parameterCount), rowIdOf),
      );
      return results.at(-1) ?? nothing;
    });
  }

  executeText(text: string): SqlResult {
    return this.execute({ text, values: [] });
  }

  /** Has the database compile a statement, as PREPARE does. */
  check(text: string): void {
    explaining(text, () => {
      const [only, second] = this.translate(text, []);
      if (only && !second && /^(select|insert|update|delete)$/.test(only.verb))
        this.database.prepare(only.sql).free();
    });
  }

  /** A schema may have thousands of tables, so each gets its sample rows when a statement first names it. */
  makeUp(table: string): void {
    const columns = this.tables.has(table) || this.dropped.has(table) ? undefined : this.samples(table);
    if (!columns) return;
    if (columns.length > maximumColumns)
      throw new RuntimeError(
        null,
        `${table} has ${columns.length} columns, and a table of SQLite holds ${maximumColumns}.`,
      );
    this.database.run(`CREATE TABLE ${quoteName(table)} (${columns.map(definitionOf).join(',')})`);
    const insert = this.database.prepare(
      `INSERT OR IGNORE INTO ${quoteName(table)} VALUES (${columns.map(() => '?').join(',')})`,
    );
    for (let row = 0; row < sampleRowCount; row++)
      insert.run(sampleRow(columns, row, this.context).map((value) => toSqlValue(value, this.context)));
    insert.free();
    const serial = columns.find(({ isSerial }) => isSerial);
    if (serial) this.serials.add(table, serial.name, sampleRowCount + 1);
    this.readCatalog();
  }

  close(): void {
    this.database.close();
  }

  private translate(text: string, values: readonly Value[]): Translation[] {
    const timeTypes = values.map(timeTypeOf);
    const key = `${timeTypes.map((type) => type && typeName(type)).join()};${text}`;
    const known = this.translations.get(key);
    if (known) return known;
    const tokens = tokenizeSql(text);
    tokens.forEach((each, at) => {
      const isCreated = tokens[0]?.key === 'create' && /^(table|exists)$/.test(tokens[at - 1]?.key ?? '');
      if (!isCreated) this.makeUp(each.key);
    });
    const translations = translate(tokens, this, timeTypes);
    // The present is written into a translation, which therefore cannot be kept.
    if (!/today|current|sysdate/i.test(text) && this.translations.size < maximumTranslations)
      this.translations.set(key, translations);
    return translations;
  }

  private run(
    translation: Translation,
    values: readonly Value[],
    rowIdOf: (cursor: string) => Value,
  ): SqlResult {
    const { database, context } = this;
    const { sql, verb, table = '', serial, cursor, dateParameters, isForUpdate } = translation;
    const parameters = [...values, ...(cursor ? [rowIdOf(cursor)] : [])].map((value, at) =>
      typeof value === 'string' && dateParameters.includes(at)
        ? isoDateOf(value, context)
        : toSqlValue(value, context),
    );
    const statement = database.prepare(sql, parameters);
    try {
      const { columns, rows } = this.fetchAll(statement);
      const changes = /^(insert|update|delete)$/.test(verb) ? database.getRowsModified() : rows.length;
      if (serial) this.serials.add(table, serial.column, serial.start);
      if (verb === 'drop') this.dropped.add(table);
      if (/^(create|drop|alter|rollback)/i.test(sql)) this.readCatalog();
      const rowIds = isForUpdate ? rows.map((row) => row.pop() ?? null) : undefined;
      return {
        columns: isForUpdate ? columns.slice(0, -1) : columns,
        rows,
        rowIds,
        changes,
        serial: verb === 'insert' ? this.serials.last(table) : 0,
      };
    } finally {
      statement.free();
    }
  }

  private fetchAll(statement: Statement): { columns: string[]; rows: Value[][] } {
    const columns = statement.getColumnNames();
    const declared = columns.map((name) => this.typeOfResult(name));
    // The typings of sql.js lack the option for big integers.
    const get = statement.get.bind(statement) as (parameters: null, options: object) => (SqlValue | bigint)[];
    const rows: Value[][] = [];
    while (statement.step()) {
      if (rows.length >= maximumRows)
        throw new RuntimeError(generalSqlError, `A query may give at most ${maximumRows} rows in a preview.`);
      rows.push(
        get(null, { useBigInt: true }).map((stored, at) => fromSqlValue(stored, declared[at], this.context)),
      );
    }
    return { columns, rows };
  }

  /** SQLite calls a computed column by its expression. */
  private typeOfResult(name: string): Type | undefined {
    if (/^(date_of|mdy) \(/i.test(name)) return types.date;
    const [, summarized] = /^(?:min|max|sum)\W+(?:\w+\W+)?(\w+)\W+$/i.exec(name) ?? [];
    return this.typeOf((summarized ?? name).toLowerCase());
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

/** The type is quoted, so that SQLite takes any and gives it back in its catalog. */
function definitionOf({ name, type, notNull, isSerial }: SampleColumn): string {
  if (isSerial) return `${quoteName(name)} INT DEFAULT 0`;
  // A BYTE gets no sample value, so it must take NULL.
  if (type.kind === 'byte') return `${quoteName(name)} BLOB`;
  const declared = quoteSql(type.kind === 'string' ? 'TEXT' : typeName(type));
  return `${quoteName(name)} ${declared}${notNull ? ' NOT NULL' : ''}`;
}
