import type { Project } from '../resources/project';
import type { DirectoryEntry, FileFailure } from '../text/file-source';
import type { Changes, ChangesRequest } from './changes';
import type { Desktop } from './desktop';
import type { Encoding } from './encodings';
import type { Recovered, UnsavedText } from './recovery';
import type { CheckedFile, Memory, Recalled } from './session';
import type { SaveRequest, SaveResult, SourceFile } from './source-file';

export interface Startup {
  /** What to open first: the files named by the user, else a form of the named folder, else the sample. */
  readonly files: readonly string[];
  /** Where dialogs start and new documents belong while no file is open. */
  readonly folder: string;
}

export interface ProjectStatus {
  readonly project: Project;
  /** What is wrong with `formwright.json`, which is then ignored. */
  readonly problem?: string;
}

export interface FolderListing {
  readonly path: string;
  readonly entries: readonly DirectoryEntry[];
}

/**
 * What the window asks of the machine. Paths are absolute, with forward slashes. Expected failures are
 * results, not exceptions, so they cross both transports unchanged.
 */
export interface HostServices {
  startup(): Promise<Startup>;

  /** What the last run left for this one. */
  recall(): Promise<Recalled>;
  remember(memory: Memory): Promise<void>;

  /** Stores a window's unsaved text, in place of the last one with its id. Rejects when that fails. */
  keepUnsaved(window: string, unsaved: UnsavedText): Promise<void>;
  dropUnsaved(window: string, id: string): Promise<void>;
  /** Hands a window the texts of windows that are gone. Telling those from the living can take seconds. */
  recover(window: string): Promise<Recovered>;
  /** Answers when something has changed, and after a second in any case. */
  nextChanges(request: ChangesRequest): Promise<Changes>;

  /** Makes a folder that the user chose the project of its files, and gives the form to open first. */
  openFolder(folder: string): Promise<readonly string[]>;
  /** The sources and resources below a folder, as paths from it. */
  projectFiles(folder: string): Promise<readonly string[]>;
  /** `unsaved` has texts by path, which outrank their files. */
  checkFiles(
    paths: readonly string[],
    unsaved: Readonly<Record<string, string>>,
  ): Promise<readonly CheckedFile[]>;

  /** For paths that the user chose. */
  openFile(path: string, encoding?: Encoding): Promise<SourceFile | FileFailure>;
  saveFile(request: SaveRequest): Promise<SaveResult>;
  browse(folder: string): Promise<FolderListing | FileFailure>;
  /** Lets every project read this folder until Formwright ends. */
  allowFolder(folder: string): Promise<void>;

  /** Reads the settings that apply to a document afresh. */
  projectOf(document: string): Promise<ProjectStatus>;
  /** For paths that a document names, under the trust rules of its project. */
  readText(document: string, path: string): Promise<string | FileFailure>;
  readBytes(document: string, path: string): Promise<Uint8Array | FileFailure>;
  listEach(document: string, directories: readonly string[]): Promise<readonly (readonly DirectoryEntry[])[]>;

  /** Lets images be fetched from one server, as `serverOf` names it, until Formwright ends. */
  allowServer(server: string): Promise<void>;
  /** Refused, without any request, until the server is allowed. */
  fetchImage(url: string): Promise<Uint8Array | FileFailure>;
}

/** The window's only way to the outside. */
export interface Host extends HostServices {
  /** Absent in a browser, where the page draws its own menus and dialogs. */
  readonly desktop?: Desktop;
}

export type ServiceName = keyof HostServices;

const services: Record<ServiceName, true> = {
  startup: true,
  recall: true,
  remember: true,
  keepUnsaved: true,
  dropUnsaved: true,
  recover: true,
  nextChanges: true,
  openFolder: true,
  projectFiles: true,
  checkFiles: true,
  openFile: true,
  saveFile: true,
  browse: true,
  allowFolder: true,
  projectOf: true,
  readText: true,
  readBytes: true,
  listEach: true,
  allowServer: true,
  fetchImage: true,
};

/** The services as named functions that each go through `call`. */
export function servicesOver(call: (name: ServiceName, args: unknown[]) => Promise<unknown>): HostServices {
  const names = Object.keys(services) as ServiceName[];
  const functions = names.map((name) => [name, (...args: unknown[]) => call(name, args)]);
  return Object.fromEntries(functions) as HostServices;
}
