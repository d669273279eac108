import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'pathe';
import { realPath } from './paths';
import { reasonFor } from './system-error';

function writeDurably(path: string, flags: string, bytes: Uint8Array, like?: fs.Stats): void {
  const descriptor = fs.openSync(path, flags, like?.mode);
  try {
    fs.writeFileSync(descriptor, bytes);
    fs.ftruncateSync(descriptor, bytes.length);
    if (like) copyPermissions(descriptor, like);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** As far as allowed: only root may give a file away, and some disks know no permissions. */
function copyPermissions(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  const steps = [
    () => fs.fchownSync(descriptor, -1, gid),
    () => fs.fchownSync(descriptor, uid, -1),
    () => fs.fchmodSync(descriptor, mode),
  ];
  for (const step of steps) {
    try {
      step();
    } catch {
      continue;
    }
  }
}

const draftName = /^\.formwright-[\da-f]{12}\.tmp$/;
const hour = 3_600_000;

/** A save that was killed leaves its draft behind. A young one may belong to a save that is under way. */
function sweepDrafts(folder: string): void {
  try {
    for (const name of fs.readdirSync(folder).filter((found) => draftName.test(found)))
      if (fs.statSync(join(folder, name)).mtimeMs < Date.now() - hour) fs.rmSync(join(folder, name));
  } catch {
    // Tidying is no reason for a save to fail.
  }
}

/** Renaming would part a file from its other hard links, so it is rewritten, with a whole copy beside it meanwhile. */
function rewriteInPlace(target: string, bytes: Uint8Array, spare: string): void {
  try {
    writeDurably(target, 'r+', bytes);
  } catch (error) {
    throw new Error(`${reasonFor(error)}; the new content is in ${spare}`, { cause: error });
  }
  fs.rmSync(spare);
}

/**
 * Replaces a file so that a crash or a full disk leaves the old content or the new, whole. Permissions and
 * links survive. Throws when the file cannot be written.
 */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  const target = realPath(path);
  const existing = fs.statSync(target, { throwIfNoEntry: false });
  if (existing) {
    if (existing.isDirectory()) throw new Error('it is a folder');
    if (!existing.isFile()) throw new Error('it is not a regular file');
    // Renaming asks only the folder for leave, and would replace a file that is marked read-only.
    if ((existing.mode & 0o222) === 0) throw new Error('it is read-only');
    fs.accessSync(target, fs.constants.W_OK);
  }
  sweepDrafts(dirname(target));
  const unique = randomBytes(6).toString('hex');
  const draft = join(dirname(target), `.formwright-${unique}.tmp`);
  const spare = existing && existing.nlink > 1 ? `${target}.${unique}.saving` : undefined;
  try {
    writeDurably(draft, 'wx', bytes, existing);
    fs.renameSync(draft, spare ?? target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
  if (spare) rewriteInPlace(target, bytes, spare);
}
