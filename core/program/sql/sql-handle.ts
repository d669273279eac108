import { RuntimeError } from '../../values/errors';
import { typeName } from '../../values/types';
import { ObjectValue, type Value } from '../../values/value';
import { notFound } from '../compile/predefined';
import { type Call, type Methods, nativeClass } from '../library/native';
import { withOutcome } from './commands';
import { Cursor } from './cursor';

/** That of SQLite. */
const maximumParameters = 32_766;

class SqlHandle extends ObjectValue {
  readonly className = 'base.sqlhandle';
  prepared?: Cursor;
  parameters: Value[] = [];

  get cursor(): Cursor {
    if (!this.prepared) throw new RuntimeError(-404, 'The handle has not been prepared.');
    return this.prepared;
  }
}

function sql(work: (handle: SqlHandle, call: Call) => void): Methods<SqlHandle>[string] {
  return (handle, call) => withOutcome(call.runtime, () => work(handle, call));
}

function fetch(way: string): Methods<SqlHandle>[string] {
  return sql(({ cursor }, call) => {
    if (!cursor.fetch(way, call.has(0) ? call.integer(0) : 0))
      call.runtime.program.predefined.setSqlOutcome(notFound);
  });
}

const open = sql(({ cursor, parameters }, { runtime }) =>
  cursor.open(runtime.databases.connection, parameters),
);
const execute = sql(({ cursor, parameters }, { runtime }) => {
  const { serial, changes } = runtime.databases.connection.execute(cursor.bound(parameters));
  runtime.program.predefined.setSqlOutcome(0, { serial, rowCount: changes });
});
const columnName = ({ cursor }: SqlHandle, call: Call): string | null =>
  cursor.result?.columns[call.integer(0) - 1]?.toLowerCase() ?? null;

export const sqlHandleClass = nativeClass({ create: () => new SqlHandle() }, SqlHandle, {
  prepare: sql((handle, call) => {
    const text = call.text(0);
    call.runtime.databases.connection.check(text);
    handle.prepared = new Cursor(() => ({ text, values: [] }));
    handle.parameters = [];
  }),
  setParameter(handle, call) {
    if (call.integer(0) < 1 || call.integer(0) > maximumParameters)
      throw new RuntimeError(-254, `There is no parameter ${call.integer(0)}.`);
    handle.parameters[call.integer(0) - 1] = call.value(1);
  },
  execute,
  put: execute,
  flush: sql(({ cursor }) => void cursor),
  open,
  openScrollCursor: open,
  openCursorWithHold: open,
  openScrollCursorWithHold: open,
  close: sql(({ cursor }) => void (cursor.result = undefined)),
  fetch: fetch('next'),
  ...Object.fromEntries(
    ['first', 'last', 'previous', 'absolute', 'relative'].map((way) => [`fetch${way}`, fetch(way)]),
  ),
  getResultCount: ({ cursor }) => cursor.result?.columns.length ?? 0,
  getResultName: columnName,
  getResultValue: ({ cursor }, call) => cursor.row?.[call.integer(0) - 1] ?? null,
  getResultType(handle, call) {
    const type = call.runtime.databases.connection.typeOf(columnName(handle, call) ?? '');
    if (type && type.kind !== 'string') return typeName(type);
    return typeof handle.cursor.result?.rows[0]?.[call.integer(0) - 1] === 'number'
      ? 'INTEGER'
      : 'VARCHAR(255)';
  },
});
