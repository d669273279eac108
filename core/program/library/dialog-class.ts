import { parseFieldName } from '../../dialog/dialog-spec';
import type { Action } from '../../dialog/engine/actions';
import { Dialog } from '../../dialog/engine/dialog';
import type { Part } from '../../dialog/engine/part';
import type { Rows } from '../../dialog/engine/rows';
import type { Slot } from '../../dialog/engine/slot';
import { firstFailure, loadRow } from '../../dialog/engine/transitions';
import { didYouMean } from '../../text/nearest-name';
import { RuntimeError } from '../../values/errors';
import { assign, cellAt } from '../../values/storage';
import { clipped, toText } from '../../values/text';
import { ArrayValue } from '../../values/value';
import { dynamicMethods, dynamicStatics } from './dynamic-dialog';
import { type Call, type Methods, nativeClass, type Result } from './native';

const maximumProposals = 50;

/** The first argument lists fields: in `[...]`, or in one text between commas. */
function slotsOf(dialog: Dialog, call: Call): Slot[] {
  const given = call.value(0);
  const texts = (given instanceof ArrayValue ? given.cells : [given]).map(
    (value) => toText(value, call.context) ?? '',
  );
  return dialog.resolve(texts.flatMap((text) => text.split(',')).map(parseFieldName));
}

function onActions(change: (action: Action, call: Call) => void): Methods<Dialog>[string] {
  return ({ actions }, call) => {
    const name = call.word(0).toLowerCase();
    const found = actions.find(name);
    // Before a dialog has the focus anywhere, a plain name means the action wherever it is.
    const named =
      found?.name === name.replace(/.*\./, '')
        ? [found]
        : actions.all.filter((action) => action.name === name);
    const hint = didYouMean(
      name,
      actions.all.map((action) => action.name),
    );
    // These exist in every dialog of Genero, though nothing here needs them.
    const isPredefined = /^(close|help|find|findnext|edit(copy|cut|paste)|(next|prev)(page|field|tab))$/.test(
      name,
    );
    if (named.length === 0 && !isPredefined) throw new RuntimeError(-8089, `It is ${name}.${hint}`);
    for (const action of named) change(action, call);
  };
}

function onList(
  use: (rows: Rows, call: Call, part: Part) => Result,
  isChange = false,
): Methods<Dialog>[string] {
  return (dialog, call) => {
    const name = call.word(0).toLowerCase();
    const part = dialog.parts.find((each) => each.rows && each.name === name);
    if (!part?.rows)
      throw new RuntimeError(
        -1108,
        `The dialog has no list ${name}.${didYouMean(
          name,
          dialog.parts.map((each) => each.name),
        )}`,
      );
    const { rows } = part;
    const record = (): unknown => rows.array.cells[rows.current - 1];
    const [row, before] = [rows.current, record()];
    const result = use(rows, call, part);
    if (!isChange || call.runtime.ui.filling === rows) return result;
    if (!(part === dialog.part && dialog.presence.row === 'leaving' && rows.current === row))
      rows.moveTo(rows.current, true);
    if (rows.current !== row || record() !== before) {
      part.newRow = undefined;
      loadRow(part);
    }
    return result;
  };
}

function insertNode(rows: Rows, parent: number, row: number): number {
  rows.insert(row);
  rows.tree?.adopt(row, parent);
  return row;
}

/** Checks the current field and then the listed ones, and has the focus go to the first that fails. */
function validate(dialog: Dialog, call: Call): number {
  const { slot } = dialog;
  const fault = slot?.push() ?? 0;
  const failure = slot && fault ? { slot, code: fault } : firstFailure(slotsOf(dialog, call));
  if (!failure) return 0;
  dialog.showError(failure.code);
  dialog.pending = { verb: 'stay', slot: failure.slot };
  return failure.code;
}

function setCompleterItems({ slot, runtime }: Dialog, call: Call): void {
  const given = call.value(0);
  const cells = given instanceof ArrayValue ? given.cells : [];
  if (cells.length > maximumProposals) throw new RuntimeError(-8114, `It has ${cells.length}.`);
  const items = cells.map((cell) => clipped(toText(cell, call.context) ?? ''));
  if (slot?.field.widget.has('completer'))
    runtime.ui.completer = { field: slot.field.node.id, typed: slot.text, items };
  else if (items.length > 0)
    runtime.warnHere(
      'setCompleterItems() has no effect, since the current field has no COMPLETER attribute.',
    );
}

