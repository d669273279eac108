import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Licenses } from './licenses.js';
import { root } from './root.js';
import { targets } from './targets.js';

/** @param {string} name */
const stampOf = (name) => join(root, 'dist', `.${name}-sources`);

/**
 * A digest of everything that a target is made from. Dates would mislead after a checkout.
 * @param {string} name
 */
function fingerprint(name) {
  const hash = createHash('sha256').update(readFileSync(join(root, 'package-lock.json')));
  for (const folder of [...targets[name].sources, 'build']) {
    for (const entry of readdirSync(join(root, folder), { recursive: true }).sort()) {
      const path = join(root, folder, entry);
      if (statSync(path).isFile()) hash.update(entry).update(readFileSync(path));
    }
  }
  return hash.digest('hex');
}

/** @param {string} name */
export function isStale(name) {
  const isBuilt = existsSync(join(root, 'dist', name)) && existsSync(stampOf(name));
  return !isBuilt || readFileSync(stampOf(name), 'utf8') !== fingerprint(name);
}

/**
 * Builds one target into `dist/<name>`, with the licences of its libraries in `dist/licenses`.
 * @param {string} name
 */
export async function bundle(name) {
  const { build, mergeConfig } = await import('vite');
  const sources = fingerprint(name);
  rmSync(stampOf(name), { force: true });
  rmSync(join(root, 'dist', name), { recursive: true, force: true });
  const licenses = new Licenses();
  const common = {
    configFile: false,
    logLevel: 'warn',
    cacheDir: join(root, '.cache/vite'),
    build: { emptyOutDir: false },
    plugins: [licenses.plugin()],
    worker: { plugins: () => [licenses.plugin()] },
  };
  for (const config of targets[name].configs) await build(mergeConfig(common, config));
  licenses.write(join(root, 'dist/licenses', `${name}.txt`));
  if (name === 'cli') chmodSync(join(root, 'dist/cli/formwright.js'), 0o755);
  writeFileSync(stampOf(name), sources);
}
