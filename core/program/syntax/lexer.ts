export interface Token {
  readonly kind: 'word' | 'number' | 'string' | 'symbol' | 'end';
  /** As written; for a string, its content. */
  readonly text: string;
  /** What the parser compares: a word in lower case, or a symbol. Empty for the others. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
  readonly startsLine: boolean;
}

export class ParseError extends Error {
  constructor(
    readonly at: number,
    message: string,
    readonly code: number | null = -6609,
    readonly severity: 'error' | 'warning' = 'error',
  ) {
    super(message);
  }
}

const lexeme = new RegExp(
  [
    // Genero compiles what follows `--#`, and skips from `--#{` to `--#}`.
    String.raw`([\s\x1a]+|--#\{[^]*?--#\}|--#|--[^\n]*|#[^\n]*|\{[^}]*\})`,
    String.raw`([A-Za-z_\u00a1-\uffff][\w\u00a1-\u2fff\u3001-\uffff]*)`,
    String.raw`((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)`,
    String.raw`\|\||\*\*|[=:]=|[<>!] *=|< *>|[^]`,
  ].join('|'),
  'y',
);
const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f', '0': '\0', '\n': '' };

/** Ends with an `end` token, also after an error, which goes to `errors`. */
export function tokenize(source: string, errors: ParseError[]): Token[] {
  const tokens: Token[] = [];
  let startsLine = true;
  lexeme.lastIndex = 0;
  for (let match = lexeme.exec(source); match; match = lexeme.exec(source)) {
    const [text, blank, word, number] = match;
    const start = match.index;
    if (blank !== undefined) {
      startsLine ||= blank.includes('\n');
      continue;
    }
    const isString = text === '"' || text === "'" || text === '`';
    const end = isString ? endOfString(source, start) : lexeme.lastIndex;
    if (end < 0 || text === '{') {
      // Real modules end in notes after a lone brace.
      const [what, severity] = isString ? (['string', 'error'] as const) : (['comment', 'warning'] as const);
      errors.push(new ParseError(start, `This ${what} is never closed.`, null, severity));
      break;
    }
    if (isString) {
      tokens.push({
        kind: 'string',
        text: contentOf(source.slice(start, end)),
        key: '',
        start,
        end,
        startsLine,
      });
      lexeme.lastIndex = end;
    } else if (number !== undefined) tokens.push({ kind: 'number', text, key: '', start, end, startsLine });
    else {
      const key = word ? word.toLowerCase() : text.replaceAll(' ', '');
      tokens.push({ kind: word ? 'word' : 'symbol', text: word ?? key, key, start, end, startsLine });
    }
    startsLine = false;
  }
  const end = source.length;
  tokens.push({ kind: 'end', text: '', key: '', start: end, end, startsLine: true });
  return tokens;
}

function endOfString(source: string, start: number): number {
  const quote = source[start];
  for (let at = start + 1; at < source.length; at++) {
    if (source[at] === '\\' && quote !== '`') at++;
    else if (source[at] === quote && source[++at] !== quote) return at;
  }
  return -1;
}

function contentOf(literal: string): string {
  const [quote = '', body] = [literal[0], literal.slice(1, -1)];
  if (quote === '`') return body;
  return body.replace(/\\x([0-7][\da-f])|\\([^])|""|''|\n/gi, (text, hex?: string, escaped?: string) => {
    if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
    if (escaped) return escapes[escaped] ?? escaped;
    return text === '\n' ? '' : text.startsWith(quote) ? quote : text;
  });
}
