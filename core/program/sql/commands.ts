import { isFailure } from '../../host/failure';
import { RuntimeError } from '../../values/errors';
import { assign, clear } from '../../values/storage';
import { toText } from '../../values/text';
import { read, type Reference, type Value } from '../../values/value';
import { notFound } from '../compile/predefined';
import type { CommandCall, Commands } from '../library/native';
import type { Task } from '../machine/task';
import type { Runtime } from '../runtime';
import type { BoundSql } from './bound-sql';
import type { SqlResult } from './connection';
import { Cursor } from './cursor';
import { readRecord, writeRecord } from './delimited';

/** Runs SQL work, and leaves its outcome in STATUS and SQLCA. */
export function withOutcome<Result>({ program: { predefined } }: Runtime, work: () => Result): Result {
  predefined.setSqlOutcome(0);
  try {
    return work();
  } catch (error) {
    if (error instanceof RuntimeError && error.isTrappable)
      predefined.setSqlOutcome(error.code ?? -1, { message: error.detail || error.message });
    throw error;
  }
}

/** The name of a cursor holds in its module. */
const keyOf = ({ parts }: CommandCall, name: string): string => `${parts.module.path} ${name}`;

function cursorOf(call: CommandCall, name = call.label): Cursor {
  const cursor = call.runtime.databases.cursors.get(keyOf(call, name));
  if (!cursor) throw new RuntimeError(-404, `It is ${name}.`);
  return cursor;
}

function declare(call: CommandCall, cursor: Cursor): void {
  call.runtime.databases.cursors.set(keyOf(call, call.label), cursor);
}

function prepare(call: CommandCall): void {
  const text = call.text(0);
  call.runtime.databases.connection.check(text);
  declare(call, new Cursor(() => ({ text, values: [] })));
}

function deliver(
  { context, runtime }: CommandCall,
  row: readonly Value[] | undefined,
  targets: readonly Reference[],
): void {
  if (!row) return runtime.program.predefined.setSqlOutcome(notFound);
  targets.slice(0, row.length).forEach((target, index) => assign(target, row[index] ?? null, context));
}

function execute(call: CommandCall, sql: BoundSql): SqlResult {
  const { databases, program } = call.runtime;
  const result = databases.connection.execute(sql, (name) => cursorOf(call, name).rowId);
  program.predefined.setSqlOutcome(0, { serial: result.serial, rowCount: result.changes });
  return result;
}

/** A SELECT outside a cursor gives one row at most. */
function executeInto(call: CommandCall, sql: BoundSql): void {
  const { columns, rows } = execute(call, sql);
  const targets = call.parts.targets();
  if (columns.length > 0) deliver(call, rows[0], targets);
  if (rows.length > 1 && targets.length > 0) throw new RuntimeError(-284, `It gave ${rows.length}.`);
}

/** The statement of LOAD or UNLOAD: in place, or in a string. */
function statementOf(call: CommandCall): BoundSql {
  return call.has(2) ? { text: call.text(2), values: [] } : call.parts.sql();
}

function* load(call: CommandCall): Task {
  const { runtime } = call;
  const text = yield* runtime.files.readText(call.word(0));
  withOutcome(runtime, () => {
    if (isFailure(text)) throw new RuntimeError(-805, text.message);
    const { connection } = runtime.databases;
    const head = statementOf(call).text;
    const [, table = '', listed = '*'] = /into\s+([\w.]+)\s*(?:\(([^)]*)\))?/i.exec(head) ?? [];
    const { length } = connection.executeText(`select ${listed} from ${table} limit 0`).columns;
    const insert = `${head} values (${Array(length).fill('?').join(',')})`;
    let rowCount = 0;
    // One transaction for all the rows is far quicker than one for each.
    connection.executeText('savepoint fgl_load');
    try {
      for (let at = 0; at < text.length;) {
        const { fields, end } = readRecord(text, at, call.text(1));
        at = end;
        if (fields.length === 1 && fields[0] === null) continue;
        if (fields.length < length || fields.slice(length).some(Boolean)) {
          throw new RuntimeError(
            -846,
            `Record ${rowCount + 1} of ${call.word(0)} does not have ${length} values.`,
          );
        }
        rowCount += connection.execute({ text: insert, values: fields.slice(0, length) }).changes;
      }
    } finally {
      connection.executeText('release fgl_load');
    }
    runtime.program.predefined.setSqlOutcome(0, { rowCount });
  });
}

const statements: Commands = {
  sql: (call) => executeInto(call, call.parts.sql()),
  prepare,
  execute: (call) => executeInto(call, cursorOf(call).bound(call.values)),
  'execute immediate': (call) => void execute(call, { text: call.text(0), values: [] }),
  declare: (call) => declare(call, new Cursor(call.parts.sql, call.parts.targets)),
  'declare from': prepare,
  'declare prepared': (call) => declare(call, new Cursor(cursorOf(call, call.parts.labels[1]).sql)),
  open: (call) => cursorOf(call).open(call.runtime.databases.connection, call.values),
  fetch(call) {
    const [cursor, targets] = [cursorOf(call), call.parts.targets()];
    const way = call.parts.labels[1] ?? 'next';
    // Closing the cursor inside FOREACH ends the loop.
    const row =
      way === 'each' && !cursor.result ? undefined : cursor.fetch(way, call.has(0) ? call.integer(0) : 0);
    deliver(call, row, targets.length > 0 ? targets : cursor.targets());
  },
  put: (call) => void execute(call, cursorOf(call).bound(call.values)),
  // PUT inserts at once, so there is nothing left to flush.
  flush: (call) => void cursorOf(call),
  close: (call) => void (cursorOf(call).result = undefined),
  free(call) {
    const isCursor = call.runtime.databases.cursors.delete(keyOf(call, call.label));
    if (!isCursor) call.parts.targets().forEach(clear);
  },
  load,
  unload(call) {
    const { rows } = execute(call, statementOf(call));
    call.runtime.files.write(
      call.word(0),
      rows.map((row) => writeRecord(row, call.text(1), call.context)).join(''),
    );
  },
  'default database': ({ runtime, label }) => runtime.databases.connect(label),
  database(call) {
    const [variable] = call.parts.targets();
    const name = variable ? toText(read(variable), call.context) : call.has(0) ? call.word(0) : call.label;
    return call.runtime.databases.connect(name ?? '');
  },
  connect: (call) => call.runtime.databases.connect(call.word(0), call.word(call.has(1) ? 1 : 0)),
  'set connection'(call) {
    const { databases } = call.runtime;
    const connection = databases.connections.get(call.word(0));
    if (!connection) throw new RuntimeError(-1803, `It is ${call.word(0)}.`);
    databases.current = connection;
  },
  disconnect(call) {
    const { databases } = call.runtime;
    const name = call.has(0) ? call.word(0) : 'current';
    const isKeyword = /^(all|current|default)$/.test(name);
    if (!isKeyword && !databases.connections.has(name)) throw new RuntimeError(-1803, `It is ${name}.`);
    const closed = databases.connections.get(name) ?? databases.current;
    for (const [alias, connection] of databases.connections)
      if (name === 'all' || connection === closed) databases.connections.delete(alias);
    if (name === 'all' || closed === databases.current) databases.current = undefined;
  },
};

export const sqlCommands: Commands = Object.fromEntries(
  Object.entries(statements).map(([name, perform]) => [
    name,
    (call: CommandCall) => withOutcome(call.runtime, () => perform(call)),
  ]),
);
