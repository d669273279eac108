import { dirname } from 'pathe';
import { encodingNamed } from '../../core/host/encodings';
import { isFailure } from '../../core/host/failure';
import { isResource } from '../../core/resources/nearby';
import type { Project } from '../../core/resources/project';
import type { AsyncFileSource, DirectoryEntry, FileFailure, FileSource } from '../../core/text/file-source';
import { limits } from '../../core/text/limits';
import { resolve } from '../../core/text/resolve-path';
import { listFolder } from './list-folder';
import { realPath } from './paths';
import { readBytes, readSourceFile } from './read-file';
import { Trust } from './trust';

/** Outside the project a listing shows only what the search for resources needs. */
function isVisibleNearby({ name, isDirectory }: DirectoryEntry): boolean {
  const marksTheTop = name === '.git' || name === 'formwright.json';
  return marksTheTop || (!name.startsWith('.') && (isDirectory || isResource(name)));
}

/** The disk as the files of one project may see it. */
export class DiskFiles implements FileSource {
  private readonly trust: Trust;

  constructor(
    private readonly project: Project,
    allowedFolders: readonly string[] = [],
  ) {
    this.trust = new Trust(project.root, allowedFolders);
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
    const real = this.locate(directory);
    const access = this.trust.accessTo(real, 'folder');
    try {
      if (access === 'nothing') return [];
      return access === 'everything' ? listFolder(real) : listFolder(real).filter(isVisibleNearby);
    } catch {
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
  refusalOf(path: string): FileFailure | undefined {
    const real = this.locate(path);
    const access = this.trust.accessTo(real, 'file');
    if (access === 'everything' || (access === 'resources' && isResource(real))) return undefined;
    const subject = real === resolve(path) ? real : `${path} leads to ${real}, which`;
    return {
      failure: 'refused',
      message:
        `${subject} is outside the project folder ${this.project.root}. To allow it, use ` +
        `--allow "${dirname(real)}" or File > Allow a Folder, or put formwright.json in a folder that holds both.`,
    };
  }

  /** Merely looking at a network share makes Windows log in to it, so foreign shares are not followed. */
  private locate(path: string): string {
    const absolute = resolve(path);
    const isForeignShare = absolute.startsWith('//') && this.trust.accessTo(absolute, 'file') === 'nothing';
    return isForeignShare ? absolute : realPath(absolute);
  }
}
