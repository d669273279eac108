import { encodingNamed } from '../../core/host/encodings';
import { isFailure } from '../../core/host/failure';
import { boundaryMarks, isResource } from '../../core/resources/nearby';
import type { Project } from '../../core/resources/project';
import { isInOpenFolder, isOutsideResource, refusalToRead } from '../../core/resources/trust';
import type { AsyncFileSource, DirectoryEntry, FileFailure, FileSource } from '../../core/text/file-source';
import { limits } from '../../core/text/limits';
import { resolve } from '../../core/text/resolve-path';
import { listFolder } from './list-folder';
import { readBytes, readSourceFile } from './read-file';
import { Trust } from './trust';

/** Outside the project a listing shows only what the search for resources needs. */
function isVisibleNearby({ name, isDirectory }: DirectoryEntry): boolean {
  return boundaryMarks.includes(name) || (!name.startsWith('.') && (isDirectory || isResource(name)));
}

/** The disk as the files of one project may see it. */
export class DiskFiles implements FileSource {
  private readonly trust: Trust;

  constructor(private readonly project: Project) {
    this.trust = new Trust(project.root, project.allowedFolders);
  }

  readText(path: string): string | FileFailure {
    const configured = encodingNamed(this.project.encoding ?? '');
    const file = this.refusalOf(path) ?? readSourceFile(resolve(path), { configured });
    return isFailure(file) ? file : file.text;
  }

  readBytes(path: string): Uint8Array | FileFailure {
    return this.refusalOf(path) ?? readBytes(resolve(path), limits.imageSize);
  }

  list(directory: string): readonly DirectoryEntry[] {
    const path = resolve(directory);
    const access = this.trust.accessTo(this.trust.locate(path), 'folder');
    try {
      if (access === 'everything') return listFolder(path);
      const isNearby = access === 'resources' && !isInOpenFolder(this.project, path);
      return isNearby ? listFolder(path).filter(isVisibleNearby) : [];
    } catch {
      // Searches try many folders that are missing or closed to this user.
      return [];
    }
  }

  asAsync(): AsyncFileSource {
    return {
      readText: (path) => Promise.resolve(this.readText(path)),
      readBytes: (path) => Promise.resolve(this.readBytes(path)),
      list: (directory) => Promise.resolve(this.list(directory)),
    };
  }

  /** Why the trust rules keep a file out, if they do. */
  refusalOf(named: string): FileFailure | undefined {
    const path = resolve(named);
    const real = this.trust.locate(path);
    const access = this.trust.accessTo(real, 'file');
    if (access === 'everything') return undefined;
    // A link in the project must not pass a neighbour's resource off as one of the project's own files.
    const isNearby = access === 'resources' && isResource(real) && isOutsideResource(this.project, path);
    return isNearby ? undefined : refusalToRead(this.project, path, real);
  }
}
