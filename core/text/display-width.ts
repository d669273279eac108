import { eastAsianWidth } from 'get-east-asian-width';

/** The vendor's compiler reads a TAB as eight blanks, whatever column it stands in. */
export const tabWidth = 8;

const takesNoCell = /[\p{Mn}\p{Me}\u200b-\u200f\ufeff]/u;
const printableAscii = /^[ -~]*$/;

export function characterWidth(codePoint: number): number {
  if (codePoint === 9) return tabWidth;
  if (codePoint < 0x300) return 1;
  return takesNoCell.test(String.fromCodePoint(codePoint)) ? 0 : eastAsianWidth(codePoint);
}

/** How many grid cells a text covers: a CJK ideograph takes two, a combining mark none. */
export function displayWidth(text: string): number {
  if (printableAscii.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += characterWidth(character.codePointAt(0) ?? 0);
  return width;
}

export function padToWidth(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - displayWidth(text)));
}
