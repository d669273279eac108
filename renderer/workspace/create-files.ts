import { join } from 'pathe';
import { isFailure } from '../../core/host/failure';
import type { SaveRequest, SourceFile } from '../../core/host/source-file';
import { host } from '../host/host';
import { openPaths } from './open';

/** Saves a file that has no tab to ask from. Throws with the reason when it cannot. */
export async function writeFile(request: SaveRequest): Promise<SourceFile> {
  const result = await host.saveFile(request);
  if (result.outcome === 'saved') return result.file;
  if (result.outcome === 'failed') throw new Error(result.message);
  const reason =
    result.outcome === 'conflict' ? 'it has changed meanwhile' : `its encoding lacks “${result.character}”`;
  throw new Error(`${request.path} was not saved: ${reason}.`);
}

/** Writes new files and opens them, the first in front. Throws, before writing any, when a name is taken. */
export async function createFiles(folder: string, texts: Readonly<Record<string, string>>): Promise<void> {
  const listing = await host.browse(folder);
  if (isFailure(listing)) throw new Error(listing.message);
  const names = Object.keys(texts);
  const taken = listing.entries.find((entry) =>
    names.some((name) => name.toLowerCase() === entry.name.toLowerCase()),
  );
  if (taken) throw new Error(`${taken.name} exists in ${folder}.`);
  for (const [name, text] of Object.entries(texts))
    await writeFile({ path: join(folder, name), text, encoding: 'utf-8' });
  const paths = names.map((name) => join(folder, name));
  await openPaths(paths);
  await openPaths(paths.slice(0, 1));
}

export function checkFileStem(name: string): void {
  if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name))
    throw new Error('A name starts with a letter, followed by letters, digits and _.');
}
