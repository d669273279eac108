import type { Attributes, FieldName } from '../../dialog/dialog-spec';
import { truthOf } from '../../values/compare';
import type { ValueContext } from '../../values/context';
import { RuntimeError } from '../../values/errors';
import { toDouble, toInteger } from '../../values/number';
import { clipped, toText } from '../../values/text';
import { types } from '../../values/types';
import { ArrayValue, type Reference, type Value } from '../../values/value';
import type { Module } from '../compile/module';
import type { Task } from '../machine/task';
import type { Runtime } from '../runtime';
import type { BoundSql } from '../sql/bound-sql';

/** `void` is no result, and a JavaScript array is several. Undefined, as from a failed search, must be made null. */
export type Result = Value | boolean | void | Value[];

type Class<Instance> = abstract new (...parts: never[]) => Instance;

/** The arguments of a built-in function, converted on demand. Positions count from 0. */
export class Arguments {
  constructor(
    readonly name: string,
    readonly values: readonly Value[],
    readonly context: ValueContext,
    /** What a method was called on. */
    readonly receiver: Value = null,
  ) {}

  has(position: number): boolean {
    return position < this.values.length;
  }

  value(position: number): Value {
    if (!this.has(position)) throw new RuntimeError(-1318, `${this.name}() needs at least ${position + 1}.`);
    return this.values[position] ?? null;
  }

  textOrNull(position: number): string | null {
    return toText(this.value(position), this.context);
  }

  text(position: number): string {
    return this.textOrNull(position) ?? '';
  }

  /** A name or a path, which may come in a padded CHAR. */
  word(position: number): string {
    return clipped(this.text(position));
  }

  integer(position: number): number {
    return toInteger(this.value(position), this.context) ?? 0;
  }

  double(position: number): number | null {
    return toDouble(this.value(position), this.context);
  }

  flag(position: number): boolean {
    return truthOf(this.value(position)) === true;
  }

  object<Instance>(position: number, kind: Class<Instance>): Instance {
    const value = this.value(position);
    if (value instanceof kind) return value;
    throw new RuntimeError(
      value === null ? -8083 : -1260,
      `Argument ${position + 1} of ${this.name}() does not fit.`,
    );
  }
}

/** A call that may use the runtime, and wait. */
export class Call extends Arguments {
  constructor(
    name: string,
    values: readonly Value[],
    readonly runtime: Runtime,
    receiver: Value = null,
    /** The variable that an argument is, or those in its `[...]`. */
    readonly references: (position: number) => Reference[] = () => [],
  ) {
    super(name, values, runtime.context, receiver);
  }
}

export interface CommandParts {
  readonly module: Module;
  readonly labels: readonly string[];
  /** Functions, since a cursor looks at its variables again at each OPEN and FETCH. */
  readonly targets: () => Reference[];
  readonly sql: () => BoundSql;
  readonly fields: readonly FieldName[];
  readonly attributes: Attributes;
}

/** A statement that is one call of the runtime. */
export class CommandCall extends Call {
  constructor(
    name: string,
    values: readonly Value[],
    runtime: Runtime,
    readonly parts: CommandParts,
  ) {
    super(name, values, runtime);
  }

  get label(): string {
    return this.parts.labels[0] ?? '';
  }
}

export type PureFunction = (args: Arguments) => Result;
export type Native = (call: Call) => Result | Task<Result>;
export type Commands = Record<string, (call: CommandCall) => void | Task>;
export type Methods<Self> = Record<string, (self: Self, call: Call) => Result | Task<Result>>;

export interface NativeClass {
  readonly statics: ReadonlyMap<string, Native>;
  readonly methods: ReadonlyMap<string, Native>;
}

/** Tables spell names as the manual does; programs ignore case. */
export function byLowerCase<Entry>(table: Record<string, Entry>): Map<string, Entry> {
  return new Map(Object.entries(table).map(([name, entry]) => [name.toLowerCase(), entry]));
}

export function nativeClass<Self>(
  statics: Record<string, Native>,
  kind?: Class<Self>,
  methods: Methods<Self> = {},
): NativeClass {
  const bind =
    (method: Methods<Self>[string]): Native =>
    (call) => {
      if (kind && call.receiver instanceof kind) return method(call.receiver, call);
      throw new RuntimeError(-1260, `${call.name}() was called on an object of another class.`);
    };
  return {
    statics: byLowerCase(statics),
    methods: new Map([...byLowerCase(methods)].map(([name, method]) => [name, bind(method)])),
  };
}

export function toResults(result: Result): Value[] {
  if (result === undefined) return [];
  return Array.isArray(result) ? result : [toValue(result)];
}

export function toValue(result: Result): Value {
  if (typeof result === 'boolean') return Number(result);
  return (Array.isArray(result) ? result[0] : result) ?? null;
}

export function stringArray(texts: readonly (string | null)[]): ArrayValue {
  return new ArrayValue({ kind: 'array', element: types.string }, [...texts]);
}
