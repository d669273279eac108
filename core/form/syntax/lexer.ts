import type { Range } from '../../text/range';
import { wordAt } from './words';

type TokenKind = 'word' | 'number' | 'string' | 'symbol' | 'area' | 'end';

export interface Token extends Range {
  readonly kind: TokenKind;
  readonly text: string;
  /** A word in capitals, or a symbol: what the parser compares. Empty for other kinds. */
  readonly key: string;
  /** The blanks and comments before it. */
  readonly trivia: string;
  readonly startsLine: boolean;
  /** A string, area or comment that lacks its closing mark. */
  readonly isUnclosed: boolean;
}

/** In lines. */
const longestString = 200;
const letter = /[\p{L}\p{M}\p{N}]/u;
const afterLongString = /[ \t]*(?:[,;)#{]|--|\n|$)/y;
const areaClosing = /\n[ \t]*\}/g;
const areaOpening = /\n[ \t]*\{[ \t]*\n/g;
const afterArea = /\n[ \t]*(?:END|ATTRIBUTES|TABLES|INSTRUCTIONS)[ \t]*(?:(?:--|#).*)?(?=\n|$)/gi;

function isWordCharacter(code: number): boolean {
  const lower = code | 32;
  if ((lower >= 97 && lower <= 122) || isDigit(code) || code === 95) return true;
  return code > 127 && letter.test(String.fromCharCode(code));
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/**
 * Reads the token at or after `offset`. A `{` opens a comment, unless the parser expects an area.
 * `lastBrace` is where the text's last `}` is: no comment that opens after it is closed.
 */
export function readToken(text: string, offset: number, expectsArea: boolean, lastBrace: number): Token {
  const start = skipTrivia(text, offset, expectsArea ? 0 : lastBrace);
  const code = codeAt(text, start);
  let kind: TokenKind = 'symbol';
  let end = start + 1;
  let isUnclosed = false;
  if (start >= text.length) {
    kind = 'end';
    end = start;
  } else if (
    isWordCharacter(code) ||
    (code === 46 && isDigit(codeAt(text, end)) && !isWordCharacter(codeAt(text, start - 1)))
  ) {
    end = code === 46 ? start : skipDigits(text, start);
    kind = isWordCharacter(codeAt(text, end)) ? 'word' : 'number';
    if (kind === 'word') end = skipWord(text, end);
    else if (codeAt(text, end) === 46) end = skipDigits(text, end + 1);
  } else if (code === 34 || code === 39 || code === 96) {
    kind = 'string';
    end = stringEnd(text, start);
    isUnclosed = end < 0;
    if (isUnclosed) end = unclosedStringEnd(text, start);
  } else if (code === 123 && expectsArea) {
    kind = 'area';
    end = areaEnd(text, start);
    isUnclosed = text[end - 1] !== '}';
  } else {
    // An unclosed comment gives up only its brace, so that the rest of the form survives.
    isUnclosed = code === 123;
  }
  const word = kind === 'word' ? wordAt(text, start, end) : undefined;
  const written = word ? word.text : text.slice(start, end);
  const key = word ? word.upper : kind === 'symbol' ? written : '';
  const trivia = start > offset ? text.slice(offset, start) : '';
  const startsLine = trivia.length > 1 ? trivia.includes('\n') : trivia === '\n';
  return { kind, start, end, text: written, key, trivia, startsLine, isUnclosed };
}

/** -1 outside the text. One read past the end would make the engine compile all the others more slowly. */
function codeAt(text: string, offset: number): number {
  return offset >= 0 && offset < text.length ? text.charCodeAt(offset) : -1;
}

function skipDigits(text: string, offset: number): number {
  while (isDigit(codeAt(text, offset))) offset++;
  return offset;
}

export function skipWord(text: string, offset: number): number {
  while (offset < text.length && isWordCharacter(text.charCodeAt(offset))) offset++;
  return offset;
}

function skipTrivia(text: string, offset: number, commentsEnd: number): number {
  while (offset < text.length) {
    const code = text.charCodeAt(offset);
    // Control characters include the Ctrl-Z that DOS editors end a file with.
    if (code <= 32 || code === 0xa0 || code === 0xfeff || code === 0x3000) {
      offset++;
    } else if (code === 45 && text.startsWith('--#', offset)) {
      // Genero compiles what follows `--#`, and skips from `--#{` to `--#}`.
      const closing = text[offset + 3] === '{' ? text.indexOf('--#}', offset) : -1;
      offset = closing < 0 ? offset + 3 : closing + 4;
    } else if (code === 35 || (code === 45 && text.charCodeAt(offset + 1) === 45)) {
      offset = lineEnd(text, offset);
    } else if (code === 123 && offset < commentsEnd) {
      offset = text.indexOf('}', offset) + 1;
    } else {
      break;
    }
  }
  return offset;
}

function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** -1 when the string is not closed. */
function stringEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  let lineBreaks = 0;
  for (let offset = start + 1; offset < text.length && lineBreaks < longestString; offset++) {
    const code = text.charCodeAt(offset);
    if (code === 92 && quote !== 96) offset++;
    else if (code === 10) lineBreaks++;
    else if (code === quote && text.charCodeAt(offset + 1) === quote) offset++;
    else if (code === quote) {
      // A string may span lines, but a quote that is followed by more text opens the next string.
      afterLongString.lastIndex = offset + 1;
      return lineBreaks === 0 || afterLongString.test(text) ? offset + 1 : -1;
    }
  }
  return -1;
}

/** Leaves the punctuation at the end of the line to the parser. */
function unclosedStringEnd(text: string, start: number): number {
  let end = lineEnd(text, start);
  while (end > start + 1 && ' \t,;)'.includes(text.charAt(end - 1))) end--;
  return end;
}

function areaEnd(text: string, start: number): number {
  const find = (pattern: RegExp, within = text): number => {
    pattern.lastIndex = within === text ? start : 0;
    const index = pattern.exec(within)?.index;
    return index === undefined ? Infinity : index + (within === text ? 0 : start);
  };
  const firstLine = text.slice(start, lineEnd(text, start));
  if (/^\{\s*\}/.test(firstLine)) return text.indexOf('}', start) + 1;
  const closing = find(areaClosing);
  const body = text.slice(start, closing);
  // Without a brace of its own at the start of a line, the area stops before the keyword that follows it.
  const keyword =
    closing === Infinity || find(areaOpening, body) < closing ? find(afterArea, body) : Infinity;
  if (keyword === Infinity && closing < Infinity) return text.indexOf('}', closing) + 1;
  const drawing = text.slice(start, keyword);
  return start + (drawing.lastIndexOf('}') + 1 || drawing.length);
}

const escapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f', 0: '\0', '\n': '' };

/** The text that a quoted string stands for. */
export function stringValue(written: string, isUnclosed = false): string {
  const quote = written.charAt(0);
  const body = written.slice(1, isUnclosed ? undefined : -1);
  if (quote === '`' || !/[\\\n"']/.test(body)) return body;
  return body.replace(/\\x([0-7][\da-f])|\\([^])|""|''|\n/gi, (match, hex?: string, escaped?: string) => {
    if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
    if (escaped) return escapes[escaped] ?? escaped;
    if (match === '\n') return '';
    return match.startsWith(quote) ? quote : match;
  });
}

export function quoteString(value: string): string {
  const written: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
  return `"${value.replace(/["\\\n\r\t]/g, (character) => written[character] ?? `\\${character}`)}"`;
}
