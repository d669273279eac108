import { convert, toDateTime } from '../../values/convert';
import { currentDateTime, extend } from '../../values/datetime';
import { RuntimeError } from '../../values/errors';
import { intervalOfUnits } from '../../values/interval';
import { numberOfLiteral, toDouble } from '../../values/number';
import { types } from '../../values/types';
import { DecimalValue, read, RecordValue, type Reference } from '../../values/value';
import { fieldOperator } from '../library/dialog-functions';
import { FunctionReference } from '../machine/code';
import type { Expression, ExpressionOf } from '../syntax/ast';
import { type Builder, constant, failing, type Operand } from './builder';
import { compileCall, findFunction, resultOf } from './call';
import { compileInitializer } from './initializer';
import { compileShortCircuit } from './lazy';
import { compileFields, compileTarget } from './lists';
import { compileMember, compileName } from './names';
import { compileList } from './operands';
import { applyOperator } from './operators';
import { indexOperand, memberRange } from './place';

export function compileExpression(builder: Builder, expression: Expression): Operand {
  const { context } = builder;
  const { at } = expression;
  switch (expression.kind) {
    case 'number':
      return numberOperand(expression.text);
    case 'string': {
      const { text, isLocalized } = expression;
      if (!isLocalized) return constant(text === '' ? null : text, types.string);
      const { program } = builder.module;
      return { run: () => program.texts.get(text) ?? text, type: types.string, isStable: true };
    }
    case 'time': {
      const value = convert(expression.text, expression.type, context);
      return value
        ? constant(value, expression.type)
        : builder.mistake(at, -1262, `(${expression.text}) does not fit its qualifier.`);
    }
    case 'name':
      return compileName(builder, expression.name, at);
    case 'member':
      return compileMember(builder, expression);
    case 'members': {
      const object = compileExpression(builder, expression.object);
      if (!expression.first) return object;
      const range = memberRange(builder, object, expression);
      return { run: (cells) => recordOf(range(cells)) };
    }
    case 'index': {
      const object = compileExpression(builder, expression.object);
      return indexOperand(builder, object, compileList(builder, expression.subscripts), at);
    }
    case 'call':
      return resultOf(builder, compileCall(builder, expression));
    case 'operation':
      return compileOperation(builder, expression);
    case 'assignment': {
      const value = compileExpression(builder, expression.value);
      const { run, type, write } = compileTarget(builder, expression.target);
      return {
        type,
        run(cells) {
          write(cells, value.run(cells));
          return run(cells);
        },
      };
    }
    case 'units': {
      const { run } = compileExpression(builder, expression.operand);
      return {
        run(cells) {
          const count = toDouble(run(cells), context);
          return count === null ? null : intervalOfUnits(count, expression.unit);
        },
      };
    }
    case 'extend': {
      const { type } = expression;
      if (!expression.operand) return { type, run: () => extend(currentDateTime(context), type, context) };
      const { run } = compileExpression(builder, expression.operand);
      return { type, run: (cells) => toDateTime(run(cells), type, context) };
    }
    case 'fields':
      return compileFieldOperator(builder, expression);
    case 'function': {
      const code = findFunction(builder, expression.path, at);
      return code
        ? constant(new FunctionReference(code))
        : failing(new RuntimeError(-1338, `It is ${expression.path.join('.')}.`));
    }
    case 'list':
    case 'record':
      return compileInitializer(builder, expression);
    case 'unsupported':
      return builder.unsupported(at, expression.what);
  }
}

function recordOf(references: readonly Reference[]): RecordValue {
  return new RecordValue(
    { kind: 'record', members: references.map(({ name = '', type }) => ({ name, type })) },
    references.map(read),
  );
}

function numberOperand(text: string): Operand {
  const value = numberOfLiteral(text) ?? null;
  if (!(value instanceof DecimalValue))
    return constant(value, Number(value) > types.integer.max ? types.bigint : types.integer);
  return constant(value, { kind: 'decimal', precision: text.replace(/\D/g, '').length, scale: value.scale });
}

function compileOperation(builder: Builder, { operator, operands }: ExpressionOf<'operation'>): Operand {
  const [first, second] = operands;
  const isLazy = builder.module.syntax.isShortCircuit && (operator === 'and' || operator === 'or');
  return isLazy && first && second
    ? compileShortCircuit(builder, operator, first, second)
    : applyOperator(operator, compileList(builder, operands), builder.context);
}

/** INFIELD, FIELD_TOUCHED and GET_FLDBUF. */
function compileFieldOperator(builder: Builder, { operator, fields, at }: ExpressionOf<'fields'>): Operand {
  const isInDialog = builder.enclosures.some(({ word }) => /^(input|construct|dialog)$/.test(word));
  // Old programs use it in functions that a dialog calls, so only the run can refuse it.
  if (operator === 'field_touched' && !isInDialog)
    builder.module.warn(at, 'FIELD_TOUCHED belongs inside an INPUT, INPUT ARRAY or CONSTRUCT.');
  const names = compileFields(builder, fields);
  const type = operator === 'get_fldbuf' ? undefined : types.boolean;
  return builder.hoist(({ machine, cells }) => fieldOperator(machine.runtime, operator, names(cells)), type);
}
