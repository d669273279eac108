import type { Expression, SqlName } from './ast';
import { endsBlock, startsStatement } from './boundaries';
import type { Cursor } from './cursor';
import { parsePlace, parsePlaces } from './parse-expression';

export interface SqlText {
  readonly sql: (string | SqlName)[];
  /** The variables after INTO. */
  readonly targets: Expression[];
}

/** After these the statement cannot end, so the next word belongs to it whatever it is. */
const needsMore =
  /^(select|from|where|and|or|by|set|into|union|intersect|except|minus|all|as|on|join|table|for|of|not|in|like|matches|between|temp|index|values|distinct|having|exists|then|[,.=<>+/(@-]|[<>!]=|<>|\|\|)$/;
/** The clauses in which a name may be a host variable. */
const valueClauses = /^(select|where|having|values|on|limit|offset|assigned)$/;
const clauses = /^(select|from|where|having|values|on|limit|offset|set|into|join|by)$/;
const dialogEvents = /^(action|key|idle|timer|change|row|append|insert|update|delete|every|last)$/;

/**
 * Reads a static SQL statement as text with its possible host variables. SQL is checked by the database, so
 * all that matters here is where the statement ends.
 */
export function parseSqlText(cursor: Cursor, isLoad = false): SqlText {
  const text: SqlText = { sql: [], targets: [] };
  const verb = cursor.token.key;
  const seen = new Set<string>();
  /** The clause at each level of parentheses or CASE. */
  const levels = [''];
  const hasVariables = /^(select|insert|update|delete|merge|\()$/.test(verb);
  const continues = (): boolean => {
    const [key, second] = [cursor.token.key, cursor.peek(1).key];
    if (cursor.token.kind === 'end' || key === ';') return false;
    if (levels.length > 1 || needsMore.test(cursor.peek(-1).key)) return true;
    if (key === 'set')
      return (
        (verb === 'update' && !seen.has('set') && !seen.has('statistics')) ||
        (cursor.peek(-1).key === 'update' && verb === 'merge')
      );
    if (key === 'select')
      return /^(insert|grant|revoke)$/.test(verb) && !isLoad && !seen.has('values') && !seen.has('select');
    if (key === 'case') return cursor.peek(-1).key === '*' && cursor.peek(-2).key !== '.';
    if (key === 'for') return /^(update|read|table)$/.test(second);
    if (key === 'on') return !dialogEvents.test(second) || cursor.peek(2).key === '.';
    if (key === 'when') return verb === 'merge' && /^(not|matched)$/.test(second);
    if (key === 'drop') return verb === 'alter' && !/^(table|index|view)$/.test(second);
    if (key === 'fetch') return second === 'first' && cursor.peek(2).kind === 'number';
    if (key === 'type' || key === 'label') return !cursor.token.startsLine;
    return !endsBlock(cursor) && !startsStatement(cursor);
  };
  do {
    const { key, kind } = cursor.token;
    const level = levels.length - 1;
    const clause = levels[level] ?? '';
    if (cursor.peek(-1).end < cursor.at) text.sql.push(' ');
    if (level === 0) seen.add(key);
    if (key === 'into' && seen.has('select') && !/^(temp|scratch)$/.test(cursor.peek(1).key)) {
      cursor.next();
      text.targets.push(...parseTargets(cursor));
    } else if (key === '$') text.sql.push(parseMarkedVariable(cursor));
    else if (key === '(' || key === 'case') {
      levels.push(clause === 'assigned' ? 'values' : clause);
      text.sql.push(cursor.next().text);
    } else if ((key === ')' || key === 'end') && level > 0) {
      levels.pop();
      text.sql.push(cursor.next().text);
    } else if (kind === 'word' && hasVariables && valueClauses.test(clause) && mayBeVariable(cursor)) {
      const start = cursor.at;
      text.sql.push({ place: parsePlace(cursor), text: cursor.textFrom(start) });
    } else {
      if (clauses.test(key)) levels[level] = key;
      else if (clause === 'set' && key === '=') levels[level] = 'assigned';
      else if (clause === 'assigned' && key === ',') levels[level] = 'set';
      text.sql.push(spelling(cursor));
    }
  } while (continues());
  return text;
}

function parseMarkedVariable(cursor: Cursor): SqlName {
  const start = cursor.at;
  cursor.expect('$');
  return { place: parsePlace(cursor), text: cursor.textFrom(start) };
}

function parseTargets(cursor: Cursor): Expression[] {
  return cursor.is('$') ? cursor.list(() => parseMarkedVariable(cursor).place) : parsePlaces(cursor);
}

function mayBeVariable(cursor: Cursor): boolean {
  const { key } = cursor.token;
  const isKeyword = clauses.test(key) || needsMore.test(key) || /^(null|is|order|group|when|else)$/.test(key);
  const isCalled = cursor.peek(1).key === '(' || (cursor.peek(1).key === '.' && cursor.peek(3).key === '(');
  const isQualifier =
    /^(year|month|day|hour|minute|second|fraction)$/.test(key) &&
    [-1, 1].some((side) => /^(to|units)$/.test(cursor.peek(side).key));
  return !isKeyword && !isCalled && !isQualifier && !/^([.@]|as|of)$/.test(cursor.peek(-1).key);
}

function spelling(cursor: Cursor): string {
  const { kind, text, key } = cursor.next();
  if (kind === 'string') return `'${text.replaceAll("'", "''")}'`;
  return key === '@' ? '' : text;
}

/** `SQL ... END SQL`, where host variables are marked with `$`. */
export function parseSqlBlock(cursor: Cursor): SqlText {
  const text: SqlText = { sql: [], targets: [] };
  cursor.expect('sql');
  while (!cursor.take('end', 'sql')) {
    if (cursor.token.kind === 'end') throw cursor.expected('END SQL');
    if (cursor.peek(-1).end < cursor.at) text.sql.push(' ');
    if (cursor.is('into', '$') && cursor.take('into')) {
      text.targets.push(...parseTargets(cursor));
    } else text.sql.push(cursor.is('$') ? parseMarkedVariable(cursor) : spelling(cursor));
  }
  return text;
}
