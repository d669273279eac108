/** Expressions that may leave an operand unevaluated. Its calls are steps, so they are jumped over. */
import { truthOf } from '../../values/compare';
import { types } from '../../values/types';
import type { Evaluate } from '../machine/code';
import type { Expression } from '../syntax/ast';
import type { Builder, Operand } from './builder';
import { mayRunCode } from './operands';
import { applyOperator } from './operators';

/** Compiles an expression whose steps run only if it is needed. Only then may its value be asked for. */
function compileIfNeeded(builder: Builder, isNeeded: Evaluate<boolean>, expression: Expression): Operand {
  const end = builder.label();
  builder.emit((frame) => {
    if (!isNeeded(frame.cells)) frame.next = end.step;
  });
  const operand = builder.compile(expression);
  builder.mark(end);
  return operand;
}

/** AND and OR under OPTIONS SHORT CIRCUIT. */
export function compileShortCircuit(
  builder: Builder,
  operator: 'and' | 'or',
  first: Expression,
  second: Expression,
): Operand {
  const decisive = operator === 'or';
  const left = builder.stabilize(builder.compile(first));
  const isOpen: Evaluate<boolean> = (cells) => truthOf(left.run(cells)) !== decisive;
  const { run } = applyOperator(operator, [left, compileIfNeeded(builder, isOpen, second)], builder.context);
  return { type: types.boolean, run: (cells) => (isOpen(cells) ? run(cells) : Number(decisive)) };
}

/** IIF is an IF, so its condition can guard a subscript or a call. */
export function compileIif(builder: Builder, test: Expression, yes: Expression, no: Expression): Operand {
  // Without calls it needs no steps, and so can be part of a constant.
  const hasCalls = mayRunCode(yes) || mayRunCode(no);
  const condition = hasCalls ? builder.stabilize(builder.compile(test)) : builder.compile(test);
  const holds: Evaluate<boolean> = (cells) => truthOf(condition.run(cells)) === true;
  const whenTrue = hasCalls ? compileIfNeeded(builder, holds, yes) : builder.compile(yes);
  const whenFalse = hasCalls ? compileIfNeeded(builder, (cells) => !holds(cells), no) : builder.compile(no);
  return { run: (cells) => (holds(cells) ? whenTrue : whenFalse).run(cells) };
}
