import type { AttributeSpec } from './attributes';

/** How the attribute is written, for messages and help. */
export function usageOf({ keyword, shape }: AttributeSpec): string {
  switch (shape.kind) {
    case 'flag':
      return [keyword, ...Object.keys(shape.options ?? {}).map((option) => `${keyword} = ${option}`)].join(
        ' or ',
      );
    case 'choice':
      return `${keyword} = ${shape.options.map((option) => (shape.isQuoted ? `"${option}"` : option)).join(' | ')}`;
    case 'size':
      return `${keyword} = 10, optionally with ${Object.keys(shape.units).join(', ')}`;
    case 'column':
      return `${keyword} table.column`;
    case 'keyLabel':
      return 'KEY F5 = "text"';
    default:
      return `${keyword} = ${examples[shape.kind]}`;
  }
}

const examples = {
  text: '"text"',
  string: '"text"',
  name: 'name, without quotes',
  integer: 'a whole number',
  literal: 'a number or a "string"',
  accelerator: 'a key such as Control-S',
  items: '(("key", "Caption"), ...)',
  include: '(NULL, "value", 1 TO 10)',
  properties: '(name = "value", ...)',
  color: 'RED, optionally with WHERE and a condition',
};
