import type { Expression, Statement, StatementOf } from './ast';
import { endsBlock, hasExpression, startsStatement } from './boundaries';
import type { Cursor } from './cursor';
import { commands } from './parse-command';
import { parseDefinition } from './parse-definition';
import { fieldName, parseDialog, parseMenu, parsePrompt, parseSingular, startsPart } from './parse-dialog';
import { operation, parseExpression, parseExpressions, parsePlace, parsePlaces } from './parse-expression';
import { parseBindings, parsePlainSql } from './parse-sql';

type StatementParser = (cursor: Cursor, at: number) => Statement;

export function parseBody(cursor: Cursor): Statement[] {
  return cursor.nested(() => {
    const body: Statement[] = [];
    while (!endsBlock(cursor)) if (!cursor.take(';')) body.push(parseStatement(cursor));
    return body;
  });
}

function parseBodyOf(cursor: Cursor, word: string): Statement[] {
  const body = parseBody(cursor);
  cursor.expect('end', word);
  return body;
}

function parseStatement(cursor: Cursor): Statement {
  const { at } = cursor;
  const { key } = cursor.token;
  if (/^(define|var|constant|type)$/.test(key)) return parseDefinition(cursor);
  if (startsPart(cursor)) return parseSingular(cursor, parseBody);
  const sql = parsePlainSql(cursor);
  if (sql) return { kind: 'command', at, ...sql };
  const statement = Object.hasOwn(statements, key) ? statements[key] : undefined;
  const command = Object.hasOwn(commands, key) ? commands[key] : undefined;
  if (statement && cursor.take(key)) return statement(cursor, at);
  if (command && cursor.take(key)) return { kind: 'command', at, ...command(cursor) };
  throw cursor.expected('a statement');
}

export function parseWhenever(cursor: Cursor, at: number): StatementOf<'whenever'> {
  const words = [cursor.expectAny('any', 'not', 'error', 'sqlerror', 'warning', 'sqlwarning')] as string[];
  if (words[0] === 'any') words.push(cursor.expectAny('error', 'sqlerror'));
  if (words[0] === 'not') words.push(cursor.expectAny('found'));
  const action = cursor.take('go', 'to')
    ? 'goto'
    : cursor.expectAny('continue', 'stop', 'raise', 'call', 'goto');
  cursor.take(':');
  const target = action === 'call' || action === 'goto' ? cursor.path() : [];
  return { kind: 'whenever', at, condition: words.join(' ').replace('sql', ''), action, target };
}

function leave(verb: 'exit' | 'continue' | 'accept' | 'cancel', ...targets: string[]): StatementParser {
  return (cursor, at) => ({ kind: 'leave', at, verb, target: cursor.expectAny(...targets) });
}

const loops = ['for', 'foreach', 'while'];
const dialogs = ['input', 'construct', 'display', 'dialog'];

/** Passes the rest of a statement that cannot run, whose last words are free-form. */
function unsupported(what: string): StatementParser {
  return (cursor, at) => {
    let depth = 0;
    const isInside = (): boolean => depth > 0 || /^([.,=]|to|report|using|\|\|)$/.test(cursor.peek(-1).key);
    do {
      const { key } = cursor.next();
      depth += Number(key === '(') - Number(key === ')');
    } while (cursor.token.kind !== 'end' && (isInside() || !(endsBlock(cursor) || startsStatement(cursor))));
    return { kind: 'unsupported', at, what };
  };
}

