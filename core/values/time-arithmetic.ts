/** Calculations with DATETIME and INTERVAL values. */
import type { ValueContext } from './context';
import { convert, toDate, toDateTime } from './convert';
import { daysInMonth } from './date';
import { dateTimeAt, dateTimeOfDate, extend, fullDateTime, instantOf, ticksPerDay } from './datetime';
import { isYearMonth, wideInterval } from './interval';
import { withoutNegativeZero } from './number';
import { type TimeType, Unit } from './types';
import { DateTimeValue, DateValue, IntervalValue, type Value } from './value';

export function scaled({ amount, type }: IntervalValue, factor: number | null): Value {
  if (factor === null) return null;
  return new IntervalValue(
    withoutNegativeZero(Math.round(amount * factor)),
    wideInterval(type.first, type.last),
  );
}

export function addInterval(operand: Value, { amount, type }: IntervalValue, context: ValueContext): Value {
  const base = typeof operand === 'string' ? intervalOrDate(operand, type, context) : operand;
  if (base === null) return null;
  if (base instanceof IntervalValue) {
    if (isYearMonth(base.type) !== isYearMonth(type)) return context.fail(-1260);
    const [first, last] = [Math.min(base.type.first, type.first), Math.max(base.type.last, type.last)];
    return new IntervalValue(base.amount + amount, wideInterval(first, last));
  }
  const start = asDateTime(base);
  if (!start) return context.fail(-1260);
  if (isYearMonth(type)) return addMonths(start, amount, context);
  const [days, ticks] = instantOf(start, context);
  return extend(dateTimeAt(days, ticks + amount), start.type, context);
}

/** The interval from `right` to `left`, of which one is a DATETIME. A text is read like that one. */
export function elapsed(left: Value, right: Value, context: ValueContext): Value {
  const { type } = asDateTime(left) ?? asDateTime(right) ?? { type: fullDateTime };
  const [end, start] = [left, right].map((side) =>
    typeof side === 'string' ? toDateTime(side, type, context) : asDateTime(side),
  );
  if (end === null || start === null) return null;
  if (!end || !start) return context.fail(-1260);
  const between = typeBetween(end.type, start.type);
  if (isYearMonth(between)) return new IntervalValue(monthsOf(end) - monthsOf(start), between);
  const [[endDays, endTicks], [days, ticks]] = [instantOf(end, context), instantOf(start, context)];
  return new IntervalValue((endDays - days) * ticksPerDay + endTicks - ticks, between);
}

/** The type of the difference of two DATETIME values. */
export function typeBetween(end: TimeType, start: TimeType): TimeType {
  const last = Math.max(end.last, start.last);
  return wideInterval(last <= Unit.month ? Unit.year : Math.max(end.first, Unit.day), last);
}

function intervalOrDate(text: string, { first, last }: TimeType, context: ValueContext): Value {
  const { result } = context.attempt(() => convert(text, wideInterval(first, last), context));
  return result ?? toDate(text, context);
}

function asDateTime(value: Value): DateTimeValue | undefined {
  if (value instanceof DateValue) return dateTimeOfDate(value);
  return value instanceof DateTimeValue ? value : undefined;
}

function monthsOf({ parts: [year = 0, month = 1] }: DateTimeValue): number {
  return year * 12 + month - 1;
}

function addMonths(start: DateTimeValue, count: number, context: ValueContext): Value {
  const whole = extend(start, fullDateTime, context);
  const [, , day = 1, ...time] = whole.parts;
  const months = monthsOf(whole) + count;
  const [year, month] = [Math.floor(months / 12), (months % 12) + 1];
  if (year < 1 || year > 9999 || day > daysInMonth(year, month)) return context.fail(-1267);
  return new DateTimeValue([year, month, day, ...time], start.type);
}
