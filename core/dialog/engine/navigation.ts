/** Moving the focus between fields, rows and sub-dialogs. */
import type { Task } from '../../program/machine/task';
import { UiNode } from '../ui/ui-node';
import { commandOf, stopAmongButtons } from './command-buttons';
import type { Dialog } from './dialog';
import { accept } from './ending';
import type { Slot } from './slot';
import { firstStop, isFocusable, stopsFrom, tabOrder, tabStops } from './tab-order';
import {
  createRow,
  enterField,
  enterPart,
  enterRow,
  focusButton,
  leaveField,
  leavePart,
  leaveRow,
  placeFocus,
} from './transitions';

/** A block on the way may have disabled the slot that the focus was going to. */
export function reachable(dialog: Dialog, slot: Slot): Slot | undefined {
  if (isFocusable(slot)) return slot;
  const { ahead, wrapped } = stopsFrom(dialog, slot, 1, slot.part);
  return ahead[0] ?? wrapped[0];
}

/** Runs the BEFORE blocks that are still due on the way into a slot. */
export function* arrive(dialog: Dialog, slot: Slot, row?: number): Task {
  const { part } = slot;
  const { presence } = dialog;
  if (presence.part !== 'inside') {
    if (row !== undefined) part.rows?.moveTo(row, true);
    yield* enterPart(dialog, slot);
  } else if (row !== undefined) part.rows?.moveTo(row, true);
  placeFocus(dialog, slot);
  if (part.rows && presence.row !== 'inside') yield* enterRow(dialog, part, part.rows.current);
  yield* enterField(dialog, reachable(dialog, slot) ?? slot);
}

/** Moves the focus as the user does, with every check and block on the way. */
export function* moveFocus(dialog: Dialog, slot: Slot, row?: number): Task {
  const isOtherRow = row !== undefined && row !== slot.part.rows?.current;
  if (slot === dialog.slot && !isOtherRow && !dialog.button) return;
  if (slot.part !== dialog.part) yield* leavePart(dialog);
  else if (isOtherRow) yield* leaveRow(dialog);
  else yield* leaveField(dialog);
  yield* arrive(dialog, slot, row);
}

export function* start(dialog: Dialog): Task {
  const { form } = dialog.spec;
  if (form === 'dialog' || form === 'menu') {
    try {
      yield* dialog.fire(`before ${form}`);
    } finally {
      for (const part of dialog.parts) part.pull();
    }
  }
  const slot = firstStop(dialog) ?? dialog.slots[0];
  if (!slot) return;
  const { part } = slot;
  yield* enterPart(dialog, slot);
  if (part.rows) yield* enterRow(dialog, part, part.rows.current);
  // In binding order the first field gets its BEFORE FIELD even if it cannot take the focus.
  const [bound] = part.slots;
  if (bound && !dialog.followsFormOrder && !isFocusable(bound) && part.kind !== 'display-array') {
    placeFocus(dialog, bound);
    yield* dialog.fire('before field', bound);
  }
  const first = firstStop(dialog, part);
  if (first) yield* enterField(dialog, first);
}

/** Appends a row, or inserts one before the current row. */
export function* addRow(dialog: Dialog, isInserted: boolean): Task {
  const { part } = dialog;
  if (!part?.rows) return;
  if (part.isFull && !part.isRowUnused) return dialog.runtime.showError(-1307);
  yield* leaveRow(dialog);
  yield* createRow(dialog, part, isInserted ? Math.max(part.rows.current, 1) : part.rows.count + 1);
  const slot = firstStop(dialog, part);
  if (slot) yield* enterField(dialog, slot);
}

/** Moves up or down a list. Past the end, an INPUT ARRAY appends. */
export function* moveRows(dialog: Dialog, distance: number, slot = dialog.slot): Task {
  const rows = slot?.part.rows;
  if (!slot || !rows) return;
  const position = Math.min(Math.max(rows.position + distance, 0), rows.length - 1);
  if (position !== rows.position) return yield* selectRow(dialog, slot, rows.rowAt(position));
  if (distance === 1 && slot.part.autoAppends && !slot.part.isRowUnused) return yield* addRow(dialog, false);
  if (Math.abs(distance) === 1 && slot.part.kind === 'input-array') dialog.runtime.showError(-1309);
}

