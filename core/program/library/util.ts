import { base64Of, bytesOf, fromBase64, textOf } from '../../values/bytes';
import { RuntimeError } from '../../values/errors';
import { FloatValue } from '../../values/value';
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

/** A linear congruential generator. */
function random(call: Call): number {
  const { library } = call.runtime;
  library.randomSeed = (Math.imul(library.randomSeed, 1664525) + 1013904223) >>> 0;
  return Math.floor((library.randomSeed / 2 ** 32) * Math.max(call.integer(0), 0));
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
    srand: ({ runtime }) => void (runtime.library.randomSeed = Date.now() >>> 0),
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
};
