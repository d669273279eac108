import { readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'pathe';
import { resolve } from '../../core/text/resolve-path';

const maximumLinks = 40;

/** Where a path leads once links are followed, also when its end does not exist yet. */
export function realPath(path: string, links = 0): string {
  try {
    return resolve(realpathSync.native(path));
  } catch {
    const parent = resolve(path, '..');
    if (parent === path) return path;
    const folder = realPath(parent, links);
    const target = links < maximumLinks ? linkTarget(path) : undefined;
    return target ? realPath(resolve(folder, target), links + 1) : join(folder, basename(path));
  }
}

/** On a disk that ignores case or the form of accents, one file has many paths. This is the disk's own. */
export function spelledAsOnDisk(named: string): string {
  const path = resolve(named);
  const parent = resolve(path, '..');
  if (parent === path) return path;
  const [folder, name, real] = [spelledAsOnDisk(parent), basename(path), realPath(path)];
  const folded = (text: string): string => text.normalize().toLowerCase();
  const stored = join(folder, basename(real));
  // A link keeps its own name.
  return folded(name) === folded(basename(real)) && realPath(stored) === real ? stored : join(folder, name);
}

function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

export function kindOf(path: string): 'folder' | 'file' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  } catch {
    return undefined;
  }
}

/** The folder and each one above it, nearest first. */
export function withAncestors(folder: string): string[] {
  const parent = resolve(folder, '..');
  return parent === folder ? [folder] : [folder, ...withAncestors(parent)];
}
