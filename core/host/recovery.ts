import type { SourceFile, StoredFile } from './source-file';

/** Text that is not saved yet. */
export interface UnsavedText {
  /** Letters, digits and hyphens. */
  readonly id: string;
  readonly path: string;
  readonly text: string;
  /** What the text was edited from; absent for a document that has no file. */
  readonly original?: StoredFile;
}

export interface Recovered {
  readonly texts: readonly (UnsavedText & { readonly original?: SourceFile })[];
  /** What was wrong with the recovery files that could not be used. */
  readonly problems: readonly string[];
}
