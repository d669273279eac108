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

/** An edit of `before`, less what it starts and ends with that is there already. */
export function trimmed(before: string, { start, end, text }: TextEdit): TextEdit {
  // Half of a surrogate pair is no place for an edit to start or end.
  const isSame = (old: string, now: string): boolean => old === now && !/[\ud800-\udfff]/.test(old);
  const most = Math.min(end - start, text.length);
  let head = 0;
  while (head < most && isSame(before.charAt(start + head), text.charAt(head))) head++;
  let tail = 0;
  while (tail < most - head && isSame(before.charAt(end - 1 - tail), text.charAt(text.length - 1 - tail)))
    tail++;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}
