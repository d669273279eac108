import type { Decimal } from 'decimal.js';
import type { ValueContext } from './context';
import { DateValue, DecimalValue, Exact, FloatValue, type Value } from './value';

export type Numeric = number | DecimalValue | FloatValue;

/** The most digits that a DECIMAL has. */
export const maximumPrecision = 32;
/** A floating number below 1e-8 is written with an exponent. */
const lowestPlainExponent = -8;

const plainNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i;
const groupedNumber = /^[+-]?\d{1,3}(\D\d{3})+(\D\d*)?$/;

export function isNumber(value: Value): value is Numeric {
  return typeof value === 'number' || value instanceof DecimalValue || value instanceof FloatValue;
}

/** A double can be -0, which no integer is. */
export function withoutNegativeZero(number: number): number {
  return number + 0;
}

/** The number that a text spells with a dot for a point, or undefined. */
export function numberOfLiteral(text: string): number | DecimalValue | undefined {
  if (/^[+-]?\d{1,15}$/.test(text)) return withoutNegativeZero(Number(text));
  if (!plainNumber.test(text)) return undefined;
  return new DecimalValue(new Exact(text), /e/i.test(text) ? undefined : (text.split('.')[1]?.length ?? 0));
}

/** Reads a number by DBFORMAT. Only MONEY, or a field with a mask, may carry currency symbols. */
export function parseNumber(text: string, context: ValueContext, isMoney = false): Numeric | null {
  const { front, thousands, decimal, back } = context.symbols;
  let bare = text.trim();
  if (bare === '') return null;
  if (isMoney) {
    for (const noise of [front, back, thousands, ' ', '*']) bare = noise ? bare.replaceAll(noise, '') : bare;
    // Masks write a negative amount as (5) or 5-.
    bare = bare.replace(/^\((.*)\)$|^(.*)-$/, '-$1$2');
  } else if (thousands) {
    // A lone dot is more likely a point, as SQL and JSON write it, than a separator.
    const isGrouped = thousands === '.' ? bare.includes(decimal) : groupedNumber.test(bare);
    if (isGrouped) bare = bare.replaceAll(thousands, '');
  }
  return numberOfLiteral(bare.replace(decimal, '.')) ?? context.fail(-1213);
}

export function toNumeric(value: Value, context: ValueContext): Numeric | null {
  if (value === null || isNumber(value)) return value;
  if (typeof value === 'string') return parseNumber(value, context);
  return value instanceof DateValue ? value.days : context.fail(-1260);
}

export function exactOf(value: Numeric): Decimal {
  if (value instanceof DecimalValue) return value.number;
  return new Exact(typeof value === 'number' ? value : value.number.toPrecision(value.digits));
}

export function doubleOf(value: Numeric): number {
  if (typeof value === 'number') return value;
  return value instanceof FloatValue ? value.number : value.number.toNumber();
}

export function toDouble(value: Value, context: ValueContext): number | null {
  const numeric = toNumeric(value, context);
  return numeric === null ? null : doubleOf(numeric);
}

/** With the fraction cut, as for subscripts and counts. */
export function toInteger(value: Value, context: ValueContext): number | null {
  if (typeof value === 'number') return value;
  const double = toDouble(value, context);
  return double === null ? null : withoutNegativeZero(Math.trunc(double));
}

/** With a dot for a point and no symbols, as in SQL and JSON. */
export function plainText(value: Numeric): string {
  if (typeof value === 'number') return String(value);
  const exact = exactOf(value);
  if (value instanceof DecimalValue && value.scale !== undefined) return exact.toFixed(value.scale);
  if (exact.e > maximumPrecision || exact.e < lowestPlainExponent)
    return exact.toExponential().replace('+', '');
  return exact.isInteger() ? exact.toFixed(1) : exact.toFixed();
}

export function formatNumber(value: Numeric, context: ValueContext): string {
  if (typeof value === 'number') return String(value);
  const { front, decimal, back } = context.symbols;
  const text = plainText(value).replace('.', decimal);
  return value instanceof DecimalValue && value.isMoney
    ? text.replace(/^-?/, (sign) => sign + front) + back
    : text;
}

/** The longest spelling within `length`: with fewer places, then with an exponent. */
export function shortenNumber(value: Numeric, length: number, context: ValueContext): string | undefined {
  const exact = exactOf(value);
  const places = Array.from({ length: Math.min(length, maximumPrecision) }, (_, index) => index).reverse();
  const spellings = [
    ...places.filter((count) => count <= exact.decimalPlaces()).map((count) => exact.toFixed(count)),
    ...places.map((count) => exact.toExponential(count).replace('+', '')),
  ];
  return spellings.find((text) => text.length <= length)?.replace('.', context.symbols.decimal);
}
