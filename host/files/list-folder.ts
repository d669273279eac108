import { readdirSync } from 'node:fs';
import { join } from 'pathe';
import type { DirectoryEntry } from '../../core/text/file-source';
import { kindOf } from './paths';

/** The entries of a folder by name, a link counting as what it leads to. Throws like `readdir`. */
export function listFolder(folder: string): DirectoryEntry[] {
  return readdirSync(folder, { withFileTypes: true })
    .map((entry) => ({
      name: entry.name,
      isDirectory: entry.isSymbolicLink()
        ? kindOf(join(folder, entry.name)) === 'folder'
        : entry.isDirectory(),
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
