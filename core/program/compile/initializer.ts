import { nullValue, store } from '../../values/storage';
import { anyType, type Type } from '../../values/types';
import type { ArrayValue } from '../../values/value';
import type { Evaluate } from '../machine/code';
import type { Expression } from '../syntax/ast';
import { type Builder, constant, type Operand } from './builder';
import type { Constant } from './module';
import { indexOperand, memberOperand } from './place';

/** The value of an expression that the compiler needs, such as a size. */
export function constantOf(builder: Builder, expression: Expression): Constant {
  const stepCount = builder.code.steps.length;
  const { run, type } = builder.compile(expression);
  if (builder.code.steps.length > stepCount)
    builder.mistake(expression.at, null, 'A constant is needed here.');
  try {
    return { value: run([]), type };
  } catch {
    // The name that it rests on has been reported, or belongs to a file that is missing.
    return { value: null };
  }
}

/** Like any expression, but `[...]` and `(name: ...)` take their shape from the variable. */
export function compileInitializer(builder: Builder, expression: Expression, declared?: Type): Operand {
  const { context } = builder;
  if (expression.kind === 'list') {
    const type = declared?.kind === 'array' ? declared : ({ kind: 'array', element: anyType } as const);
    const items = expression.items.map((item) => compileInitializer(builder, item, type.element).run);
    const run: Evaluate = (cells) => {
      const array = nullValue(type) as ArrayValue;
      items.forEach((item, index) => {
        array.cells[index] ??= nullValue(type.element);
        store(array.cells, index, type.element, item(cells), context);
      });
      return array;
    };
    return { type, run };
  }
  if (expression.kind !== 'record') return builder.compile(expression);
  if (declared?.kind !== 'record' && declared?.kind !== 'dictionary')
    return builder.unsupported(expression.at, 'An initializer without a record or dictionary type');
  const fresh: Operand = { type: declared, run: (holder) => holder[0] ?? null };
  const members = expression.members.map(({ name, value }) => {
    const { write, type } =
      declared.kind === 'record'
        ? memberOperand(builder, fresh, name, value.at)
        : indexOperand(builder, fresh, [constant(name)], value.at);
    return { write, run: compileInitializer(builder, value, type).run };
  });
  return {
    type: declared,
    run(cells) {
      const holder = [nullValue(declared)];
      for (const { write, run } of members) write?.(holder, run(cells));
      return fresh.run(holder);
    },
  };
}
