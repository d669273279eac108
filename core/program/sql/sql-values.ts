import type { SqlValue } from 'sql.js';
import type { ValueContext } from '../../values/context';
import { convert } from '../../values/convert';
import { formatDate, isoDateMask } from '../../values/date';
import { doubleOf, exactOf, isNumber, plainText } from '../../values/number';
import { clipped, toText } from '../../values/text';
import { type Type, types } from '../../values/types';
import {
  DateTimeValue,
  DateValue,
  DecimalValue,
  Exact,
  IntervalValue,
  LargeValue,
  type Value,
} from '../../values/value';

/** The digits that a double always holds. */
const doubleDigits = 15;

/** Text is kept without the blanks that pad a CHAR. One stays of a text that has nothing else. */
export function storedText(text: string): string {
  return clipped(text) || text.slice(0, 1);
}

export function timeTypeOf(value: Value): Type | undefined {
  if (value instanceof DateValue) return types.date;
  return value instanceof DateTimeValue || value instanceof IntervalValue ? value.type : undefined;
}

/** Dates are kept as ISO text. */
export function toSqlValue(value: Value, context: ValueContext): SqlValue {
  if (typeof value === 'string') return storedText(value);
  if (isNumber(value))
    return value instanceof DecimalValue && exactOf(value).precision() > doubleDigits
      ? plainText(value)
      : doubleOf(value);
  if (value instanceof DateValue) return formatDate(value, isoDateMask);
  return value instanceof LargeValue ? value.content : toText(value, context);
}

/** SQLite keeps no types, so `declared` is that of the columns with the same name. */
export function fromSqlValue(
  stored: SqlValue | bigint,
  declared: Type | undefined,
  context: ValueContext,
): Value {
  if (stored === null) return null;
  if (stored instanceof Uint8Array) return new LargeValue('BYTE', stored);
  if (typeof stored === 'string') {
    return declared?.kind === 'date' && /^\d{4}-\d\d-\d\d$/.test(stored)
      ? (convert(stored, declared, context) ?? stored)
      : stored;
  }
  const number = Number(stored);
  const scale = declared?.kind === 'decimal' ? declared.scale : undefined;
  if (Number.isSafeInteger(number) && !scale) return number;
  if (typeof stored === 'bigint') return new DecimalValue(new Exact(String(stored)), scale ?? 0);
  const exact = new Exact(number.toPrecision(doubleDigits));
  return new DecimalValue(exact, scale !== undefined && exact.decimalPlaces() <= scale ? scale : undefined);
}
