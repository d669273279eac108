import { isFailure } from '../../core/host/failure';
import { host } from '../host/host';
import { writeFile } from '../workspace/create-files';

/**
 * Writes the schema of a SQLite file beside it, where forms find it, and gives the path. A `.sch` that is there
 * stays: it is enough if it has every line, and an error if not.
 */
export async function exportSchema(database: string, text: string): Promise<string> {
  const path = database.replace(/\w+$/, 'sch');
  const existing = await host.openFile(path);
  if (isFailure(existing)) {
    await writeFile({ path, text, encoding: 'utf-8' });
    return path;
  }
  const lines = new Set(existing.text.split('\n'));
  if (text.split('\n').every((line) => line === '' || lines.has(line))) return path;
  throw new Error(
    `${path} differs from the database. Choose it in the Schema panel, or delete it to export anew.`,
  );
}
