import type { ValueContext } from './context';
import { DateValue } from './value';

const millisecondsPerDay = 86_400_000;
/** The day number of 1 January 1970. */
export const unixEpoch = 25_568;
export const fullDayNames = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
export const fullMonthNames =
  'January February March April May June July August September October November December'.split(' ');
const dayNames = fullDayNames.map((name) => name.slice(0, 3));
const monthNames = fullMonthNames.map((name) => name.slice(0, 3));

const firstDay = daysOf(1, 1, 1);
const lastDay = daysOf(9999, 12, 31);

export function daysOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / millisecondsPerDay + unixEpoch;
}

export function civilOf(days: number): [year: number, month: number, day: number] {
  const date = new Date((days - unixEpoch) * millisecondsPerDay);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}

/** Sunday is 0. */
export function weekdayOf(days: number): number {
  return ((days % 7) + 7) % 7;
}

export function daysInMonth(year: number, month: number): number {
  return daysOf(year, month + 1, 1) - daysOf(year, month, 1);
}

export function makeDate(year: number, month: number, day: number, context: ValueContext): DateValue | null {
  if (!(year >= 1 && year <= 9999)) return context.fail(-1204);
  if (!(month >= 1 && month <= 12)) return context.fail(-1205);
  if (!(day >= 1 && day <= daysInMonth(year, month))) return context.fail(-1206);
  return new DateValue(daysOf(year, month, day));
}

export function dateOfDays(days: number, context: ValueContext): DateValue | null {
  return days >= firstDay && days <= lastDay ? new DateValue(days) : context.fail(-1210);
}

export function today(context: ValueContext): DateValue {
  const now = context.now();
  return new DateValue(daysOf(now.getFullYear(), now.getMonth() + 1, now.getDate()));
}

export function padded(number: number, digits: number): string {
  return String(number).padStart(digits, '0');
}

export function formatDate({ days }: DateValue, mask: string): string {
  const [year, month, day] = civilOf(days);
  const parts: Record<string, string | undefined> = {
    yyyy: padded(year, 4),
    yy: padded(year % 100, 2),
    mmm: monthNames[month - 1],
    mm: padded(month, 2),
    ddd: dayNames[weekdayOf(days)],
    dd: padded(day, 2),
  };
  return mask.replace(/yyyy|yy|mmm|mm|ddd|dd/gi, (part) => parts[part.toLowerCase()] ?? part);
}

export const isoDateMask = 'yyyy-mm-dd';

/** Reads a date in the order of `mask`, by default that of DBDATE. The fault names the part that is wrong. */
export function parseDate(
  text: string,
  context: ValueContext,
  mask?: string,
  century = context.century,
): DateValue | null {
  const masked = [...new Set(mask?.toLowerCase().replace('ddd', '').match(/[dmy]/g))].join('');
  const order = masked.length === 3 ? masked : context.dateOrder;
  const numeric = text.trim().replace(/[a-z]+/gi, (word) => {
    const isWord = (name: string): boolean => name.toLowerCase() === word.toLowerCase();
    if (mask && monthNames.some(isWord)) return ` ${monthNames.findIndex(isWord) + 1} `;
    return mask && dayNames.some(isWord) ? ' ' : word;
  });
  const parts = /^(\d{6}|\d{8})$/.test(numeric) ? unseparated(numeric, order) : numeric.match(/\d+/g);
  if (parts?.length !== 3 || /[a-z]/i.test(numeric)) return context.fail(-1218);
  const [year = '', month = '', day = ''] = [...'ymd'].map((part) => parts[order.indexOf(part)]);
  const [shortYear, ...rest] = [Number(year), Number(month), Number(day)] as const;
  return makeDate(
    year.length > 2 ? shortYear : fullYear(shortYear, rest, century, context),
    ...rest,
    context,
  );
}

function unseparated(digits: string, order: string): string[] {
  const pattern = [...order].map((part) => (part === 'y' ? '(\\d+)' : '(\\d\\d)')).join('');
  return new RegExp(`^${pattern}$`).exec(digits)?.slice(1) ?? [];
}

/** By DBCENTURY: the last Past, the next Future, the Closest, or else the present century. */
function fullYear(short: number, rest: [number, number], century: string, context: ValueContext): number {
  const now = today(context).days;
  const current = Math.floor(civilOf(now)[0] / 100) * 100 + short;
  const years = [current - 100, current, current + 100];
  const distance = (year: number): number => daysOf(year, ...rest) - now;
  if (century === 'P') return years.findLast((year) => distance(year) < 0) ?? current;
  if (century === 'F') return years.find((year) => distance(year) > 0) ?? current;
  if (century !== 'C') return current;
  return years.reduce((best, year) => (Math.abs(distance(year)) < Math.abs(distance(best)) ? year : best));
}
