import { limits } from '../../text/limits';
import { ParseError, type Token } from './lexer';

/** Walks the tokens. Keywords are not reserved, so the grammar asks for words by their spelling. */
export class Cursor {
  position = 0;
  private depth = 0;
  private readonly last: Token;

  constructor(
    private readonly tokens: readonly Token[],
    readonly source: string,
  ) {
    this.last = tokens.at(-1) ?? { kind: 'end', text: '', key: '', start: 0, end: 0, startsLine: true };
  }

  get token(): Token {
    return this.tokens[this.position] ?? this.last;
  }

  get at(): number {
    return this.token.start;
  }

  peek(distance: number): Token {
    return this.tokens[this.position + distance] ?? this.last;
  }

  next(): Token {
    const { token } = this;
    if (token.kind !== 'end') this.position++;
    return token;
  }

  is(...keys: string[]): boolean {
    return keys.every((key, distance) => this.peek(distance).key === key);
  }

  /** Passes the sequence if it comes next. */
  take(...keys: string[]): boolean {
    const isNext = this.is(...keys);
    if (isNext) this.position += keys.length;
    return isNext;
  }

  /** Passes one of the alternatives, if one comes next. */
  takeAny<Key extends string>(...keys: Key[]): Key | undefined {
    return keys.find((key) => this.take(key));
  }

  expect(...keys: string[]): void {
    if (!this.take(...keys)) throw this.expected(keys.join(' ').toUpperCase());
  }

  expectAny<Key extends string>(...keys: Key[]): Key {
    const key = this.takeAny(...keys);
    if (key === undefined) throw this.expected(keys.join(' or ').toUpperCase());
    return key;
  }

  ofKind(kind: Token['kind']): Token {
    if (this.token.kind !== kind) throw this.expected(kind === 'word' ? 'a name' : `a ${kind}`);
    return this.next();
  }

  /** A name, in lower case. */
  name(): string {
    return this.ofKind('word').key;
  }

  /** Names joined by dots. */
  path(): string[] {
    const names = [this.name()];
    while (this.is('.') && this.peek(1).kind === 'word') {
      this.next();
      names.push(this.name());
    }
    return names;
  }

  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.take(',')) items.push(item());
    return items;
  }

  /** A list between brackets, which may be empty or end in a comma. */
  enclosed<Item>(open: string, close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    this.expect(open);
    while (!this.take(close)) {
      items.push(item());
      if (!this.is(close) && !this.take(',')) throw this.expected(`a comma or ${close}`);
    }
    return items;
  }

  /** Guards a recursive rule against input that would overflow the stack. */
  nested<Result>(rule: () => Result): Result {
    if (this.depth >= 2 * limits.nesting) {
      throw new ParseError(this.at, `The code nests more than ${limits.nesting} levels deep.`, null);
    }
    this.depth++;
    try {
      return rule();
    } finally {
      this.depth--;
    }
  }

  /** The text from `start` to the last token passed. */
  textFrom(start: number): string {
    return this.source.slice(start, this.peek(-1).end);
  }

  expected(what: string): ParseError {
    const { kind, start, end } = this.token;
    const found =
      kind === 'end' ? 'the end of the file' : this.source.slice(start, Math.min(end, start + 40));
    return new ParseError(start, `Expected ${what}, but found ${found}.`);
  }
}