export function* selectRow(dialog: Dialog, slot: Slot, row: number, mode?: 'toggle' | 'extend'): Task {
  const { rows } = slot.part;
  if (!rows) return;
  const [anchor, before] = [rows.position, [...(rows.selection ?? [])].join()];
  yield* moveFocus(dialog, slot, row);
  if (!rows.selection) return;
  if (mode !== 'toggle') rows.selection = new Set([rows.current]);
  else if (!rows.selection.delete(row)) rows.selection.add(row);
  const [low, high] = [Math.min(anchor, rows.position), Math.max(anchor, rows.position)];
  for (let position = low; mode === 'extend' && position <= high; position++)
    rows.selection.add(rows.rowAt(position));
  if ([...rows.selection].join() !== before) yield* dialog.fire('on selection change', slot.part);
}

export function* tab(dialog: Dialog, direction: 1 | -1, leavesList = false): Task {
  const { slot, part } = dialog;
  if (!slot || !part) return;
  const staysInList = part.kind === 'input-array' && !leavesList && !dialog.button && part.rows?.count !== 0;
  if (direction < 0 && dialog.endsAfterLastField && stopsFrom(dialog, slot, direction).ahead.length === 0)
    return;
  // AFTER FIELD often enables the very field that comes next, so the target is chosen after it.
  if (part.kind !== 'display-array') yield* leaveField(dialog);
  if (staysInList && part.rows) {
    const { ahead, wrapped } = stopsFrom(dialog, slot, direction, part);
    const hasRow =
      direction > 0
        ? part.rows.position < part.rows.length - 1 || (part.autoAppends && !part.isRowUnused && !part.isFull)
        : part.rows.position > 0;
    if (ahead[0]) return yield* arrive(dialog, ahead[0]);
    if (hasRow) return yield* moveRows(dialog, direction, wrapped[0]);
  }
  const stop = stopAmongButtons(dialog, direction);
  if (stop) return stop instanceof UiNode ? focusButton(dialog, stop) : yield* moveFocus(dialog, stop);
  const { ahead, wrapped } = stopsFrom(dialog, slot, direction);
  if (ahead.length === 0 && dialog.endsAfterLastField) return yield* accept(dialog);
  const candidates = [...ahead, ...wrapped].filter(
    (each) => part.kind !== 'input-array' || each.part !== part,
  );
  const target = candidates[0] ?? slot;
  if (target !== slot) yield* moveFocus(dialog, target);
  else if (dialog.presence.field !== 'inside') yield* arrive(dialog, slot);
}

/** After an event: the current field may have been disabled, and the current list filled or emptied. */
export function* settle(dialog: Dialog): Task {
  const { slot, part, presence } = dialog;
  if (dialog.hasEnded || !slot || !part) return;
  if (dialog.button) {
    if (!commandOf(dialog, dialog.button)) yield* tab(dialog, 1);
  } else if (!isFocusable(slot)) {
    // A text that is not valid cannot be mended in a disabled field.
    if (slot.push()) slot.discard();
    yield* leaveField(dialog);
    const { ahead, wrapped } = stopsFrom(dialog, slot, 1);
    const target = ahead[0] ?? wrapped[0] ?? tabStops(dialog, tabOrder(dialog))[0] ?? firstStop(dialog);
    if (target && target.part !== part) yield* moveFocus(dialog, target);
    else if (target) yield* arrive(dialog, target);
    else if (dialog.isSingular && !part.rows) yield* accept(dialog);
  } else if (part.rows?.count === 0) {
    part.newRow = undefined;
    presence.row = presence.field = 'outside';
    if (part.autoAppends && !part.isFull) yield* arrive(dialog, slot);
  } else if (part.rows && presence.row === 'outside') yield* arrive(dialog, slot);
}
