import { convert } from '../../values/convert';
import { RuntimeError } from '../../values/errors';
import { copyOf, distribute } from '../../values/storage';
import type { Value } from '../../values/value';
import type { Evaluate, Label, Recovery } from '../machine/code';
import type { Statement, StatementOf } from '../syntax/ast';
import type { Builder } from './builder';
import { compileCall, findFunction } from './call';
import { compileCommand } from './command';
import { compileChoice, compileLeave, compileLoop } from './control';
import { define } from './definition';
import { compileDialog } from './dialog';
import { compileExpression } from './expression';
import { compileInitializer } from './initializer';
import { compileJoined, compileReferences, compileTarget } from './lists';
import { compileList } from './operands';
import { notFound } from './predefined';

export function compileBody(builder: Builder, body: readonly Statement[]): void {
  const { at, recovery, isStrict } = builder;
  const { variables } = builder.scope;
  const hasVar = body.some((each) => each.kind === 'define' && each.scope === 'block');
  // The names that a VAR adds or hides hold to the end of its block.
  const outer = hasVar ? [...variables] : undefined;
  for (const statement of body) {
    const end = builder.label();
    builder.at = statement.at;
    builder.recovery = recoveryFor(builder, end);
    builder.isStrict = builder.catcher !== undefined || builder.module.whenever.has('any error');
    compileStatement(builder, statement);
    if (statement.kind === 'command') compileSqlConditions(builder, statement.name);
    builder.mark(end);
  }
  Object.assign(builder, { at, recovery, isStrict });
  if (!outer) return;
  variables.clear();
  for (const [name, variable] of outer) variables.set(name, variable);
}

export function noteWhenever({ module: { whenever } }: Builder, statement: StatementOf<'whenever'>): void {
  if (statement.condition.endsWith('error')) whenever.delete('any error');
  if (statement.condition === 'any error') whenever.set('error', statement);
  whenever.set(statement.condition, statement);
}

function gotoLabel(builder: Builder, name: string): Label {
  const label = builder.labels.get(name) ?? { step: -1, depth: 0 };
  builder.labels.set(name, label);
  return label;
}

function recoveryFor(builder: Builder, end: Label, condition = 'error'): Recovery {
  if (builder.catcher && condition === 'error') return { action: 'jump', label: builder.catcher };
  const { action = 'stop', target = [], at = 0 } = builder.module.whenever.get(condition) ?? {};
  if (action === 'stop' || action === 'raise') return { action };
  if (action === 'goto') return { action: 'jump', label: gotoLabel(builder, target.join('.')) };
  const handler = action === 'call' ? findFunction(builder, target, at) : undefined;
  return action === 'call' && !handler ? { action: 'stop' } : { action: 'jump', label: end, handler };
}

/** WHENEVER NOT FOUND. SQLite has no warnings, so WHENEVER WARNING never applies. */
function compileSqlConditions(builder: Builder, name: string): void {
  if (!/^(sql|fetch|execute)$/.test(name) || !builder.module.whenever.has('not found')) return;
  const end = builder.label();
  const recovery = recoveryFor(builder, end, 'not found');
  const { predefined } = builder.module.program;
  builder.emit((frame) => {
    if (predefined.status !== notFound) return;
    if (recovery.action !== 'jump') throw new RuntimeError(null, 'No row was found.');
    frame.machine.jump(frame, recovery.label);
    if (recovery.handler) frame.machine.call(recovery.handler, []);
  });
  builder.mark(end);
}

