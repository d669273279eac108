// `npm start [-- ARGUMENTS]`: sets up what is missing, then runs the command line.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasDisplay } from '../host/loopback/find-browser.js';
import { prepare } from './prepare.js';
import { root } from './root.js';
import { runTool, toStandardError } from './run.js';

/** Electron's binary is a download of its own. Where it fails once, later starts do not wait for it again. */
function fetchElectron() {
  const failedBefore = join(root, '.cache/electron-download-failed');
  if (existsSync(join(root, 'node_modules/electron/path.txt')) || existsSync(failedBefore)) return;
  console.error('Downloading Electron...');
  if (runTool('electron', 'install-electron', [], { ...toStandardError, timeout: 300_000 })) return;
  mkdirSync(join(root, '.cache'), { recursive: true });
  writeFileSync(failedBefore, '');
  console.error('Electron could not be downloaded. To try again, run "npx install-electron --no".');
}

await prepare();
const needsNoElectron = /^(--(browser|no-open|port|help|version)\b|-[hV]$|(check|compile|import|run)$)/;
if (hasDisplay() && !process.argv.slice(2).some((argument) => needsNoElectron.test(argument)))
  fetchElectron();

// npm moves to the top of the repository, but the user's paths start from where they typed.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../dist/cli/formwright.js');
