import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, normalize } from 'pathe';

/** Writes `files`, given as text or bytes by relative path, below `folder`. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/**
 * A new folder that holds `files`. The caller removes it. It is hidden, so that the search for nearby styles and
 * programs does not find those of another test.
 */
export function createFolder(files = {}) {
  const folder = normalize(realpathSync.native(mkdtempSync(join(tmpdir(), '.formwright-'))));
  writeFiles(folder, files);
  return folder;
}
