import type { Database, SqlValue } from 'sql.js';
import type { ValueContext } from '../../values/context';
import { toDate } from '../../values/convert';
import { civilOf, formatDate, isoDateMask, makeDate, weekdayOf } from '../../values/date';
import { matches, parseMatches } from '../../values/pattern';
import { clipped } from '../../values/text';
import { DateValue } from '../../values/value';

const text = (value: SqlValue): string => (value instanceof Uint8Array ? '' : String(value));

/** The functions of Informix and the other dialects that SQLite lacks. */
export function addFunctions(database: Database, context: ValueContext): void {
  const dateOf = (value: SqlValue): DateValue | null =>
    toDate(typeof value === 'number' ? value : text(value), context);
  const iso = (date: DateValue | null): SqlValue => date && formatDate(date, isoDateMask);
  const part = (index: number) => (value: SqlValue) => {
    const date = dateOf(value);
    return date && (index < 3 ? (civilOf(date.days)[index] ?? null) : weekdayOf(date.days));
  };
  const regexp = (pattern: SqlValue, value: SqlValue): number =>
    Number(new RegExp(text(pattern), 's').test(text(value)));
  // All of these give NULL for a NULL argument. `a MATCH b` calls match(b, a), and REGEXP likewise.
  const functions: Record<string, (...values: SqlValue[]) => SqlValue> = {
    match: (pattern, value, escape = '\\') =>
      Number(matches(clipped(text(value)), parseMatches(text(pattern), text(escape)))),
    regexp,
    regexp_like: (value, pattern) => regexp(pattern, value),
    mdy: (month, day, year) => iso(makeDate(Number(year), Number(month), Number(day), context)),
    add_days: (value, days) => iso(new DateValue((dateOf(value)?.days ?? 0) + Number(days))),
    year: part(0),
    month: part(1),
    day: part(2),
    weekday: part(3),
    mod: (dividend, divisor) =>
      Number(divisor) === 0 ? null : Math.trunc(Number(dividend)) % Math.trunc(Number(divisor)),
    trunc: (value, places = 0) => Math.trunc(Number(value) * 10 ** Number(places)) / 10 ** Number(places),
    upper: (value) => text(value).toUpperCase(),
    lower: (value) => text(value).toLowerCase(),
    lpad: (value, length, filler = ' ') =>
      text(value).padStart(Number(length), text(filler)).slice(0, Number(length)),
    rpad: (value, length, filler = ' ') =>
      text(value).padEnd(Number(length), text(filler)).slice(0, Number(length)),
  };
  const define = (name: string, compute: (...values: SqlValue[]) => SqlValue, count: number): void => {
    // sql.js takes the number of arguments from the function's length, where -1 is any.
    database.create_function(
      name,
      Object.defineProperty((...values: SqlValue[]) => compute(...values), 'length', { value: count }),
    );
  };
  for (const [name, compute] of Object.entries(functions)) {
    const overrides: Record<string, number> = { match: 2, upper: 1, lower: 1 };
    define(name, (...values) => (values.includes(null) ? null : compute(...values)), overrides[name] ?? -1);
  }
  define(
    'decode',
    (subject, ...pairs) => {
      const found = pairs.findIndex(
        (key, index) => index % 2 === 0 && index + 1 < pairs.length && key === subject,
      );
      return (found >= 0 ? pairs[found + 1] : pairs.length % 2 === 1 ? pairs.at(-1) : null) ?? null;
    },
    -1,
  );
}
