import { findAttribute } from '../catalog/attributes';
import type { Token } from './lexer';
import type { Attribute } from './syntax';
import type { TokenReader } from './token-reader';

const secondWords: Readonly<Record<string, string>> = { NOT: 'NULL', DISPLAY: 'LIKE', VALIDATE: 'LIKE' };

/**
 * Reads attributes up to `;`, `)` or the place where `hasEnded`. A value is kept as its tokens, so that an
 * unknown attribute is read like a known one.
 */
export function parseAttributes(
  reader: TokenReader,
  hasEnded: () => boolean,
  needsComma: boolean,
): Attribute[] {
  const attributes: Attribute[] = [];
  const isOver = (): boolean =>
    reader.at(';') || reader.at(')') || reader.peek().kind === 'end' || hasEnded();
  while (!isOver()) {
    // NOT NULL belongs to the type, so it may come without a comma.
    if (needsComma && !reader.take(',') && !reader.at('NOT')) reader.expected('a comma');
    needsComma = true;
    if (reader.peek().kind === 'word' && !hasEnded()) {
      attributes.push(parseAttribute(reader, hasEnded));
    } else {
      reader.expected('an attribute');
      reader.skipUntil(() => reader.at(',') || isOver());
    }
  }
  return attributes;
}

function parseAttribute(reader: TokenReader, hasEnded: () => boolean): Attribute {
  const first = reader.next();
  const second = reader.take(secondWords[first.key] ?? '?none');
  const written = second ? `${first.key} ${second.key}` : first.key;
  const keywordRange = { start: first.start, end: reader.offset };
  const size = reader.take('@') && reader.takeName();
  const value: Token[] = [];
  for (let depth = 0; ;) {
    const token = reader.peek();
    if (token.kind === 'end' || token.key === ';' || (reader.startsLine() && hasEnded())) break;
    if (depth === 0 && (token.key === ',' || token.key === ')' || startsAttribute(reader, written, value)))
      break;
    if (token.key === '(') depth++;
    else if (token.key === ')') depth--;
    value.push(reader.next());
  }
  const keyword = findAttribute(written)?.keyword ?? written;
  return { start: first.start, end: reader.offset, keyword, keywordRange, size, value };
}

/** Whether another attribute follows a complete value, its comma being left out. */
function startsAttribute(reader: TokenReader, keyword: string, value: readonly Token[]): boolean {
  const { kind, key } = reader.peek();
  if (kind !== 'word' || keyword === 'COLOR' || keyword === 'KEY' || keyword.endsWith('LIKE')) return false;
  const last = value.at(-1);
  if (last?.kind === 'symbol' && last.key !== ')') return false;
  return key === 'NOT' ? reader.at('NULL', 1) : findAttribute(key) !== undefined;
}
