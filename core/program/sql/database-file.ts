import { basename } from 'pathe';
import type { Database } from 'sql.js';
import type { RunHost } from '../../dialog/run-request';
import { findNearby } from '../../resources/nearby';
import type { Environment } from '../../resources/project';
import type { Schema, SchemaColumn } from '../../resources/schema/parse-schema';
import { textOf } from '../../values/bytes';

/** What the SQLite file of a database may be called. */
export function databaseFileNames(source: string): string[] {
  return ['', '.db', '.sqlite', '.sqlite3', '.dbs'].map((extension) => source + extension);
}

export function nearbyDatabaseFiles(environment: Environment, directory: string, source: string): string[] {
  return databaseFileNames(basename(source)).flatMap((name) => [
    ...findNearby(environment, directory, name, environment.project.schemaPath),
  ]);
}

export function isSqlite(bytes: Uint8Array): boolean {
  return textOf(bytes.subarray(0, 15)) === 'SQLite format 3';
}

/** The columns of every table, in their order. */
export function catalogOf(database: Database): { table: string; name: string; sqlType: string }[] {
  const [result] = database.exec(`SELECT lower(t.name), lower(c.name), c.type
    FROM (SELECT name, type FROM sqlite_master UNION ALL SELECT name, type FROM sqlite_temp_master) t, pragma_table_info(t.name) c
    WHERE t.type = 'table' ORDER BY t.name, c.cid`);
  return (result?.values ?? []).map((row) => {
    const [table = '', name = '', sqlType = ''] = row.map(String);
    return { table, name, sqlType };
  });
}

/**
 * The schema of the first of `paths` that is a sound SQLite file. A `.sch` file is made from the database, so
 * many projects keep only that.
 */
export async function schemaOfDatabase(paths: readonly string[], host: RunHost): Promise<Schema | undefined> {
  for (const path of paths) {
    const bytes = await host.files.readBytes(path);
    if (!(bytes instanceof Uint8Array && isSqlite(bytes))) continue;
    const database = new (await host.loadSql()).Database(bytes);
    try {
      const tables = new Map<string, Map<string, SchemaColumn>>();
      for (const column of catalogOf(database)) {
        const rules = { notNull: false, isSerial: false, offset: 0, validation: new Map(), display: [] };
        const columns = tables.get(column.table) ?? new Map<string, SchemaColumn>();
        tables.set(column.table, columns.set(column.name, { ...column, ...rules }));
      }
      return { path, tables, badLines: [] };
    } catch {
      // CONNECT reports a damaged file, with its line.
    } finally {
      database.close();
    }
  }
  return undefined;
}
