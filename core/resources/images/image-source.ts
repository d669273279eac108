/** What an image name stands for. */
export type ImageSource =
  | { readonly kind: 'file'; readonly path: string }
  /** `font` is the path of a font file, or `builtInFontPath`. */
  | { readonly kind: 'glyph'; readonly font: string; readonly codePoint: number; readonly color?: string }
  | { readonly kind: 'remote'; readonly url: string; readonly server: string };

/** One place where a name was looked for. */
export interface ImageAttempt {
  /** A folder, a glyph map or a server. */
  readonly place: string;
  readonly line?: number;
  readonly outcome: 'found' | 'absent' | 'refused';
  /** What was found there, or why nothing was. */
  readonly note: string;
  readonly source?: ImageSource;
}

export interface ImageLookup {
  /** Absent when the name resolves to nothing. */
  readonly source?: ImageSource;
  readonly attempts: readonly ImageAttempt[];
}

export interface ImageRequest {
  readonly name: string;
  /** The program's working folder; for a form on its own, the form's folder. */
  readonly directory: string;
  /** The value of an IMAGE field may name a file outside FGLIMAGEPATH; an IMAGE attribute may not. */
  readonly isFieldValue?: boolean;
}
