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

/** The one edit that makes `after` of `before`, as short as their common start and end allow. */
export function editBetween(before: string, after: string): TextEdit {
  const most = Math.min(before.length, after.length);
  let head = longest(most, (length) => before.slice(0, length) === after.slice(0, length));
  let tail = longest(most - head, (length) => before.slice(-length) === after.slice(-length));
  // Half of a surrogate pair is no place for an edit to start or end.
  if (/[\ud800-\udbff]/.test(before.charAt(head - 1))) head--;
  if (/[\udc00-\udfff]/.test(before.charAt(before.length - tail))) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

/** Halving lets the engine compare whole stretches, many times faster than a loop over their characters. */
function longest(most: number, isSame: (length: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (isSame(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** An edit of `before`, less what it starts and ends with that is there already. */
export function trimmed(before: string, { start, end, text }: TextEdit): TextEdit {
  const inner = editBetween(before.slice(start, end), text);
  return { start: start + inner.start, end: start + inner.end, text: inner.text };
}
