import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './root.js';
import { fail, runNpm, toStandardError } from './run.js';

/** @param {string} path */
function readJson(path) {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}

/**
 * The packages of the lock file that are absent or of another version. Optional ones are for other systems.
 * @param {string} folder
 */
export function unmetPackages(folder) {
  const locked = Object.entries(readJson(join(folder, 'package-lock.json')).packages);
  return locked
    .filter(([path, { optional }]) => path !== '' && !optional)
    .filter(([path, { version }]) => readJson(join(folder, path, 'package.json'))?.version !== version)
    .map(([path]) => path);
}

function requireNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  fail(`Building Formwright needs Node 20.19, 22.12 or later; this is ${process.versions.node}.`);
}

/** Installs the locked packages, unless they are there already. */
export function installPackages() {
  requireNode();
  const unmet = unmetPackages(root);
  if (unmet.length === 0) return;
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error(`node_modules is a link, so it is left alone, though it lacks ${unmet.join(', ')}.`);
    return;
  }
  console.error('Installing packages...');
  // During `npm install --global`, npm hands that option down to the scripts that it runs.
  const args = ['ci', '--global=false', '--include=dev', '--loglevel=error'];
  const isInstalled = runNpm(args, toStandardError);
  if (!isInstalled) fail('The packages could not be installed. Mend what npm reports above, then try again.');
}
