import { readdirSync, type Dirent } from 'node:fs';
import { reasonFor } from './system-error';

interface SearchHooks {
  readonly onUnreadable?: (message: string) => void;
  readonly onFolder?: (folder: string) => void;
  /** Hears of a file that is a link, before it is given. */
  readonly onLink?: (path: string) => void;
}

/**
 * The files below a folder whose names match, a folder's own first. Hidden folders, `node_modules` and
 * links to folders are left out.
 */
export function* findFiles(folder: string, pattern: RegExp, hooks: SearchHooks = {}): Generator<string> {
  const { onUnreadable, onFolder, onLink } = hooks;
  onFolder?.(folder);
  let entries: Dirent[] = [];
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    onUnreadable?.(`${folder} could not be searched: ${reasonFor(error)}.`);
  }
  const visible = entries.filter(({ name }) => !name.startsWith('.') && name !== 'node_modules');
  const prefix = folder.endsWith('/') ? folder : `${folder}/`;
  for (const entry of visible) {
    if (entry.isDirectory() || !pattern.test(entry.name)) continue;
    if (entry.isSymbolicLink()) onLink?.(prefix + entry.name);
    yield prefix + entry.name;
  }
  for (const entry of visible) if (entry.isDirectory()) yield* findFiles(prefix + entry.name, pattern, hooks);
}
