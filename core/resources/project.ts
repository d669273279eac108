import type { FileSource } from '../text/file-source';

/** A project's settings after `formwright.json` and the environment are merged. Paths are absolute. */
export interface Project {
  readonly root: string;
  /** Folders outside the project that the user, and never the project, lets it read. */
  readonly allowedFolders: readonly string[];
  /** FGLIMAGEPATH. Absent when it is not set, which has rules of its own. */
  readonly imagePath?: readonly string[];
  /** FGLDBPATH */
  readonly schemaPath: readonly string[];
  /** FGLRESOURCEPATH */
  readonly resourcePath: readonly string[];
  /** FGLLDPATH */
  readonly modulePath: readonly string[];
  readonly dbDate?: string;
  readonly dbFormat?: string;
  readonly dbMoney?: string;
  readonly dbCentury?: string;
  /** The encoding of files that are neither UTF-8 nor marked. */
  readonly encoding?: string;
  /** Preprocessor macros, as `-D name=value` gives them. */
  readonly defines: Readonly<Record<string, string>>;
}

/** Everything outside a source file that compiling it depends on. */
export interface Environment {
  readonly project: Project;
  readonly files: FileSource;
}

export function defaultProject(root: string): Project {
  return { root, allowedFolders: [], schemaPath: [], resourcePath: [], modulePath: [], defines: {} };
}
