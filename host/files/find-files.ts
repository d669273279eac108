import { readdirSync, type Dirent } from 'node:fs';
import { reasonFor } from './system-error';

/**
 * The files below a folder whose names match, a folder's own first. Hidden folders, `node_modules` and
 * links to folders are left out.
 */
export function* findFiles(
  folder: string,
  pattern: RegExp,
  onUnreadable?: (message: string) => void,
  onFolder?: (folder: string) => void,
): Generator<string> {
  onFolder?.(folder);
  let entries: Dirent[] = [];
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    onUnreadable?.(`${folder} could not be searched: ${reasonFor(error)}.`);
  }
  const visible = entries.filter(({ name }) => !name.startsWith('.') && name !== 'node_modules');
  const prefix = folder.endsWith('/') ? folder : `${folder}/`;
  for (const entry of visible)
    if (!entry.isDirectory() && pattern.test(entry.name)) yield prefix + entry.name;
  for (const entry of visible)
    if (entry.isDirectory()) yield* findFiles(prefix + entry.name, pattern, onUnreadable, onFolder);
}
