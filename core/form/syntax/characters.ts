/** The scanners compare code units, which is several times faster than cutting out strings of one character. */
export const char = {
  tab: 9,
  lineBreak: 10,
  blank: 32,
  doubleQuote: 34,
  hash: 35,
  singleQuote: 39,
  dash: 45,
  dot: 46,
  colon: 58,
  less: 60,
  openBracket: 91,
  backslash: 92,
  closeBracket: 93,
  backQuote: 96,
  openBrace: 123,
  bar: 124,
} as const;

const firstBeyondAscii = 128;
const wordCharacter = /[\p{L}\p{M}\p{N}_]/u;
const isInWords = (code: number): boolean => wordCharacter.test(String.fromCharCode(code));
const asciiWordCharacters = Uint8Array.from({ length: firstBeyondAscii }, (_, code) =>
  Number(isInWords(code)),
);

/** 0 outside the text. One read past the end would make the engine compile all the others more slowly. */
export function codeAt(text: string, offset: number): number {
  return offset >= 0 && offset < text.length ? text.charCodeAt(offset) : 0;
}

export function isWordCharacter(code: number): boolean {
  return code < firstBeyondAscii ? asciiWordCharacters[code] === 1 : isInWords(code);
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** Control characters count, such as the Ctrl-Z that DOS editors end a file with, and so do the blanks of Unicode. */
export function isSpace(code: number): boolean {
  return (
    code <= char.blank || (code >= firstBeyondAscii && (code === 0xa0 || code === 0xfeff || code === 0x3000))
  );
}

export function skipDigits(text: string, offset: number): number {
  while (isDigit(codeAt(text, offset))) offset++;
  return offset;
}

export function skipWord(text: string, offset: number): number {
  while (offset < text.length && isWordCharacter(text.charCodeAt(offset))) offset++;
  return offset;
}

export function lineEndAt(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}
