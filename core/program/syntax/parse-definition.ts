import { types } from '../../values/types';
import type { Declaration, Definition, Expression, TypeSyntax } from './ast';
import { endsBlock, startsStatement } from './boundaries';
import type { Cursor } from './cursor';
import { parseAttributes, parseExpression, parseQualifier } from './parse-expression';

const maximumDimensions = 3;

/** DEFINE, VAR, CONSTANT or TYPE, with the cursor on that word. */
export function parseDefinition(cursor: Cursor, scope?: Definition['scope']): Definition {
  const { at } = cursor;
  const word = cursor.expectAny('define', 'var', 'constant', 'type');
  const declarations = parseDeclarations(cursor);
  return word === 'var'
    ? { kind: 'define', at, scope: 'block', declarations }
    : { kind: word, at, scope, declarations };
}

/** Groups such as `a, b INTEGER = 1`, between commas. */
function parseDeclarations(cursor: Cursor): Declaration[] {
  const declarations: Declaration[] = [];
  do {
    const names = cursor.list(() => ({ at: cursor.at, name: cursor.ofKind('word').text }));
    const type = cursor.is('=') ? undefined : parseType(cursor);
    const attributes = parseAttributes(cursor);
    const value = cursor.take('=') ? parseExpression(cursor) : undefined;
    declarations.push(...names.map((name) => ({ ...name, type, value, attributes })));
  } while (cursor.take(',') && !cursor.is('end', 'record'));
  return declarations;
}

function parseType(cursor: Cursor): TypeSyntax {
  return cursor.nested(() => {
    const { at } = cursor;
    if (cursor.take('like') || cursor.take('record', 'like')) return parseLike(cursor, at);
    if (cursor.take('record')) {
      parseAttributes(cursor);
      if (cursor.take('like')) return parseLike(cursor, at);
      const members = parseDeclarations(cursor);
      cursor.expect('end', 'record');
      return { kind: 'record', at, members };
    }
    if (cursor.take('dynamic', 'array')) {
      parseAttributes(cursor);
      const count = cursor.take('with', 'dimension') ? Number(cursor.ofKind('number').text) : 1;
      return parseArray(
        cursor,
        at,
        Array.from({ length: Math.min(count, maximumDimensions) }, () => undefined),
      );
    }
    if (cursor.is('array', '[') && cursor.take('array')) {
      const sizes = cursor.enclosed('[', ']', () => parseExpression(cursor));
      return parseArray(cursor, at, sizes.length > 0 ? sizes : [undefined]);
    }
    if (cursor.take('dictionary')) return { kind: 'dictionary', at, element: parseElement(cursor) };
    const time = cursor.takeAny('datetime', 'interval');
    if (time) return { kind: 'simple', at, type: parseQualifier(cursor, time) };
    if (cursor.take('double', 'precision')) return { kind: 'simple', at, type: types.float };
    if (cursor.take('function')) {
      parseSignature(cursor);
      return { kind: 'simple', at, type: { kind: 'object', name: 'FUNCTION' } };
    }
    if (cursor.take('interface')) return parseInterface(cursor, at);
    const path = cursor.take('character', 'varying') ? ['varchar'] : cursor.path();
    const sizes = cursor.is('(') ? cursor.enclosed('(', ')', () => parseExpression(cursor)) : [];
    return { kind: 'named', at, path, sizes };
  });
}

function parseLike(cursor: Cursor, at: number): TypeSyntax {
  const schema = cursor.peek(1).key === ':' ? cursor.name() : undefined;
  if (schema) cursor.next();
  const path = cursor.path();
  if (cursor.take('.', '*')) path.push('*');
  if (path.length < 2) throw cursor.expected('table.column');
  return { kind: 'like', at, schema, table: path.at(-2) ?? '', column: path.at(-1) ?? '' };
}

function parseElement(cursor: Cursor): TypeSyntax {
  parseAttributes(cursor);
  cursor.expect('of');
  return parseType(cursor);
}

function parseArray(cursor: Cursor, at: number, sizes: readonly (Expression | undefined)[]): TypeSyntax {
  return sizes.reduceRight<TypeSyntax>(
    (element, size) => ({ kind: 'array', at, size, element }),
    parseElement(cursor),
  );
}

function parseInterface(cursor: Cursor, at: number): TypeSyntax {
  while (!cursor.take('end', 'interface')) {
    cursor.name();
    parseSignature(cursor);
    cursor.take(',');
  }
  return { kind: 'simple', at, type: { kind: 'object', name: 'INTERFACE' } };
}

export function parseParameters(cursor: Cursor): Declaration[] {
  return cursor.enclosed('(', ')', () => {
    const [at, name] = [cursor.at, cursor.ofKind('word').text];
    const type = cursor.token.kind === 'word' ? parseType(cursor) : undefined;
    const isInOut = cursor.take('inout');
    parseAttributes(cursor);
    return { at, name, type, isInOut };
  });
}

export function parseSignature(cursor: Cursor): { parameters: Declaration[]; results?: TypeSyntax[] } {
  const parameters = parseParameters(cursor);
  const result = (): TypeSyntax => {
    const type = parseType(cursor);
    parseAttributes(cursor);
    return type;
  };
  parseAttributes(cursor);
  if (!cursor.take('returns')) return { parameters };
  if (cursor.is('(')) return { parameters, results: cursor.enclosed('(', ')', result) };
  if (endsBlock(cursor) || startsStatement(cursor)) throw cursor.expected('a type');
  return { parameters, results: [result()] };
}
