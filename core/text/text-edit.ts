import type { Range } from './range';

/** Replaces a range. The edits of one list refer to the same original text and do not overlap. */
export interface TextEdit extends Range {
  readonly text: string;
}

/** Insertions at one offset keep their order in the list. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) throw new Error(`Text edits overlap at offset ${edit.start}.`);
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}
