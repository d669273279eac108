import type { Decimal } from 'decimal.js';
import type { ValueContext } from './context';
import { toDate } from './convert';
import { dateOfDays } from './date';
import {
  doubleOf,
  exactOf,
  maximumPrecision,
  type Numeric,
  numberOfLiteral,
  toDouble,
  toInteger,
  toNumeric,
  withoutNegativeZero,
} from './number';
import { addInterval, elapsed, scaled } from './time-arithmetic';
import { DateTimeValue, DateValue, DecimalValue, FloatValue, IntervalValue, type Value } from './value';

export type Operation = (left: Value, right: Value, context: ValueContext) => Value;

const largestExponent = 125;

interface NumberRules {
  readonly double: (left: number, right: number) => number;
  readonly exact: (left: Decimal, right: Decimal) => Decimal;
  /** The scale of the result; without it, the result is a floating decimal even for integers. */
  readonly scale?: (left: number, right: number) => number;
}

function scaleOf(value: Numeric): number | undefined {
  return value instanceof DecimalValue ? value.scale : 0;
}

function compute(first: Value, second: Value, rules: NumberRules, context: ValueContext): Value {
  const left = toNumeric(first, context);
  const right = toNumeric(second, context);
  if (left === null || right === null) return null;
  if (left instanceof FloatValue || right instanceof FloatValue) {
    const result = rules.double(doubleOf(left), doubleOf(right));
    return Number.isFinite(result) ? new FloatValue(result) : context.fail(-1202);
  }
  if (typeof left === 'number' && typeof right === 'number' && rules.scale) {
    const result = rules.double(left, right);
    if (Number.isSafeInteger(result)) return withoutNegativeZero(result);
  }
  const exact = rules.exact(exactOf(left), exactOf(right));
  if (!exact.isFinite()) return context.fail(-1202);
  if (exact.e > largestExponent) return context.fail(-1226);
  const [leftScale, rightScale] = [scaleOf(left), scaleOf(right)];
  const scale =
    leftScale === undefined || rightScale === undefined ? undefined : rules.scale?.(leftScale, rightScale);
  const isMoney = [left, right].some((side) => side instanceof DecimalValue && side.isMoney);
  return new DecimalValue(exact.toSignificantDigits(maximumPrecision), scale, isMoney && scale !== undefined);
}

const sum: NumberRules = { double: (a, b) => a + b, exact: (a, b) => a.plus(b), scale: Math.max };
const difference: NumberRules = { double: (a, b) => a - b, exact: (a, b) => a.minus(b), scale: Math.max };
const product: NumberRules = { double: (a, b) => a * b, exact: (a, b) => a.times(b), scale: (a, b) => a + b };
const quotient: NumberRules = { double: (a, b) => a / b, exact: (a, b) => a.dividedBy(b) };
const raised: NumberRules = { double: (a, b) => a ** b, exact: (a, b) => a.pow(b) };

export const add: Operation = (left, right, context) => {
  if (left === null || right === null) return null;
  if (right instanceof IntervalValue) return addInterval(left, right, context);
  if (left instanceof IntervalValue) return addInterval(right, left, context);
  const total = compute(left, right, sum, context);
  const dateCount = Number(left instanceof DateValue) + Number(right instanceof DateValue);
  return dateCount === 1 ? dateOf(total, context) : total;
};

export const subtract: Operation = (left, right, context) => {
  if (left === null || right === null) return null;
  if (right instanceof IntervalValue) return add(left, negate(right, context), context);
  if (left instanceof IntervalValue && typeof right === 'string')
    return negate(subtract(right, left, context), context);
  if (left instanceof DateTimeValue || right instanceof DateTimeValue) return elapsed(left, right, context);
  const hasDate = left instanceof DateValue || right instanceof DateValue;
  const [from, taken] = hasDate
    ? [dateIfWritten(left, context), dateIfWritten(right, context)]
    : [left, right];
  const rest = compute(from, taken, difference, context);
  return from instanceof DateValue && !(taken instanceof DateValue) ? dateOf(rest, context) : rest;
};

export const multiply: Operation = (left, right, context) => {
  if (left instanceof IntervalValue) return scaled(left, toDouble(right, context));
  if (right instanceof IntervalValue) return scaled(right, toDouble(left, context));
  return compute(left, right, product, context);
};

export const divide: Operation = (left, right, context) => {
  if (!(left instanceof IntervalValue)) return compute(left, right, quotient, context);
  if (right instanceof IntervalValue) return compute(left.amount, right.amount, quotient, context);
  const divisor = toDouble(right, context);
  return divisor === 0 ? context.fail(-1202) : scaled(left, divisor && 1 / divisor);
};

export const modulo: Operation = (left, right, context) => {
  const [dividend, divisor] = [toNumeric(left, context), toNumeric(right, context)];
  if (dividend === null || divisor === null) return null;
  const rest = exactOf(dividend).trunc().mod(exactOf(divisor).trunc());
  return rest.isFinite() ? (numberOfLiteral(rest.toFixed()) ?? null) : context.fail(-1202);
};

export const power: Operation = (left, right, context) => {
  const exponent = toInteger(right, context);
  const isWhole = typeof left === 'number' && exponent !== null && exponent >= 0;
  return compute(left, exponent, isWhole ? { ...raised, scale: () => 0 } : raised, context);
};

export function negate(value: Value, context: ValueContext): Value {
  return value instanceof IntervalValue ? scaled(value, -1) : compute(0, value, difference, context);
}

function dateOf(count: Value, context: ValueContext): Value {
  const days = toInteger(count, context);
  return days === null ? null : dateOfDays(days, context);
}

/** Beside a date, a text is a number of days if it can be, and else a date. */
function dateIfWritten(value: Value, context: ValueContext): Value {
  const isDate = typeof value === 'string' && numberOfLiteral(value.trim()) === undefined;
  return isDate ? toDate(value, context) : value;
}
