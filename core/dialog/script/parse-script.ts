import { didYouMean } from '../../text/nearest-name';

export interface Step {
  readonly line: number;
  /** As written. */
  readonly text: string;
  /** Such as `set` or `expect field`. */
  readonly verb: string;
  /** Its operands, with strings unquoted. */
  readonly operands: readonly string[];
  /** Whether the last operand was a string, which tells `"none"` from `none`. */
  readonly isQuoted: boolean;
}

export class ScriptError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** The operands of each step, as the manual shows them. */
const usages: Record<string, string> = {
  focus: 'FIELD',
  page: 'NAME',
  row: 'RECORD N',
  type: '"text"',
  set: 'FIELD "text"',
  key: 'KEY',
  action: 'NAME',
  button: 'FIELD',
  pick: '"text"',
  wait: 'SECONDS',
  sort: 'FIELD ascending|descending|none',
  toggle: 'RECORD N',
  select: 'RECORD N toggle|extend',
  'double-click': 'RECORD N',
  columns: 'FIELD...',
  column: 'FIELD shown|hidden',
  screen: 'small|medium|large',
  drag: 'RECORD N',
  hover: 'RECORD N before|onto move|copy',
  drop: 'here|nowhere',
  'expect field': 'FIELD "text"',
  'expect focus': 'FIELD',
  'expect page': 'NAME',
  'expect message': '"text"',
  'expect error': 'TEXT-OR-NUMBER',
  'expect completer': '"text"...',
  'expect action': 'NAME enabled|disabled',
  'expect button': 'FIELD enabled|disabled',
  'expect image': 'NAME SOURCE',
};

/** Any other operand is a name. */
const patterns: Record<string, RegExp | undefined> = {
  N: /^[1-9]\d*$/,
  SECONDS: /^\d+(\.\d+)?$/,
  'TEXT-OR-NUMBER': /^"|^-?\d+$/,
};

function fits(usage: string, word: string): boolean {
  if (usage.startsWith('"')) return word.startsWith('"');
  if (usage.includes('|')) return usage.split('|').includes(word);
  return patterns[usage]?.test(word) ?? true;
}

function parseStep(text: string, line: number): Step[] {
  const all: string[] = text.match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? [];
  const comment = all.findIndex((word) => word.startsWith('#'));
  const words = comment < 0 ? all : all.slice(0, comment);
  if (words.length === 0) return [];
  const verb = words.splice(0, words[0] === 'expect' ? 2 : 1).join(' ');
  const usage = Object.hasOwn(usages, verb) ? usages[verb] : undefined;
  if (!usage)
    throw new ScriptError(line, `There is no step "${verb}".${didYouMean(verb, Object.keys(usages))}`);
  const wanted = usage.endsWith('...') ? words.map(() => usage) : usage.split(' ');
  if (wanted.length !== words.length || !words.every((word, at) => fits(wanted[at] ?? '', word))) {
    throw new ScriptError(line, `Write this step as: ${verb} ${usage}`);
  }
  const unquote = (word: string): string => {
    try {
      return word.startsWith('"') ? (JSON.parse(word) as string) : word;
    } catch {
      throw new ScriptError(line, `${word} is not a string as JSON writes one.`);
    }
  };
  return [
    {
      line,
      text: text.trim(),
      verb,
      operands: words.map(unquote),
      isQuoted: words.at(-1)?.startsWith('"') ?? false,
    },
  ];
}

/** Throws a `ScriptError` at the first line that is not a step. */
export function parseScript(text: string): Step[] {
  return text.split('\n').flatMap((line, index) => parseStep(line, index + 1));
}