/** By the statement's first word, which the cursor has passed. */
const statements: Record<string, StatementParser> = {
  let(cursor, at) {
    const target = parsePlace(cursor);
    const operator = cursor.takeAny('||', '+', '-', '*', '/', ',');
    cursor.expect('=');
    const values = parseExpressions(cursor);
    if (operator === ',') return { kind: 'let', at, target, values: [target, ...values] };
    return {
      kind: 'let',
      at,
      target,
      values: operator ? [operation(operator, at, target, ...values)] : values,
    };
  },
  call(cursor, at) {
    const call = parseExpression(cursor);
    return { kind: 'call', at, call, targets: cursor.take('returning') ? parsePlaces(cursor) : [] };
  },
  return: (cursor, at) => ({
    kind: 'return',
    at,
    values: hasExpression(cursor) ? parseExpressions(cursor) : [],
  }),
  if(cursor, at) {
    const test = parseExpression(cursor);
    cursor.expect('then');
    const branches = [{ at, test, body: parseBody(cursor) }];
    const otherwise = cursor.take('else') ? parseBody(cursor) : [];
    cursor.expect('end', 'if');
    return { kind: 'choice', at, isCase: false, branches, otherwise };
  },
  case(cursor, at) {
    const subject = endsBlock(cursor) ? undefined : parseExpression(cursor);
    const branches: { at: number; test: Expression; body: Statement[] }[] = [];
    while (cursor.take('when'))
      branches.push({ at: cursor.at, test: parseExpression(cursor), body: parseBody(cursor) });
    const otherwise = cursor.take('otherwise') ? parseBody(cursor) : [];
    cursor.expect('end', 'case');
    return { kind: 'choice', at, isCase: true, subject, branches, otherwise };
  },
  while: (cursor, at) => ({
    kind: 'while',
    at,
    test: parseExpression(cursor),
    body: parseBodyOf(cursor, 'while'),
  }),
  for(cursor, at) {
    const counter = parsePlace(cursor);
    cursor.expect('=');
    const from = parseExpression(cursor);
    cursor.expect('to');
    const to = parseExpression(cursor);
    const step = cursor.take('step') ? parseExpression(cursor) : undefined;
    return { kind: 'for', at, counter, from, to, step, body: parseBodyOf(cursor, 'for') };
  },
  foreach(cursor, at) {
    const name = cursor.name();
    const { values, targets } = parseBindings(cursor);
    return {
      kind: 'foreach',
      at,
      open: { kind: 'command', at, name: 'open', labels: [name], values },
      fetch: { kind: 'command', at, name: 'fetch', labels: [name, 'each'], targets },
      body: parseBodyOf(cursor, 'foreach'),
    };
  },
  try(cursor, at) {
    const body = parseBody(cursor);
    const handler = cursor.take('catch') ? parseBody(cursor) : [];
    cursor.expect('end', 'try');
    return { kind: 'try', at, body, handler };
  },
  exit(cursor, at) {
    if (!cursor.take('program')) return leave('exit', ...loops, ...dialogs, 'menu', 'case')(cursor, at);
    return {
      kind: 'command',
      at,
      name: 'exit program',
      values: hasExpression(cursor) ? [parseExpression(cursor)] : [],
    };
  },
  continue: leave('continue', ...loops, ...dialogs, 'menu'),
  accept: leave('accept', ...dialogs),
  cancel: leave('cancel', 'insert', 'delete', 'dialog'),
  next(cursor, at) {
    if (cursor.expectAny('field', 'option') === 'field') {
      return { kind: 'leave', at, verb: 'next field', target: fieldName(cursor) };
    }
    return { kind: 'command', at, name: 'next option', values: [parseExpression(cursor)] };
  },
  goto(cursor, at) {
    cursor.take(':');
    return { kind: 'goto', at, label: cursor.name() };
  },
  label(cursor, at) {
    const label = cursor.name();
    cursor.expect(':');
    return { kind: 'label', at, label };
  },
  whenever: parseWhenever,
  dialog: (cursor) => parseDialog(cursor, 'dialog', parseBody),
  menu: (cursor) => parseMenu(cursor, parseBody),
  prompt: (cursor) => parsePrompt(cursor, parseBody),
  // Outside a debugger, BREAKPOINT does nothing.
  breakpoint: (_, at) => ({ kind: 'try', at, body: [], handler: [] }),
  run: unsupported('RUN'),
  print: unsupported('PRINT'),
  printx: unsupported('PRINTX'),
  skip: unsupported('SKIP'),
  start: unsupported('START REPORT'),
  output: unsupported('OUTPUT TO REPORT'),
  finish: unsupported('FINISH REPORT'),
  terminate: unsupported('TERMINATE REPORT'),
};
