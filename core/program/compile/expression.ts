import { didYouMean } from '../../text/nearest-name';
import { truthOf } from '../../values/compare';
import { convert, toDateTime } from '../../values/convert';
import { currentDateTime, extend } from '../../values/datetime';
import { FatalError, RuntimeError } from '../../values/errors';
import { intervalOfUnits } from '../../values/interval';
import { numberOfLiteral, toInteger } from '../../values/number';
import { leavesOf, nullValue, store } from '../../values/storage';
import { toPaddedText } from '../../values/text';
import { type Type, types } from '../../values/types';
import { ArrayValue, DecimalValue, read, RecordValue, type Reference } from '../../values/value';
import { fieldOperator } from '../library/dialog-functions';
import { type Evaluate, FunctionReference } from '../machine/code';
import type { Expression, ExpressionOf, FieldSpec } from '../syntax/ast';
import type { FieldName } from '../../dialog/dialog-spec';
import { type Builder, constant, failing, type Operand } from './builder';
import { compileCall, findFunction, resultOf } from './call';
import type { Constant, Scope } from './module';
import { compileList, isDefined } from './operands';
import { applyOperator } from './operators';
import { indexOperand, memberOperand, memberRange, variableOperand } from './place';
import { predefinedOperand } from './predefined';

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
      return { type, run: (cells) => (write(cells, value.run(cells)), run(cells)) };
    }
    case 'units': {
      const { run } = compileExpression(builder, expression.operand);
      return {
        run(cells) {
          const count = toInteger(run(cells), context);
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
    case 'fields': {
      const { operator } = expression;
      if (
        operator === 'field_touched' &&
        !builder.enclosures.some(({ word }) => /^(input|construct|dialog)$/.test(word))
      ) {
        // Old programs use it in functions that a dialog calls, so only the run can refuse it.
        builder.module.warn(at, 'FIELD_TOUCHED belongs inside an INPUT, INPUT ARRAY or CONSTRUCT.');
      }
      const fields = compileFields(builder, expression.fields);
      const type = operator === 'get_fldbuf' ? undefined : types.boolean;
      return builder.hoist(
        ({ machine, cells }) => fieldOperator(machine.runtime, operator, fields(cells)),
        type,
      );
    }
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

/** A comma list as one text, which is NULL only if every part is. */
export function compileJoined(
  builder: Builder,
  expressions: readonly Expression[],
  keepsBlanks = true,
): Evaluate<string | null> {
  const parts = compileList(builder, expressions);
  const { context } = builder;
  return (cells) => {
    let text = '';
    let isAllNull = true;
    for (const { run, type } of parts) {
      const value = run(cells);
      if (value !== null) isAllNull = false;
      if (value !== null || keepsBlanks || type?.kind !== 'char') text += toPaddedText(value, type, context);
    }
    return isAllNull && !keepsBlanks ? null : text;
  };
}

export function compileTarget(
  builder: Builder,
  expression: Expression,
): Operand & Required<Pick<Operand, 'place' | 'write'>> {
  const operand = compileExpression(builder, expression);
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
      return memberRange(builder, compileExpression(builder, expression.object), expression);
    }
    const { place } = compileTarget(builder, expression);
    return (cells) => [place(cells)];
  });
  return (cells) => parts.flatMap((part) => (isDeep ? part(cells).flatMap(leavesOf) : part(cells)));
}

export function compileFields(builder: Builder, fields: readonly FieldSpec[]): Evaluate<FieldName[]> {
  const lines = fields.map(({ line }) => line && compileExpression(builder, line).run);
  return (cells) =>
    fields.map(({ prefix, name }, index) => {
      const line = lines[index];
      return { prefix, name, line: line && (toInteger(line(cells), builder.context) ?? 0) };
    });
}

/** The value of an expression that the compiler needs, such as a size. */
export function constantOf(builder: Builder, expression: Expression): Constant {
  const stepCount = builder.code.steps.length;
  const { run, type } = compileExpression(builder, expression);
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
    const type =
      declared?.kind === 'array'
        ? declared
        : ({ kind: 'array', element: { kind: 'unknown', reason: '' } } as const);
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
  if (expression.kind !== 'record') return compileExpression(builder, expression);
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

function lookUp(builder: Builder, scopes: readonly Scope[], name: string): Operand | undefined {
  const scope = scopes.find((candidate) => candidate.has(name));
  const [variable, known] = [scope?.variables.get(name), scope?.constants.get(name)];
  return variable ? variableOperand(variable, builder.context) : known && constant(known.value, known.type);
}

function undefinedName(builder: Builder, name: string, at: number, scopes: readonly Scope[]): Operand {
  if (!builder.module.isComplete) {
    return failing(
      () => new FatalError(`${name} is not defined. It may belong to a file that was not found.`),
    );
  }
  const names = scopes.flatMap((scope) => [...scope.variables.keys(), ...scope.constants.keys()]);
  return builder.mistake(
    at,
    -4369,
    `The symbol ${name} does not represent a defined variable.${didYouMean(name, names)}`,
  );
}

function compileName(builder: Builder, name: string, at: number): Operand {
  const found = lookUp(builder, builder.scopes, name) ?? predefinedOperand(builder, name);
  if (found) return found;
  const isPackage = builder.module.syntax.packages.some((imported) => imported.name === name);
  return isPackage
    ? builder.unsupported(at, `The package ${name}`)
    : undefinedName(builder, name, at, builder.scopes);
}

function compileMember(builder: Builder, { object, name, at }: ExpressionOf<'member'>): Operand {
  const { module } = builder;
  if (object.kind === 'name' && !isDefined(builder, object.name)) {
    const scope = object.name === module.name ? module.scope : module.imports.get(object.name)?.exported;
    if (scope) return lookUp(builder, [scope], name) ?? undefinedName(builder, name, at, [scope]);
  }
  return memberOperand(builder, compileExpression(builder, object), name, at);
}

function compileOperation(builder: Builder, { operator, operands }: ExpressionOf<'operation'>): Operand {
  const [first, second] = operands;
  const isLazy = builder.module.syntax.isShortCircuit && (operator === 'and' || operator === 'or');
  if (!isLazy || !first || !second)
    return applyOperator(operator, compileList(builder, operands), builder.context);
  const decisive = operator === 'or';
  const left = builder.stabilize(compileExpression(builder, first));
  const isDecided: Evaluate<boolean> = (cells) => truthOf(left.run(cells)) === decisive;
  const end = builder.label();
  builder.emit((frame) => void (isDecided(frame.cells) && (frame.next = end.step)));
  const { run } = applyOperator(operator, [left, compileExpression(builder, second)], builder.context);
  builder.mark(end);
  return { type: types.boolean, run: (cells) => (isDecided(cells) ? Number(decisive) : run(cells)) };
}
