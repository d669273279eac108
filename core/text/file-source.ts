/** Why a file was not read. `message` is a sentence for the user that names the file. */
export interface FileFailure {
  readonly failure: 'missing' | 'refused' | 'unreadable';
  readonly message: string;
}

export interface DirectoryEntry {
  readonly name: string;
  readonly isDirectory: boolean;
}

/**
 * What the compilers see of the disk. Paths are absolute, with forward slashes on every system.
 * The provider applies the trust rules, so a path outside the project may be refused.
 */
export interface FileSource {
  /** The decoded text, without a byte-order mark and with `\n` line ends. */
  readText(path: string): string | FileFailure;
  /** Empty for a folder that is missing or refused. */
  list(directory: string): readonly DirectoryEntry[];
}

/** The same disk from where reading takes time: the page and its workers. */
export interface AsyncFileSource {
  readText(path: string): Promise<string | FileFailure>;
  list(directory: string): Promise<readonly DirectoryEntry[]>;
  readBytes(path: string): Promise<Uint8Array | FileFailure>;
}
