import { dirname } from 'pathe';
import { encodingNamed, type Encoding } from '../../core/host/encodings';
import { isWithin } from '../../core/host/is-within';
import type { SourceFile } from '../../core/host/source-file';
import type { Environment, Project } from '../../core/resources/project';
import type { FileFailure } from '../../core/text/file-source';
import { DiskFiles } from '../files/disk-files';
import { readSourceFile } from '../files/read-file';
import { remembered, rememberFiles } from '../files/remember-files';
import { findProjectRoot, loadProject, type UserChoices } from './load-project';

export interface DiskEnvironment extends Environment {
  /** The same disk as `files` with nothing remembered, and with `readBytes` and `asAsync`. */
  readonly disk: DiskFiles;
}

export function diskEnvironment(project: Project): DiskEnvironment {
  const disk = new DiskFiles(project);
  return { project, disk, files: rememberFiles(disk) };
}

/** Reads a file that the user named, in its project's encoding unless another is given. */
export function readInProject(
  path: string,
  { project }: Environment,
  encoding?: Encoding,
): SourceFile | FileFailure {
  return readSourceFile(path, { encoding, configured: encodingNamed(project.encoding ?? '') });
}

/** Finds the project of each file. Files of one project share one environment, and so its caches. */
export class Projects {
  private readonly roots = new Map<string, string>();
  private readonly environments = new Map<string, DiskEnvironment>();

  constructor(
    private readonly choices: UserChoices,
    private readonly openedFolders: readonly string[] = [],
  ) {}

  rootOf(file: string): string {
    const folder = dirname(file);
    const opened = (): string | undefined =>
      this.openedFolders.find((candidate) => isWithin(candidate, folder));
    return remembered(this.roots, folder, () => findProjectRoot(folder) ?? opened() ?? folder);
  }

  /** Throws a `SettingsError` when the project's `formwright.json` is damaged. */
  environmentOf(file: string): DiskEnvironment {
    const root = this.rootOf(file);
    return remembered(this.environments, root, () => diskEnvironment(loadProject(root, this.choices)));
  }
}
