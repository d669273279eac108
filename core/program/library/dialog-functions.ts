import type { BlockSpec, FieldName } from '../../dialog/dialog-spec';
import { normalizeKey } from '../../dialog/engine/default-actions';
import type { Dialog } from '../../dialog/engine/dialog';
import type { Part } from '../../dialog/engine/part';
import { loadRow } from '../../dialog/engine/transitions';
import { runDialog } from '../../dialog/run-dialog';
import { errorText, RuntimeError } from '../../values/errors';
import { clipped } from '../../values/text';
import { types } from '../../values/types';
import { RecordValue, type Value } from '../../values/value';
import type { Task } from '../machine/task';
import type { Runtime } from '../runtime';
import type { Call, Native } from './native';

/** A MENU or a message box inside a dialog's block does not hide that dialog's fields. */
function fieldDialog({ ui }: Runtime): Dialog | undefined {
  return ui.dialogs.findLast(({ parts }) => parts.length > 0);
}

/** INFIELD, FIELD_TOUCHED and GET_FLDBUF. */
export function fieldOperator(runtime: Runtime, operator: string, names: readonly FieldName[]): Value {
  const dialog = fieldDialog(runtime);
  if (operator === 'infield')
    return Number(names.some((name) => dialog?.slot && dialog.match(name).includes(dialog.slot)));
  if (operator === 'field_touched') {
    if (!dialog)
      throw new RuntimeError(null, 'FIELD_TOUCHED needs a running INPUT, INPUT ARRAY or CONSTRUCT.');
    return Number(dialog.resolve(names).some(({ isTouched }) => isTouched));
  }
  const texts = names.flatMap((name) => {
    const slots = dialog?.match(name) ?? [];
    if (slots.length > 0 && name.name !== '*')
      return slots.slice(0, 1).map(({ text }) => clipped(text) || null);
    const fields = runtime.ui.form.resolve([name]);
    return fields.map(
      ({ field, line = 0 }) =>
        clipped(slots.find((slot) => slot.field === field)?.text ?? field.textAt(line)) || null,
    );
  });
  const members = texts.map((_, index) => ({ name: `field${index}`, type: types.string }));
  return texts.length === 1 ? (texts[0] ?? null) : new RecordValue({ kind: 'record', members }, texts);
}

function currentList({ runtime }: Call): Part | undefined {
  const dialog = runtime.ui.dialogs.findLast(({ parts }) => parts.some(({ rows }) => rows));
  return dialog?.part?.rows ? dialog.part : dialog?.parts.find(({ rows }) => rows);
}

function moveTo(call: Call, row: number): void {
  const part = currentList(call);
  const dialog = fieldDialog(call.runtime);
  if (!part?.rows || row === part.rows.current) return;
  part.rows.moveTo(row);
  loadRow(part);
  // Unlike setCurrentRow(), this has BEFORE ROW run for the new row.
  if (dialog?.part === part) dialog.presence.row = dialog.presence.field = 'outside';
}

const keyCodes = new Map<string, number>(
  Object.entries({
    up: 2000,
    down: 2001,
    left: 2002,
    right: 2003,
    next: 2005,
    prior: 2006,
    help: 2008,
    interrupt: 2011,
    cancel: 2011,
  }).concat(
    Object.entries({ insert: 2014, delete: 2015, accept: 2016, tab: 9, return: 13, escape: 27, space: 32 }),
  ),
);

function keyValue(written: string): number | null {
  const key = normalizeKey(written);
  const [, number, letter] = /^f(\d+)$|^control-([a-z])$/.exec(key) ?? [];
  if (number) return 2999 + Number(number);
  return letter
    ? letter.charCodeAt(0) - 96
    : (keyCodes.get(key) ?? (written.length === 1 ? written.charCodeAt(0) : null));
}

/** A message box: a MENU of style dialog. Gives the label of the button that was chosen. */
function* messageBox(call: Call, image: string, labels: readonly string[], preferred = ''): Task<string> {
  let chosen = '';
  const blocks = labels.map((label): BlockSpec => {
    const isAccept = label.toLowerCase() === 'ok';
    const names = label.toLowerCase() === 'cancel' || (isAccept && labels.length === 1) ? ['escape'] : [];
    return {
      event: 'command',
      names,
      values: [isAccept ? 'OK' : label.charAt(0).toUpperCase() + label.slice(1)],
      attributes: new Map(isAccept ? [['alias', labels.length === 1 ? 'accept close' : 'accept']] : []),
      handler: () => void (chosen = label),
    };
  });
  const start: BlockSpec = {
    ...{ event: 'before menu', names: [], values: [], attributes: new Map() },
    handler: () => void Object.assign(call.runtime.ui.dialog ?? {}, { option: preferred.toLowerCase() }),
  };
  const attributes = new Map([
    ['style', 'dialog'],
    ['comment', call.word(1)],
    ['image', image],
  ]);
  yield* runDialog(call.runtime, {
    form: 'menu',
    parts: [],
    attributes,
    blocks: [start, ...blocks],
    text: call.word(0),
  });
  return chosen;
}

