import type { FieldName } from '../../dialog/dialog-spec';
import type { Dialog } from '../../dialog/engine/dialog';
import { keyCodeOf, normalizeKey } from '../../dialog/engine/key-names';
import type { Part } from '../../dialog/engine/part';
import { loadRow } from '../../dialog/engine/transitions';
import { errorText, FatalError, RuntimeError } from '../../values/errors';
import { clipped } from '../../values/text';
import { types } from '../../values/types';
import { RecordValue, type Value } from '../../values/value';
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

const buffer: Native = ({ runtime }) => fieldDialog(runtime)?.slot?.text || null;
const fieldName: Native = ({ runtime }) => fieldDialog(runtime)?.slot?.field.column ?? null;
const caret: Native = ({ runtime }) => (fieldDialog(runtime)?.editor.caret ?? 0) + 1;

const keyLabel: Native = (call) => {
  const action = call.runtime.ui.dialog?.actions.find(normalizeKey(call.word(0)));
  if (action) action.attributes.text = call.word(1);
  else call.runtime.ui.options.keyLabels.set(normalizeKey(call.word(0)), call.word(1));
};

const labelOfKey: Native = (call) => {
  const { dialog, options } = call.runtime.ui;
  const key = normalizeKey(call.word(0));
  return dialog?.actions.find(key)?.attributes.text ?? options.keyLabels.get(key) ?? null;
};

const drawing: Native = ({ name, runtime }) => runtime.warnHere(`${name}() draws only on a terminal.`);

export const dialogFunctionTable: Record<string, Native> = {
  arr_curr(call) {
    const rows = currentList(call)?.rows;
    return rows ? (rows.rowBeforeRemoval ?? rows.current) : call.runtime.ui.lastList.row;
  },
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
  fgl_dialog_setcursor(call) {
    const dialog = fieldDialog(call.runtime);
    if (dialog) Object.assign(dialog.editor, { caret: call.integer(0) - 1, isSelected: false });
  },
  fgl_lastkey: ({ runtime }) => keyCodeOf(runtime.ui.lastKey) ?? 0,
  fgl_keyval: (call) => keyCodeOf(call.word(0) || call.text(0)),
  fgl_setkeylabel: keyLabel,
  fgl_dialog_setkeylabel: keyLabel,
  fgl_getkeylabel: labelOfKey,
  fgl_dialog_getkeylabel: labelOfKey,
  fgl_settitle: (call) => call.runtime.ui.window?.node.set('text', call.word(0)),
  err_print: (call) => call.runtime.showError(call.integer(0)),
  err_quit(call) {
    throw new FatalError(errorText(call.integer(0)));
  },
  showhelp: ({ runtime }) => runtime.warnHere('A preview does not show help files.'),
  fgl_setsize: ({ runtime }) => runtime.warnHere('The size of the preview is up to its user.'),
  fgl_drawbox: drawing,
  fgl_drawline: drawing,
};
