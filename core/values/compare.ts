import type { ValueContext } from './context';
import { convert, toDate, toDateTime } from './convert';
import { instantOf } from './datetime';
import { doubleOf, exactOf, isNumber, toNumeric } from './number';
import { clipped, toText } from './text';
import {
  DateTimeValue,
  DateValue,
  FloatValue,
  IntervalValue,
  LargeValue,
  RecordValue,
  type Value,
} from './value';

/** Negative, zero or positive; null if either side is NULL or they cannot be compared. */
export function compare(left: Value, right: Value, context: ValueContext): number | null {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  if (left === null || right === null) return null;
  if (typeof left === 'string' && typeof right === 'string') {
    const [first, second] = [clipped(left), clipped(right)];
    return first === second ? 0 : first < second ? -1 : 1;
  }
  if (left instanceof LargeValue || right instanceof LargeValue) {
    return compare(toText(left, context), toText(right, context), context);
  }
  const time = left instanceof DateTimeValue ? left : right instanceof DateTimeValue ? right : undefined;
  if (time) {
    const [first, second] = [left, right].map((side) => {
      const value = side instanceof DateTimeValue ? side : toDateTime(side, time.type, context);
      return value && instantOf(value, context);
    });
    return first && second ? first[0] - second[0] || first[1] - second[1] : null;
  }
  if (left instanceof DateValue || right instanceof DateValue) {
    const [first, second] = [toDate(left, context), toDate(right, context)];
    return first && second && first.days - second.days;
  }
  const span = left instanceof IntervalValue ? left : right instanceof IntervalValue ? right : undefined;
  if (span) {
    const [first, second] = [left, right].map((side) =>
      side instanceof IntervalValue ? side : convert(side, span.type, context),
    );
    return first instanceof IntervalValue && second instanceof IntervalValue
      ? first.amount - second.amount
      : null;
  }
  if (left instanceof RecordValue && right instanceof RecordValue) {
    return Number(!left.cells.every((cell, index) => isSame(cell, right.cells[index] ?? null, context)));
  }
  if (!isNumber(left) && !isNumber(right)) return Number(left !== right);
  const [first, second] = [toNumeric(left, context), toNumeric(right, context)];
  if (first === null || second === null) return null;
  if (first instanceof FloatValue || second instanceof FloatValue) return doubleOf(first) - doubleOf(second);
  return exactOf(first).comparedTo(exactOf(second));
}

/** Equal, where NULL equals NULL. */
export function isSame(left: Value, right: Value, context: ValueContext): boolean {
  return left === right || compare(left, right, context) === 0;
}

/** For sorting: NULL comes first. */
export function order(left: Value, right: Value, context: ValueContext): number {
  return compare(left, right, context) ?? Number(left !== null) - Number(right !== null);
}

/** A value as a condition, where null is neither true nor false. */
export function truthOf(value: Value): boolean | null {
  if (typeof value === 'number') return value !== 0;
  if (value === null) return null;
  if (value instanceof DateValue) return value.days !== 0;
  if (typeof value === 'string')
    return /^\s*[+-]?\d/.test(value) ? Number.parseFloat(value) !== 0 : value !== '';
  return isNumber(value) ? doubleOf(value) !== 0 : true;
}
