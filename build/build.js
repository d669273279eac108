// Builds the targets named as arguments, or all of them.
import { bundle } from './bundle.js';
import { installPackages } from './install-packages.js';
import { targets } from './targets.js';

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(targets);
const unknown = names.find((name) => !Object.hasOwn(targets, name));
if (unknown) {
  console.error(`There is no target "${unknown}". The targets are ${Object.keys(targets).join(', ')}.`);
  process.exit(2);
}
installPackages();
for (const name of names) await bundle(name);
