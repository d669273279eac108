import { formatDate, today } from '../../values/date';
import { currentDateTime, extend, fullDateTime } from '../../values/datetime';
import { initialValue } from '../../values/storage';
import { toText } from '../../values/text';
import { fractionUnit, type Type, types, Unit } from '../../values/types';
import type { ArrayValue, RecordValue, Value } from '../../values/value';
import { type Builder, constant, type Operand } from './builder';
import type { Scope } from './module';

/** The status of a statement that found no row. */
export const notFound = 100;

const char = (length: number): Type => ({ kind: 'char', length });
const sqlerrmLength = 71;
const sqlca = {
  sqlcode: types.integer,
  sqlerrm: char(sqlerrmLength),
  sqlerrp: char(7),
  sqlerrd: { kind: 'array', size: 6, element: types.integer },
  sqlawarn: char(8),
} as const;
const variables = {
  status: types.integer,
  int_flag: types.integer,
  quit_flag: types.integer,
  sqlca: { kind: 'record', members: Object.entries(sqlca).map(([name, type]) => ({ name, type })) },
  sqlstate: types.string,
  sqlerrmessage: types.string,
} satisfies Record<string, Type>;

function indexesOf<Name extends string>(table: Record<Name, Type>): Record<Name, number> {
  return Object.fromEntries(Object.keys(table).map((name, index) => [name, index])) as Record<Name, number>;
}

const cellOf = indexesOf(variables);
const memberOf = indexesOf(sqlca);

/** The variables that every program has, as the runtime reads and sets them. */
export class Predefined {
  private readonly cells: Value[] = Object.values(variables).map(initialValue);

  constructor(globals: Scope) {
    Object.entries(variables).forEach(([name, type], index) => {
      globals.variables.set(name, { name, type, cells: this.cells, index });
    });
  }

  get status(): number {
    return Number(this.cells[cellOf.status]);
  }

  set status(code: number) {
    this.cells[cellOf.status] = code;
  }

  get isInterrupted(): boolean {
    return Boolean(this.cells[cellOf.int_flag]);
  }

  set isInterrupted(flag: boolean) {
    this.cells[cellOf.int_flag] = Number(flag);
  }

  /** Sets STATUS, SQLCA, SQLSTATE and SQLERRMESSAGE after a statement. */
  setSqlOutcome(code: number, { message = '', serial = 0, rowCount = 0 } = {}): void {
    const members = (this.cells[cellOf.sqlca] as RecordValue).cells;
    const sqlerrd = (members[memberOf.sqlerrd] as ArrayValue).cells;
    this.status = members[memberOf.sqlcode] = code;
    members[memberOf.sqlerrm] = message.slice(0, sqlerrmLength) || null;
    sqlerrd[1] = serial;
    sqlerrd[2] = rowCount;
    this.cells[cellOf.sqlstate] = code === 0 ? '00000' : code === notFound ? '02000' : 'IX000';
    this.cells[cellOf.sqlerrmessage] = message || null;
  }
}

/** A keyword that stands for a value, unless the program has a variable of that name. */
export function predefinedOperand(builder: Builder, name: string): Operand | undefined {
  const { context } = builder;
  const now = (first: number, last: number): Value =>
    extend(currentDateTime(context), { ...fullDateTime, first, last }, context);
  switch (name) {
    case 'null':
      return constant(null);
    case 'true':
    case 'false':
      return constant(Number(name === 'true'), types.boolean);
    case 'notfound':
      return constant(notFound, types.integer);
    case 'today':
      return { type: types.date, run: () => today(context) };
    case 'current':
      return { run: () => now(Unit.year, fractionUnit()) };
    case 'time':
      return { type: types.string, run: () => toText(now(Unit.hour, Unit.second), context) };
    case 'date':
      return { type: types.string, run: () => formatDate(today(context), 'ddd mmm dd yyyy') };
    case 'dialog':
      return builder.hoist(({ machine }) => machine.runtime.ui.dialog ?? null, {
        kind: 'object',
        name: 'ui.dialog',
      });
    default:
      return undefined;
  }
}
