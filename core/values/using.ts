import type { Decimal } from 'decimal.js';
import type { NumberSymbols, ValueContext } from './context';
import { toDate } from './convert';
import { formatDate } from './date';
import { exactOf, toNumeric } from './number';
import { DateTimeValue, DateValue, type Value } from './value';

const digitPlace = /[#&*<+($-]/;

/** The USING operator and the FORMAT attribute. */
export function formatUsing(value: Value, mask: string, context: ValueContext): string {
  const isDate = value instanceof DateValue || value instanceof DateTimeValue || /dd|mm|yy/i.test(mask);
  const date = isDate ? toDate(value, context) : null;
  if (date) return formatDate(date, mask);
  const numeric = isDate ? null : toNumeric(value, context);
  if (numeric === null) return ' '.repeat(mask.length);
  return formatDigits(exactOf(numeric), mask, context.symbols) ?? '*'.repeat(mask.length);
}

/** The places before and after the point, and the signs and symbols that follow the last of them. */
function splitMask(mask: string): Record<'whole' | 'point' | 'places' | 'tail', string> {
  const withPoint = /^(?<whole>[^.]*)(?<point>\.)(?<places>-+|\++|[#&*<]*)(?<tail>.*)$/s;
  const withoutPoint = /^(?<whole>.*[#&*<]|[^)@]*)(?<tail>[^#&*<]*)$/s;
  return {
    whole: '',
    point: '',
    places: '',
    tail: '',
    ...(withPoint.exec(mask) ?? withoutPoint.exec(mask))?.groups,
  };
}

/** Undefined if the number does not fit. */
function formatDigits(number: Decimal, mask: string, symbols: NumberSymbols): string | undefined {
  const { whole, point, places, tail } = splitMask(mask);
  const rounded = number.toDecimalPlaces(places.length);
  const isNegative = rounded.isNegative() && !rounded.isZero();
  const [integer = '', fraction = ''] = rounded.abs().toFixed(places.length).split('.');
  const signs: Record<string, string> = isNegative
    ? { '-': '-', '+': '-', '(': '(', ')': ')' }
    : { '+': '+' };
  const hasTrailingSign = /[+-]/.test(tail);
  const left = formatWhole(integer === '0' ? '' : integer, whole, hasTrailingSign ? {} : signs, symbols);
  const right = tail.replace(/@+|[)+-]/g, (place) =>
    place.startsWith('@') ? symbols.back.padEnd(place.length) : (signs[place] ?? ' '),
  );
  return left === undefined ? undefined : left + (point && symbols.decimal) + fraction + right;
}

function formatWhole(
  digits: string,
  mask: string,
  signs: Record<string, string>,
  { front, thousands }: NumberSymbols,
): string | undefined {
  const cells = [...mask];
  let free = cells.length;
  for (let rest = digits.length; rest > 0;) {
    const place = cells[--free];
    if (place === undefined) return undefined;
    if (digitPlace.test(place)) cells[free] = digits.charAt(--rest);
    else if (place === ',') cells[free] = thousands;
  }
  // A comma with no digit to its left stands for the place before it.
  const idle = cells.slice(0, free);
  idle.forEach((place, at) => (idle[at] = place === ',' ? (idle[at - 1] ?? '#') : place));
  const fillers: Record<string, string> = { '&': '0', '*': '*', '<': '' };
  idle.forEach((place, at) => {
    const isSeparator = mask[at] === ',' && place === '&';
    cells[at] = isSeparator ? thousands : (fillers[place] ?? (digitPlace.test(place) ? ' ' : place));
  });
  // A floating symbol takes the rightmost of its own places, or else the place next to the digits.
  const float = (place: string, symbol: string | undefined): boolean => {
    if (!symbol || !mask.includes(place)) return true;
    const at = idle.includes(place)
      ? idle.lastIndexOf(place)
      : idle.findLastIndex((other) => digitPlace.test(other));
    if (at < 0) return false;
    cells[at] = symbol;
    for (let more = 1; more < symbol.length && idle[at - more] === place; more++) cells[at - more] = '';
    idle[at] = '';
    return true;
  };
  const fits = float('$', front) && ['-', '+', '('].every((place) => float(place, signs[place]));
  return fits ? cells.join('') : undefined;
}
