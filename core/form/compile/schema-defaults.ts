import type { SchemaColumn } from '../../resources/schema/parse-schema';
import { quoteString } from '../syntax/lexer';
import { parseAttributes } from '../syntax/parse-attributes';
import { Problems } from '../syntax/problems';
import { TokenReader } from '../syntax/token-reader';
import { applyAttributes, type Target } from './apply-attribute';

/** Applies a column's `.val` lines. They are defaults, so the form's own attributes are applied afterwards. */
export function applyValidation(column: SchemaColumn, target: Target): void {
  for (const [property, value] of column.validation) {
    const quoted = /^["']/.test(value) ? value : quoteString(value);
    const isOn = value.toUpperCase() !== 'NO';
    if (property === 'INCLUDE')
      applyWritten(`INCLUDE = ${value.startsWith('(') ? value : `(${value})`}`, target);
    else if (property === 'DEFAULT')
      applyWritten(`DEFAULT = ${/^\w+$/.test(value) ? value : quoted}`, target);
    else if (property === 'COMMENTS' || property === 'PICTURE')
      applyWritten(`${property} = ${quoted}`, target);
    else if (property === 'SHIFT') applyWritten(`${value}SHIFT`, target);
    else if ((property === 'AUTONEXT' || property === 'VERIFY') && isOn) applyWritten(property, target);
  }
}

/** Applies a column's `.att` lines. */
export function applyDisplay(column: SchemaColumn, target: Target): void {
  for (const { color, format, condition, ...flags } of column.display) {
    const words = [color ?? '', ...Object.entries(flags).map(([flag, isOn]) => (isOn ? flag : ''))]
      .join(' ')
      .trim();
    // A condition leaves out its subject, as in `< 0`.
    const test = condition?.replace(/^(?=[<>=!]|(?:IS|NOT|BETWEEN|IN|LIKE|MATCHES)\b)/i, `${column.name} `);
    if (words)
      applyWritten(`COLOR = ${words}${test ? ` WHERE ${test}` : ''}`, { ...target, tag: column.name });
    if (format) applyWritten(`FORMAT = ${/^["']/.test(format) ? format : quoteString(format)}`, target);
  }
}

/** What does not fit the item, such as a PICTURE on a layout tag, is left out. */
function applyWritten(text: string, target: Target): void {
  const unreported = new Problems();
  applyAttributes(
    parseAttributes(new TokenReader(text, unreported), () => false, false),
    target,
    unreported,
  );
}
