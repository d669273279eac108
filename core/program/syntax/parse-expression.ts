import { fullDateTime } from '../../values/datetime';
import { fractionUnit, type TimeType, Unit, unitNames } from '../../values/types';
import type { Attribute, Expression, FieldSpec } from './ast';
import type { Cursor } from './cursor';
import { ParseError } from './lexer';

/** The infix and postfix operators, from those that bind loosest. */
const levels = [
  ':= instanceof',
  'using',
  'or',
  'and',
  'is clipped',
  'space spaces',
  '= == != <> < <= > >=',
  'in between',
  'like matches',
  '||',
  '+ -',
  '* / mod',
  '**',
  'units',
];
const precedence = new Map(
  levels.flatMap((keys, at) => keys.split(' ').map((key) => [key, at + 1] as const)),
);
/** NOT takes in all that binds tighter than AND. */
const notLevel = precedence.get('is') ?? 0;
const operandLevel = precedence.get('||') ?? 0;
const signLevel = precedence.get('units') ?? 0;
/** A chain of operators becomes a tree that deep, which later passes walk by recursion. */
const maximumChain = 2000;
const synonyms: Record<string, string> = { '==': '=', '<>': '!=', space: 'spaces' };

export function parseExpression(cursor: Cursor, lowest = 0): Expression {
  return cursor.nested(() => {
    let left = parsePrefix(cursor);
    for (let length = 0; ; length++) {
      const isNegated = cursor.is('not') && /^(in|like|matches|between)$/.test(cursor.peek(1).key);
      const { key } = cursor.peek(Number(isNegated));
      const level = precedence.get(key) ?? 0;
      if (level === 0 || level < lowest || (key === 'in' && cursor.peek(isNegated ? 2 : 1).key !== '('))
        return left;
      if (length > maximumChain) throw new ParseError(cursor.at, 'This expression is too long.', null);
      cursor.position += isNegated ? 2 : 1;
      left = parseInfix(cursor, left, synonyms[key] ?? key, level);
      if (isNegated) left = operation('not', left.at, left);
    }
  });
}

export function parseExpressions(cursor: Cursor): Expression[] {
  return cursor.list(() => parseRange(cursor, parseExpression(cursor)));
}

export function operation(operator: string, at: number, ...operands: Expression[]): Expression {
  return { kind: 'operation', at, operator, operands };
}

function parseInfix(cursor: Cursor, left: Expression, operator: string, level: number): Expression {
  const { at } = left;
  const right = (): Expression => parseExpression(cursor, level + 1);
  switch (operator) {
    case ':=':
      return { kind: 'assignment', at, target: left, value: parseExpression(cursor) };
    case 'instanceof':
      cursor.path();
      return { kind: 'unsupported', at, what: 'INSTANCEOF' };
    case 'is': {
      const isNegated = cursor.take('not');
      cursor.expect('null');
      return operation(isNegated ? 'is not null' : 'is null', at, left);
    }
    case 'clipped':
    case 'spaces':
      return operation(operator, at, left);
    case 'units': {
      const unit = parseUnit(cursor);
      if (unit === Unit.fraction) parseSize(cursor);
      return { kind: 'units', at, operand: left, unit };
    }
    case 'in':
      return operation('in', at, left, ...cursor.enclosed('(', ')', () => parseExpression(cursor)));
    case 'between': {
      const low = right();
      cursor.expect('and');
      return operation('between', at, left, low, right());
    }
    case 'like':
    case 'matches':
      return operation(operator, at, left, right(), ...(cursor.take('escape') ? [right()] : []));
    // A mask is often followed by a comparison or AND, which are never meant as part of it.
    case 'using':
      return operation(operator, at, left, parseExpression(cursor, operandLevel));
    default:
      return operation(operator, at, left, right());
  }
}

