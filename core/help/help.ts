import type { Range } from '../text/range';
import type { TextEdit } from '../text/text-edit';

// What the help for both languages gives an editor. Ranges are those of the text that the user edits.

export type NameKind =
  | 'keyword'
  | 'attribute'
  | 'value'
  | 'tag'
  | 'field'
  | 'table'
  | 'record'
  | 'container'
  | 'action'
  | 'image'
  | 'function'
  | 'variable';

export interface Proposal {
  readonly label: string;
  readonly kind: NameKind;
  /** What is inserted, where that is more than the label. */
  readonly text?: string;
  readonly detail?: string;
}

export interface Completion {
  /** What a proposal replaces. */
  readonly range: Range;
  readonly proposals: readonly Proposal[];
}

export interface Explanation {
  readonly range: Range;
  readonly title: string;
  readonly text?: string;
  /** The name of an image to show with it. */
  readonly image?: string;
}

export interface OutlineEntry {
  readonly name: string;
  readonly detail: string;
  readonly kind: NameKind;
  readonly range: Range;
  readonly children: readonly OutlineEntry[];
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export function proposing(kind: NameKind, labels: Iterable<string>, detail?: string): Proposal[] {
  return [...new Set(labels)].map((label) => ({ label, kind, detail }));
}

/** The word that the caret is in or after. `letter` says what words are made of. */
export function wordAround(text: string, offset: number, letter = /[\p{L}\p{N}_]/u): Range {
  let [start, end] = [offset, offset];
  while (letter.test(text.charAt(start - 1))) start--;
  while (letter.test(text.charAt(end))) end++;
  return { start, end };
}
