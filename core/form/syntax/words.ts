export interface Word {
  readonly text: string;
  readonly upper: string;
  readonly lower: string;
}

/** A longer slice would keep the whole text that it was cut from alive. */
const longestKept = 12;
const slots = 8192;
const recent = new Array<Word>(slots).fill({ text: '', upper: '', lower: '' });

/**
 * The word between two offsets. A form repeats few words many times, and is read again at every keystroke, so
 * recent words are shared instead of being cut out and converted again.
 */
export function wordAt(source: string, start: number, end: number): Word {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 33 + source.charCodeAt(at)) & 0xffffff;
  const known = recent[hash % slots];
  if (known && isSpeltAt(source, start, end, known.text)) return known;
  const text = source.slice(start, end);
  const word = { text, upper: text.toUpperCase(), lower: text.toLowerCase() };
  if (text.length <= longestKept) recent[hash % slots] = word;
  return word;
}

function isSpeltAt(source: string, start: number, end: number, text: string): boolean {
  if (text.length !== end - start) return false;
  for (let at = start; at < end; at++)
    if (source.charCodeAt(at) !== text.charCodeAt(at - start)) return false;
  return true;
}
