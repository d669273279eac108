import type { ValueContext } from '../../values/context';
import { clipped, toText } from '../../values/text';
import type { Value } from '../../values/value';

/** Reads one line of a LOAD file, from `start`. The delimiter `CSV` means commas and quotes. */
export function readRecord(
  text: string,
  start: number,
  delimiter: string,
): { fields: (string | null)[]; end: number } {
  const isCsv = delimiter === 'CSV';
  const separator = isCsv ? ',' : delimiter === 'TSV' ? '\t' : delimiter.charAt(0);
  const fields: (string | null)[] = [];
  let [field, isQuoted, at] = ['', false, start];
  for (; at < text.length && (isQuoted || text[at] !== '\n'); at++) {
    const character = text.charAt(at);
    if (isCsv && character === '"') {
      if (isQuoted && text[at + 1] === '"') field += text.charAt(++at);
      else isQuoted = !isQuoted;
    } else if (character === '\\' && !isCsv && separator) field += text.charAt(++at);
    else if (character === separator && !isQuoted) {
      fields.push(field || null);
      field = '';
    } else field += character;
  }
  return { fields: [...fields, field || null], end: at + 1 };
}

export function writeRecord(values: readonly Value[], delimiter: string, context: ValueContext): string {
  const texts = values.map((value) => clipped(toText(value, context) ?? ''));
  if (delimiter === 'CSV')
    return `${texts.map((text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)).join(',')}\n`;
  if (delimiter === '') return `${texts.join('')}\n`;
  const separator = delimiter === 'TSV' ? '\t' : delimiter.charAt(0);
  const escape = (text: string): string =>
    [...text].map((each) => (`\\\n${separator}`.includes(each) ? `\\${each}` : each)).join('');
  return `${texts.map(escape).join(separator)}${delimiter === 'TSV' ? '' : separator}\n`;
}
