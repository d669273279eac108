// Runs a TypeScript file of test/, which Node 20 cannot do by itself: `node build/run-script.js FILE [ARGUMENT...]`.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installPackages } from './install-packages.js';
import { root } from './root.js';

installPackages();
const { build } = await import('vite');
const [entry] = process.argv.splice(2, 1);
const outDir = join(root, '.cache/scripts');
await build({
  root,
  configFile: false,
  logLevel: 'warn',
  build: {
    ssr: entry,
    outDir,
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'script.js' } },
  },
});
await import(pathToFileURL(join(outDir, 'script.js')).href);
