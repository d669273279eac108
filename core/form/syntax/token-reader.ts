import { limits } from '../../text/limits';
import type { Range } from '../../text/range';
import { readToken, type Token } from './lexer';
import { type Problems, syntaxError } from './problems';
import type { Name } from './syntax';

const sectionKeywords = new Set([
  'SCHEMA',
  'DATABASE',
  'TOPMENU',
  'TOOLBAR',
  'LAYOUT',
  'SCREEN',
  'TABLES',
  'ATTRIBUTES',
  'INSTRUCTIONS',
  'KEYS',
]);

/** Whether the tokens ahead are of some kind. It takes none of them. */
export type Lookahead = (reader: TokenReader) => boolean;

/** The parser's cursor. Tokens are read on demand, since what a `{` means depends on the parser. */
export class TokenReader {
  readonly tokens: Token[] = [];
  readonly skipped: Range[] = [];
  private readonly lastBrace: number;
  /** How many tokens have been taken. */
  index = 0;
  private expectsArea = false;

  constructor(
    readonly text: string,
    readonly problems: Problems,
  ) {
    this.lastBrace = text.lastIndexOf('}');
  }

  peek(ahead = 0): Token {
    const wanted = this.index + ahead;
    return wanted < this.tokens.length ? (this.tokens[wanted] as Token) : this.readUpTo(wanted);
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    if (token.isUnclosed) this.reportUnclosed(token);
    return token;
  }

  /** Where the last token that was taken ends. */
  get offset(): number {
    return this.tokens[this.index - 1]?.end ?? 0;
  }

  at(key: string, ahead = 0): boolean {
    return this.peek(ahead).key === key;
  }

  take(key: string): Token | undefined {
    return this.at(key) ? this.next() : undefined;
  }

  takeKind(kind: Token['kind']): Token | undefined {
    return this.peek().kind === kind ? this.next() : undefined;
  }

  takeName(): Name | undefined {
    const token = this.takeKind('word');
    return token && nameOf(token);
  }

  /** `a.b.c`, as actions are named. */
  takeDottedName(): Name | undefined {
    const first = this.takeName();
    if (!first) return undefined;
    let { text } = first;
    while (this.at('.') && this.peek(1).kind === 'word') text += this.next().text + this.next().text;
    return nameOf({ start: first.start, end: this.offset, text });
  }

  /** Whether a `{` opens an area from here on. What was read ahead is read again. */
  expectArea(isExpected: boolean): void {
    this.expectsArea = isExpected;
    this.tokens.length = this.index;
  }

  startsLine(ahead = 0): boolean {
    return this.peek(ahead).startsLine;
  }

  /** Keywords are not reserved, so one that is used as a tag or a name does not count. */
  atKeyword(key: string): boolean {
    return this.at(key) && !this.isUsedAsName();
  }

  atSection(): boolean {
    const { kind, key } = this.peek();
    if (key === 'ACTION') return this.at('DEFAULTS', 1);
    if (key === 'SCREEN') return !this.at('RECORD', 1) && !this.isUsedAsName();
    return kind === 'end' || (sectionKeywords.has(key) && !this.isUsedAsName());
  }

  atSectionEnd(): boolean {
    return this.atKeyword('END') || this.atSection();
  }

  /** Reports that `what` is missing: at the next token if that is on this line, else after the last one. */
  expected(what: string): void {
    const token = this.peek();
    if (token.isUnclosed) return this.reportUnclosed(token);
    const previous = this.tokens[this.index - 1];
    if (previous && (token.kind === 'end' || this.startsLine())) {
      const range = previous.kind === 'area' ? { start: previous.end - 1, end: previous.end } : previous;
      this.problems.error(syntaxError, range, `Add ${what} after this.`);
    } else this.unexpected(what);
  }

  unexpected(what: string, hint = ''): void {
    const token = this.peek();
    if (token.isUnclosed) return this.reportUnclosed(token);
    const found =
      token.kind === 'end' ? 'the end of the file' : `"${token.text.slice(0, 30).split('\n')[0]}"`;
    this.problems.error(syntaxError, token, `Expected ${what}, but found ${found}.${hint}`);
  }

  /** Makes an error node of the tokens before the next place where `canResume`. */
  skipUntil(canResume: Lookahead): void {
    const first = this.peek();
    while (this.peek().kind !== 'end' && !canResume(this)) this.index++;
    if (this.offset > first.start) this.skipped.push({ start: first.start, end: this.offset });
  }

  /** The same, but at least one token is skipped. */
  skipPast(canResume: Lookahead): void {
    const first = this.peek();
    this.skipUntil(() => this.peek().start > first.start && canResume(this));
  }

  private readUpTo(wanted: number): Token {
    const { tokens } = this;
    let last = tokens.length > 0 ? tokens[tokens.length - 1] : undefined;
    while (!last || (last.kind !== 'end' && tokens.length <= wanted)) {
      const token = readToken(this.text, last?.end ?? 0, this.expectsArea, this.lastBrace);
      last = tokens.length < limits.tokens || token.kind === 'end' ? token : this.refuseFrom(token);
      tokens.push(last);
    }
    return last;
  }

  /** Ends the text early. The rest becomes trivia, so that the tokens still spell all of it. */
  private refuseFrom(token: Token): Token {
    this.problems.refuse(token, 'This form passes the limit of 500,000 words and signs.');
    const { length } = this.text;
    const trivia = token.trivia + this.text.slice(token.start);
    return {
      ...token,
      kind: 'end',
      start: length,
      end: length,
      text: '',
      key: '',
      trivia,
      isUnclosed: false,
    };
  }

  private isUsedAsName(): boolean {
    const following = this.text.slice(this.peek().end, this.peek().end + 40);
    return /^[ \t]*[=:.]/.test(following);
  }

  private reportUnclosed(token: Token): void {
    const opening = { start: token.start, end: token.start + 1 };
    if (token.kind === 'string') {
      this.problems.error(-6812, token, `This string needs a closing ${token.text.charAt(0)}.`);
    } else if (token.kind === 'area') {
      this.problems.error(syntaxError, opening, 'This drawing needs a closing } on a line of its own.');
    } else this.problems.error(syntaxError, opening, 'This comment needs a closing }.');
  }
}

export function nameOf({ start, end, text }: Range & { readonly text: string }): Name {
  return { start, end, text, key: text.toLowerCase() };
}
