import type { ValueContext } from './context';
import { civilOf, daysInMonth, daysOf, padded, unixEpoch } from './date';
import { fractionUnit, type TimeType, type TimeUnit, Unit } from './types';
import { DateTimeValue, type DateValue } from './value';

/** A tick is the smallest fraction, a hundred-thousandth of a second. */
export const ticksPerSecond = 100_000;
export const ticksPerDay = 86_400 * ticksPerSecond;
export const fullDateTime: TimeType = { kind: 'datetime', first: Unit.year, last: fractionUnit(5) };
/** What precedes each field in a literal. */
export const separators = ['', '-', '-', ' ', ':', ':', '.'];
const lowest = [1, 1, 1, 0, 0, 0, 0];
const highest = [9999, 12, 31, 23, 59, 59, ticksPerSecond - 1];

/** The `Z` or `+02:00` that may follow a time. */
const zoneSuffix = /(?:Z|(?<=:\d\d(?:\.\d+)?)([+-])(\d\d):(\d\d))$/;

/** What the last digit of a FRACTION counts. */
export function ticksOfFraction(unit: TimeUnit): number {
  return 10 ** (fullDateTime.last - unit);
}

/** The digits after the point of a second, as ticks. */
export function readFraction(digits: string): number {
  return Number(digits.padEnd(5, '0').slice(0, 5));
}

export function writeFraction(ticks: number, digits: number): string {
  return padded(ticks, 5).slice(0, digits);
}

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
    return unit === Unit.fraction ? part - (part % ticksOfFraction(last)) : part;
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

/** The seconds since the start of 1970, on whichever clock the value is read from. */
export function secondsOf(value: DateTimeValue, context: ValueContext): number {
  const [days, ticks] = instantOf(value, context);
  return (days - unixEpoch) * 86_400 + ticks / ticksPerSecond;
}

export function dateTimeOfSeconds(seconds: number): DateTimeValue {
  return dateTimeAt(unixEpoch, Math.round(seconds * ticksPerSecond));
}

export function utcToLocal(seconds: number): number {
  return seconds - new Date(seconds * 1000).getTimezoneOffset() * 60;
}

export function localToUtc(seconds: number): number {
  // The offset belongs to the UTC time, which a first guess gives well enough.
  const offsetAt = (utc: number): number => utcToLocal(utc) - utc;
  return seconds - offsetAt(seconds - offsetAt(seconds));
}

export function formatDateTime({ parts, type }: DateTimeValue): string {
  let text = '';
  for (let unit = type.first; unit <= Math.min(type.last, Unit.fraction); unit++) {
    if (unit > type.first) text += separators[unit];
    const part = parts[unit] ?? 0;
    if (unit === Unit.fraction) text += writeFraction(part, type.last - Unit.second);
    else text += padded(part, unit === Unit.year ? 4 : 2);
  }
  return text;
}

/**
 * Reads the fields of `type`; a text with other fields is taken by its own shape and then extended. A time with
 * a zone becomes local time.
 */
export function parseDateTime(text: string, type: TimeType, context: ValueContext): DateTimeValue | null {
  const [zone, sign, hours = '0', minutes = '0'] = zoneSuffix.exec(text.trim()) ?? [];
  const written = readFields(text.trim().replace(zoneSuffix, ''), type, context);
  if (!written || !zone) return written && extend(written, type, context);
  const offset = (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -60 : 60);
  return extend(dateTimeOfSeconds(utcToLocal(secondsOf(written, context) - offset)), type, context);
}

function readFields(text: string, type: TimeType, context: ValueContext): DateTimeValue | null {
  const fields = text.match(/\d+/g);
  if (!fields || /[^\d\s:.T-]/.test(text)) return context.fail(-1262);
  const hasDate = /^\d{4}-\d+-\d/.test(text);
  const first = hasDate ? Unit.year : type.first;
  const last = first + fields.length - 1;
  const isShort = last < Math.min(type.last, hasDate ? Unit.day : Unit.minute);
  if (last > Unit.fraction || isShort) return context.fail(-1262);
  const parts = lowest.map((_, unit) => {
    const field = fields[unit - first];
    if (field === undefined) return undefined;
    return unit === Unit.fraction ? readFraction(field) : Number(field);
  });
  return makeDateTime(parts, { ...fullDateTime, first }, context);
}

/** From the fields that are given, by unit. */
export function makeDateTime(
  given: readonly (number | undefined)[],
  type: TimeType,
  context: ValueContext,
): DateTimeValue | null {
  // Without a year, 29 February must still be a day.
  const leapYear = 2000;
  const parts = lowest.map((low, unit) => given[unit] ?? (unit === Unit.year ? leapYear : low));
  const [year = 1, month = 1, day = 1] = parts;
  const isOutside = parts.some((part, unit) => part < (lowest[unit] ?? 0) || part > (highest[unit] ?? 0));
  return isOutside || day > daysInMonth(year, month) ? context.fail(-1263) : new DateTimeValue(parts, type);
}
