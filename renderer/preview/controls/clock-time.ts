import type { Field } from './field';

const limits = [24, 60, 60];

/** The hours, minutes and, unless the field's type or text stops at minutes, seconds at the end of a text. */
export function timeIn({ node }: Field, text: string): number[] {
  const written = /(\d\d?):(\d\d?)(?::(\d\d?))?(?:\.\d+)?\s*$/.exec(text)?.slice(1).filter(Boolean);
  return written?.map(Number) ?? (/TO MINUTE/i.test(node.attributes.sqlType ?? '') ? [0, 0] : [0, 0, 0]);
}

export function stepTime(time: readonly number[], part: number, direction: number): number[] {
  const limit = limits[part] ?? 60;
  return time.map((value, at) => (at === part ? (value + direction + limit) % limit : value));
}

export function writeTime(time: readonly number[]): string {
  return time.map((value) => String(value).padStart(2, '0')).join(':');
}
