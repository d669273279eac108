import { rmSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { createFolder } from '../temporary-folder';

/** A folder that holds `files` until the test ends. */
export function scratch(files = {}) {
  const folder = createFolder(files);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Creating links needs a privilege on Windows, and permissions work differently there. */
export const isWindows = process.platform === 'win32';
