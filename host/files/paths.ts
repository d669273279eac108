import { readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, normalize, resolve } from 'pathe';

const maximumLinks = 40;

/** Where a path leads once links are followed, also when its end does not exist yet. */
export function realPath(path: string, links = 0): string {
  try {
    return normalize(realpathSync.native(path));
  } catch {
    const parent = dirname(path);
    if (parent === path) return path;
    const folder = realPath(parent, links);
    const target = links < maximumLinks ? linkTarget(path) : undefined;
    return target ? realPath(resolve(folder, target), links + 1) : join(folder, basename(path));
  }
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
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...withAncestors(parent)];
}
