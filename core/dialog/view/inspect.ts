import type { Variable } from '../../program/machine/code';
import type { Runtime } from '../../program/runtime';
import { matchingRows } from '../../program/sql/matching-rows';
import { counted } from '../../text/counted';
import type { ValueContext } from '../../values/context';
import { RuntimeError } from '../../values/errors';
import { toText } from '../../values/text';
import { type Type, typeName } from '../../values/types';
import {
  ArrayValue,
  DictionaryValue,
  isNull,
  ObjectValue,
  RecordValue,
  type Value,
} from '../../values/value';
import type { Part } from '../engine/part';
import type { Inspection, VariableView } from '../protocol';

const maximumElements = 100;
const maximumDepth = 4;
const usualColumns = 50;

function describe(name: string, type: Type, value: Value, context: ValueContext, depth = 0): VariableView {
  const view = (summary: string | null, children?: [string, Type, Value | undefined][]): VariableView => ({
    name,
    type: typeName(type),
    value: summary,
    children:
      depth < maximumDepth
        ? children?.map(([key, kind, child]) => describe(key, kind, child ?? null, context, depth + 1))
        : undefined,
  });
  if (value instanceof RecordValue) {
    return view(
      counted(value.cells.length, 'member'),
      value.type.members.map((member, at) => [member.name, member.type, value.cells[at]]),
    );
  }
  if (value instanceof ArrayValue) {
    const shown = value.cells.slice(0, maximumElements / (depth > 1 ? 10 : 1));
    return view(
      counted(value.cells.length, 'element'),
      shown.map((cell, at) => [`[${at + 1}]`, value.type.element, cell]),
    );
  }
  if (value instanceof DictionaryValue) {
    const shown = [...value.entries].slice(0, maximumElements);
    return view(
      `${value.entries.size} entries`,
      shown.map(([key, [cell]]) => [`[${JSON.stringify(key)}]`, value.type.element, cell]),
    );
  }
  if (value instanceof ObjectValue && value.className !== 'TEXT')
    return view(isNull(value) ? null : value.className);
  return view(toText(value, context));
}

/**
 * The rows of the table that holds the columns of a CONSTRUCT. A generated program joins the conditions of all
 * its sub-dialogs, so they are shown together; what another program does with them is unknown.
 */
function query(runtime: Runtime, current: Part): Inspection['query'] {
  const all = runtime.request.target.kind === 'form' ? (runtime.ui.dialog?.parts ?? []) : [];
  const asked = all.filter(({ slots }) => slots.some(({ text }) => text !== ''));
  const parts = asked.length > 0 ? asked : [current];
  const slots = parts.flatMap((part) => part.slots);
  const condition = parts.map((part) => part.condition(runtime.dialect)).join(' and ');
  const invalid = slots.find(({ criterion }) => criterion === 'invalid');
  const problem =
    invalid && `"${invalid.text}" is no criterion for ${invalid.field.column}, a ${typeName(invalid.type)}.`;
  const shown = slots.filter(({ text }, at) => at < usualColumns || text !== '');
  const nothing = { condition, problem, columnsLeftOut: 0, columns: [], rows: [], count: 0, total: 0 };
  const connection = runtime.databases.current;
  if (!connection) return { ...nothing, problem: problem ?? 'The program has opened no database.' };
  try {
    return {
      condition,
      problem,
      columnsLeftOut: slots.length - shown.length,
      ...matchingRows(
        connection,
        shown.map(({ column }) => column),
        condition,
        maximumElements,
      ),
    };
  } catch (error) {
    if (!(error instanceof RuntimeError)) throw error;
    return { ...nothing, problem: error.message };
  }
}

export function inspect(runtime: Runtime): Inspection {
  const { ui, machine, program, context } = runtime;
  const [frame] = machine.stack();
  const scope = (name: string, variables: Iterable<Variable>): Inspection['scopes'][number] => ({
    name,
    variables: [...variables].map((each) =>
      describe(each.name, each.type, (each.cells ?? frame?.cells)?.[each.index] ?? null, context),
    ),
  });
  const module = frame?.code.module ?? program.main;
  const construct = [ui.dialog?.part, ...(ui.dialog?.parts ?? [])].find((part) => part?.kind === 'construct');
  return {
    fields: (ui.dialog?.slots ?? []).map((slot) => ({
      node: slot.field.node.id,
      name: slot.field.name,
      buffer: slot.text,
      variable: slot.part.kind === 'construct' ? undefined : toText(slot.value, context),
      isTouched: slot.isTouched,
    })),
    scopes: [
      ...(frame ? [scope(frame.code.name, frame.code.locals.values())] : []),
      scope(`${module.name}.4gl`, module.scope.variables.values()),
      scope('globals', program.globals.variables.values()),
    ],
    query: construct && query(runtime, construct),
  };
}
