import { type BlockSpec, parseFieldName, type PartSpec } from '../../dialog/dialog-spec';
import { Dialog } from '../../dialog/engine/dialog';
import { closeDialog, createDialog, driveDialog, openDialog } from '../../dialog/run-dialog';
import { RuntimeError } from '../../values/errors';
import { flattened, membersOf, nullValue } from '../../values/storage';
import { toText } from '../../values/text';
import { parseSqlType, type RecordType, types } from '../../values/types';
import { ArrayValue, type RecordValue } from '../../values/value';
import type { Task } from '../machine/task';
import type { PartKind } from '../syntax/ast';
import type { Call, Methods, Native } from './native';

/** A dynamic dialog is the same engine, paused at each of its triggers. */
const engines = new WeakMap<Dialog, Task>();
const lastEvents = new WeakMap<Dialog, string>();

/** From an array of names and types, and the name of the sub-dialog or screen record. */
function partSpec(kind: PartKind, call: Call): PartSpec {
  const entries = call
    .object(0, ArrayValue)
    .cells.map((cell) => flattened(cell).map((value) => toText(value, call.context)?.trim() ?? ''));
  const names = entries.map(([name = '']) => parseFieldName(name));
  const members = entries.map(([, type = ''], at) => ({
    name: names[at]?.name ?? '',
    type: parseSqlType(type) ?? types.string,
  }));
  const record: RecordType = { kind: 'record', members };
  const label = call.has(1) ? call.word(1).toLowerCase() : undefined;
  const base = {
    kind,
    blocks: [],
    attributes: new Map([['without defaults', 1], ...(label ? [['name', label]] : [])] as [
      string,
      string | number,
    ][]),
  };
  if (kind === 'construct') return { ...base, variables: [], columns: names };
  if (kind === 'input')
    return { ...base, variables: membersOf(nullValue(record) as RecordValue), fields: names, columns: [] };
  const type = { kind: 'array', element: record } as const;
  return {
    ...base,
    variables: [{ cells: [nullValue(type)], index: 0, type }],
    fields: names.map(({ name }) => ({ prefix: label, name })),
    columns: [],
  };
}

function create(call: Call, kind?: PartKind): Dialog {
  const parts = kind ? [partSpec(kind, call)] : [];
  const dialog = createDialog(
    call.runtime,
    { form: kind ? 'singular' : 'dialog', parts, attributes: new Map(), blocks: [] },
    true,
  );
  openDialog(dialog);
  return dialog;
}

function add(kind: PartKind): Methods<Dialog>[string] {
  return (dialog, call) => dialog.addPart(partSpec(kind, call)).open();
}

function addTrigger(dialog: Dialog, call: Call): void {
  const [, event = '', rest = ''] =
    /^(on (?:action|append|insert|update|delete|idle|timer|fill buffer|sort|selection change)|(?:before|after) \w+|on change)\s*(.*)$/.exec(
      call.word(0).toLowerCase().trim(),
    ) ?? [];
  if (!event) throw new RuntimeError(null, `"${call.word(0)}" is not a trigger.`);
  // The control blocks are reported without being asked for.
  if (!event.startsWith('on') || event === 'on change') return;
  const block: BlockSpec = {
    event,
    names: [rest],
    values: /idle|timer/.test(event) ? [rest] : [],
    attributes: new Map(),
  };
  const part = dialog.parts.at(-1);
  ((part?.spec ?? dialog.spec).blocks as BlockSpec[]).push(block);
  dialog.actions.addBlock(block, part);
}

function* nextEvent(dialog: Dialog): Task<string | null> {
  if (!dialog.isDynamic) throw new RuntimeError(null, 'nextEvent() is for a dialog made by a create method.');
  if (!dialog.runtime.ui.dialogs.includes(dialog)) return null;
  if (!engines.has(dialog)) dialog.actions.addAutomatic();
  const engine = engines.get(dialog) ?? driveDialog(dialog);
  engines.set(dialog, engine);
  for (let step = engine.next(); !step.done; step = engine.next(yield step.value)) {
    if (step.value.kind !== 'trigger') continue;
    lastEvents.set(dialog, step.value.name);
    return step.value.name;
  }
  return null;
}

/** The last event, where a field has its prefix. */
function getEventDescription(dialog: Dialog): string | null {
  const { slot } = dialog;
  const event = lastEvents.get(dialog) ?? null;
  const [words] = /^(\w+ FIELD|ON CHANGE) /.exec(event ?? '') ?? [];
  if (!words || !slot) return event;
  return `${words}${slot.part.rows ? slot.part.name : slot.field.prefix}.${slot.field.column}`;
}

export const dynamicStatics: Record<string, Native> = {
  createInputByName: (call) => create(call, 'input'),
  createConstructByName: (call) => create(call, 'construct'),
  createDisplayArrayTo: (call) => create(call, 'display-array'),
  createInputArrayFrom: (call) => create(call, 'input-array'),
  createMultipleDialog: (call) => create(call),
};

export const dynamicMethods: Methods<Dialog> = {
  addInputByName: add('input'),
  addConstructByName: add('construct'),
  addDisplayArrayTo: add('display-array'),
  addInputArrayFrom: add('input-array'),
  addTrigger,
  nextEvent,
  getEventDescription,
  close: closeDialog,
};