const question: Native = (call) => messageBox(call, call.word(4), call.word(3).split('|'), call.word(2));
const buffer: Native = ({ runtime }) => fieldDialog(runtime)?.slot?.text || null;
const fieldName: Native = ({ runtime }) => fieldDialog(runtime)?.slot?.field.column ?? null;
const caret: Native = ({ runtime }) => (fieldDialog(runtime)?.editor.caret ?? 0) + 1;

const keyLabel: Native = (call) => {
  const action = call.runtime.ui.dialog?.actions.find(normalizeKey(call.word(0)));
  if (action) action.attributes.text = call.word(1);
  else call.runtime.ui.options.keyLabels.set(normalizeKey(call.word(0)), call.word(1));
};

const showError: Native = (call) => {
  const { ui, events } = call.runtime;
  ui.error = { code: call.integer(0), text: errorText(call.integer(0)), sequence: events.acknowledged };
};

export const dialogFunctionTable: Record<string, Native> = {
  arr_curr: (call) => currentList(call)?.rows?.current ?? call.runtime.ui.lastList.row,
  arr_count: (call) => currentList(call)?.rows?.count ?? call.runtime.ui.lastList.count,
  scr_line(call) {
    const { rows, list } = currentList(call) ?? {};
    return rows ? Math.max(rows.position - (list?.top ?? 0), 0) + 1 : call.runtime.ui.lastList.line;
  },
  set_count: (call) => void (call.runtime.ui.lastList.nextCount = call.integer(0)),
  fgl_set_arr_curr: (call) => moveTo(call, call.integer(0)),
  fgl_dialog_setcurrline: (call) => moveTo(call, call.integer(1)),
  fgl_scr_size: (call) =>
    call.runtime.ui.form.resolve([{ prefix: call.word(0).toLowerCase(), name: '*' }])[0]?.field.list
      ?.pageSize ?? 1,
  fgl_dialog_getbufferstart: ({ runtime }) => runtime.ui.filling?.page?.start ?? 1,
  fgl_dialog_getbufferlength: ({ runtime }) => runtime.ui.filling?.page?.size ?? 0,
  fgl_dialog_setfieldorder: (call) => void (call.runtime.ui.options.passesThroughFields = call.flag(0)),
  fgl_buffertouched: ({ runtime }) => fieldDialog(runtime)?.editor.isTouched ?? false,
  fgl_dialog_getbuffer: buffer,
  fgl_getbuffer: buffer,
  fgl_dialog_setbuffer(call) {
    const dialog = fieldDialog(call.runtime);
    if (!dialog?.slot) return;
    dialog.slot.text = call.word(0);
    dialog.slot.isTouched = dialog.editor.isTouched = true;
  },
  fgl_dialog_getfieldname: fieldName,
  fgl_dialog_infield: (call) =>
    fieldOperator(call.runtime, 'infield', [{ name: call.word(0).toLowerCase() }]),
  fgl_dialog_getcursor: caret,
  fgl_getcursor: caret,
  fgl_dialog_setcursor: (call) =>
    void Object.assign(fieldDialog(call.runtime)?.editor ?? {}, {
      caret: call.integer(0) - 1,
      isSelected: false,
    }),
  fgl_lastkey: ({ runtime }) => keyValue(runtime.ui.lastKey) ?? 0,
  fgl_keyval: (call) => keyValue(call.word(0) || call.text(0)),
  fgl_setkeylabel: keyLabel,
  fgl_dialog_setkeylabel: keyLabel,
  fgl_settitle: (call) => call.runtime.ui.window?.node.set('text', call.word(0)),
  err_print: showError,
  *fgl_winmessage(call) {
    yield* messageBox(call, call.word(2), ['ok']);
  },
  fgl_winquestion: question,
  fgl_winbutton: question,
  *fgl_winwait(call) {
    yield* messageBox(Object.assign(call, { values: ['', call.value(0)] }), 'information', ['ok']);
  },
  *fgl_winprompt(call) {
    const target = { cells: [null], index: 0, type: types.string };
    yield* runDialog(call.runtime, {
      form: 'prompt',
      parts: [],
      attributes: new Map(),
      blocks: [],
      text: call.word(2),
      target,
    });
    return target.cells[0] ?? call.value(3);
  },
};
