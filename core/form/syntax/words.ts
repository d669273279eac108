import { isWordCharacter } from './characters';

export interface Word {
  readonly text: string;
  readonly upper: string;
  readonly lower: string;
}

/** A longer slice would keep the whole text that it was cut from alive. */
const longestKept = 12;
const slots = 8192;
const kept = new Array<Word>(slots).fill({ text: '', upper: '', lower: '' });
/** The hash of the last word that was not found in each slot. */
const missed = new Int32Array(slots);

/**
 * The word that starts at an offset. Forms repeat few words many times, and are read again at every keystroke, so
 * words that recur are shared instead of being cut out and converted again.
 */
export function wordAt(source: string, start: number): Word {
  let hash = 0;
  let end = start;
  for (; end < source.length; end++) {
    const code = source.charCodeAt(end);
    if (!isWordCharacter(code)) break;
    hash = (hash * 33 + code) & 0xffffff;
  }
  const slot = hash % slots;
  const known = kept[slot];
  if (known && isSpeltAt(source, start, end, known.text)) return known;
  const text = source.slice(start, end);
  const word = { text, upper: text.toUpperCase(), lower: text.toLowerCase() };
  // Most names occur once. Keeping those would only give the garbage collector work.
  if (missed[slot] === hash && text.length <= longestKept) kept[slot] = word;
  missed[slot] = hash;
  return word;
}

function isSpeltAt(source: string, start: number, end: number, text: string): boolean {
  if (text.length !== end - start) return false;
  for (let at = start; at < end; at++)
    if (source.charCodeAt(at) !== text.charCodeAt(at - start)) return false;
  return true;
}
