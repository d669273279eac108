import { pureFunctions, pureMethodNames } from '../library/library';
import type { Expression } from '../syntax/ast';
import type { Builder, Operand } from './builder';

/** Whether an expression may call the program's own code, and so change its variables. */
export function mayRunCode(expression: Expression): boolean {
  switch (expression.kind) {
    case 'call': {
      const { callee } = expression;
      const isPure =
        callee.kind === 'name'
          ? pureFunctions.has(callee.name)
          : callee.kind === 'member' && pureMethodNames.has(callee.name);
      return !isPure || mayRunCode(callee) || expression.arguments.some(mayRunCode);
    }
    case 'operation':
      return expression.operands.some(mayRunCode);
    case 'index':
      return mayRunCode(expression.object) || expression.subscripts.some(mayRunCode);
    case 'member':
    case 'members':
      return mayRunCode(expression.object);
    case 'units':
    case 'extend':
      return expression.operand !== undefined && mayRunCode(expression.operand);
    default:
      return expression.kind === 'assignment';
  }
}

/** Left to right: a value is set aside if a call further on could change it. */
export function compileList(builder: Builder, expressions: readonly Expression[]): Operand[] {
  const lastCall = expressions.findLastIndex((expression, index) => index > 0 && mayRunCode(expression));
  return expressions.map((expression, index) => {
    const operand = builder.compile(expression);
    return index < lastCall ? builder.stabilize(operand) : operand;
  });
}

export function isDefined(builder: Builder, name: string): boolean {
  return builder.scopes.some((scope) => scope.has(name));
}
