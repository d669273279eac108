import { truthOf } from '../../values/compare';
import { convert, toDate, toDateTime } from '../../values/convert';
import { civilOf, makeDate, weekdayOf } from '../../values/date';
import { formatDateTime } from '../../values/datetime';
import { toText } from '../../values/text';
import { Unit } from '../../values/types';
import { DateTimeValue, DecimalValue, Exact, isNull, LargeValue } from '../../values/value';
import { exactOf, toNumeric } from '../../values/number';
import { type Arguments, type PureFunction, toValue } from './native';

function datePart(index: number): PureFunction {
  return (args) => {
    const value = args.value(0);
    if (value instanceof DateTimeValue && value.type.first <= index) return value.parts[index] ?? null;
    const date = toDate(value, args.context);
    return date && (civilOf(date.days)[index] ?? null);
  };
}

function decimal(
  compute: (number: InstanceType<typeof Exact>, args: Arguments) => InstanceType<typeof Exact>,
): PureFunction {
  return (args) => {
    const numeric = toNumeric(args.value(0), args.context);
    const result = numeric === null ? undefined : compute(exactOf(numeric), args);
    return result?.isFinite() ? new DecimalValue(result.toSignificantDigits(32)) : null;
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
  fgl_width: (args) =>
    [...args.word(0)].reduce((width, character) => width + (character >= '\u2e80' ? 2 : 1), 0),
  nvl: (args) => (isNull(args.value(0)) ? args.value(1) : args.value(0)),
  iif: (args) => args.value(truthOf(args.value(0)) ? 1 : 2),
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
  year: datePart(0),
  month: datePart(1),
  day: datePart(2),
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
      { kind: 'decimal', precision: 32, scale: args.integer(1) },
      args.context,
    ),
  fgl_decimal_sqrt: decimal((number) => number.sqrt()),
  fgl_decimal_exp: decimal((number) => number.exp()),
  fgl_decimal_logn: decimal((number) => number.ln()),
  fgl_decimal_power: decimal((number, args) => number.pow(args.double(1) ?? Number.NaN)),
  fgl_getversion: () => '6.00.00',
  fgl_getpid: () => 1,
};
