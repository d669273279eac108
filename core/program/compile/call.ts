import { RuntimeError } from '../../values/errors';
import { flattened } from '../../values/storage';
import { anyType, memberIndex, type Type, typeName } from '../../values/types';
import { ArrayValue, RecordValue, type Reference, type Value } from '../../values/value';
import {
  Arguments,
  Call,
  type Native,
  type PureFunction,
  type Result,
  toResults,
  toValue,
} from '../library/native';
import {
  classes,
  functions,
  methodOfType,
  methodOfValue,
  pureFunctions,
  pureMethodOf,
  resultTypes,
} from '../library/library';
import { builtInModules, runnablePackages } from '../library/packages';
import { type Code, type Evaluate, FunctionReference } from '../machine/code';
import type { Frame } from '../machine/frame';
import { isTask, type Task } from '../machine/task';
import type { Expression, ExpressionOf } from '../syntax/ast';
import { type Builder, failing, type Operand } from './builder';
import { compileIif } from './lazy';
import { compileList, isDefined, mayRunCode } from './operands';

/** A call that needs no step is an operand. Any other leaves its values in the machine's `results`. */
export type CompiledCall = Operand | { readonly name: string; readonly results?: readonly Type[] };

export function resultOf(builder: Builder, call: CompiledCall): Operand {
  if ('run' in call) return call;
  const take = ({ machine: { results } }: Frame): Value => {
    if (results.length === 1) return results[0] ?? null;
    if (results.length === 0) throw new RuntimeError(-1320, `${call.name}() returned nothing.`);
    // Several values may go on as the arguments of another call.
    const members = results.map((_, index) => ({ name: `${call.name}${index}`, type: anyType }));
    return new RecordValue({ kind: 'record', members }, [...results]);
  };
  return builder.hoist(take, call.results?.length === 1 ? call.results[0] : undefined);
}

/** A function of the program: of this module, of one that it imports, or of one that would be linked with it. */
export function findFunction({ module }: Builder, path: readonly string[], at: number): Code | undefined {
  const [name = '', owner] = [path.at(-1), path.at(-2)];
  const imported = owner === undefined ? [...module.imports.values()] : [module.imports.get(owner)];
  const own = owner === undefined || owner === module.name ? module.functions.get(name) : undefined;
  const found =
    own ?? imported.map((each) => each?.functions.get(name)).find((code) => code && !code.isPrivate);
  if (found || (owner === undefined && (functions.has(name) || pureFunctions.has(name)))) return found;
  const linked = owner === undefined ? module.program.link(name) : undefined;
  // A module without MAIN is linked into programs that define whatever it lacks.
  if (!linked && (owner !== undefined || module.functions.has('main'))) {
    const hint = module.hints.didYouMean(name, () => [
      ...module.functions.keys(),
      ...functions.keys(),
      ...pureFunctions.keys(),
    ]);
    module.warn(
      at,
      `The function ${path.join('.')}() was not found. The program stops if it gets here.${hint}`,
    );
  }
  return linked;
}

function pathOf(expression: Expression): string[] | undefined {
  if (expression.kind === 'name') return [expression.name];
  if (expression.kind !== 'member') return undefined;
  const path = pathOf(expression.object);
  return path && [...path, expression.name];
}

export function compileCall(builder: Builder, call: ExpressionOf<'call'>): CompiledCall {
  const { callee, at } = call;
  const path = pathOf(callee) ?? [];
  const [root = '', name = ''] = [path[0], path.at(-1)];
  const { module } = builder;
  const holder = builder.scopes.find((scope) => scope.variables.has(root))?.variables.get(root);
  const isClass =
    path.length > 2 && classes.has(path.slice(0, -1).join('.')) && holder?.type.kind !== 'record';
  if (path.length === 1 && holder?.type.kind !== 'object') return callByName(builder, call, path);
  if (isClass || (path.length > 1 && !isDefined(builder, root))) {
    const owner = path.at(-2) ?? '';
    const isModule = module.imports.has(owner) || owner === module.name;
    if (isModule && !isClass && !isDefined(builder, owner)) return callByName(builder, call, path);
    if (builtInModules.has(owner)) return callByName(builder, call, [name]);
    const native = classes.get(path.slice(0, -1).join('.'))?.statics.get(name);
    if (native) return callNative(builder, name, () => native, call);
    if (runnablePackages.has(root) || module.syntax.packages.some((imported) => imported.name === root)) {
      compileList(builder, call.arguments);
      return builder.unsupported(at, `${path.join('.')}()`);
    }
  }
  if (callee.kind === 'member') return callMethod(builder, call, callee);
  return callReference(builder, builder.compile(callee), call);
}

/** One or two arguments, as most calls have, are worth a closure without a loop. */
function evaluateAll(operands: readonly Operand[]): Evaluate<Value[]> {
  const runs = operands.map(({ run }) => run);
  const [first, second] = runs;
  if (first && !second) return (cells) => [first(cells)];
  if (first && second && runs.length === 2) return (cells) => [first(cells), second(cells)];
  return (cells) => runs.map((run) => run(cells));
}

