// `npm test`: sets up what is missing, then runs the unit tests and the browser tests.
import { prepare } from './prepare.js';
import { runTool } from './run.js';
import { ensureBrowser } from './test-browser.js';

await prepare();
const unitTestsPass = runTool('vitest', 'vitest', ['run']);
await ensureBrowser();
const browserTestsPass = runTool('@playwright/test', 'playwright', ['test']);
process.exitCode = unitTestsPass && browserTestsPass ? 0 : 1;