function parsePrefix(cursor: Cursor): Expression {
  const { at } = cursor;
  if (cursor.take('not')) return operation('not', at, parseExpression(cursor, notLevel));
  if (cursor.take('-')) return operation('negate', at, parseExpression(cursor, signLevel + 1));
  if (cursor.take('+')) return parseExpression(cursor, signLevel + 1);
  const operand = cursor.peek(1);
  const hasOperand = operand.kind === 'number' || operand.key === '(' || operand.kind === 'word';
  if (cursor.is('ascii') && hasOperand && cursor.take('ascii')) {
    // It is an operator even with parentheses, so ASCII(64) + 1 is "A".
    return operation('ascii', at, parseExpression(cursor, operandLevel + 1));
  }
  if (cursor.is('column') && (operand.kind === 'number' || operand.key === '(') && cursor.take('column')) {
    return operation('column', at, parseExpression(cursor, operandLevel + 1));
  }
  return parsePostfix(cursor, parsePrimary(cursor));
}

/** A variable, with members and subscripts. */
export function parsePlace(cursor: Cursor): Expression {
  return parsePostfix(cursor, { kind: 'name', at: cursor.at, name: cursor.name() });
}

export function parsePlaces(cursor: Cursor): Expression[] {
  return cursor.list(() => parseRange(cursor, parsePlace(cursor)));
}

function parseRange(cursor: Cursor, first: Expression): Expression {
  if (first.kind !== 'member' || !cursor.takeAny('thru', 'through')) return first;
  const last = parsePlace(cursor);
  if (last.kind !== 'member' && last.kind !== 'name') throw cursor.expected('a member of the same record');
  return { kind: 'members', at: first.at, object: first.object, first: first.name, last: last.name };
}

function parsePostfix(cursor: Cursor, primary: Expression): Expression {
  const { at } = primary;
  for (let object = primary, length = 0; length < maximumChain; length++) {
    if (cursor.take('.')) {
      if (cursor.take('*')) return { kind: 'members', at, object };
      object = { kind: 'member', at, object, name: cursor.name() };
    } else if (cursor.is('[')) {
      object = {
        kind: 'index',
        at,
        object,
        subscripts: cursor.enclosed('[', ']', () => parseExpression(cursor)),
      };
    } else if (
      cursor.is('(') &&
      (object.kind === 'name' || object.kind === 'member' || object.kind === 'index')
    ) {
      object = { kind: 'call', at, callee: object, arguments: parseArguments(cursor) };
    } else return object;
  }
  throw new ParseError(cursor.at, 'This expression is too long.', null);
}

export function parseArguments(cursor: Cursor): Expression[] {
  return cursor.enclosed('(', ')', () => {
    // Named arguments keep the order of the parameters, so the name adds nothing.
    if (cursor.token.kind === 'word' && cursor.peek(1).key === ':') cursor.position += 2;
    return parseRange(cursor, parseExpression(cursor));
  });
}

function parsePrimary(cursor: Cursor): Expression {
  const { at, token } = cursor;
  if (token.kind === 'number' || token.kind === 'string')
    return { kind: token.kind, at, text: cursor.next().text };
  if (cursor.take('%')) return { kind: 'string', at, text: cursor.ofKind('string').text, isLocalized: true };
  if (cursor.is('['))
    return { kind: 'list', at, items: cursor.enclosed('[', ']', () => parseExpression(cursor)) };
  if (cursor.is('(') && cursor.peek(2).key === ':') {
    const members = cursor.enclosed('(', ')', () => {
      // A dictionary has strings where a record has names.
      const name = cursor.token.kind === 'string' ? cursor.next().text : cursor.name();
      cursor.expect(':');
      return { name, value: parseExpression(cursor) };
    });
    return { kind: 'record', at, members };
  }
  if (cursor.take('(')) {
    const inner = parseExpression(cursor);
    cursor.expect(')');
    return inner;
  }
  if (token.kind !== 'word') throw cursor.expected('an expression');
  return parseKeywordForm(cursor) ?? { kind: 'name', at, name: cursor.name() };
}

