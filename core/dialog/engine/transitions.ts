/** Entering and leaving a field, a row and a sub-dialog: the order of the control blocks is here. */
import type { Task } from '../../program/machine/task';
import { isSame } from '../../values/compare';
import { raisePages } from '../ui/form';
import type { UiNode } from '../ui/ui-node';
import { type Dialog, Redirect } from './dialog';
import type { Part } from './part';
import type { Slot } from './slot';
import { isFocusable } from './tab-order';

/** Gives a slot the focus without running any block. */
export function placeFocus(dialog: Dialog, slot: Slot): void {
  const { ui } = dialog.runtime;
  dialog.slot = slot.part.lastSlot = slot;
  dialog.button = undefined;
  dialog.editor = { isSelected: true, isTouched: false };
  ui.completer = undefined;
  ui.visits++;
  raisePages(slot.field.node);
}

/** The sub-dialog and the row stay current. */
export function focusButton(dialog: Dialog, button: UiNode): void {
  const { ui } = dialog.runtime;
  dialog.button = button;
  ui.completer = undefined;
  ui.visits++;
  raisePages(button);
}

export function* enterField(dialog: Dialog, slot: Slot): Task {
  placeFocus(dialog, slot);
  if (slot.part.rows?.count === 0) return;
  dialog.presence.field = 'inside';
  slot.pull();
  slot.resetBaseline();
  yield* dialog.fire('before field', slot);
  slot.pull();
  slot.resetBaseline();
}

/** Copies the buffer to the variable, or holds the focus if it is not valid. */
export function commit(dialog: Dialog, slot: Slot): void {
  if (slot.isPending) dialog.version++;
  const fault = slot.push();
  if (fault) dialog.reject(fault, slot);
}

export function* leaveField(dialog: Dialog): Task {
  const { slot, presence } = dialog;
  if (!slot || presence.field !== 'inside') return;
  commit(dialog, slot);
  presence.field = 'leaving';
  try {
    if (slot.takeChange()) yield* dialog.fire('on change', slot);
    yield* dialog.fire('after field', slot);
  } finally {
    slot.pull();
  }
  presence.field = 'outside';
}

/** The first of the slots that breaks a rule of the form, with the number of its error. */
export function firstFailure(slots: readonly Slot[]): { slot: Slot; code: number } | undefined {
  for (const slot of slots) {
    const { part } = slot;
    if (!slot.isEditable || !isFocusable(slot) || part.rows?.count === 0 || part.isRowUnused) continue;
    const code = slot.check();
    if (code) return { slot, code };
  }
  return undefined;
}

export function checkRules(dialog: Dialog, slots: readonly Slot[]): void {
  const failure = firstFailure(slots);
  if (failure) dialog.reject(failure.code, failure.slot);
}

/** Makes the current row ready for editing, without running any block. */
export function loadRow(part: Part): void {
  part.pull(true);
  part.rowOnEntry = part.slots.map(({ value }) => value);
  for (const slot of part.slots) {
    slot.isTouched = part.kind === 'display-array';
    slot.resetBaseline();
  }
}

/** A row past the last is temporary. */
export function* createRow(dialog: Dialog, part: Part, row: number): Task {
  const { rows } = part;
  if (!rows) return;
  const isAppended = row > rows.count;
  rows.insert(Math.min(row, rows.count + 1));
  rows.moveTo(row);
  part.newRow = isAppended ? 'temporary' : 'inserted';
  part.applyDefaults();
  loadRow(part);
  dialog.presence.row = 'inside';
  if (isAppended) yield* dialog.fire('before row', part);
  try {
    yield* dialog.fire('before insert', part);
  } catch (error) {
    const isCancelled =
      error instanceof Redirect && error.signal.verb === 'cancel' && error.signal.target === 'insert';
    // The only row of an empty list cannot be cancelled: it would be made again at once.
    if (!isCancelled || rows.count > 1 || !part.autoAppends) throw error;
  } finally {
    part.pull();
  }
}

export function* enterRow(dialog: Dialog, part: Part, row: number): Task {
  const { rows } = part;
  if (!rows) return;
  if (rows.count === 0 && part.autoAppends && !part.isFull) return yield* createRow(dialog, part, 1);
  rows.moveTo(row, true);
  loadRow(part);
  if (rows.count === 0) return;
  dialog.presence.row = 'inside';
  yield* dialog.fire('before row', part);
  part.pull();
}

export function dropNewRow(part: Part): void {
  if (part.newRow) part.rows?.remove(part.rows.current);
  part.newRow = undefined;
}

export function* leaveRow(dialog: Dialog): Task {
  yield* leaveField(dialog);
  const { part, presence } = dialog;
  if (!part?.rows || presence.row !== 'inside') return;
  checkRules(dialog, part.slots);
  presence.row = 'leaving';
  const isChanged = (slot: Slot, at: number): boolean =>
    slot.isTouched && !isSame(slot.value, part.rowOnEntry[at] ?? null, part.context);
  if (part.isRowUnused) dropNewRow(part);
  else if (part.newRow) yield* dialog.fire('after insert', part);
  else if (part.kind === 'input-array' && part.slots.some(isChanged))
    yield* dialog.fire('on row change', part);
  part.newRow = undefined;
  part.rowOnEntry = part.slots.map(({ value }) => value);
  yield* dialog.fire('after row', part);
  presence.row = 'outside';
  part.rows.moveTo(part.rows.current, true);
  part.pull(true);
}

export function* enterPart(dialog: Dialog, slot: Slot): Task {
  const { part } = slot;
  placeFocus(dialog, slot);
  dialog.presence.part = 'inside';
  try {
    yield* dialog.fire(`before ${part.word}`, part);
  } finally {
    part.pull();
  }
}

/** When the whole dialog is accepted, the fields of its other sub-dialogs are checked too. */
export function* leavePart(dialog: Dialog, isAccepted = false): Task {
  yield* leaveRow(dialog);
  const { part, presence } = dialog;
  if (!part || presence.part !== 'inside') return;
  checkRules(
    dialog,
    dialog.slots.filter((slot) => !slot.part.rows && (isAccepted || slot.part === part)),
  );
  part.storeCondition(dialog.runtime.dialect);
  presence.part = 'leaving';
  yield* dialog.fire(`after ${part.word}`, part);
  presence.part = 'outside';
}
