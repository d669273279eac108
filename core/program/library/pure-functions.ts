import type { Decimal } from 'decimal.js';
import { displayWidth } from '../../text/display-width';
import { bytesOf } from '../../values/bytes';
import { convert, toDate, toDateTime } from '../../values/convert';
import { civilOf, makeDate, weekdayOf } from '../../values/date';
import { formatDateTime } from '../../values/datetime';
import { exactOf, maximumPrecision, toNumeric } from '../../values/number';
import { toText } from '../../values/text';
import { type TimeUnit, Unit } from '../../values/types';
import { DateTimeValue, DecimalValue, Exact, isNull, LargeValue } from '../../values/value';
import { type Arguments, type PureFunction, toValue } from './native';

function datePart(unit: TimeUnit): PureFunction {
  return (args) => {
    const value = args.value(0);
    if (value instanceof DateTimeValue && value.type.first <= unit) return value.parts[unit] ?? null;
    const date = toDate(value, args.context);
    return date && (civilOf(date.days)[unit] ?? null);
  };
}

function decimal(compute: (number: Decimal, args: Arguments) => Decimal): PureFunction {
  return (args) => {
    const numeric = toNumeric(args.value(0), args.context);
    const result = numeric === null ? undefined : compute(exactOf(numeric), args);
    return result?.isFinite() ? new DecimalValue(result.toSignificantDigits(maximumPrecision)) : null;
  };
}

/** The built-in functions that need nothing but their arguments. */
export const pureFunctionTable: Record<string, PureFunction> = {
  length(args) {
    const value = args.value(0);
    return value instanceof LargeValue ? (value.content?.length ?? 0) : args.word(0).length;
  },
  upshift: (args) => args.textOrNull(0)?.toUpperCase() ?? null,
  downshift: (args) => args.textOrNull(0)?.toLowerCase() ?? null,
  ord: (args) => args.text(0).codePointAt(0) ?? null,
  fgl_width: (args) => displayWidth(args.word(0)),
  fgl_mblen: (args) => bytesOf([...args.text(0)][0] ?? '').length,
  nvl: (args) => (isNull(args.value(0)) ? args.value(1) : args.value(0)),
  iif: (args) => args.value(args.flag(0) ? 1 : 2),
  sfmt(args) {
    const fill = (_: string, position: string): string =>
      position === '%' ? '%' : (toText(args.values[Number(position)] ?? null, args.context) ?? '');
    return args.textOrNull(0)?.replace(/%(%|[1-9]\d*)/g, fill) ?? null;
  },
  mdy: (args) =>
    args.values.includes(null)
      ? null
      : makeDate(args.integer(2), args.integer(0), args.integer(1), args.context),
  date: (args) => toDate(args.value(0), args.context),
  year: datePart(Unit.year),
  month: datePart(Unit.month),
  day: datePart(Unit.day),
  weekday(args) {
    const date = toDate(args.value(0), args.context);
    return date && weekdayOf(date.days);
  },
  time(args) {
    const time = toDateTime(
      args.value(0),
      { kind: 'datetime', first: Unit.hour, last: Unit.second },
      args.context,
    );
    return time && formatDateTime(time);
  },
  fgl_decimal_truncate: (args) =>
    convert(
      toValue(decimal((number) => number.toDecimalPlaces(args.integer(1), Exact.ROUND_DOWN))(args)),
      { kind: 'decimal', precision: maximumPrecision, scale: args.integer(1) },
      args.context,
    ),
  fgl_decimal_sqrt: decimal((number) => number.sqrt()),
  fgl_decimal_exp: decimal((number) => number.exp()),
  fgl_decimal_logn: decimal((number) => number.ln()),
  fgl_decimal_power: decimal((number, args) => number.pow(args.double(1) ?? Number.NaN)),
  fgl_getversion: () => '6.00.00',
  fgl_getpid: () => 1,
};
