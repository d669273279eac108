import { quoteString, type Token } from '../form/syntax/lexer';
import type { Attribute } from '../form/syntax/syntax';
import type { ListItem, Text } from '../form/syntax/values';
import type { IncludeEntry } from '../form/tree/include-list';

// From what the user gives in an editor to the text of a value, as `setAttribute` takes it.

/** The tokens of an attribute's value, without the `=`. */
export function valueTokens(attribute: Attribute | undefined): readonly Token[] {
  return attribute?.value.slice(Number(attribute.value[0]?.key === '=')) ?? [];
}

export function writeText({ text, isLocalized }: Text): string {
  return (isLocalized ? '%' : '') + quoteString(text);
}

/** Numbers and the constants in capitals stay bare. `007` is not a number, since it would lose its zeros. */
export function writeLiteral(value: string): string {
  return /^(-?(0|[1-9]\d*)(\.\d+)?|TODAY|CURRENT|NULL|TRUE|FALSE)$/.test(value) ? value : quoteString(value);
}

export function writeItems(items: readonly ListItem[]): string {
  const arePlain = items.every(
    ({ value, text, isLocalized }) => value === text && value !== '' && !isLocalized,
  );
  const write = (item: ListItem): string =>
    arePlain
      ? writeLiteral(item.value)
      : `(${item.value === '' ? 'NULL' : writeLiteral(item.value)}, ${writeText(item)})`;
  return `(${items.map(write).join(', ')})`;
}

export function writeInclude(entries: readonly IncludeEntry[]): string {
  const write = ({ from, to }: IncludeEntry): string =>
    from === null ? 'NULL' : writeLiteral(from) + (to === undefined ? '' : ` TO ${writeLiteral(to)}`);
  return `(${entries.map(write).join(', ')})`;
}
