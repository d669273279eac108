import type { ValueContext } from './context';
import { civilOf, daysInMonth, daysOf, padded } from './date';
import { type TimeType, Unit } from './types';
import { DateTimeValue, type DateValue } from './value';

/** A tick is the smallest fraction, a hundred-thousandth of a second. */
export const ticksPerSecond = 100_000;
export const ticksPerDay = 86_400 * ticksPerSecond;
export const fullDateTime: TimeType = { kind: 'datetime', first: Unit.year, last: Unit.second + 5 };
/** What precedes each field in a literal. */
export const separators = ['', '-', '-', ' ', ':', ':', '.'];
const lowest = [1, 1, 1, 0, 0, 0, 0];
const highest = [9999, 12, 31, 23, 59, 59, ticksPerSecond - 1];

export function currentDateTime(context: ValueContext): DateTimeValue {
  const now = context.now();
  const date = [now.getFullYear(), now.getMonth() + 1, now.getDate()];
  const time = [now.getHours(), now.getMinutes(), now.getSeconds(), now.getMilliseconds() * 100];
  return new DateTimeValue([...date, ...time], fullDateTime);
}

export function dateTimeOfDate({ days }: DateValue): DateTimeValue {
  return new DateTimeValue([...civilOf(days), 0, 0, 0, 0], { ...fullDateTime, last: Unit.day });
}

/** Missing leading fields are those of the present, missing trailing ones the lowest possible. */
export function extend(value: DateTimeValue, type: TimeType, context: ValueContext): DateTimeValue {
  const now = value.type.first > Unit.year ? currentDateTime(context).parts : value.parts;
  const last = Math.min(value.type.last, type.last);
  const parts = lowest.map((low, unit) => {
    if (unit < value.type.first) return now[unit] ?? low;
    const part = unit > last ? low : (value.parts[unit] ?? low);
    return unit === Unit.fraction ? part - (part % 10 ** (10 - last)) : part;
  });
  return new DateTimeValue(parts, type);
}

/** The day number and the ticks since its midnight. */
export function instantOf(value: DateTimeValue, context: ValueContext): [days: number, ticks: number] {
  const { parts } = extend(value, fullDateTime, context);
  const [year = 1, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction = 0] = parts;
  return [daysOf(year, month, day), ((hour * 60 + minute) * 60 + second) * ticksPerSecond + fraction];
}

export function dateTimeAt(days: number, ticks: number): DateTimeValue {
  const carried = Math.floor(ticks / ticksPerDay);
  const rest = ticks - carried * ticksPerDay;
  const seconds = Math.floor(rest / ticksPerSecond);
  const time = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return new DateTimeValue([...civilOf(days + carried), ...time, rest % ticksPerSecond], fullDateTime);
}

export function formatDateTime({ parts, type }: DateTimeValue): string {
  let text = '';
  for (let unit = type.first; unit <= Math.min(type.last, Unit.fraction); unit++) {
    if (unit > type.first) text += separators[unit];
    const part = parts[unit] ?? 0;
    if (unit === Unit.fraction) text += padded(part, 5).slice(0, type.last - Unit.second);
    else text += padded(part, unit === Unit.year ? 4 : 2);
  }
  return text;
}

/** Reads the fields of `type`; a text with other fields is taken by its own shape and then extended. */
export function parseDateTime(text: string, type: TimeType, context: ValueContext): DateTimeValue | null {
  const trimmed = text.trim().replace(/(Z|(?<=:\d\d(\.\d+)?)[+-]\d\d:\d\d)$/, '');
  const fields = trimmed.match(/\d+/g);
  if (!fields || /[^\d\s:.T-]/.test(trimmed)) return context.fail(-1262);
  const isWhole = /^\d{4}-\d+-\d/.test(trimmed);
  const first = isWhole ? Unit.year : type.first;
  const last = first + fields.length - 1;
  const isShort = last < Math.min(type.last, isWhole ? Unit.day : Unit.minute);
  if (last > Unit.fraction || isShort) return context.fail(-1262);
  const parts = lowest.map((low, unit) => {
    const field = fields[unit - first];
    if (field === undefined) return unit === Unit.year ? 2000 : low;
    return Number(unit === Unit.fraction ? field.padEnd(5, '0').slice(0, 5) : field);
  });
  const [year = 1, month = 1, day = 1] = parts;
  const isOutside = parts.some((part, unit) => part < (lowest[unit] ?? 0) || part > (highest[unit] ?? 0));
  if (isOutside || day > daysInMonth(year, month)) return context.fail(-1263);
  return extend(new DateTimeValue(parts, { ...fullDateTime, first }), type, context);
}