function parseKeywordForm(cursor: Cursor): Expression | undefined {
  const { at } = cursor;
  const { key } = cursor.token;
  if (cursor.is('current') && unitAt(cursor, 1) >= 0 && cursor.take('current')) {
    return { kind: 'extend', at, type: parseQualifier(cursor, 'datetime') };
  }
  if (cursor.is('function') && cursor.peek(1).kind === 'word' && cursor.take('function')) {
    return { kind: 'function', at, path: cursor.path() };
  }
  if (cursor.peek(1).key !== '(') return undefined;
  if (key === 'datetime' || key === 'interval') {
    cursor.position += 2;
    const start = cursor.at;
    while (!cursor.is(')') && cursor.token.kind !== 'end') cursor.next();
    const text = cursor.textFrom(start);
    cursor.expect(')');
    return { kind: 'time', at, text, type: parseQualifier(cursor, key) };
  }
  if (key === 'infield' || key === 'field_touched' || key === 'get_fldbuf') {
    cursor.next();
    return { kind: 'fields', at, operator: key, fields: cursor.enclosed('(', ')', () => parseField(cursor)) };
  }
  if (key !== 'extend' && key !== 'cast') return undefined;
  cursor.position += 2;
  const operand = parseExpression(cursor);
  if (key === 'cast' && cursor.take('as')) cursor.path();
  const type = cursor.take(',')
    ? parseQualifier(cursor, 'datetime')
    : { ...fullDateTime, last: fractionUnit() };
  cursor.expect(')');
  return key === 'cast' ? { kind: 'unsupported', at, what: 'CAST' } : { kind: 'extend', at, operand, type };
}

function unitAt(cursor: Cursor, distance: number): number {
  return unitNames.findIndex((name) => name.toLowerCase() === cursor.peek(distance).key);
}

function parseUnit(cursor: Cursor): number {
  const unit = unitAt(cursor, 0);
  if (unit < 0) throw cursor.expected('a unit from YEAR to FRACTION');
  cursor.next();
  return unit;
}

function parseSize(cursor: Cursor): number | undefined {
  return cursor.is('(')
    ? cursor.enclosed('(', ')', () => Number(cursor.ofKind('number').text))[0]
    : undefined;
}

export function parseQualifier(cursor: Cursor, kind: TimeType['kind']): TimeType {
  const [first, digits] = [parseUnit(cursor), parseSize(cursor)];
  cursor.expect('to');
  const last = parseUnit(cursor);
  return {
    kind,
    first,
    digits,
    last: last === Unit.fraction ? fractionUnit(parseSize(cursor)) : last,
  };
}

export function parseField(cursor: Cursor): FieldSpec {
  const name = (): string => (cursor.take('*') ? '*' : cursor.name());
  let field: FieldSpec = { name: name() };
  for (;;) {
    const [line] = cursor.is('[') ? cursor.enclosed('[', ']', () => parseExpression(cursor)) : [];
    if (!cursor.take('.')) return line ? { ...field, line } : field;
    field = { prefix: field.name, line, name: name() };
  }
}

export function parseFields(cursor: Cursor): FieldSpec[] {
  return cursor.list(() => parseField(cursor));
}

/** Attributes whose value is a keyword or the name of an action. */
const symbolic = /^(defaultview|contextmenu|validate|doubleclick|detailaction|accessorytype|type)$/;

export function parseAttributes(cursor: Cursor): Attribute[] {
  if (cursor.peek(1).key !== '(' || !cursor.takeAny('attributes', 'attribute')) return [];
  return cursor.enclosed('(', ')', () => {
    const words = [cursor.token.kind === 'string' ? cursor.next().text.toLowerCase() : cursor.name()];
    while (cursor.token.kind === 'word') words.push(cursor.name());
    const name = words.join(' ');
    if (cursor.is(',') || cursor.is(')')) return { name };
    cursor.take('=');
    if (!symbolic.test(name) || cursor.peek(0).kind !== 'word')
      return { name, value: parseExpression(cursor) };
    return { name, value: { kind: 'string', at: cursor.at, text: cursor.path().join('.') } };
  });
}
