import { basename, extname } from 'pathe';
import type { Dialect } from '../../dialog/run-request';
import { loadSchema } from '../../resources/schema/load-schema';
import type { Schema } from '../../resources/schema/parse-schema';
import { RuntimeError } from '../../values/errors';
import { type Task, waitFor } from '../machine/task';
import type { Runtime } from '../runtime';
import { Connection } from './connection';
import type { Cursor } from './cursor';
import { databaseFileNames, isSqlite, nearbyDatabaseFiles } from './database-file';
import { type SampleTables, schemaTables, withFormValues } from './sample-data';
import { generalSqlError } from './sql-errors';

const drivers: [RegExp, Dialect][] = [
  [/dbmsqt/, 'sqlite'],
  [/dbmpgs/, 'postgresql'],
  [/dbmora/, 'oracle'],
  [/dbm(snc|ftm|esm|msv)/, 'sqlserver'],
  [/dbm(mys|mdb)/, 'mysql'],
];

/** The connections, cursors and prepared statements of a run. */
export class Databases {
  current?: Connection;
  readonly connections = new Map<string, Connection>();
  /** By module and name. A prepared statement is a cursor that is never opened. */
  readonly cursors = new Map<string, Cursor>();
  /** For a form that runs without a program: tables made from its fields, where the schema has none. */
  formTables?: SampleTables;
  /** What a disconnected database held stays for the rest of the run, as it would in a file. */
  private readonly opened = new Map<string, Connection>();

  constructor(private readonly runtime: Runtime) {}

  get connection(): Connection {
    if (!this.current)
      throw new RuntimeError(-1803, 'The program has no DATABASE or CONNECT before this statement.');
    return this.current;
  }

  /** `specification` is a name, with options such as `+driver='dbmsqt',source='shop.db'`. */
  *connect(specification: string, alias = specification): Task {
    const [, name = '', options = ''] = /^([^+]*)(.*)/s.exec(specification.trim()) ?? [];
    const source = /source\s*=\s*'([^']*)'/.exec(options)?.[1] ?? name.replace(/@.*/, '');
    // Each connection to memory has a database of its own.
    const key = source === ':memory:' ? `${source} ${this.opened.size}` : source;
    this.current = this.opened.get(key) ?? (yield* this.open(source, options));
    this.opened.set(key, this.current);
    this.connections.set(alias, this.current);
  }

  closeAll(): void {
    for (const connection of this.opened.values()) connection.close();
    this.opened.clear();
    this.current = undefined;
  }

  private *open(source: string, options: string): Task<Connection> {
    const { request, host, context } = this.runtime;
    const isMemory = source === ':memory:';
    const bytes = isMemory ? undefined : yield* this.readFile(source);
    const schema = isMemory || bytes ? undefined : yield* this.findSchema(source);
    const { Database } = yield* waitFor(host.loadSql());
    const dialect =
      request.dialect ??
      drivers.find(([driver]) => driver.test(options))?.[1] ??
      (isMemory ? 'sqlite' : 'informix');
    const tables = schemaTables(schema);
    try {
      return new Connection(new Database(bytes), context, dialect, (table) =>
        withFormValues(tables(table), this.formTables?.(table)),
      );
    } catch (error) {
      throw new RuntimeError(generalSqlError, `The database ${source} cannot be opened: ${String(error)}`);
    }
  }

  /** For a database that has no file: the schema of its name, else that of any module. */
  private *findSchema(source: string): Task<Schema | undefined> {
    const { runtime } = this;
    const stem = basename(source, extname(source));
    const named = yield* runtime.withFiles((environment) => loadSchema(stem, runtime.directory, environment));
    const schema = named ?? [...runtime.program.modules.values()].find((module) => module.schema)?.schema;
    if (!schema && !this.formTables)
      runtime.warnHere(`There is no SQLite file or schema for the database ${source}, so it starts empty.`);
    return schema;
  }

  private *readFile(source: string): Task<Uint8Array | undefined> {
    const { request, files, directory } = this.runtime;
    const nearby = yield* this.runtime.withFiles((environment) =>
      nearbyDatabaseFiles(environment, directory, source),
    );
    for (const path of request.database ? [request.database] : [...databaseFileNames(source), ...nearby]) {
      const bytes = yield* files.readBytes(path);
      if (bytes instanceof Uint8Array && isSqlite(bytes)) return bytes;
      if (request.database)
        throw new RuntimeError(
          generalSqlError,
          bytes instanceof Uint8Array ? `${path} is not a SQLite file.` : bytes.message,
        );
    }
    return undefined;
  }
}
