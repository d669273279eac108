import { basename } from 'pathe';
import { errorText } from '../../values/errors';
import { typeName } from '../../values/types';
import { ArrayValue, RecordValue, type Reference } from '../../values/value';
import { UiTree } from '../../dialog/ui/ui-node';
import type { FormNode } from '../../form/tree/form-node';
import { membersOf } from '../../values/storage';
import { toText } from '../../values/text';
import { type Call, type Native, nativeClass } from './native';

function argumentsOf({ runtime }: Call): readonly string[] {
  const { target } = runtime.request;
  return [runtime.program.main.name, ...((target.kind === 'program' && target.arguments) || [])];
}

const argument: Native = (call) => argumentsOf(call)[call.integer(0)] ?? null;
const argumentCount: Native = (call) => argumentsOf(call).length - 1;
/** A preview has no FGLPROFILE. */
const resource: Native = () => null;

export const applicationFunctionTable: Record<string, Native> = {
  arg_val: argument,
  num_args: argumentCount,
  fgl_getenv: (call) => call.runtime.variables.get(call.word(0)) ?? null,
  fgl_setenv(call) {
    const { variables } = call.runtime;
    variables.set(call.word(0), call.word(1));
    const [dbDate, dbFormat, dbMoney, dbCentury] = ['DATE', 'FORMAT', 'MONEY', 'CENTURY'].map((name) =>
      variables.get(`DB${name}`),
    );
    call.context.configure({ dbDate, dbFormat, dbMoney, dbCentury });
  },
  fgl_getresource: resource,
  lstr: (call) => call.runtime.program.texts.get(call.word(0)) ?? call.textOrNull(0),
  err_get(call) {
    const { lastError } = call.runtime;
    return lastError && (lastError.code ?? -1) === call.integer(0)
      ? lastError.message
      : errorText(call.integer(0));
  },
  // The log of a preview is its output.
  startlog: (call) => call.runtime.files.write(call.word(0), ''),
  errorlog: (call) => call.runtime.warnHere(`errorlog: ${call.word(0)}`),
  fgl_db_driver_type: ({ runtime }) =>
    ({ informix: 'ifx', sqlite: 'sqt', postgresql: 'pgs', oracle: 'ora', sqlserver: 'snc', mysql: 'mys' })[
      runtime.dialect
    ],
};

function stackTrace({ runtime }: Call): string {
  const lines = [...runtime.machine.stack()].map((frame, depth) => {
    const { path, line } = runtime.placeOf(frame);
    return `#${depth} ${frame.code.name}() at ${basename(path)}:${line}\n`;
  });
  return lines.join('');
}

function typeInfo(call: Call, { cells, index, type, name }: Reference): FormNode {
  const value = cells[index] ?? null;
  const attributes: Record<string, string> = name ? { name } : {};
  if (value instanceof RecordValue)
    return { tag: 'Record', attributes, children: membersOf(value).map((member) => typeInfo(call, member)) };
  if (value instanceof ArrayValue) {
    return {
      tag: 'Array',
      attributes,
      children: value.cells.map((_, at) =>
        typeInfo(call, { cells: value.cells, index: at, type: value.type.element }),
      ),
    };
  }
  const text = toText(value, call.context);
  return {
    tag: 'Field',
    attributes: { ...attributes, type: typeName(type), ...(text === null ? {} : { value: text }) },
    children: [],
  };
}

export const applicationClasses = {
  'base.Application': nativeClass({
    getArgument: argument,
    getArgumentCount: argumentCount,
    getProgramName: ({ runtime }) => runtime.program.main.name,
    getProgramDir: ({ runtime }) => runtime.files.resolve(`${runtime.program.main.path}/..`),
    getFglDir: () => null,
    getResourceEntry: resource,
    isMobile: () => false,
    getStackTrace: stackTrace,
  }),
  'base.TypeInfo': nativeClass({
    create: (call) =>
      call
        .references(0)
        .map((reference) => new UiTree(typeInfo(call, { ...reference, name: undefined })).root),
  }),
};
