import { limits } from '../limits';
import type { Location } from '../range';

export interface Macro {
  /** Absent for a macro that is used without parentheses. */
  readonly parameters?: readonly string[];
  readonly body: string;
  /** Absent for one that the settings define. */
  readonly definedAt?: Location;
}

/** A macro that cannot be expanded. `isFatal` when a limit was passed. */
export class MacroError extends Error {
  constructor(
    message: string,
    readonly code: number | null,
    readonly isFatal = false,
  ) {
    super(message);
  }
}

export const stringPattern = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const stringOrWord = `${stringPattern}|\\w+`;
const maximumExpansions = 1_000_000;

export class Macros {
  readonly definitions = new Map<string, Macro>();
  private expansions = 0;
  private expandedSize = 0;

  /** Expands the macro whose name ends at `offset`. Nothing when its parentheses are missing. */
  expandCall(
    name: string,
    text: string,
    offset: number,
    active: readonly string[] = [],
  ): { text: string; end: number } | undefined {
    const macro = this.definitions.get(name);
    if (!macro || active.includes(name)) return undefined;
    this.checkLimits(name, macro, active.length);
    if (!macro.parameters) return { text: this.expandAll(macro.body, [...active, name]), end: offset };
    const call = readArguments(name, text, offset);
    if (!call) return undefined;
    const values = macro.parameters.length === 0 && call.values[0] === '' ? [] : call.values;
    if (values.length !== macro.parameters.length) {
      const counts = `${macro.parameters.length} arguments, but ${values.length} are given`;
      throw new MacroError(`The macro ${name} takes ${counts}.`, -8039);
    }
    const body = this.substitute(macro, values, active);
    this.checkLimits(name, { body }, active.length);
    return { text: this.expandAll(body, [...active, name]), end: call.end };
  }

  private checkLimits(name: string, macro: Macro, depth: number): void {
    this.expandedSize += macro.body.length;
    if (depth >= limits.nesting) {
      throw new MacroError(`Macros nest more than ${limits.nesting} levels deep at ${name}.`, null, true);
    }
    if (this.expandedSize > limits.sourceSize || ++this.expansions > maximumExpansions) {
      throw new MacroError(`The macro ${name} expands past the limit of 16 MB of source.`, null, true);
    }
  }

  private substitute(macro: Macro, values: readonly string[], active: readonly string[]): string {
    const pieces = macro.body.match(new RegExp(`\\s*##\\s*|#\\s*\\w+|${stringOrWord}|[^]`, 'g')) ?? [];
    const valueOf = (word: string): string | undefined => values[macro.parameters?.indexOf(word) ?? -1];
    const isJoin = (index: number): boolean => pieces[index]?.trim() === '##';
    const substituted = pieces.map((piece, index) => {
      if (isJoin(index)) return '';
      const quoted = piece.startsWith('#') ? valueOf(piece.slice(1).trim()) : undefined;
      if (quoted !== undefined) return `"${quoted.replace(/["\\]/g, '\\$&').replace(/\s*\n\s*/g, ' ')}"`;
      const value = valueOf(piece);
      if (value === undefined) return piece;
      const expanded = isJoin(index - 1) || isJoin(index + 1) ? value : this.expandAll(value, active);
      this.checkLimits(piece, { body: expanded }, active.length);
      return expanded;
    });
    // `-x` with the argument `-1` must not become a comment.
    return substituted.reduce(
      (text, piece) => text + (text.endsWith('-') && piece.startsWith('-') ? ' ' : '') + piece,
      '',
    );
  }

  private expandAll(text: string, active: readonly string[]): string {
    const scanner = new RegExp(stringOrWord, 'g');
    let result = '';
    let copied = 0;
    for (let match = scanner.exec(text); match; match = scanner.exec(text)) {
      const call = this.expandCall(match[0], text, scanner.lastIndex, active);
      if (!call) continue;
      result += text.slice(copied, match.index) + call.text;
      copied = scanner.lastIndex = call.end;
    }
    return result + text.slice(copied);
  }
}

function readArguments(
  name: string,
  text: string,
  offset: number,
): { values: string[]; end: number } | undefined {
  const opening = /\s*\(/y;
  opening.lastIndex = offset;
  if (!opening.test(text)) return undefined;
  const scanner = new RegExp(`${stringPattern}|[(),[\\]]`, 'g');
  const values: string[] = [];
  let start = (scanner.lastIndex = opening.lastIndex);
  let depth = 0;
  for (let match = scanner.exec(text); match; match = scanner.exec(text)) {
    const mark = match[0];
    if (depth === 0 && (mark === ',' || mark === ')')) {
      values.push(text.slice(start, match.index).trim());
      start = scanner.lastIndex;
      if (mark === ')') return { values, end: start };
    } else if (mark === '(' || mark === '[') depth++;
    else if (mark === ')' || mark === ']') depth--;
    if (depth > limits.nesting) {
      throw new MacroError(
        `The arguments of ${name} nest more than ${limits.nesting} levels deep.`,
        null,
        true,
      );
    }
  }
  throw new MacroError(`The arguments of the macro ${name} need a closing parenthesis.`, null, true);
}
