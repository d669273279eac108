import { basename, dirname } from 'pathe';
import { isFailure } from '../host/failure';
import { builtInMapText } from '../resources/images/built-in-map';
import { builtInMapPath } from '../resources/images/built-in-paths';
import type { Project } from '../resources/project';
import { isInOpenFolder, isOutsideResource, refusalToRead } from '../resources/trust';
import type { AsyncFileSource, DirectoryEntry, FileFailure } from '../text/file-source';
import { resolve } from '../text/resolve-path';
import { bytesOf, textOf } from '../values/bytes';
import { type Task, waitFor } from './machine/task';

type Change =
  { readonly kind: 'file'; readonly content: string | Uint8Array } | { readonly kind: 'folder' | 'deleted' };

/** The files as a program sees them: the project's, under its own changes, which end with the run. */
export class Sandbox {
  private readonly changes = new Map<string, Change>();

  constructor(
    private readonly disk: AsyncFileSource,
    private readonly project: Project,
    public directory: string,
  ) {}

  resolve(name: string): string {
    return resolve(this.directory, name.trimEnd());
  }

  *readText(name: string): Task<string | FileFailure> {
    const own = this.changed(name);
    if (own === undefined) return yield* waitFor(this.disk.readText(this.resolve(name)));
    return isFailure(own) ? own : textOf(own);
  }

  *readBytes(name: string): Task<Uint8Array | FileFailure> {
    const own = this.changed(name);
    if (own === undefined) return yield* waitFor(this.disk.readBytes(this.resolve(name)));
    return isFailure(own) ? own : bytesOf(own);
  }

  write(name: string, content: string | Uint8Array): void {
    this.changes.set(this.resolve(name), { kind: 'file', content });
  }

  mark(name: string, kind: 'folder' | 'deleted'): void {
    this.changes.set(this.resolve(name), { kind });
  }

  *list(name: string): Task<DirectoryEntry[]> {
    const folder = this.resolve(name);
    const stored = isInOpenFolder(this.project, folder) ? yield* waitFor(this.disk.list(folder)) : [];
    const own = [...this.changes].filter(
      ([path, { kind }]) => dirname(path) === folder && kind !== 'deleted',
    );
    return [
      ...stored.filter((entry) => !this.changes.has(resolve(folder, entry.name))),
      ...own.map(([path, { kind }]) => ({ name: basename(path), isDirectory: kind === 'folder' })),
    ];
  }

  *kindOf(name: string): Task<'file' | 'folder' | undefined> {
    const path = this.resolve(name);
    const entry = (yield* this.list(dirname(path))).find((each) => each.name === basename(path));
    if (entry) return entry.isDirectory ? 'folder' : 'file';
    // The project folder itself can be listed, though its parent cannot.
    return (yield* this.list(path)).length > 0 ? 'folder' : undefined;
  }

  private changed(name: string): string | Uint8Array | FileFailure | undefined {
    const path = this.resolve(name);
    const change = this.changes.get(path);
    if (!change && path === builtInMapPath) return builtInMapText();
    if (!change) return isOutsideResource(this.project, path) ? refusalToRead(this.project, path) : undefined;
    return change.kind === 'file'
      ? change.content
      : { failure: 'missing', message: `${this.resolve(name)} is not a file.` };
  }
}
