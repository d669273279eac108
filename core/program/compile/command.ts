import { flattened } from '../../values/storage';
import { anyType, memberIndex, type Type } from '../../values/types';
import type { Value } from '../../values/value';
import { commands } from '../library/library';
import { CommandCall } from '../library/native';
import type { Evaluate } from '../machine/code';
import { isTask } from '../machine/task';
import type { BoundSql } from '../sql/bound-sql';
import type { Attribute, Command, Expression, SqlName } from '../syntax/ast';
import type { Builder } from './builder';
import { compileExpression } from './expression';
import { compileFields, compileJoined, compileReferences } from './lists';
import { compileList, isDefined } from './operands';

/** Commands whose values are one comma list. */
const joining = new Set(['display', 'display at', 'message', 'error']);
/** Commands that leave STATUS alone. */
const keepingStatus = new Set(['sleep', 'initialize', 'exit program', 'options', 'defer']);

/** An attribute without a value is TRUE. */
export function compileAttributes(
  builder: Builder,
  attributes: readonly Attribute[] = [],
): Evaluate<Map<string, Value>> {
  const entries = attributes.map(({ name, value }) => ({
    name,
    run: value ? compileExpression(builder, value).run : () => 1,
  }));
  return (cells) => new Map(entries.map(({ name, run }) => [name, run(cells)]));
}

export function compileCommand(builder: Builder, command: Command): void {
  const { name, labels = [] } = command;
  const perform = commands.get(name);
  if (!perform) throw new Error(`The statement ${name} has no implementation.`);
  if (name === 'display at')
    builder.module.warn(
      command.at,
      'DISPLAY AT has no screen position in a preview; its text goes to the output.',
    );
  const values = compileValues(builder, command);
  // FREE and DATABASE take a name, which may or may not be that of a variable.
  const isAmbiguous = (name === 'free' || name === 'database') && labels[0] !== undefined;
  const word = labels[0]?.toLowerCase() ?? '';
  const named: Expression[] =
    isAmbiguous && isDefined(builder, word) ? [{ kind: 'name', at: command.at, name: word }] : [];
  const targets = compileReferences(builder, command.targets ?? named);
  const fields = compileFields(builder, command.fields ?? []);
  const attributes = compileAttributes(builder, command.attributes);
  const sql = compileSql(builder, command.sql ?? []);
  const { module } = builder;
  const resetsStatus = !keepingStatus.has(name);
  builder.emit(({ machine, cells, code }) => {
    const parts = {
      module,
      labels,
      targets: () => targets(cells),
      fields: fields(cells),
      attributes: attributes(cells),
      sql: sql(cells),
    };
    const call = new CommandCall(name, values(cells), machine.runtime, parts);
    if (resetsStatus) module.program.predefined.status = 0;
    const task = perform(call);
    if (isTask(task)) machine.start(task, code);
  });
}

function compileValues(builder: Builder, { name, values = [] }: Command): Evaluate<Value[]> {
  if (joining.has(name)) {
    const joined = compileJoined(builder, values);
    return (cells) => [joined(cells)];
  }
  const operands = compileList(builder, values);
  return (cells) => operands.flatMap(({ run }) => flattened(run(cells)));
}

/** The type of a name in SQL if it is one of the program's, else undefined: then it is a column. */
function hostType(builder: Builder, place: Expression): Type | undefined {
  if (place.kind === 'name') {
    const scope = builder.scopes.find((candidate) => candidate.has(place.name));
    return scope && (scope.variables.get(place.name)?.type ?? anyType);
  }
  if (place.kind !== 'member' && place.kind !== 'members' && place.kind !== 'index') return undefined;
  const owner = hostType(builder, place.object);
  if (place.kind === 'member' && !owner && place.object.kind === 'name') {
    return builder.module.imports.get(place.object.name)?.exported.has(place.name) ? anyType : undefined;
  }
  if (!owner || owner.kind === 'unknown') return owner;
  if (place.kind === 'index') return 'element' in owner ? owner.element : owner;
  if (owner.kind !== 'record') return undefined;
  return place.kind === 'members' ? owner : owner.members[memberIndex(owner, place.name)]?.type;
}

/** Host variables become parameters, so their values stay values. */
function compileSql(builder: Builder, parts: readonly (string | SqlName)[]): Evaluate<() => BoundSql> {
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return part;
    return hostType(builder, part.place) ? compileExpression(builder, part.place).run : part.text;
  });
  return (cells) => () => {
    const values: Value[] = [];
    const written = pieces.map((piece) => {
      if (typeof piece === 'string') return piece;
      const members = flattened(piece(cells));
      values.push(...members);
      return members.map(() => '?').join(',');
    });
    return { text: written.join('').trim(), values };
  };
}
