/** The formats of util.Datetime and util.Interval, with placeholders such as `%Y`. */
import type { ValueContext } from './context';
import { daysOf, fullDayNames, fullMonthNames, padded, weekdayOf } from './date';
import { makeDateTime, readFraction, writeFraction } from './datetime';
import { sizeOf, wideInterval } from './interval';
import { fractionUnit, type TimeUnit, Unit } from './types';
import { type DateTimeValue, IntervalValue } from './value';

const shorthands: Record<string, string | undefined> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  h: '%b',
  n: '\n',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  t: '\t',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};
/** Only `%F` takes a digit, the number of its places. */
const placeholder = /%(F[1-5]|[^])/g;
/** By unit. */
const fieldLetters = 'YmdHMS';

function expanded(format: string): string {
  return format.replace(placeholder, (written, name: string) => shorthands[name] ?? written);
}

function unitOf(name: string): TimeUnit | undefined {
  if (name.startsWith('F')) return fractionUnit(Number(name.slice(1) || 5));
  return fieldLetters.includes(name) ? fieldLetters.indexOf(name) : undefined;
}

/** An unknown placeholder stays as it is. */
function fill(format: string, ticks: number, textOf: (name: string) => string | undefined): string {
  return expanded(format).replace(placeholder, (written, name: string) => {
    if (name.startsWith('F')) return `.${writeFraction(ticks, Number(name.slice(1) || 5))}`;
    return name === '%' ? '%' : (textOf(name) ?? written);
  });
}

/** What stands in `text` for each placeholder of the format; undefined if it does not fit. */
function scan(
  text: string,
  format: string,
  patternOf: (name: string) => string,
): Map<string, string> | undefined {
  const names: string[] = [];
  const pattern = expanded(format).replace(/%(F[1-5]|[^])|\s+|[^]/g, (written, name?: string) => {
    if (name === undefined || name === '%') return literalPattern(name ?? written);
    names.push(name);
    return name.startsWith('F') ? String.raw`(?:\.(\d+))?` : `(${patternOf(name)})`;
  });
  const found = new RegExp(`^${pattern}$`, 'i').exec(text.trim());
  return found ? new Map(names.map((name, at) => [name, found[at + 1] ?? ''])) : undefined;
}

function literalPattern(text: string): string {
  return text.trim() === '' ? String.raw`\s*` : text.replace(/[^\w]/, '\\$&');
}

/** `value` has all its fields. */
export function formatTime({ parts }: DateTimeValue, format: string): string {
  const [year = 1, month = 1, day = 1, hour = 0, minute = 0, second = 0, ticks = 0] = parts;
  const weekday = weekdayOf(daysOf(year, month, day));
  const texts: Record<string, string | undefined> = {
    Y: padded(year, 4),
    y: padded(year % 100, 2),
    C: padded(Math.floor(year / 100), 2),
    m: padded(month, 2),
    B: fullMonthNames[month - 1],
    b: fullMonthNames[month - 1]?.slice(0, 3),
    d: padded(day, 2),
    e: String(day).padStart(2),
    A: fullDayNames[weekday],
    a: fullDayNames[weekday]?.slice(0, 3),
    w: String(weekday),
    H: padded(hour, 2),
    I: padded(hour % 12 || 12, 2),
    p: hour < 12 ? 'AM' : 'PM',
    M: padded(minute, 2),
    S: padded(second, 2),
  };
  return fill(format, ticks, (name) => texts[name]);
}

/** The value has the fields that the format names. Null if the text does not fit. */
export function parseTime(text: string, format: string, context: ValueContext): DateTimeValue | null {
  const found = scan(text, format, (name) =>
    'aAbBp'.includes(name) ? '[a-z]+' : String.raw` ?\d{1,${name === 'Y' ? 4 : 2}}`,
  );
  if (!found) return null;
  const isAfternoon = found.get('p')?.toLowerCase() === 'pm';
  const parts: number[] = [];
  const units: TimeUnit[] = [];
  for (const [name, written] of found) {
    const [unit, part] = fieldOf(name, written, isAfternoon);
    if (unit === undefined) continue;
    units.push(unit);
    parts[Math.min(unit, Unit.fraction)] = part;
  }
  if (units.length === 0) return null;
  const type = { kind: 'datetime', first: Math.min(...units), last: Math.max(...units) } as const;
  return context.attempt(() => makeDateTime(parts, type, context)).result;
}

function fieldOf(name: string, written: string, isAfternoon: boolean): [TimeUnit | undefined, number] {
  const number = Number(written);
  switch (name) {
    case 'y':
      // The pivot of POSIX.
      return [Unit.year, number + (number < 69 ? 2000 : 1900)];
    case 'b':
    case 'B': {
      const isNamed = (month: string): boolean =>
        [month, month.slice(0, 3)].some((each) => each.toLowerCase() === written.toLowerCase());
      return [Unit.month, fullMonthNames.findIndex(isNamed) + 1];
    }
    case 'e':
      return [Unit.day, number];
    case 'I':
      return [Unit.hour, (number % 12) + (isAfternoon ? 12 : 0)];
    default:
      return [unitOf(name), name.startsWith('F') ? readFraction(written) : number];
  }
}

/** The sign goes with the first field. */
export function formatSpan({ amount, type }: IntervalValue, format: string): string {
  const length = Math.abs(amount);
  return fill(format, length % sizeOf(Unit.second), (name) => {
    const unit = unitOf(name);
    if (unit === undefined) return undefined;
    if (unit === type.first) return `${amount < 0 ? '-' : ''}${Math.floor(length / sizeOf(unit))}`;
    const isInType = unit > type.first && unit <= type.last;
    return padded(isInType ? Math.floor((length % sizeOf(unit - 1)) / sizeOf(unit)) : 0, 2);
  });
}

/** Null if the text does not fit, or the format mixes months and days. */
export function parseSpan(text: string, format: string): IntervalValue | null {
  const fields = [...(scan(text, format, () => String.raw`[+-]?\d{1,9}`) ?? [])].flatMap(
    ([name, written]) => {
      const unit = unitOf(name);
      return unit === undefined ? [] : [{ unit, written }];
    },
  );
  const units = fields.map(({ unit }) => unit);
  const [first, last] = [Math.min(...units), Math.max(...units)];
  if (fields.length === 0 || (first <= Unit.month && last > Unit.month)) return null;
  const lengths = fields.map(({ unit, written }) =>
    unit > Unit.second ? readFraction(written) : Math.abs(Number(written)) * sizeOf(unit),
  );
  const length = lengths.reduce((sum, each) => sum + each);
  const isNegative = fields.some(({ written }) => written.startsWith('-'));
  return new IntervalValue(isNegative ? -length : length, wideInterval(first, last));
}
