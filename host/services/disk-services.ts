import { tmpdir } from 'node:os';
import { setImmediate as pause } from 'node:timers/promises';
import { basename, join } from 'pathe';
import type { Changes, ChangesRequest } from '../../core/host/changes';
import type { Encoding } from '../../core/host/encodings';
import { isFailure } from '../../core/host/failure';
import type { FolderListing, ProjectStatus, Startup } from '../../core/host/host';
import type { CheckedFile, Recalled } from '../../core/host/session';
import type { SourceFile } from '../../core/host/source-file';
import type { DirectoryEntry, FileFailure } from '../../core/text/file-source';
import { resolve } from '../../core/text/resolve-path';
import { findFiles } from '../files/find-files';
import { listFolder } from '../files/list-folder';
import { kindOf, spelledAsOnDisk } from '../files/paths';
import { remembered } from '../files/remember-files';
import { isMissing, reasonFor } from '../files/system-error';
import { loadProject, mergeSettings, type UserChoices } from '../project/load-project';
import { diskEnvironment, Projects, readInProject, type DiskEnvironment } from '../project/projects';
import { SettingsError } from '../project/settings-error';
import { BackgroundChecker } from './background-checker';
import { FolderWatcher } from './folder-watcher';
import { MemoryFile } from './memory-file';
import { RecoveryFolder } from './recovery-folder';
import { dataFolder, prepareSample } from './sample-project';

export interface Launch extends UserChoices {
  /** The folder that holds `dist/` and `templates/`. */
  readonly installation: string;
  /** Where the shell has its build of check-worker.ts, from `installation`. */
  readonly checkWorker: string;
  /** The files and folders that the user named, as absolute paths. */
  readonly paths: readonly string[];
}

const projectFile = /\.(per|4gl|4fd|inc|sch|str|4st|4ad|4tb|4tm|steps)$|^formwright\.json$/i;
const watchedFile = new RegExp(`${projectFile.source}|\\.(val|att|42s|db|dbs|sqlite3?)$`, 'i');
const filesBetweenPauses = 2000;

type OpenProject = DiskEnvironment & { readonly problem?: string };

/** The disk for one window: what the user opened and allowed, and each document's project. */
export class DiskServices {
  readonly memory: MemoryFile;
  readonly recovery: RecoveryFolder;
  private readonly watcher = new FolderWatcher(watchedFile);
  private readonly checker: BackgroundChecker;
  private readonly folders: string[] = [];
  private readonly allowedFolders: string[];
  private readonly projects = new Map<string, OpenProject>();

  constructor(private readonly launch: Launch) {
    this.memory = new MemoryFile(dataFolder(launch.variables));
    this.recovery = new RecoveryFolder(dataFolder(launch.variables));
    this.checker = new BackgroundChecker(join(launch.installation, launch.checkWorker));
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
    return kindOf(folder) === 'folder' ? this.filesToOpen([spelledAsOnDisk(folder)]) : [];
  }

  async projectFiles(folder: string): Promise<string[]> {
    const top = resolve(folder);
    const names: string[] = [];
    let seen = 0;
    this.watcher.followTree(top);
    for (const path of findFiles(top, /^/, { onFolder: (entered) => this.watcher.followFolder(entered) })) {
      if (projectFile.test(basename(path))) names.push(path.slice(top.length).replace(/^\//, ''));
      // The folder can be as large as a home folder, and other calls should not wait for it.
      if (++seen % filesBetweenPauses === 0) await pause();
    }
    return names;
  }

  checkFiles(paths: readonly string[], unsaved: Readonly<Record<string, string>>): Promise<CheckedFile[]> {
    const { variables, workingFolder, encoding } = this.launch;
    const choices = {
      variables: { ...variables },
      workingFolder,
      encoding,
      allowedFolders: this.allowedFolders,
    };
    return this.checker.check({ paths, unsaved, choices, openedFolders: this.folders });
  }

  openFile(path: string, encoding?: Encoding): SourceFile | FileFailure {
    return readInProject(spelledAsOnDisk(path), this.reload(path), encoding);
  }

  readText(document: string, path: string): string | FileFailure {
    const text = this.environmentOf(document).disk.readText(path);
    if (!isFailure(text) || text.failure !== 'refused') this.watcher.followFile(resolve(path));
    return text;
  }

  listEach(document: string, folders: readonly string[]): (readonly DirectoryEntry[])[] {
    const { disk } = this.environmentOf(document);
    return folders.map((folder) => {
      const entries = disk.list(folder);
      if (entries.length > 0) this.watcher.followFolder(resolve(folder));
      return entries;
    });
  }

  nextChanges(request: ChangesRequest): Promise<Changes> {
    this.recovery.hold(request.window);
    for (const path of request.openFiles) this.watcher.followFile(path);
    return this.watcher.next(request);
  }

  browse(folder: string): FolderListing | FileFailure {
    const path = spelledAsOnDisk(folder);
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
