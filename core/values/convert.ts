import type { ValueContext } from './context';
import { dateOfDays, isoDateMask, parseDate } from './date';
import { dateTimeOfDate, extend, instantOf, parseDateTime } from './datetime';
import { fitInterval, intervalOfUnits, parseInterval } from './interval';
import {
  doubleOf,
  exactOf,
  isNumber,
  parseNumber,
  shortenNumber,
  toInteger,
  toNumeric,
  withoutNegativeZero,
} from './number';
import { toText } from './text';
import { type DecimalType, type IntegerType, type TimeType, type Type, types } from './types';
import {
  DateTimeValue,
  DateValue,
  DecimalValue,
  Exact,
  FloatValue,
  IntervalValue,
  LargeValue,
  type Value,
} from './value';

const largestBigint = new Exact('9223372036854775807');

/** The value as a variable of a simple type holds it. A failure leaves a fault and gives NULL. */
export function convert(value: Value, type: Type, context: ValueContext): Value {
  if (value === null) return null;
  switch (type.kind) {
    case 'integer':
      return toIntegerType(value, type, context);
    case 'string':
      return toText(value, context);
    case 'char':
      return toSizedText(value, type.length, context)?.padEnd(type.length) ?? null;
    case 'varchar':
      return toSizedText(value, type.length, context);
    case 'boolean': {
      const numeric = toNumeric(value, context);
      return numeric === null ? null : Number(doubleOf(numeric) !== 0);
    }
    case 'decimal':
      return toDecimalType(value, type, context);
    case 'float': {
      const numeric = toNumeric(value, context);
      if (numeric === null) return null;
      const double = doubleOf(numeric);
      return new FloatValue(type === types.smallfloat ? Math.fround(double) : double, type.digits);
    }
    case 'date':
      return toDate(value, context);
    case 'datetime':
      return toDateTime(value, type, context);
    case 'interval':
      return toInterval(value, type, context);
    case 'text':
      return value instanceof LargeValue ? value : new LargeValue('TEXT', toText(value, context));
    default:
      return value;
  }
}

function toIntegerType(value: Value, type: IntegerType, context: ValueContext): Value {
  const numeric = typeof value === 'number' ? value : toNumeric(value, context);
  if (numeric === null) return null;
  const whole = Math.trunc(
    numeric instanceof DecimalValue ? numeric.number.trunc().toNumber() : doubleOf(numeric),
  );
  if (whole >= type.min && whole <= type.max) return withoutNegativeZero(whole);
  const exact = exactOf(numeric).trunc();
  const fits = type === types.bigint && exact.abs().lte(largestBigint);
  return fits ? new DecimalValue(exact, 0) : context.fail(type.overflow);
}

function toDecimalType(value: Value, type: DecimalType, context: ValueContext): Value {
  const { precision, scale, isMoney } = type;
  const numeric =
    typeof value === 'string' ? parseNumber(value, context, isMoney) : toNumeric(value, context);
  if (numeric === null) return null;
  if (scale === undefined) return new DecimalValue(exactOf(numeric).toSignificantDigits(precision));
  const rounded = exactOf(numeric).toDecimalPlaces(scale);
  if (rounded.isZero()) return new DecimalValue(rounded.abs(), scale, isMoney);
  return rounded.e < precision - scale ? new DecimalValue(rounded, scale, isMoney) : context.fail(-1226);
}

function toSizedText(value: Value, length: number, context: ValueContext): string | null {
  const text = toText(value, context);
  // Only a STRING can be empty without being NULL.
  if (text === null || text.length <= length) return text || null;
  if (typeof value === 'string' || value instanceof LargeValue) return text.slice(0, length);
  if (!isNumber(value)) return '*'.repeat(length);
  const shorter = typeof value === 'number' ? undefined : shortenNumber(value, length, context);
  if (shorter === undefined) context.fail(-1207);
  return shorter ?? '*'.repeat(length);
}

export function toDate(value: Value, context: ValueContext): DateValue | null {
  if (value === null || value instanceof DateValue) return value;
  if (value instanceof DateTimeValue) return new DateValue(instantOf(value, context)[0]);
  if (typeof value === 'string') {
    if (value.trim() === '') return null;
    const iso = /^\s*\d{4}-\d\d-\d\d/.exec(value)?.[0];
    const mask = iso && !context.dateOrder.startsWith('y') ? isoDateMask : undefined;
    return parseDate(iso ?? value, context, mask) ?? context.fail(-1218);
  }
  const days = toInteger(value, context);
  return days === null ? null : dateOfDays(days, context);
}

export function toDateTime(value: Value, type: TimeType, context: ValueContext): DateTimeValue | null {
  if (value === null) return null;
  if (typeof value === 'string') return value.trim() === '' ? null : parseDateTime(value, type, context);
  const source = value instanceof DateValue ? dateTimeOfDate(value) : value;
  return source instanceof DateTimeValue ? extend(source, type, context) : context.fail(-1260);
}

function toInterval(value: Value, type: TimeType, context: ValueContext): Value {
  if (typeof value === 'string') return value.trim() === '' ? null : parseInterval(value, type, context);
  const isCount = isNumber(value) && type.first === type.last;
  const source = isCount ? intervalOfUnits(doubleOf(value), type.first) : value;
  return source instanceof IntervalValue ? fitInterval(source, type, context) : context.fail(-1260);
}
