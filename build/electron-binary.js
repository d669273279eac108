import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './root.js';
import { runTool, toStandardError } from './run.js';

export function hasElectron() {
  return existsSync(join(root, 'node_modules/electron/path.txt'));
}

/** Electron's binary is a download of its own. Where it fails once, later starts do not wait for it again. */
export function fetchElectron() {
  const failedBefore = join(root, '.cache/electron-download-failed');
  if (hasElectron() || existsSync(failedBefore)) return;
  console.error('Downloading Electron...');
  if (runTool('electron', 'install-electron', [], { ...toStandardError, timeout: 300_000 })) return;
  mkdirSync(join(root, '.cache'), { recursive: true });
  writeFileSync(failedBefore, '');
  console.error('Electron could not be downloaded. To try again, run "npx install-electron --no".');
}
