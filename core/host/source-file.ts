import type { Encoding } from './encodings';

export type LineEnds = 'LF' | 'CRLF' | 'CR' | 'Mixed';

export interface DecodedText {
  /** Without a byte-order mark, and with `\n` line ends. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Another encoding that fits the bytes about as well, when nothing settles which is meant. */
  readonly rival?: Encoding;
  readonly lineEnds: LineEnds;
}

/** A file as it was last read or written. Saving takes the bytes of untouched lines from here. */
export interface StoredFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly encoding: Encoding;
}

export interface SourceFile extends StoredFile, DecodedText {}

export interface SaveRequest {
  readonly path: string;
  readonly text: string;
  readonly encoding: Encoding;
  /** What the text was edited from; absent for a new document. Its path differs on Save As. */
  readonly original?: StoredFile;
  /** The `version` of a conflict that the user has seen and agreed to overwrite. */
  readonly overwrite?: string;
}

/** A character that cannot be written. U+FFFD stands for bytes that were never decoded. */
export interface Unencodable {
  readonly character: string;
  readonly offset: number;
}

export type SaveResult =
  | { readonly outcome: 'saved'; readonly file: SourceFile }
  | ({ readonly outcome: 'unencodable' } & Unencodable)
  /** The path holds something else than `original`. `diskText` is absent when that is not text. */
  | { readonly outcome: 'conflict'; readonly version: string; readonly diskText?: string }
  | { readonly outcome: 'failed'; readonly message: string };
