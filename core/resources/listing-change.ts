import { join } from 'pathe';
import type { AsyncFileSource, DirectoryEntry } from '../text/file-source';
import { levelsDown } from './nearby';

/** What editors, compilers and the recorder leave beside sources. No form or program reads it. */
const byProduct = /^\.|~$|\.(42m|bak|log|steps|swp|tmp)$/i;

const namesOf = (entries: readonly DirectoryEntry[], folders: boolean): string[] =>
  entries.flatMap(({ name, isDirectory }) => (isDirectory === folders && !byProduct.test(name) ? name : []));

/**
 * Whether a folder has gained or lost a file that could matter, in itself or in a new folder below it. Anything less
 * is no reason to compile and run again.
 */
export async function hasListingChanged(
  list: AsyncFileSource['list'],
  directory: string,
  before: readonly DirectoryEntry[],
  depth = 0,
): Promise<boolean> {
  const now = await list(directory);
  if (namesOf(now, false).join('/') !== namesOf(before, false).join('/')) return true;
  const known = new Set(namesOf(before, true));
  const added = depth < levelsDown ? namesOf(now, true).filter((name) => !known.has(name)) : [];
  const changes = added.map((name) => hasListingChanged(list, join(directory, name), [], depth + 1));
  return (await Promise.all(changes)).includes(true);
}
