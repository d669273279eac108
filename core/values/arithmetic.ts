import type { Decimal } from 'decimal.js';
import type { ValueContext } from './context';
import { daysInMonth } from './date';
import { dateTimeAt, dateTimeOfDate, extend, fullDateTime, instantOf, ticksPerDay } from './datetime';
import { isYearMonth } from './interval';
import { doubleOf, exactOf, type Numeric, toDouble, toInteger, toNumeric } from './number';
import { type TimeType, Unit } from './types';
import { DateTimeValue, DateValue, DecimalValue, FloatValue, IntervalValue, type Value } from './value';

export type Operation = (left: Value, right: Value, context: ValueContext) => Value;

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
    if (Number.isSafeInteger(result)) return result + 0;
  }
  const exact = rules.exact(exactOf(left), exactOf(right));
  if (!exact.isFinite()) return context.fail(-1202);
  if (exact.e > 125) return context.fail(-1226);
  const [leftScale, rightScale] = [scaleOf(left), scaleOf(right)];
  const scale =
    leftScale === undefined || rightScale === undefined ? undefined : rules.scale?.(leftScale, rightScale);
  const isMoney = [left, right].some((side) => side instanceof DecimalValue && side.isMoney);
  return new DecimalValue(exact.toSignificantDigits(32), scale, isMoney && scale !== undefined);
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
  return left instanceof DateValue === right instanceof DateValue ? total : dateOf(total, context);
};

export const subtract: Operation = (left, right, context) => {
  if (left === null || right === null) return null;
  if (right instanceof IntervalValue) return add(left, negate(right, context), context);
  if (left instanceof DateTimeValue || right instanceof DateTimeValue) return elapsed(left, right, context);
  const rest = compute(left, right, difference, context);
  return left instanceof DateValue && !(right instanceof DateValue) ? dateOf(rest, context) : rest;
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
  const [dividend, divisor] = [toInteger(left, context), toInteger(right, context)];
  if (dividend === null || divisor === null) return null;
  return divisor === 0 ? context.fail(-1202) : (dividend % divisor) + 0;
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
  return days === null ? null : new DateValue(days);
}

function scaled({ amount, type }: IntervalValue, factor: number | null): Value {
  return factor === null ? null : new IntervalValue(Math.round(amount * factor) + 0, { ...type, digits: 9 });
}

function asDateTime(value: Value): DateTimeValue | undefined {
  if (value instanceof DateValue) return dateTimeOfDate(value);
  return value instanceof DateTimeValue ? value : undefined;
}

function addInterval(base: Value, { amount, type }: IntervalValue, context: ValueContext): Value {
  if (base instanceof IntervalValue) {
    if (isYearMonth(base.type) !== isYearMonth(type)) return context.fail(-1260);
    const [first, last] = [Math.min(base.type.first, type.first), Math.max(base.type.last, type.last)];
    return new IntervalValue(base.amount + amount, { kind: 'interval', first, last, digits: 9 });
  }
  const start = asDateTime(base);
  if (!start) return context.fail(-1260);
  if (!isYearMonth(type)) {
    const [days, ticks] = instantOf(start, context);
    return extend(dateTimeAt(days, ticks + amount), start.type, context);
  }
  const [startYear = 1, startMonth = 1, day = 1, ...time] = extend(start, fullDateTime, context).parts;
  const months = startYear * 12 + startMonth - 1 + amount;
  const [year, month] = [Math.floor(months / 12), (months % 12) + 1];
  if (year < 1 || year > 9999 || day > daysInMonth(year, month)) return context.fail(-1267);
  return new DateTimeValue([year, month, day, ...time], start.type);
}

function elapsed(left: Value, right: Value, context: ValueContext): Value {
  const [end, start] = [asDateTime(left), asDateTime(right)];
  if (!end || !start) return context.fail(-1260);
  const last = Math.max(end.type.last, start.type.last);
  const type: TimeType = { kind: 'interval', first: Math.max(end.type.first, Unit.day), last, digits: 9 };
  if (last <= Unit.month) {
    const monthsOf = ({ parts: [year = 0, month = 1] }: DateTimeValue): number => year * 12 + month;
    return new IntervalValue(monthsOf(end) - monthsOf(start), { ...type, first: Unit.year });
  }
  const [[endDays, endTicks], [days, ticks]] = [instantOf(end, context), instantOf(start, context)];
  return new IntervalValue((endDays - days) * ticksPerDay + endTicks - ticks, type);
}
