import { bundle, isStale } from './bundle.js';
import { installPackages } from './install-packages.js';
import { targets } from './targets.js';

/** Brings the packages and `dist/` up to date, doing only what is needed. */
export async function prepare() {
  installPackages();
  for (const name of Object.keys(targets).filter(isStale)) {
    console.error(`Building ${name}...`);
    await bundle(name);
  }
}
