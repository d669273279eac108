import { type FieldName, writeFieldName } from '../../dialog/dialog-spec';
import { isIncluded } from '../../dialog/engine/slot';
import type { SchemaColumn } from '../../resources/schema/parse-schema';
import { RuntimeError } from '../../values/errors';
import { assign, clear } from '../../values/storage';
import { toText } from '../../values/text';
import { read, type Reference } from '../../values/value';
import { defaultOf } from '../../dialog/ui/field';
import { includeOf, literalOf } from '../sql/column-rules';
import type { CommandCall, Commands } from './native';

/** EXIT PROGRAM. It is no RuntimeError, so no handler sees it. */
export class ProgramExit extends Error {
  constructor(readonly status: number) {
    super('The program has ended.');
  }
}

/** Pairs the variables of VALIDATE or INITIALIZE with the columns after LIKE. */
function withColumns({ name, parts }: CommandCall): [Reference, SchemaColumn][] {
  const { schema } = parts.module;
  const columnsOf = (written: FieldName): SchemaColumn[] => {
    const table = schema?.tables.get(written.prefix ?? '');
    const found =
      written.name === '*' ? [...(table?.values() ?? [])] : [table?.get(written.name) ?? []].flat();
    if (found.length > 0) return found;
    throw new RuntimeError(
      null,
      `${name.toUpperCase()} needs ${writeFieldName(written)}, which ${schema ? 'is not in the schema' : 'needs a schema file'}.`,
    );
  };
  const [columns, targets] = [parts.fields.flatMap(columnsOf), parts.targets()];
  const only = columns.length === 1 ? columns[0] : undefined;
  return targets.map((target, index) => {
    // Some members of a record, as with THRU, go with the columns of the same names.
    const column =
      only ??
      (columns.length === targets.length
        ? columns[index]
        : columns.find((each) => each.name === target.name));
    if (!column)
      throw new RuntimeError(-1109, `There are ${targets.length} variables for ${columns.length} columns.`);
    return [target, column];
  });
}

export const programCommands: Commands = {
  'exit program'(call) {
    throw new ProgramExit(call.has(0) ? call.integer(0) : 0);
  },
  sleep: (call) => call.runtime.events.sleep(Math.max(call.integer(0), 0)),
  // A preview sends no signals: Stop ends it at once.
  defer: () => undefined,
  initialize: ({ parts }) => parts.targets().forEach(clear),
  'initialize like'(call) {
    for (const [target, { validation }] of withColumns(call)) {
      assign(
        target,
        defaultOf(literalOf(validation.get('DEFAULT') ?? '') ?? undefined, call.context),
        call.context,
      );
    }
  },
  validate(call) {
    for (const [target, column] of withColumns(call)) {
      const entries = includeOf(column);
      if (!entries || isIncluded(read(target), entries, call.context)) continue;
      throw new RuntimeError(
        -1321,
        `${toText(read(target), call.context)?.trim() ?? 'NULL'} is not among the values of ${column.table}.${column.name}.`,
      );
    }
  },
};
