import { base64Of, bytesOf, fromBase64, textOf } from '../../values/bytes';
import { toDate, toDateTime } from '../../values/convert';
import { daysInMonth, daysOf, formatDate, padded, parseDate } from '../../values/date';
import {
  currentDateTime,
  dateTimeAt,
  extend,
  fullDateTime,
  instantOf,
  parseDateTime,
  ticksPerSecond,
} from '../../values/datetime';
import { RuntimeError } from '../../values/errors';
import { DateTimeValue, DateValue, FloatValue, type Value } from '../../values/value';
import { type Call, type Native, nativeClass } from './native';

function real(compute: (...numbers: number[]) => number): Native {
  return (call) => {
    const result = compute(...call.values.map((_, position) => call.double(position) ?? Number.NaN));
    return Number.isFinite(result) ? new FloatValue(result) : null;
  };
}

function bits(compute: (a: number, b: number) => number | boolean): Native {
  return (call) =>
    call.values.includes(null) ? null : compute(call.integer(0), call.has(1) ? call.integer(1) : 0);
}

function parseBits(radix: number, digits: RegExp): Native {
  return (call) => (digits.test(call.word(0)) ? Number.parseInt(call.word(0), radix) | 0 : null);
}

/** A linear congruential generator: without srand(), every run draws the same numbers, as in Genero. */
function random(call: Call): number {
  const { memory } = call.runtime;
  const seed = (Math.imul(Number(memory.get('seed') ?? 1), 1664525) + 1013904223) >>> 0;
  memory.set('seed', seed);
  return Math.floor((seed / 2 ** 32) * Math.max(call.integer(0), 0));
}

const unixEpoch = daysOf(1970, 1, 1);

function secondsOf(value: DateTimeValue, call: Call): number {
  const [days, ticks] = instantOf(value, call.context);
  return (days - unixEpoch) * 86_400 + ticks / ticksPerSecond;
}

/** Moves between local time and UTC. */
function shifted(seconds: number, direction: number): number {
  return seconds + direction * new Date(seconds * 1000).getTimezoneOffset() * 60;
}

function atSeconds(seconds: number, call: Call, like?: Value): Value {
  const value = dateTimeAt(unixEpoch, Math.round(seconds * ticksPerSecond));
  return like instanceof DateTimeValue ? extend(value, like.type, call.context) : value;
}

function onDateTime(compute: (value: DateTimeValue, call: Call) => Value): Native {
  return (call) => {
    const value = toDateTime(call.value(0), fullDateTime, call.context);
    return value && compute(value, call);
  };
}

const composite: Record<string, string> = { F: '%Y-%m-%d', T: '%H:%M:%S', R: '%H:%M', D: '%m/%d/%y' };
const expand = (format: string): string =>
  format.replace(/%([FTRD])/g, (_, letter: string) => composite[letter] ?? '');

function formatTime(value: DateTimeValue, call: Call): string {
  const [, , day = 1, hour = 0, minute = 0, second = 0] = value.parts;
  const date = (mask: string): string => formatDate(new DateValue(instantOf(value, call.context)[0]), mask);
  const long = (options: Intl.DateTimeFormatOptions): string =>
    new Date(secondsOf(value, call) * 1000).toLocaleDateString('en', { ...options, timeZone: 'UTC' });
  const fields: Record<string, string | undefined> = {
    ...{
      Y: date('yyyy'),
      y: date('yy'),
      m: date('mm'),
      d: date('dd'),
      a: date('ddd'),
      b: date('mmm'),
      e: String(day).padStart(2),
    },
    ...{
      A: long({ weekday: 'long' }),
      B: long({ month: 'long' }),
      p: hour < 12 ? 'AM' : 'PM',
      '%': '%',
      n: '\n',
      t: '\t',
    },
    ...{ H: padded(hour, 2), I: padded(hour % 12 || 12, 2), M: padded(minute, 2), S: padded(second, 2) },
  };
  return expand(call.text(1)).replace(/%(.)/g, (written, letter: string) => fields[letter] ?? written);
}

