import { formatDate, today } from '../../values/date';
import { currentDateTime, extend, fullDateTime } from '../../values/datetime';
import { initialValue } from '../../values/storage';
import { toText } from '../../values/text';
import { type Type, types, Unit } from '../../values/types';
import type { RecordValue, Value } from '../../values/value';
import { type Builder, constant, type Operand } from './builder';
import type { Scope } from './module';

const char = (length: number): Type => ({ kind: 'char', length });
const sqlca = {
  sqlcode: types.integer,
  sqlerrm: char(71),
  sqlerrp: char(7),
  sqlerrd: { kind: 'array', size: 6, element: types.integer },
  sqlawarn: char(8),
} as const;
const variables: Record<string, Type> = {
  status: types.integer,
  int_flag: types.integer,
  quit_flag: types.integer,
  sqlca: { kind: 'record', members: Object.entries(sqlca).map(([name, type]) => ({ name, type })) },
  sqlstate: types.string,
  sqlerrmessage: types.string,
};

/** The variables that every program has, as the runtime reads and sets them. */
export class Predefined {
  private readonly cells: Value[] = Object.values(variables).map(initialValue);

  constructor(globals: Scope) {
    Object.entries(variables).forEach(([name, type], index) => {
      globals.variables.set(name, { name, type, cells: this.cells, index });
    });
  }

  get status(): number {
    return Number(this.cells[0]);
  }

  set status(code: number) {
    this.cells[0] = code;
  }

  get isInterrupted(): boolean {
    return Boolean(this.cells[1]);
  }

  set isInterrupted(flag: boolean) {
    this.cells[1] = Number(flag);
  }

  /** Sets STATUS, SQLCA, SQLSTATE and SQLERRMESSAGE after a statement. */
  setSqlOutcome(code: number, { message = '', serial = 0, rowCount = 0 } = {}): void {
    const record = (this.cells[3] as RecordValue).cells;
    this.status = record[0] = code;
    record[1] = message.slice(0, 71) || null;
    (record[3] as RecordValue).cells.splice(1, 2, serial, rowCount);
    this.cells[4] = code === 0 ? '00000' : code === 100 ? '02000' : 'IX000';
    this.cells[5] = message || null;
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
      return constant(100, types.integer);
    case 'today':
      return { type: types.date, run: () => today(context) };
    case 'current':
      return { run: () => now(Unit.year, Unit.second + 3) };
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
