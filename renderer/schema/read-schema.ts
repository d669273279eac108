import { dirname, join } from 'pathe';
import { isFailure, messageOf } from '../../core/host/failure';
import { isWithin } from '../../core/host/is-within';
import { nearbyFolders } from '../../core/resources/nearby';
import { schemaTextOf } from '../../core/scaffold/sqlite-schema';
import type { ProjectEnvironment } from '../document/project-environment';

export const isDatabase = (path: string): boolean => /\.(db|dbs|sqlite3?)$/i.test(path);

/** The `.sch` and SQLite files on FGLDBPATH and in the project, near a document. */
export function schemaSources({ files, project, documentPath }: ProjectEnvironment): Promise<string[]> {
  return files.settle(() => {
    const folders = new Set([
      ...project.schemaPath,
      ...[...nearbyFolders(files, dirname(documentPath))].filter((folder) => isWithin(project.root, folder)),
    ]);
    const paths = [...folders].flatMap((folder) =>
      files.list(folder).flatMap(({ name, isDirectory }) => (isDirectory ? [] : join(folder, name))),
    );
    return [...paths.filter((path) => /\.sch$/i.test(path)), ...paths.filter(isDatabase)];
  });
}

/** The text of a `.sch` file, or what that would be for a SQLite file. Throws with the reason when there is none. */
export async function readSchemaText({ disk }: ProjectEnvironment, path: string): Promise<string> {
  const content = await (isDatabase(path) ? disk.readBytes(path) : disk.readText(path));
  if (isFailure(content)) throw new Error(content.message);
  if (typeof content === 'string') return content;
  const [sql, wasm] = await Promise.all([import('sql.js'), import('sql.js/dist/sql-wasm.wasm?url')]);
  const database = new (await sql.default({ locateFile: () => wasm.default })).Database(content);
  try {
    return schemaTextOf(database);
  } catch (error) {
    throw new Error(`${path} cannot be read as a SQLite database: ${messageOf(error)}.`, { cause: error });
  } finally {
    database.close();
  }
}
