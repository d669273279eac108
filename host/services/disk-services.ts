import { tmpdir } from 'node:os';
import { join } from 'pathe';
import type { Encoding } from '../../core/host/encodings';
import type { FolderListing, ProjectStatus, Startup } from '../../core/host/host';
import type { ProjectProblem, Recalled } from '../../core/host/session';
import type { SourceFile } from '../../core/host/source-file';
import type { FileFailure } from '../../core/text/file-source';
import { resolve } from '../../core/text/resolve-path';
import { findFiles } from '../files/find-files';
import { listFolder } from '../files/list-folder';
import { kindOf } from '../files/paths';
import { remembered } from '../files/remember-files';
import { isMissing, reasonFor } from '../files/system-error';
import { loadProject, mergeSettings, type UserChoices } from '../project/load-project';
import { diskEnvironment, Projects, readInProject, type DiskEnvironment } from '../project/projects';
import { SettingsError } from '../project/settings-error';
import { MemoryFile } from './memory-file';
import { dataFolder, prepareSample } from './sample-project';

export interface Launch extends UserChoices {
  /** The folder that holds `dist/` and `templates/`. */
  readonly installation: string;
  /** The files and folders that the user named, as absolute paths. */
  readonly paths: readonly string[];
}

const projectFile = /\.(per|4gl|4fd|inc|sch|str|4st|4ad|4tb|4tm|steps)$|^formwright\.json$/i;

type OpenProject = DiskEnvironment & { readonly problem?: string };

/** The disk for one window: what the user opened and allowed, and each document's project. */
export class DiskServices {
  readonly memory: MemoryFile;
  private readonly folders: string[] = [];
  private readonly allowedFolders: string[];
  private readonly projects = new Map<string, OpenProject>();

  constructor(private readonly launch: Launch) {
    this.memory = new MemoryFile(dataFolder(launch.variables));
    this.allowedFolders = [...launch.allowedFolders];
  }

  startup(): Startup {
    const { paths, workingFolder } = this.launch;
    const files = paths.length > 0 ? this.filesToOpen(paths) : [this.sample()];
    return { files, folder: this.folders[0] ?? workingFolder };
  }

  /** A folder becomes the project of the files in it, and stands for its first form. */
  filesToOpen(paths: readonly string[]): string[] {
    return paths.flatMap((path) => {
      if (kindOf(path) !== 'folder') return [path];
      if (!this.folders.includes(path)) this.folders.push(path);
      // The user has not chosen this file, so it must not be a link that leaves the project.
      for (const form of findFiles(path, /\.per$/i))
        if (!this.environmentOf(form).disk.refusalOf(form)) return [form];
      return [];
    });
  }

  recall(): Recalled {
    return this.memory.recall(this.launch.paths);
  }

  openFolder(folder: string): string[] {
    this.projects.clear();
    return kindOf(folder) === 'folder' ? this.filesToOpen([resolve(folder)]) : [];
  }

  projectFiles(folder: string): string[] {
    const top = resolve(folder).replace(/\/?$/, '/');
    return Array.from(findFiles(top, projectFile), (path) => path.slice(top.length));
  }

  async checkFiles(paths: readonly string[]): Promise<ProjectProblem[]> {
    const { checkFiles } = await import('./check-files');
    return checkFiles(
      paths,
      new Projects({ ...this.launch, allowedFolders: this.allowedFolders }, this.folders),
    );
  }

  openFile(path: string, encoding?: Encoding): SourceFile | FileFailure {
    return readInProject(resolve(path), this.reload(path), encoding);
  }

  browse(folder: string): FolderListing | FileFailure {
    const path = resolve(folder);
    try {
      return { path, entries: listFolder(path) };
    } catch (error) {
      if (isMissing(error)) return { failure: 'missing', message: `There is no folder ${path}.` };
      return { failure: 'unreadable', message: `${path} could not be listed: ${reasonFor(error)}.` };
    }
  }

  allowFolder(folder: string): void {
    this.allowedFolders.push(resolve(folder));
    this.projects.clear();
  }

  projectOf(document: string): ProjectStatus {
    const { project, problem } = this.reload(document);
    return { project, problem };
  }

  environmentOf(document: string): OpenProject {
    return remembered(this.projects, document, () => {
      const choices = { ...this.launch, allowedFolders: this.allowedFolders };
      const root = new Projects(choices, this.folders).rootOf(resolve(document));
      try {
        return diskEnvironment(loadProject(root, choices));
      } catch (error) {
        if (!(error instanceof SettingsError)) throw error;
        return { ...diskEnvironment(mergeSettings(root, { version: 1 }, choices)), problem: error.message };
      }
    });
  }

  private reload(document: string): OpenProject {
    this.projects.delete(document);
    return this.environmentOf(document);
  }

  private sample(): string {
    const { installation, variables } = this.launch;
    try {
      return prepareSample(installation, dataFolder(variables));
    } catch {
      // An account without a home folder of its own can still try the sample.
      return prepareSample(installation, join(tmpdir(), `formwright-${process.pid}`));
    }
  }
}
