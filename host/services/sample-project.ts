import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative } from 'pathe';
import { resolve } from '../../core/text/resolve-path';
import { findFiles } from '../files/find-files';

/** The user's folder for what Formwright keeps between runs. */
export function dataFolder(variables: NodeJS.Dict<string>): string {
  if (variables.FORMWRIGHT_HOME) return resolve(variables.FORMWRIGHT_HOME);
  if (process.platform === 'win32') return join(variables.APPDATA ?? homedir(), 'Formwright');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/Formwright');
  return join(variables.XDG_DATA_HOME || join(homedir(), '.local/share'), 'formwright');
}

/**
 * The main form of the user's own copy of the sample, so that saving never writes into the installation.
 * Each edition of the sample has its own copy, in which the user's changes are kept.
 */
export function prepareSample(installation: string, data: string): string {
  const template = join(installation, 'templates/sample');
  const files = [...findFiles(template, /./)].map(
    (path) => [relative(template, path), readFileSync(path)] as const,
  );
  const edition = createHash('sha256');
  for (const [name, bytes] of files) edition.update(name).update(bytes);
  const copy = join(data, `sample-${edition.digest('hex').slice(0, 6)}`);
  for (const [name, bytes] of files) {
    const path = join(copy, name);
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path)) writeFileSync(path, bytes);
  }
  return join(copy, 'orders.per');
}
