import type { SqlValue } from 'sql.js';
import type { ValueContext } from '../../values/context';
import { convert } from '../../values/convert';
import { formatDate, isoDateMask } from '../../values/date';
import { doubleOf, exactOf, isNumber, plainText } from '../../values/number';
import { clipped, toText } from '../../values/text';
import type { Type } from '../../values/types';
import { DateValue, DecimalValue, Exact, LargeValue, type Value } from '../../values/value';

/** Dates are kept as ISO text, and text without the blanks that pad a CHAR. */
export function toSqlValue(value: Value, context: ValueContext): SqlValue {
  if (typeof value === 'string') return clipped(value) || value.slice(0, 1);
  if (isNumber(value))
    return value instanceof DecimalValue && exactOf(value).precision() > 15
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
  const exact = new Exact(typeof stored === 'bigint' ? String(stored) : number.toPrecision(15));
  return new DecimalValue(
    exact,
    typeof stored === 'bigint' ? (scale ?? 0) : exact.decimalPlaces() <= (scale ?? -1) ? scale : undefined,
  );
}
