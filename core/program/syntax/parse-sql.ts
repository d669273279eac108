import type { Command, Expression } from './ast';
import type { Cursor } from './cursor';
import { parseExpression, parseExpressions, parsePlaces } from './parse-expression';
import { parseSqlBlock, parseSqlText, type SqlText } from './parse-sql-text';

export type CommandParts = Omit<Command, 'kind' | 'at'>;
export type CommandParser = (cursor: Cursor) => CommandParts;

/** The USING and INTO clauses, in either order. */
export function parseBindings(cursor: Cursor): { values: Expression[]; targets: Expression[] } {
  const bindings = { values: [] as Expression[], targets: [] as Expression[] };
  const parameter = (): Expression => {
    const value = parseExpression(cursor);
    cursor.takeAny('in', 'out', 'inout');
    return value;
  };
  for (;;) {
    if (cursor.take('using')) bindings.values = cursor.list(parameter);
    else if (cursor.take('into')) bindings.targets = parsePlaces(cursor);
    else if (!cursor.take('with', 'reoptimization')) return bindings;
  }
}

function parseEmbedded(cursor: Cursor): SqlText {
  return cursor.is('sql') ? parseSqlBlock(cursor) : parseSqlText(cursor);
}

/** A database, named by a word, a string or a variable. */
export function parseDatabaseName(cursor: Cursor): string {
  const name = cursor.token.kind === 'string' ? cursor.next().text : cursor.ofKind('word').text;
  if (cursor.take('@')) cursor.name();
  return name;
}

function parseFile(cursor: Cursor): Expression[] {
  return [
    parseExpression(cursor),
    cursor.take('delimiter') ? parseExpression(cursor) : { kind: 'string', at: cursor.at, text: '|' },
  ];
}

function parseConnectionName(cursor: Cursor): Expression[] {
  const { at } = cursor;
  const word = cursor.takeAny('all', 'current', 'default');
  return [word ? { kind: 'string', at, text: word } : parseExpression(cursor)];
}

/** By the statement's first word, which the cursor has passed. */
export const sqlCommands: Record<string, CommandParser> = {
  prepare(cursor) {
    const labels = [cursor.name()];
    cursor.expect('from');
    return { name: 'prepare', labels, values: [parseExpression(cursor)] };
  },
  execute(cursor) {
    if (cursor.take('immediate')) return { name: 'execute immediate', values: [parseExpression(cursor)] };
    return { name: 'execute', labels: [cursor.name()], ...parseBindings(cursor) };
  },
  declare(cursor) {
    const name = cursor.name();
    cursor.take('scroll');
    cursor.expect('cursor');
    cursor.take('with', 'hold');
    if (cursor.take('from'))
      return { name: 'declare from', labels: [name], values: [parseExpression(cursor)] };
    cursor.expect('for');
    if (/^(select|insert|sql|\()$/.test(cursor.token.key)) {
      return { name: 'declare', labels: [name], ...parseEmbedded(cursor) };
    }
    return { name: 'declare prepared', labels: [name, cursor.name()] };
  },
  fetch(cursor) {
    const isPositioned =
      cursor.peek(1).kind !== 'end' && !cursor.peek(1).startsLine && !/^(into|;)$/.test(cursor.peek(1).key);
    const ways = ['next', 'previous', 'prior', 'first', 'last', 'current', 'absolute', 'relative'];
    const way = (isPositioned && cursor.takeAny(...ways)) || 'next';
    const values = way === 'absolute' || way === 'relative' ? [parseExpression(cursor)] : [];
    return { name: 'fetch', labels: [cursor.name(), way], values, targets: parseBindings(cursor).targets };
  },
  put: (cursor) => ({
    name: 'put',
    labels: [cursor.name()],
    values: cursor.take('from') ? parseExpressions(cursor) : [],
  }),
  flush: (cursor) => ({ name: 'flush', labels: [cursor.name()] }),
  load(cursor) {
    cursor.expect('from');
    const values = parseFile(cursor);
    if (cursor.is('insert')) return { name: 'load', values, ...parseSqlText(cursor, true) };
    return { name: 'load', values: [...values, parseExpression(cursor)] };
  },
  unload(cursor) {
    cursor.expect('to');
    const values = parseFile(cursor);
    if (cursor.is('select')) return { name: 'unload', values, ...parseSqlText(cursor) };
    return { name: 'unload', values: [...values, parseExpression(cursor)] };
  },
  database(cursor) {
    const isVariable = /^[.[(]$/.test(cursor.peek(1).key);
    const parts = isVariable
      ? { values: [parseExpression(cursor)] }
      : { labels: [parseDatabaseName(cursor)] };
    cursor.take('exclusive');
    return { name: 'database', ...parts };
  },
  connect(cursor) {
    cursor.expect('to');
    const values = parseConnectionName(cursor);
    if (cursor.take('as')) values.push(parseExpression(cursor));
    // The credentials, as `user USING password`, are of no use to a copy of a SQLite file.
    if (cursor.take('user')) parseExpression(cursor);
    cursor.take('with', 'concurrent', 'transaction');
    return { name: 'connect', values };
  },
  disconnect: (cursor) => ({ name: 'disconnect', values: parseConnectionName(cursor) }),
};

const plainSql =
  /^(select|insert|update|delete|create|drop|alter|merge|truncate|grant|revoke|rename|begin|commit|rollback|savepoint|release|set|lock|unlock|sql)$/;

/** A statement that goes to the database as it stands. */
export function parsePlainSql(cursor: Cursor): CommandParts | undefined {
  if (cursor.take('set', 'connection')) {
    const values = parseConnectionName(cursor);
    cursor.take('dormant');
    return { name: 'set connection', values };
  }
  return plainSql.test(cursor.token.key) ? { name: 'sql', ...parseEmbedded(cursor) } : undefined;
}
