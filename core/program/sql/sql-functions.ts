import type { Database, SqlValue } from 'sql.js';
import { add, type Operation, subtract } from '../../values/arithmetic';
import type { ValueContext } from '../../values/context';
import { convert, toDate } from '../../values/convert';
import { civilOf, makeDate, weekdayOf } from '../../values/date';
import { parseDateTime } from '../../values/datetime';
import { matches, parseMatches } from '../../values/pattern';
import { clipped } from '../../values/text';
import { parseSqlType, Unit } from '../../values/types';
import type { DateValue, Value } from '../../values/value';
import { fromSqlValue, toSqlValue } from './sql-values';

type SqlFunction = (...values: SqlValue[]) => SqlValue;

const anyCount = -1;
/** To replace one of SQLite's own, a function must take just as many arguments. */
const argumentCounts: Record<string, number | undefined> = { match: 2, upper: 1, lower: 1 };

const text = (value: SqlValue): string => (value instanceof Uint8Array ? '' : String(value));

/** `a MATCH b` calls match(b, a), and REGEXP likewise. */
const match: SqlFunction = (pattern, value, escape = '\\') =>
  Number(matches(clipped(text(value)), parseMatches(text(pattern), text(escape))));
const regexp: SqlFunction = (pattern, value) => Number(new RegExp(text(pattern), 's').test(text(value)));

const plainFunctions: Record<string, SqlFunction> = {
  match,
  // For ESCAPE. sql.js keeps one function for each spelling of a name, while SQLite ignores its case.
  MATCH: match,
  regexp,
  regexp_like: (value, pattern) => regexp(pattern, value),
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

function timeFunctions(context: ValueContext): Record<string, SqlFunction> {
  const dateOf = (value: SqlValue): DateValue | null =>
    toDate(typeof value === 'number' ? value : text(value), context);
  const ofDays =
    (part: (days: number) => number | undefined): SqlFunction =>
    (value) => {
      const date = dateOf(value);
      return date && (part(date.days) ?? null);
    };
  const typed = (stored: SqlValue, typeText: SqlValue): Value => {
    const [value, type] = [fromSqlValue(stored, undefined, context), parseSqlType(text(typeText))];
    // The type is that of any column of the name, so a number need not be a date at all.
    if (!type || (typeof stored === 'number' && type.kind !== 'interval')) return value;
    return convert(value, type, context);
  };
  const calculation =
    (operation: Operation): SqlFunction =>
    (left, leftType, right, rightType) =>
      toSqlValue(operation(typed(left, leftType), typed(right, rightType), context), context);
  return {
    add_time: calculation(add),
    subtract_time: calculation(subtract),
    date_of: (value) => toSqlValue(dateOf(value), context),
    mdy: (month, day, year) =>
      toSqlValue(makeDate(Number(year), Number(month), Number(day), context), context),
    extend(value, qualifier = 'DATETIME YEAR TO FRACTION(3)') {
      const type = parseSqlType(text(qualifier));
      return type?.kind === 'datetime'
        ? toSqlValue(parseDateTime(text(value), type, context), context)
        : null;
    },
    year: ofDays((days) => civilOf(days)[Unit.year]),
    month: ofDays((days) => civilOf(days)[Unit.month]),
    day: ofDays((days) => civilOf(days)[Unit.day]),
    weekday: ofDays(weekdayOf),
  };
}

/** Keys and results alternate, and one more at the end is the default. */
const decode: SqlFunction = (subject, ...pairs) => {
  for (let at = 0; at + 1 < pairs.length; at += 2) if (pairs[at] === subject) return pairs[at + 1] ?? null;
  return pairs.length % 2 === 1 ? (pairs.at(-1) ?? null) : null;
};

/** The functions of Informix and the other dialects that SQLite lacks. All but DECODE give NULL for a NULL. */
export function addFunctions(database: Database, context: ValueContext): void {
  const define = (name: string, compute: SqlFunction): void => {
    // sql.js takes the number of arguments from the function's length.
    const length = { value: argumentCounts[name] ?? anyCount };
    database.create_function(
      name,
      Object.defineProperty((...values: SqlValue[]) => compute(...values), 'length', length),
    );
  };
  for (const [name, compute] of Object.entries({ ...plainFunctions, ...timeFunctions(context) }))
    define(name, (...values) => (values.includes(null) ? null : compute(...values)));
  define('decode', decode);
}
