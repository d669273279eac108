import { EventEmitter, once } from 'node:events';
import { statSync, watch, type FSWatcher } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { basename, dirname, extname, join, normalize } from 'pathe';
import type { Changes, ChangesRequest } from '../../core/host/changes';
import { isWithin } from '../../core/host/is-within';
import { kindOf } from '../files/paths';
import { codeOf } from '../files/system-error';

const longestWait = 1000;
/** Programs write a file in several steps, and version control writes many files at once. */
const settlingTime = 60;
/** The system's watches are few, and shared with other programs. */
const mostWatchers = 4000;
/** There one watch covers a tree, and on Windows one on each folder would keep its parent from being renamed. */
const watchesTrees = process.platform === 'win32' || process.platform === 'darwin';

const hidden = /(^|\/)(\.|node_modules(\/|$))/;

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch (error) {
    return codeOf(error);
  }
}

/** Of what is gone, only the name is left to tell by. */
function mayBeFolder(path: string): boolean {
  const kind = kindOf(path);
  return kind ? kind === 'folder' : extname(path) === '';
}

/**
 * Notes what changes on disk. It watches folders, never files, so that its cost does not grow with the forms of a
 * project. Open files are also asked for their dates, since links and network drives send no events.
 */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly trees = new Set<string>();
  private readonly readFiles = new Set<string>();
  /** Each changed path, with the count at its last change. */
  private readonly log = new Map<string, number>();
  private readonly events = new EventEmitter().setMaxListeners(0);
  private count = 0;

  /** Folders count, files whose names match `pattern`, and those given to `followFile`. */
  constructor(private readonly pattern: RegExp) {}

  followFile(path: string): void {
    this.readFiles.add(path);
    this.followFolder(dirname(path));
  }

  /** The folders below it are still passed to `followFolder`, for systems that cannot watch a tree. */
  followTree(folder: string): void {
    if (!watchesTrees || this.trees.has(folder)) return;
    this.forget(folder);
    if (this.start(folder, true)) this.trees.add(folder);
  }

  followFolder(folder: string): void {
    const isCovered = this.watchers.has(folder) || [...this.trees].some((tree) => isWithin(tree, folder));
    if (!isCovered && this.watchers.size < mostWatchers) this.start(folder, false);
  }

  async next({ since, openFiles }: ChangesRequest): Promise<Changes> {
    if (since === this.count)
      await once(this.events, 'change', { signal: AbortSignal.timeout(longestWait) }).catch(() => undefined);
    if (since !== this.count) await sleep(settlingTime);
    const paths = [...this.log].flatMap(([path, count]) => (count > since ? path : []));
    const removed = new Set(paths.filter((path) => !kindOf(path)));
    return {
      cursor: this.count,
      written: paths.filter((path) => !removed.has(path)),
      removed: [...removed],
      stamps: Object.fromEntries(openFiles.map((path) => [path, stampOf(path)])),
    };
  }

  private start(folder: string, recursive: boolean): boolean {
    try {
      const watcher = watch(folder, { persistent: false, recursive }, (event, name) =>
        this.notice(folder, normalize(name ?? '.'), event === 'rename'),
      );
      this.watchers.set(
        folder,
        watcher.on('error', () => this.forget(folder)),
      );
      return true;
    } catch {
      // The window looks at the disk again whenever the user comes back to it.
      return false;
    }
  }

  private notice(folder: string, name: string, hasMoved: boolean): void {
    // A folder that is removed reports its own name, and its watch is of no more use.
    const isItself = hasMoved && name === basename(folder) && !kindOf(join(folder, name));
    const path = isItself ? folder : join(folder, name);
    const wasWatched = hasMoved && this.watchers.has(path);
    if (wasWatched) this.forget(path);
    const isFolder = (): boolean => wasWatched || (hasMoved && mayBeFolder(path));
    if (
      !this.readFiles.has(path) &&
      (hidden.test(name) || !(this.pattern.test(basename(path)) || isFolder()))
    )
      return;
    this.log.set(path, ++this.count);
    this.events.emit('change');
  }

  private forget(top: string): void {
    for (const [folder, watcher] of this.watchers) {
      if (!isWithin(top, folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
      this.trees.delete(folder);
    }
  }
}
