import type { ValueContext } from './context';
import { padded } from './date';
import { separators, ticksPerDay, ticksPerSecond } from './datetime';
import { type TimeType, type TimeUnit, Unit } from './types';
import { IntervalValue } from './value';

const sizes = [12, 1, ticksPerDay, 3600 * ticksPerSecond, 60 * ticksPerSecond, ticksPerSecond];

/** How many months or ticks a unit is. */
function sizeOf(unit: TimeUnit): number {
  return sizes[unit] ?? 10 ** (10 - unit);
}

export function isYearMonth(type: TimeType): boolean {
  return type.first <= Unit.month;
}

export function leadingDigits(type: TimeType): number {
  return type.digits ?? (type.first === Unit.year ? 4 : 2);
}

export function intervalOfUnits(count: number, unit: TimeUnit): IntervalValue {
  const last = unit === Unit.fraction ? Unit.second + 3 : unit;
  const type: TimeType = { kind: 'interval', first: Math.min(unit, Unit.second), last, digits: 9 };
  return new IntervalValue(Math.trunc(count) * sizeOf(last), type);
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
  return type.last > Unit.second ? `${text}.${padded(rest, 5).slice(0, type.last - Unit.second)}` : text;
}

export function parseInterval(text: string, type: TimeType, context: ValueContext): IntervalValue | null {
  const fields = text.match(/\d+/g) ?? [];
  const needed = Math.min(type.last, Unit.second) - type.first + 1;
  const allowed = needed + Number(type.last >= Unit.second);
  if (/[^\d\s:.+-]/.test(text) || fields.length < needed || fields.length > allowed)
    return context.fail(-1262);
  let amount = 0;
  for (const [index, field] of fields.entries()) {
    const unit = type.first + index;
    const part = unit > Unit.second ? Number(field.padEnd(5, '0').slice(0, 5)) : Number(field) * sizeOf(unit);
    if (index > 0 && part >= sizeOf(unit - 1)) return context.fail(-1265);
    amount += part;
  }
  return fitInterval(new IntervalValue(/^\s*-/.test(text) ? -amount : amount, type), type, context);
}
