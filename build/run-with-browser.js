// Like run-script.js, for a script that needs the built product and a browser.
import { prepare } from './prepare.js';
import { ensureBrowser } from './test-browser.js';

await prepare();
await ensureBrowser();
await import('./run-script.js');
