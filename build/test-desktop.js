// `npm run test:desktop`: the smoke test on real Electron.
import { hasElectron } from './electron-binary.js';
import { prepare } from './prepare.js';
import { fail, runTool } from './run.js';

await prepare();
if (!hasElectron()) fail('This test needs Electron\'s binary. Download it with "npx install-electron --no".');
const passes = runTool('@playwright/test', 'playwright', ['test', '--config', 'test/desktop']);
process.exitCode = passes ? 0 : 1;
