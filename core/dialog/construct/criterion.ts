import { parseMatches, type PatternPart } from '../../values/pattern';
import { isCharacter, type Type, Unit } from '../../values/types';
import type { Value } from '../../values/value';

type Alternative = { readonly value: Value } | { readonly pattern: readonly PatternPart[] };

/** What the user typed in one field of a CONSTRUCT. */
export type Criterion =
  | { readonly kind: 'null'; readonly isNegated: boolean }
  | { readonly kind: 'comparison'; readonly operator: string; readonly value: Value }
  | { readonly kind: 'range'; readonly from: Value; readonly to: Value }
  | { readonly kind: 'any'; readonly alternatives: readonly Alternative[] };

/** Splits where `separator` is neither escaped nor inside the set of a pattern. */
function split(text: string, separator: string): string[] {
  const pieces = [''];
  const hasSets = /[*?]/.test(text);
  for (const [piece] of text.matchAll(hasSets ? /\\[^]|\[[^\]]*\]|\.\.|[^]/g : /\\[^]|\.\.|[^]/g)) {
    if (piece === separator) pieces.push('');
    else pieces[pieces.length - 1] += piece;
  }
  return pieces;
}

/**
 * Undefined for an empty field, and `invalid` if a value does not fit the field's type.
 * `read` gives the value of a text, or null if it has none.
 */
export function parseCriterion(
  typed: string,
  type: Type,
  read: (text: string) => Value,
): Criterion | 'invalid' | undefined {
  const text = typed.trim() === '' ? '' : typed.trimEnd();
  if (text === '') return undefined;
  const isText = isCharacter(type);
  const valueOf = (piece: string): Value =>
    isText ? piece.replace(/\\([^])/g, '$1') || null : read(piece.trim());
  const [, operator, operand = ''] = /^\s*(==?|!=|<>|<=|>=|<|>)\s*([^]*)/.exec(text) ?? [];
  if (operator) {
    if (operand === '' && !/^[<>]=?$/.test(operator))
      return { kind: 'null', isNegated: !operator.startsWith('=') };
    const value = isText ? operand || null : valueOf(operand);
    return value === null
      ? 'invalid'
      : { kind: 'comparison', operator: operator === '==' ? '=' : operator, value };
  }
  const pieces = split(text, '|');
  // A colon is part of a time, whose ranges are therefore written with two dots.
  const hasColons = (type.kind === 'datetime' || type.kind === 'interval') && type.last > Unit.hour;
  const bounds = [split(text, '..'), hasColons ? [] : split(text, ':')].find(({ length }) => length === 2);
  if (bounds && pieces.length === 1 && !(isText && bounds.includes(''))) {
    const [from = null, to = null] = bounds.map(valueOf);
    return from === null || to === null ? 'invalid' : { kind: 'range', from, to };
  }
  const alternatives = pieces
    .filter((piece) => piece !== '')
    .map((piece): Alternative => {
      const pattern = isText ? parseMatches(piece) : [];
      return pattern.some(({ kind }) => kind === 'run' || kind === 'one')
        ? { pattern }
        : { value: valueOf(piece) };
    });
  const isValid =
    alternatives.length > 0 && alternatives.every((each) => 'pattern' in each || each.value !== null);
  return isValid ? { kind: 'any', alternatives } : 'invalid';
}
