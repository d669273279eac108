import type { Range } from '../../text/range';
import { areaEnd } from './area-end';
import { char, codeAt, isDigit, isSpace, isWordCharacter, lineEndAt, skipDigits } from './characters';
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
const afterLongString = /[ \t]*(?:[,;)#{]|--|\n|$)/y;

/**
 * Reads the token at or after `offset`. A `{` opens a comment, unless the parser expects an area.
 * `lastBrace` is where the text's last `}` is: no comment that opens after it is closed.
 */
export function readToken(text: string, offset: number, expectsArea: boolean, lastBrace: number): Token {
  const start = skipTrivia(text, offset, expectsArea ? 0 : lastBrace);
  const trivia = start > offset ? text.slice(offset, start) : '';
  const code = codeAt(text, start);
  if (start >= text.length) return token('end', start, '', '', trivia, false);
  const afterNumber = isDigit(code) || code === char.dot ? numberEnd(text, start) : start;
  if (afterNumber > start) return token('number', start, text.slice(start, afterNumber), '', trivia, false);
  if (isWordCharacter(code)) {
    const word = wordAt(text, start);
    return token('word', start, word.text, word.upper, trivia, false);
  }
  if (code === char.doubleQuote || code === char.singleQuote || code === char.backQuote) {
    const end = stringEnd(text, start);
    return token('string', start, text.slice(start, end ?? unclosedStringEnd(text, start)), '', trivia, !end);
  }
  if (code === char.openBrace && expectsArea) {
    const drawing = text.slice(start, areaEnd(text, start));
    return token('area', start, drawing, '', trivia, !drawing.endsWith('}'));
  }
  const symbol = text.charAt(start);
  // An unclosed comment gives up only its brace, so that the rest of the form survives.
  return token('symbol', start, symbol, symbol, trivia, code === char.openBrace);
}

function token(
  kind: TokenKind,
  start: number,
  text: string,
  key: string,
  trivia: string,
  isUnclosed: boolean,
): Token {
  const startsLine = trivia.length > 1 ? trivia.includes('\n') : trivia === '\n';
  return { kind, start, end: start + text.length, text, key, trivia, startsLine, isUnclosed };
}

/** `start` itself where the digits begin a word, as in `1st`, or the dot joins two names. */
function numberEnd(text: string, start: number): number {
  const whole = skipDigits(text, start);
  const following = codeAt(text, whole);
  if (following !== char.dot) return isWordCharacter(following) ? start : whole;
  const isNumber =
    whole > start || (isDigit(codeAt(text, start + 1)) && !isWordCharacter(codeAt(text, start - 1)));
  return isNumber ? skipDigits(text, whole + 1) : start;
}

function skipTrivia(text: string, offset: number, commentsEnd: number): number {
  while (offset < text.length) {
    const code = text.charCodeAt(offset);
    if (isSpace(code)) offset++;
    else if (code === char.hash) offset = lineEndAt(text, offset);
    else if (code === char.dash && codeAt(text, offset + 1) === char.dash)
      offset = dashCommentEnd(text, offset);
    else if (code === char.openBrace && offset < commentsEnd) offset = text.indexOf('}', offset) + 1;
    else break;
  }
  return offset;
}

/** Genero compiles what follows `--#`, and skips from `--#{` to `--#}`. */
function dashCommentEnd(text: string, start: number): number {
  if (!text.startsWith('--#', start)) return lineEndAt(text, start);
  const closing = text.startsWith('--#{', start) ? text.indexOf('--#}', start) : -1;
  return closing < 0 ? start + '--#'.length : closing + '--#}'.length;
}

/** Nothing when the string is not closed. */
function stringEnd(text: string, start: number): number | undefined {
  const quote = text.charCodeAt(start);
  let lineBreaks = 0;
  for (let offset = start + 1; offset < text.length && lineBreaks < longestString; offset++) {
    const code = text.charCodeAt(offset);
    if (code === char.backslash && quote !== char.backQuote) offset++;
    else if (code === char.lineBreak) lineBreaks++;
    else if (code === quote && codeAt(text, offset + 1) === quote) offset++;
    else if (code === quote) {
      // A string may span lines, but a quote that is followed by more text opens the next string.
      afterLongString.lastIndex = offset + 1;
      return lineBreaks === 0 || afterLongString.test(text) ? offset + 1 : undefined;
    }
  }
  return undefined;
}

/** Leaves the punctuation at the end of the line to the parser. */
function unclosedStringEnd(text: string, start: number): number {
  let end = lineEndAt(text, start);
  while (end > start + 1 && ' \t,;)'.includes(text.charAt(end - 1))) end--;
  return end;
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