function parseTime(call: Call): Value {
  const letters = [...expand(call.text(1)).matchAll(/%(.)/g)].map(([, letter]) => letter);
  const pattern = letters.map((letter) => (letter === 'Y' ? '(\\d{4})' : '(\\d{1,2})')).join('\\D*');
  const numbers = new RegExp(pattern).exec(call.text(0))?.slice(1);
  const [year, month, day, ...time] = [...'YmdHMS'].map(
    (letter) => numbers?.[letters.indexOf(letter)] ?? '0',
  );
  return parseDateTime(`${year}-${month}-${day} ${time.join(':')}`, fullDateTime, call.context);
}

export const utilClasses = {
  'util.Math': nativeClass({
    ...Object.fromEntries(
      (['sqrt', 'pow', 'exp', 'log', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const).map((name) => [
        name,
        real((x, y) => Math[name](x, y)),
      ]),
    ),
    pi: real(() => Math.PI),
    toDegrees: real((angle) => (angle * 180) / Math.PI),
    toRadians: real((angle) => (angle * Math.PI) / 180),
    rand: random,
    srand: ({ runtime }) => void runtime.memory.set('seed', Date.now() >>> 0),
  }),
  'util.Integer': nativeClass({
    abs: bits(Math.abs),
    and: bits((a, b) => a & b),
    andNot: bits((a, b) => a & ~b),
    or: bits((a, b) => a | b),
    xor: bits((a, b) => a ^ b),
    not: bits((a) => ~a),
    shiftLeft: bits((a, b) => a << b),
    shiftRight: bits((a, b) => (a >>> b) | 0),
    setBit: bits((a, b) => a | (1 << b)),
    clearBit: bits((a, b) => a & ~(1 << b)),
    testBit: bits((a, b) => (a & (1 << b)) !== 0),
    toHexString: (call) => (call.integer(0) >>> 0).toString(16),
    toBinaryString: (call) => (call.integer(0) >>> 0).toString(2),
    parseHexString: parseBits(16, /^[\da-f]+$/i),
    parseBinaryString: parseBits(2, /^[01]+$/),
  }),
  'util.Strings': nativeClass({
    base64EncodeFromString: (call) => base64Of(bytesOf(call.text(0))) || null,
    base64DecodeToString: (call) => textOf(fromBase64(call.text(0)) ?? '') || null,
    *base64Encode(call) {
      const bytes = yield* call.runtime.files.readBytes(call.word(0));
      if (bytes instanceof Uint8Array) return base64Of(bytes);
      throw new RuntimeError(-6340, bytes.message);
    },
    base64Decode: (call) => call.runtime.files.write(call.word(1), fromBase64(call.text(0)) ?? ''),
    urlEncode: (call) => encodeURIComponent(call.text(0)),
    urlDecode: (call) =>
      call
        .text(0)
        .replace(/(%[\da-f]{2})+/gi, (run) =>
          textOf(Uint8Array.from(run.slice(1).split('%'), (hex) => Number.parseInt(hex, 16))),
        ),
    collate: (call) => call.text(0).localeCompare(call.text(1)),
    collateNumeric: (call) => call.text(0).localeCompare(call.text(1), undefined, { numeric: true }),
  }),
  'util.Date': nativeClass({
    isLeapYear: (call) => daysInMonth(call.integer(0), 2) === 29,
    parse: (call) => toDate(parseDate(call.text(0), call.context, call.text(1)), call.context),
  }),
  'util.Datetime': nativeClass({
    format: onDateTime(formatTime),
    parse: parseTime,
    toUTC: onDateTime((value, call) => atSeconds(shifted(secondsOf(value, call), 1), call, call.value(0))),
    toLocalTime: onDateTime((value, call) =>
      atSeconds(shifted(secondsOf(value, call), -1), call, call.value(0)),
    ),
    toSecondsSinceEpoch: onDateTime((value, call) => new FloatValue(shifted(secondsOf(value, call), 1))),
    fromSecondsSinceEpoch: (call) => atSeconds(shifted(call.double(0) ?? 0, -1), call),
    getCurrentAsUTC: (call) => atSeconds(shifted(secondsOf(currentDateTime(call.context), call), 1), call),
  }),
};