/** For built-in code, `record.*` is its members. */
function compileArguments(builder: Builder, call: ExpressionOf<'call'>): [Evaluate<Value[]>, Operand[]] {
  const operands = compileList(builder, call.arguments);
  const all = evaluateAll(operands);
  if (call.arguments.every(({ kind }) => kind !== 'members')) return [all, operands];
  return [
    (cells) =>
      all(cells).flatMap((value, at) =>
        call.arguments[at]?.kind === 'members' ? flattened(value) : [value],
      ),
    operands,
  ];
}

function callPure(builder: Builder, name: string, pure: PureFunction, call: ExpressionOf<'call'>): Operand {
  const [test, yes, no] = call.arguments;
  if (name === 'iif' && test && yes && no) return compileIif(builder, test, yes, no);
  const [values, operands] = compileArguments(builder, call);
  const { context } = builder;
  const type = name === 'nvl' ? operands[0]?.type : resultTypes.get(name);
  return {
    type: type?.kind === 'char' ? undefined : type,
    run: (cells) => toValue(pure(new Arguments(name, values(cells), context))),
  };
}

function callByName(builder: Builder, call: ExpressionOf<'call'>, path: readonly string[]): CompiledCall {
  const name = path.join('.');
  const code = findFunction(builder, path, call.at);
  const [pure, native] = [pureFunctions.get(name), functions.get(name)];
  if (!code && pure) return callPure(builder, name, pure, call);
  if (!code && native) return callNative(builder, name, () => native, call);
  const values = evaluateAll(compileList(builder, call.arguments));
  if (!code) return failing(() => new RuntimeError(-1338, `It is ${name}().`));
  builder.emit((frame) => frame.machine.call(code, values(frame.cells)));
  return { name, results: code.results };
}

function callReference(builder: Builder, target: Operand, call: ExpressionOf<'call'>): CompiledCall {
  const values = evaluateAll(compileList(builder, call.arguments));
  builder.emit(({ machine, cells }) => {
    const reference = target.run(cells);
    if (!(reference instanceof FunctionReference))
      throw new RuntimeError(-8083, 'The variable refers to no function.');
    machine.call(reference.code, values(cells));
  });
  return { name: 'the function' };
}

/** `choose` picks the callee when the step runs, by the receiver if there is one. */
function callNative(
  builder: Builder,
  name: string,
  choose: (receiver: Value) => Native | Code,
  call: ExpressionOf<'call'>,
  receiver?: Operand,
): CompiledCall {
  const [values, operands] = compileArguments(builder, call);
  const outputs = call.arguments.map((argument, index) => {
    const listed = argument.kind === 'list' && !argument.items.some(mayRunCode);
    return listed ? argument.items.map((item) => builder.compile(item)) : operands.slice(index, index + 1);
  });
  builder.emit(({ machine, cells, code }) => {
    const self = receiver ? receiver.run(cells) : null;
    const callee = choose(self);
    if (typeof callee !== 'function') return machine.call(callee, [self, ...values(cells)]);
    const references = (index: number): Reference[] =>
      outputs[index]?.flatMap(({ place }) => place?.(cells) ?? []) ?? [];
    const result = callee(new Call(name, values(cells), machine.runtime, self, references));
    if (isTask(result)) machine.start(withResults(result), code);
    else machine.results = toResults(result);
  });
  const type = resultTypes.get(name);
  return { name, results: type && [type] };
}

function* withResults(task: Task<Result>): Task<readonly Value[]> {
  return toResults(yield* task);
}

function callMethod(
  builder: Builder,
  call: ExpressionOf<'call'>,
  { object, name, at }: ExpressionOf<'member'>,
): CompiledCall {
  const { context, module } = builder;
  const receiver = builder.compile(object);
  const { type, run } = receiver;
  const declared = type && module.program.methods.get(type)?.get(name);
  const pure = type && !declared ? pureMethodOf(type, name) : undefined;
  if (pure) {
    const [values] = compileArguments(builder, call);
    return {
      type: resultTypes.get(name),
      run: (cells) => toValue(pure(new Arguments(name, values(cells), context, run(cells)))),
    };
  }
  if (type?.kind === 'record' && !declared) {
    const index = memberIndex(type, name);
    if (index < 0) return builder.mistake(at, null, `The record has no method ${name}().`);
    return callReference(builder, { run: (cells) => (run(cells) as RecordValue).cells[index] ?? null }, call);
  }
  if (type?.kind === 'object' && type.name !== 'INTERFACE' && !classes.get(type.name)?.methods.has(name)) {
    compileList(builder, call.arguments);
    return builder.unsupported(at, `${type.name}.${name}()`);
  }
  if (type && type.kind !== 'object' && type.kind !== 'unknown' && !declared && !methodOfType(type, name)) {
    return builder.unsupported(at, `The method ${name}() of ${typeName(type)}`);
  }
  const choose = (self: Value): Native | Code => {
    const own = self instanceof RecordValue || self instanceof ArrayValue ? self.type : undefined;
    const found =
      declared ?? (own && module.program.methods.get(own)?.get(name)) ?? methodOfValue(self, name);
    if (found && (self !== null || !type || type.kind === 'unknown')) return found;
    throw self === null
      ? new RuntimeError(-8083, `${name}() was called on NULL.`)
      : new RuntimeError(-1338, `It is the method ${name}().`);
  };
  const compiled = callNative(builder, name, choose, call, receiver);
  return declared ? { name, results: declared.results } : compiled;
}
