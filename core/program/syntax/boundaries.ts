import type { Cursor } from './cursor';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** Words that start a statement, whatever follows. */
const starters =
  words(`let call if case for foreach while return display message error input construct menu prompt
  exit continue whenever define initialize select insert update delete create drop alter declare prepare execute
  fetch open close free clear sleep run goto try load unload validate locate options defer database connect
  disconnect commit rollback flush put scroll set merge truncate grant revoke rename breakpoint savepoint print printx`);

/** Words that are common as names too, with what must follow for them to start a statement. */
const conditional: Record<string, Set<string> | undefined> = {
  next: words('field option'),
  accept: words('input construct display dialog'),
  cancel: words('insert delete dialog'),
  current: words('window'),
  begin: words('work'),
  start: words('report'),
  finish: words('report'),
  terminate: words('report'),
  output: words('to'),
  show: words('option'),
  hide: words('option'),
  lock: words('table'),
  unlock: words('table'),
  release: words('savepoint'),
  dialog: words('attribute attributes input construct display subdialog'),
};

const closers = words('end else when otherwise catch on before after command subdialog');

/** Statements have no terminator, so a list of optional things ends where the next one starts. */
export function startsStatement(cursor: Cursor): boolean {
  const { key } = cursor.token;
  const second = cursor.peek(1);
  if (starters.has(key)) return true;
  if (['constant', 'type', 'var', 'label', 'sql'].includes(key)) {
    return second.kind === 'word' && (key !== 'sql' || cursor.token.startsLine) && !closers.has(second.key);
  }
  return Object.hasOwn(conditional, key) && (conditional[key]?.has(second.key) ?? false);
}

export function endsBlock(cursor: Cursor): boolean {
  return cursor.token.kind === 'end' || closers.has(cursor.token.key);
}

/** Whether an optional expression is there, as after RETURN. */
export function hasExpression(cursor: Cursor): boolean {
  if (cursor.is(';') || endsBlock(cursor)) return false;
  if (!startsStatement(cursor)) return true;
  // `RETURN message` at the end of a line, or `RETURN error.code`, names a variable.
  const second = cursor.peek(1);
  return ['.', ',', '['].includes(second.key) || (!cursor.token.startsLine && second.startsLine);
}
