import { Decimal } from 'decimal.js';
import type { ArrayType, DictionaryType, RecordType, TimeType, Type } from './types';

/** Wide enough for the product of two DECIMAL(32) values. */
export const Exact = Decimal.clone({ precision: 64, rounding: Decimal.ROUND_HALF_UP });

/** A DECIMAL or MONEY, or a BIGINT beyond what a double holds. */
export class DecimalValue {
  constructor(
    readonly number: Decimal,
    /** Absent for a floating decimal. */
    readonly scale?: number,
    readonly isMoney = false,
  ) {}
}

export class FloatValue {
  constructor(
    readonly number: number,
    readonly digits = 16,
  ) {}
}

export class DateValue {
  /** Day 0 is 31 December 1899. */
  constructor(readonly days: number) {}
}

export class DateTimeValue {
  constructor(
    /** Year to second, then the fraction in ticks. Those outside the type mean nothing. */
    readonly parts: readonly number[],
    readonly type: TimeType,
  ) {}
}

export class IntervalValue {
  constructor(
    /** Months for the year-month class, else ticks. */
    readonly amount: number,
    readonly type: TimeType,
  ) {}
}

export class RecordValue {
  constructor(
    readonly type: RecordType,
    readonly cells: Value[],
  ) {}
}

export class ArrayValue {
  constructor(
    readonly type: ArrayType,
    readonly cells: Value[] = [],
  ) {}
}

export class DictionaryValue {
  /** Each entry is one cell, so that it can be assigned like any variable. */
  readonly entries = new Map<string, Value[]>();
  constructor(readonly type: DictionaryType) {}
}

/** An instance of a built-in class, or a function reference. */
export abstract class ObjectValue {
  abstract readonly className: string;
}

/** A TEXT or BYTE. */
export class LargeValue extends ObjectValue {
  /** Where LOCATE put it, if in a file. */
  file?: string;
  constructor(
    readonly className: 'TEXT' | 'BYTE',
    public content: string | Uint8Array | null = null,
  ) {
    super();
  }
}

/** A `number` is always an integer or a boolean, and `null` is NULL of any type. */
export type Value =
  | null
  | number
  | string
  | DecimalValue
  | FloatValue
  | DateValue
  | DateTimeValue
  | IntervalValue
  | RecordValue
  | ArrayValue
  | DictionaryValue
  | ObjectValue;

/** Where a variable, a member or an element lives. */
export interface Reference {
  readonly cells: Value[];
  readonly index: number;
  readonly type: Type;
  /** Of the variable or member, in lower case, for BY NAME. */
  readonly name?: string;
}

export function read({ cells, index }: Reference): Value {
  return cells[index] ?? null;
}

export function isNull(value: Value): boolean {
  return value === null || (value instanceof LargeValue && value.content === null);
}
