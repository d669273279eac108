import type { ValueContext } from './context';
import { padded } from './date';
import {
  readFraction,
  separators,
  ticksOfFraction,
  ticksPerDay,
  ticksPerSecond,
  writeFraction,
} from './datetime';
import { fractionUnit, type TimeType, type TimeUnit, Unit } from './types';
import { IntervalValue } from './value';

const sizes = [12, 1, ticksPerDay, 3600 * ticksPerSecond, 60 * ticksPerSecond, ticksPerSecond];

/** How many months or ticks a unit is. */
export function sizeOf(unit: TimeUnit): number {
  return sizes[unit] ?? ticksOfFraction(unit);
}

export function isYearMonth(type: TimeType): boolean {
  return type.first <= Unit.month;
}

export function leadingDigits(type: TimeType): number {
  return type.digits ?? (type.first === Unit.year ? 4 : 2);
}

/** The type of a result, whose first field has all the digits that one can have. */
export function wideInterval(first: TimeUnit, last: TimeUnit): TimeType {
  return { kind: 'interval', first, last, digits: 9 };
}

/** A count of FRACTION is one of seconds that keeps its decimals. */
export function intervalOfUnits(count: number, unit: TimeUnit): IntervalValue {
  if (unit === Unit.fraction)
    return new IntervalValue(Math.round(count * ticksPerSecond), wideInterval(Unit.second, fractionUnit(5)));
  return new IntervalValue(Math.trunc(count) * sizeOf(unit), wideInterval(unit, unit));
}

export function fitInterval(
  value: IntervalValue,
  type: TimeType,
  context: ValueContext,
): IntervalValue | null {
  if (isYearMonth(value.type) !== isYearMonth(type)) return context.fail(-1260);
  if (Math.abs(value.amount) >= 10 ** leadingDigits(type) * sizeOf(type.first)) return context.fail(-1265);
  return new IntervalValue(value.amount - (value.amount % sizeOf(type.last)), type);
}

export function formatInterval({ amount, type }: IntervalValue): string {
  let rest = Math.abs(amount);
  let text = amount < 0 ? '-' : '';
  for (let unit = type.first; unit <= Math.min(type.last, Unit.second); unit++) {
    const part = Math.floor(rest / sizeOf(unit));
    rest -= part * sizeOf(unit);
    text += unit === type.first ? String(part) : separators[unit] + padded(part, 2);
  }
  return type.last > Unit.second ? `${text}.${writeFraction(rest, type.last - Unit.second)}` : text;
}

export function parseInterval(text: string, type: TimeType, context: ValueContext): IntervalValue | null {
  const duration = parseDuration(text.trim());
  if (duration) return fitInterval(duration, type, context);
  const fields = text.match(/\d+/g) ?? [];
  const needed = Math.min(type.last, Unit.second) - type.first + 1;
  const allowed = needed + Number(type.last >= Unit.second);
  if (/[^\d\s:.+-]/.test(text) || fields.length < needed || fields.length > allowed)
    return context.fail(-1262);
  let amount = 0;
  for (const [index, field] of fields.entries()) {
    const unit = type.first + index;
    const part = unit > Unit.second ? readFraction(field) : Number(field) * sizeOf(unit);
    if (index > 0 && part >= sizeOf(unit - 1)) return context.fail(-1265);
    amount += part;
  }
  return fitInterval(new IntervalValue(/^\s*-/.test(text) ? -amount : amount, type), type, context);
}

/** An ISO 8601 duration of either class, such as `P1Y6M` or `-P2DT3H4.5S`. */
function parseDuration(text: string): IntervalValue | undefined {
  const yearMonth = /^(-?)P(?=\d)(?:(\d+)Y)?(?:(\d+)M)?$/.exec(text);
  const dayTime = /^(-?)P(?=T?\d)(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+\.?\d*)S)?)?$/.exec(text);
  const [, sign, ...counts] = yearMonth ?? dayTime ?? [];
  if (sign === undefined) return undefined;
  const type = yearMonth ? wideInterval(Unit.year, Unit.month) : wideInterval(Unit.day, fractionUnit(5));
  const amount = counts.reduce((sum, count, at) => sum + Number(count ?? 0) * sizeOf(type.first + at), 0);
  return new IntervalValue(Math.round(sign ? -amount : amount), type);
}
