// `npm run dist [-- ARGUMENTS]`: builds the installers for this system into `release/`.
import { prepare } from './prepare.js';
import { runTool } from './run.js';

await prepare();
const args = ['--config', 'build/electron-builder.js', '--publish', 'never', ...process.argv.slice(2)];
process.exitCode = runTool('electron-builder', 'electron-builder', args) ? 0 : 1;
