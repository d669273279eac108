// `npm run bench`: the benchmark needs the built product and a browser.
import { prepare } from './prepare.js';
import { ensureBrowser } from './test-browser.js';

await prepare();
await ensureBrowser();
process.argv.splice(2, 0, 'test/bench/main.ts');
await import('./run-script.js');
