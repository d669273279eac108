import { findAttribute } from '../catalog/attributes';
import type { Token } from './lexer';
import type { Attribute } from './syntax';
import type { Lookahead, TokenReader } from './token-reader';

function secondWordOf(key: string): string | undefined {
  return key === 'NOT' ? 'NULL' : key === 'DISPLAY' || key === 'VALIDATE' ? 'LIKE' : undefined;
}

function isOver(reader: TokenReader, hasEnded: Lookahead): boolean {
  const { key, kind } = reader.peek();
  return key === ';' || key === ')' || kind === 'end' || hasEnded(reader);
}

/**
 * Reads attributes up to `;`, `)` or the place where `hasEnded`. A value is kept as its tokens, so that an
 * unknown attribute is read like a known one.
 */
export function parseAttributes(reader: TokenReader, hasEnded: Lookahead, needsComma: boolean): Attribute[] {
  const attributes: Attribute[] = [];
  while (!isOver(reader, hasEnded)) {
    // NOT NULL belongs to the type, so it may come without a comma.
    if (needsComma && !reader.take(',') && !reader.at('NOT')) reader.expected('a comma');
    needsComma = true;
    if (reader.peek().kind === 'word' && !hasEnded(reader)) {
      attributes.push(parseAttribute(reader, hasEnded));
    } else {
      reader.expected('an attribute');
      skipAttribute(reader, hasEnded);
    }
  }
  return attributes;
}

function skipAttribute(reader: TokenReader, hasEnded: Lookahead): void {
  reader.skipUntil(() => reader.at(',') || isOver(reader, hasEnded));
}

function parseAttribute(reader: TokenReader, hasEnded: Lookahead): Attribute {
  const first = reader.next();
  const secondWord = secondWordOf(first.key);
  const second = secondWord && reader.take(secondWord);
  const written = second ? `${first.key} ${second.key}` : first.key;
  const keywordRange = second ? { start: first.start, end: second.end } : first;
  const size = reader.take('@') && reader.takeName();
  const valueStart = reader.index;
  let last: Token | undefined;
  for (let depth = 0; ;) {
    const token = reader.peek();
    if (token.kind === 'end' || token.key === ';' || (token.startsLine && hasEnded(reader))) break;
    if (depth === 0 && (token.key === ',' || token.key === ')' || startsAttribute(reader, written, last)))
      break;
    if (token.key === '(') depth++;
    else if (token.key === ')') depth--;
    last = reader.next();
  }
  const value = reader.tokens.slice(valueStart, reader.index);
  const keyword = findAttribute(written)?.keyword ?? written;
  return { start: first.start, end: reader.offset, keyword, keywordRange, size, value };
}

/** Whether another attribute follows a complete value, its comma being left out. */
function startsAttribute(reader: TokenReader, keyword: string, last: Token | undefined): boolean {
  const { kind, key } = reader.peek();
  if (kind !== 'word' || (last?.kind === 'symbol' && last.key !== ')')) return false;
  if (keyword === 'COLOR' || keyword === 'KEY' || keyword.endsWith('LIKE')) return false;
  return key === 'NOT' ? reader.at('NULL', 1) : findAttribute(key) !== undefined;
}
