/** The comma lists of statements: of values to join, of variables, and of fields. */
import type { FieldName } from '../../dialog/dialog-spec';
import { toInteger } from '../../values/number';
import { leavesOf } from '../../values/storage';
import { toPaddedText } from '../../values/text';
import type { Reference } from '../../values/value';
import type { Evaluate } from '../machine/code';
import type { Expression, FieldSpec } from '../syntax/ast';
import type { Builder, Operand } from './builder';
import { compileList } from './operands';
import { memberRange } from './place';

/** A comma list as one text. In that of a LET a NULL CHAR takes no room, and the text is NULL if every part is. */
export function compileJoined(
  builder: Builder,
  expressions: readonly Expression[],
  isAssigned = false,
): Evaluate<string | null> {
  const parts = compileList(builder, expressions);
  const columns = expressions.map((each) => each.kind === 'operation' && each.operator === 'column');
  const { context } = builder;
  return (cells) => {
    let text = '';
    let isAllNull = true;
    parts.forEach(({ run, type }, at) => {
      const value = run(cells);
      if (value !== null) isAllNull = false;
      else if (isAssigned && type?.kind === 'char') return;
      const piece = toPaddedText(value, type, context);
      // COLUMN gives the blanks from the start of a line, of which the text so far has used some.
      text += columns[at] ? piece.slice(text.length - text.lastIndexOf('\n') - 1) : piece;
    });
    return isAllNull && isAssigned ? null : text;
  };
}

export function compileTarget(
  builder: Builder,
  expression: Expression,
): Operand & Required<Pick<Operand, 'place' | 'write'>> {
  const operand = builder.compile(expression);
  const { place, write } = operand;
  if (place && write) return { ...operand, place, write };
  const { run } = builder.mistake(expression.at, null, 'A variable is needed here.');
  return { run, place: run as Evaluate<never>, write: run };
}

/** The variables of a list, with `record.*` and THRU written out. With `isDeep`, any record is. */
export function compileReferences(
  builder: Builder,
  expressions: readonly Expression[],
  isDeep = true,
): Evaluate<Reference[]> {
  const parts = expressions.map((expression): Evaluate<Reference[]> => {
    if (expression.kind === 'members' && (isDeep || expression.first)) {
      return memberRange(builder, builder.compile(expression.object), expression);
    }
    const { place } = compileTarget(builder, expression);
    return (cells) => [place(cells)];
  });
  return (cells) => parts.flatMap((part) => (isDeep ? part(cells).flatMap(leavesOf) : part(cells)));
}

export function compileFields(builder: Builder, fields: readonly FieldSpec[]): Evaluate<FieldName[]> {
  const lines = fields.map(({ line }) => line && builder.compile(line).run);
  return (cells) =>
    fields.map(({ prefix, name }, index) => {
      const line = lines[index];
      return { prefix, name, line: line && (toInteger(line(cells), builder.context) ?? 0) };
    });
}