const methods: Methods<Dialog> = {
  ...dynamicMethods,
  validate,
  setCompleterItems,
  getForm: ({ form }) => form ?? null,
  accept: (dialog) => void (dialog.pending = { verb: 'accept', target: 'dialog' }),
  cancel: (dialog) => void (dialog.pending = { verb: 'cancel', target: 'dialog' }),
  nextField(dialog, call) {
    const target = call
      .word(0)
      .toLowerCase()
      .replace('+next', 'next')
      .replace('+prev', 'previous')
      .replace('+curr', 'current');
    dialog.pending = { verb: 'next field', target };
  },
  getCurrentItem({ slot, button, option }) {
    if (button) return button.attributes.name ?? null;
    if (!slot) return option ?? null;
    const { part, field } = slot;
    if (part.kind === 'display-array' && !part.spec.attributes.has('focusonfield')) return part.name;
    return part.rows || part.spec.fields?.[0]?.prefix
      ? `${part.spec.fields?.[0]?.prefix}.${field.column}`
      : field.column;
  },
  setFieldActive: (dialog, call) => slotsOf(dialog, call).forEach((slot) => (slot.isActive = call.flag(1))),
  getFieldBuffer: (dialog, call) => clipped(slotsOf(dialog, call)[0]?.text ?? '') || null,
  getFieldTouched: (dialog, call) => slotsOf(dialog, call).some(({ isTouched }) => isTouched),
  setFieldTouched: (dialog, call) => slotsOf(dialog, call).forEach((slot) => (slot.isTouched = call.flag(1))),
  getFieldValue: (dialog, call) =>
    slotsOf(dialog, call)
      .map((slot) => (slot.part.kind === 'construct' ? slot.text || null : slot.value))
      .slice(0, 1),
  setFieldValue(dialog, call) {
    for (const slot of slotsOf(dialog, call)) {
      const variable = slot.variable();
      if (variable) assign(variable, call.value(1), call.context);
      if (variable) slot.pull(true);
      else slot.text = call.word(1);
    }
  },
  getQueryFromField(dialog, call) {
    const [slot] = slotsOf(dialog, call);
    return slot?.text.trim() ? slot.part.condition(call.runtime.dialect, [slot]) : null;
  },
  setActionActive: onActions((action, call) => (action.isActive = call.flag(1))),
  setActionHidden: onActions((action, call) => (action.isHidden = call.flag(1))),
  setActionText: onActions(({ attributes }, call) => (attributes.text = call.word(1))),
  setActionImage: onActions(({ attributes }, call) => (attributes.image = call.word(1))),
  setActionComment: onActions(({ attributes }, call) => (attributes.comment = call.word(1))),

  getCurrentRow: onList((rows) => rows.current),
  setCurrentRow: onList((rows, call) => {
    const isDynamic = call.receiver instanceof Dialog && call.receiver.isDynamic;
    const isFilling = isDynamic && call.runtime.ui.filling === rows;
    // The rows of a dynamic dialog are made by pointing at them; in ON FILL BUFFER they count within the page.
    if (isDynamic && call.integer(1) > 0 && (isFilling || !rows.page)) cellAt(rows.array, call.integer(1));
    rows.rearrange();
    if (isFilling) rows.current = (rows.page?.start ?? 1) + call.integer(1) - 1;
    else rows.moveTo(call.integer(1));
  }, true),
  getArrayLength: onList((rows) => (rows.page ? rows.declaredCount : rows.count)),
  setArrayLength: onList((rows, call) => void (rows.declaredCount = call.integer(1)), true),
  appendRow: onList((rows) => rows.insert(rows.count + 1), true),
  insertRow: onList(
    (rows, call) => rows.insert(Math.min(Math.max(call.integer(1), 1), rows.count + 1)),
    true,
  ),
  deleteRow: onList((rows, call) => rows.remove(call.integer(1)), true),
  deleteAllRows: onList((rows) => rows.remove(1, rows.count), true),
  appendNode: onList(
    (rows, call) => insertNode(rows, call.integer(1), rows.tree?.endOf(call.integer(1)) ?? rows.count + 1),
    true,
  ),
  insertNode: onList(
    (rows, call) =>
      insertNode(
        rows,
        rows.tree?.ancestorsOf(call.integer(1))[0] ?? 0,
        Math.min(Math.max(call.integer(1), 1), rows.count + 1),
      ),
    true,
  ),
  deleteNode: onList(
    (rows, call) =>
      rows.remove(
        call.integer(1),
        (rows.tree?.endOf(call.integer(1)) ?? call.integer(1) + 1) - call.integer(1),
      ),
    true,
  ),
  setSelectionMode: onList((rows, call) => void (rows.selection = call.flag(1) ? new Set() : undefined)),
  setSelectionRange: onList((rows, call) => {
    const [from = 0, to = 0] = [1, 2]
      .map((at) => (call.integer(at) < 0 ? rows.count : Math.min(call.integer(at), rows.count)))
      .sort((a, b) => a - b);
    for (let row = Math.max(from, 1); row <= to; row++)
      rows.selection?.[call.flag(3) ? 'add' : 'delete'](row);
  }),
  isRowSelected: onList((rows, call) => rows.isSelected(call.integer(1))),
  selectionToString: onList(({ selectedText }) => selectedText),
  setArrayAttributes: onList(
    (rows, call) => void (rows.decorations = call.value(1) === null ? undefined : call.object(1, ArrayValue)),
  ),
  setCellAttributes({ parts }, call) {
    const rows = parts.find((part) => part.rows)?.rows;
    if (rows) rows.decorations = call.value(0) === null ? undefined : call.object(0, ArrayValue);
  },
  getSortKey: onList(
    ({ sort, fields }) => fields.find(({ node }) => node.id === sort?.field)?.column ?? null,
  ),
  isSortReverse: onList(({ sort }) => sort?.descending ?? false),
  arrayToVisualIndex: onList((rows, call) => rows.positionOf(call.integer(1)) + 1),
  visualToArrayIndex: onList((rows, call) => rows.rowAt(call.integer(1) - 1)),
};

export const dialogClass = nativeClass(
  {
    ...dynamicStatics,
    getCurrent: ({ runtime }) => runtime.ui.dialog ?? null,
    setDefaultUnbuffered: (call) => void (call.runtime.ui.options.isUnbuffered = call.flag(0)),
  },
  Dialog,
  methods,
);
