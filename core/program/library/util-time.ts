import type { ValueContext } from '../../values/context';
import { toDateTime } from '../../values/convert';
import { daysInMonth, parseDate } from '../../values/date';
import {
  currentDateTime,
  dateTimeOfSeconds,
  extend,
  fullDateTime,
  localToUtc,
  secondsOf,
  utcToLocal,
} from '../../values/datetime';
import { formatSpan, formatTime, parseSpan, parseTime } from '../../values/time-format';
import { DateTimeValue, FloatValue, IntervalValue, type Value } from '../../values/value';
import { type Call, type Native, nativeClass } from './native';

/** `compute` gets the first argument with all its fields. */
function onDateTime(compute: (value: DateTimeValue, call: Call) => Value): Native {
  return (call) => {
    const value = toDateTime(call.value(0), fullDateTime, call.context);
    return value && compute(value, call);
  };
}

function moved(
  value: DateTimeValue,
  move: (seconds: number) => number,
  context: ValueContext,
): DateTimeValue {
  return dateTimeOfSeconds(move(secondsOf(value, context)));
}

/** The result has the fields of the argument. */
function changeOfZone(move: (seconds: number) => number): Native {
  return onDateTime((value, call) => {
    const given = call.value(0);
    const type = given instanceof DateTimeValue ? given.type : fullDateTime;
    return extend(moved(value, move, call.context), type, call.context);
  });
}

export const timeClasses = {
  'util.Date': nativeClass({
    isLeapYear: (call) => daysInMonth(call.integer(0), 2) === 29,
    parse: (call) => parseDate(call.text(0), call.context, call.text(1)),
  }),
  'util.Datetime': nativeClass({
    format: onDateTime((value, call) => formatTime(value, call.text(1))),
    parse: (call) => parseTime(call.text(0), call.text(1), call.context),
    toUTC: changeOfZone(localToUtc),
    toLocalTime: changeOfZone(utcToLocal),
    toSecondsSinceEpoch: onDateTime(
      (value, call) => new FloatValue(localToUtc(secondsOf(value, call.context))),
    ),
    fromSecondsSinceEpoch: (call) => dateTimeOfSeconds(utcToLocal(call.double(0) ?? 0)),
    getCurrentAsUTC: ({ context }) => moved(currentDateTime(context), localToUtc, context),
  }),
  'util.Interval': nativeClass({
    format: (call) =>
      call.value(0) === null ? null : formatSpan(call.object(0, IntervalValue), call.text(1)),
    parse: (call) => parseSpan(call.text(0), call.text(1)),
  }),
};
