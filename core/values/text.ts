import { displayWidth } from '../text/display-width';
import type { ValueContext } from './context';
import { formatDate } from './date';
import { formatDateTime } from './datetime';
import { formatInterval, leadingDigits } from './interval';
import { formatNumber, isNumber } from './number';
import { type TimeType, type Type, types, Unit } from './types';
import { DateTimeValue, DateValue, IntervalValue, LargeValue, RecordValue, type Value } from './value';

/** The default conversion to text, which does not pad. */
export function toText(value: Value, context: ValueContext): string | null {
  if (typeof value === 'string' || value === null) return value;
  if (isNumber(value)) return formatNumber(value, context);
  if (value instanceof DateValue) return formatDate(value, context.dateMask);
  if (value instanceof DateTimeValue) return formatDateTime(value);
  if (value instanceof IntervalValue) return formatInterval(value);
  if (value instanceof LargeValue) return typeof value.content === 'string' ? value.content : null;
  return context.fail(-1260);
}

export function clipped(text: string): string {
  let end = text.length;
  while (end > 0 && text[end - 1] === ' ') end--;
  return end === text.length ? text : text.slice(0, end);
}

/** As much of a text as fits in so many cells. */
export function cutToWidth(text: string, cells: number): string {
  if (cells === Infinity || displayWidth(text) <= cells) return text;
  let [kept, used] = ['', 0];
  for (const character of text) {
    used += displayWidth(character);
    if (used > cells) break;
    kept += character;
  }
  return kept;
}

/** The text that a value takes in a comma list, where numbers are right-aligned in their type's width. */
export function toPaddedText(value: Value, type: Type | undefined, context: ValueContext): string {
  if (typeof value === 'string') return value;
  if (value instanceof RecordValue) {
    return value.cells.map((cell, at) => toPaddedText(cell, value.type.members[at]?.type, context)).join('');
  }
  const known = type?.kind === 'unknown' ? undefined : type;
  const shape = known ?? (value instanceof IntervalValue ? value.type : undefined);
  const width = shape ? widthOfType(shape, context) : isNumber(value) ? types.integer.width : 0;
  return (toText(value, context) ?? '').padStart(width);
}

/** How many characters the longest value of a type takes; 0 for a text of any length. */
export function widthOfType(type: Type, context: ValueContext): number {
  switch (type.kind) {
    case 'integer':
      return type.width;
    case 'boolean':
      return types.smallint.width;
    case 'float':
      return 14;
    case 'decimal': {
      const symbols = type.isMoney ? context.symbols.front.length + context.symbols.back.length : 0;
      // A sign and a point, and for a floating decimal an exponent such as e-123.
      return type.precision + 2 + (type.scale === undefined ? 5 : 0) + symbols;
    }
    case 'char':
      return type.length;
    case 'date':
      return context.dateMask.length;
    case 'datetime':
      return (type.first === Unit.year ? 4 : 2) + trailingWidth(type);
    case 'interval':
      return 1 + leadingDigits(type) + trailingWidth(type);
    default:
      return 0;
  }
}

function trailingWidth({ first, last }: TimeType): number {
  return 3 * (Math.min(last, Unit.second) - first) + (last > Unit.second ? last - Unit.second + 1 : 0);
}
