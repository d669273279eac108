export interface ChangesRequest {
  /** Names the window that asks. Its unsaved texts stay its own for as long as it goes on asking. */
  readonly window: string;
  /** The `cursor` of the last answer. */
  readonly since: number;
  readonly openFiles: readonly string[];
}

/** What happened on disk, in the folders that the window has read from. */
export interface Changes {
  readonly cursor: number;
  /** Files and folders that were created or changed. */
  readonly written: readonly string[];
  readonly removed: readonly string[];
  /** For each open file, a text that changes whenever the file does. */
  readonly stamps: Readonly<Record<string, string>>;
}