function compileStatement(builder: Builder, statement: Statement): void {
  switch (statement.kind) {
    case 'define':
    case 'constant':
    case 'type':
      return define(builder, statement, [builder.scope]);
    case 'command':
      return compileCommand(builder, statement);
    case 'dialog':
      return compileDialog(builder, statement, compileBody);
    case 'let':
      return compileLet(builder, statement);
    case 'call':
      return compileCallStatement(builder, statement);
    case 'return':
      return compileReturn(builder, statement);
    case 'choice':
      return compileChoice(builder, statement, compileBody);
    case 'while':
    case 'for':
    case 'foreach':
      return compileLoop(builder, statement, compileBody);
    case 'try':
      return compileTry(builder, statement);
    case 'leave':
      return compileLeave(builder, statement);
    case 'whenever':
      return noteWhenever(builder, statement);
    case 'label':
      return builder.mark(Object.assign(gotoLabel(builder, statement.label), { depth: builder.depth }));
    case 'goto': {
      const label = gotoLabel(builder, statement.label);
      return builder.emit((frame) => frame.machine.jump(frame, label));
    }
    case 'unsupported': {
      const { run } = builder.unsupported(statement.at, statement.what);
      return builder.emit(({ cells }) => void run(cells));
    }
  }
}

function compileLet(builder: Builder, { target, values }: StatementOf<'let'>): void {
  const [only] = values;
  if (target.kind === 'members' && (target.first || values.length > 1)) {
    const operands = compileList(builder, values);
    return compileDistribution(builder, (cells) => operands.map(({ run }) => run(cells)), [target]);
  }
  const isShaped = only?.kind === 'list' || only?.kind === 'record';
  const declared = isShaped ? compileTarget(builder, target).type : undefined;
  const value =
    only && values.length === 1
      ? compileInitializer(builder, only, declared).run
      : compileJoined(builder, values, true);
  const { write } = compileTarget(builder, target);
  builder.emit(({ cells }) => write(cells, value(cells)));
}

function compileDistribution(
  builder: Builder,
  values: Evaluate<readonly Value[]>,
  targets: StatementOf<'call'>['targets'],
): void {
  const references = compileReferences(builder, targets, false);
  builder.emit(({ cells }) => {
    const given = values(cells);
    if (distribute(given, references(cells), builder.context)) return;
    throw new RuntimeError(-1320, `It gave ${given.length} for ${references(cells).length} variables.`);
  });
}

function compileCallStatement(builder: Builder, { call, targets }: StatementOf<'call'>): void {
  const compiled = call.kind === 'call' ? compileCall(builder, call) : compileExpression(builder, call);
  if ('run' in compiled) {
    if (targets.length > 0) compileDistribution(builder, (cells) => [compiled.run(cells)], targets);
    else builder.emit(({ cells }) => void compiled.run(cells));
  } else if (targets.length > 0) {
    // A subscript of a target may call a function itself, so the results are set aside first.
    const slot = builder.slotCount++;
    builder.emit(({ cells, machine }) => void ((cells as unknown[])[slot] = machine.results));
    compileDistribution(builder, (cells) => (cells as unknown[])[slot] as Value[], targets);
  }
}

function compileReturn(builder: Builder, { values }: StatementOf<'return'>): void {
  const { context, code } = builder;
  const declared = code.results?.length === values.length ? code.results : [];
  const runs = compileList(builder, values).map(({ run, type }, index): Evaluate => {
    const wanted = declared[index];
    if (wanted && wanted !== type) return (cells) => convert(copyOf(run(cells)), wanted, context);
    return type && type.kind !== 'record' && type.kind !== 'array' ? run : (cells) => copyOf(run(cells));
  });
  const [only] = runs;
  const results: Evaluate<Value[]> =
    only && runs.length === 1 ? (cells) => [only(cells)] : (cells) => runs.map((run) => run(cells));
  if (builder.depth === 0) {
    return builder.emit(({ machine, cells, caller }) => {
      machine.results = results(cells);
      machine.frame = caller;
    });
  }
  builder.emit(({ machine, cells }) => void (machine.results = results(cells)));
  builder.emit((frame) => void (frame.machine.frame = frame.machine.unwind(frame, 0).caller));
}

function compileTry(builder: Builder, { body, handler }: StatementOf<'try'>): void {
  const [outer, catcher, end] = [builder.catcher, builder.label(), builder.label()];
  builder.catcher = catcher;
  compileBody(builder, body);
  builder.catcher = outer;
  builder.jump(end);
  builder.mark(catcher);
  compileBody(builder, handler);
  builder.mark(end);
}
