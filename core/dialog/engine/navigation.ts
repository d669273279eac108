import type { Task } from '../../program/machine/task';
import { parseFieldName } from '../dialog-spec';
import { UiNode } from '../ui/ui-node';
import { autoAppends } from './actions';
import { commandOf, stopAmongButtons } from './command-buttons';
import type { Dialog, Redirect } from './dialog';
import type { Slot } from './slot';
import { firstStop, isFocusable, stopsFrom, tabOrder, tabStops } from './tab-order';
import {
  checkRules,
  commit,
  createRow,
  dropNewRow,
  enterField,
  enterPart,
  enterRow,
  focusButton,
  isFull,
  leaveField,
  leavePart,
  leaveRow,
  placeFocus,
} from './transitions';

/** A block on the way may have disabled the slot that the focus was going to. */
function reachable(dialog: Dialog, slot: Slot): Slot | undefined {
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
  if (isFull(part) && !part.isRowUnused) return dialog.showError(-1307);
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
  if (distance === 1 && autoAppends(slot.part) && !slot.part.isRowUnused) return yield* addRow(dialog, false);
  if (Math.abs(distance) === 1 && slot.part.kind === 'input-array') dialog.showError(-1309);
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
  // AFTER FIELD often enables the very field that comes next, so the target is chosen after it.
  const isStuck = direction < 0 && !dialog.runtime.ui.options.wraps && dialog.isSingular && !part.rows;
  if (isStuck && stopsFrom(dialog, slot, direction).ahead.length === 0) return;
  if (part.kind !== 'display-array') yield* leaveField(dialog);
  if (staysInList && part.rows) {
    const { ahead, wrapped } = stopsFrom(dialog, slot, direction, part);
    const hasRow =
      direction > 0
        ? part.rows.position < part.rows.length - 1 ||
          (autoAppends(part) && !part.isRowUnused && !isFull(part))
        : part.rows.position > 0;
    if (ahead[0]) return yield* arrive(dialog, ahead[0]);
    if (hasRow) return yield* moveRows(dialog, direction, wrapped[0]);
  }
  const stop = stopAmongButtons(dialog, direction);
  if (stop) return stop instanceof UiNode ? focusButton(dialog, stop) : yield* moveFocus(dialog, stop);
  const { ahead, wrapped } = stopsFrom(dialog, slot, direction);
  const isEnd = ahead.length === 0 && dialog.isSingular && !part.rows && !dialog.runtime.ui.options.wraps;
  if (isEnd) return yield* accept(dialog);
  const candidates = [...ahead, ...wrapped].filter(
    (each) => part.kind !== 'input-array' || each.part !== part,
  );
  const target = candidates[0] ?? slot;
  if (target !== slot) yield* moveFocus(dialog, target);
  else if (dialog.presence.field !== 'inside') yield* arrive(dialog, slot);
}

export function* accept(dialog: Dialog): Task {
  const others = dialog.parts.filter((part) => !part.rows).flatMap((part) => part.slots);
  // ACCEPT DIALOG checks every field before any AFTER block runs.
  if (!dialog.isSingular && dialog.slot && dialog.presence.field === 'inside') {
    commit(dialog, dialog.slot);
    checkRules(
      dialog,
      dialog.slots.filter((slot) => others.includes(slot) || slot.part === dialog.part),
    );
  }
  yield* leavePart(dialog, others);
  for (const part of dialog.parts) if (part !== dialog.part) part.storeCondition(dialog.runtime.dialect);
  yield* finish(dialog);
}

export function* cancel(dialog: Dialog): Task {
  const { part, presence } = dialog;
  dialog.runtime.program.predefined.isInterrupted = true;
  presence.field = 'outside';
  if (part && presence.row === 'inside') {
    presence.row = 'leaving';
    dropNewRow(part);
    yield* dialog.fire('after row', part);
    presence.row = 'outside';
  }
  if (part && presence.part === 'inside') {
    presence.part = 'leaving';
    yield* dialog.fire(`after ${part.word}`, part);
  }
  yield* finish(dialog);
}

function* finish(dialog: Dialog): Task {
  // ACCEPT or CANCEL inside AFTER DIALOG must not run it again.
  if (!dialog.isSingular && !dialog.hasEnded) {
    dialog.hasEnded = true;
    yield* dialog.fire('after dialog');
  }
  dialog.hasEnded = true;
}

/** The AFTER blocks that were running have been cut short, so the user is still there. */
function stayInside(dialog: Dialog): void {
  const { presence, part } = dialog;
  const wasEnding = dialog.hasEnded;
  dialog.hasEnded = false;
  if (presence.part === 'leaving' || (wasEnding && part)) presence.part = 'inside';
  if (presence.row === 'leaving')
    presence.row = part?.rows && part.rows.current <= part.rows.count ? 'inside' : 'outside';
}

function* nextField(dialog: Dialog, name: string): Task {
  const current = dialog.slot ?? firstStop(dialog);
  const direction = name === 'previous' ? -1 : 1;
  let target = name === 'current' ? current : undefined;
  if (current && (name === 'next' || name === 'previous')) {
    const { ahead, wrapped } = stopsFrom(dialog, current, direction);
    const isEnd =
      direction > 0 && dialog.isSingular && !current.part.rows && !dialog.runtime.ui.options.wraps;
    if (ahead.length === 0 && (isEnd || current.part.kind === 'input-array')) {
      if (dialog.presence.field === 'inside') commit(dialog, current);
      dialog.presence.field = 'outside';
      return yield* tab(dialog, direction);
    }
    target = ahead[0] ?? (direction > 0 ? wrapped[0] : current);
  }
  target ??= dialog.resolve([parseFieldName(name)], -1119)[0];
  if (!target) return;
  if (!isFocusable(target)) target = reachable(dialog, target) ?? firstStop(dialog) ?? target;
  if (dialog.slot && target.part !== dialog.part && dialog.presence.part === 'inside' && !dialog.hasEnded)
    yield* leavePart(dialog);
  else if (dialog.slot && target !== dialog.slot && dialog.presence.field === 'inside')
    commit(dialog, dialog.slot);
  if (target.part === dialog.part) stayInside(dialog);
  else {
    dialog.hasEnded = false;
    dialog.presence.part = dialog.presence.row = 'outside';
  }
  yield* arrive(dialog, target);
}

/** Does what a control instruction or a failed check asks for. */
export function* follow(dialog: Dialog, signal: Redirect['signal']): Task {
  const { part, slot, presence } = dialog;
  switch (signal.verb) {
    case 'exit':
      if (part?.isRowUnused) dropNewRow(part);
      dialog.hasEnded = true;
      return;
    case 'accept':
      return yield* accept(dialog);
    case 'next field':
      return yield* nextField(dialog, signal.target);
    case 'continue':
      stayInside(dialog);
      if (slot) yield* arrive(dialog, slot);
      return;
    case 'stay': {
      stayInside(dialog);
      const target = signal.slot ?? slot;
      if (!target) return;
      if (target !== slot) target.resetBaseline();
      placeFocus(dialog, target);
      Object.assign(presence, {
        part: 'inside',
        field: 'inside',
        row: target.part.rows ? 'inside' : 'outside',
      });
      return;
    }
    case 'cancel':
      if (signal.target === 'dialog') return yield* cancel(dialog);
      if (signal.target !== 'insert' || !part?.newRow || !slot) return;
      dropNewRow(part);
      presence.row = presence.field = 'outside';
      yield* arrive(dialog, firstStop(dialog, part) ?? slot);
  }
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
    if (autoAppends(part) && !isFull(part)) yield* arrive(dialog, slot);
  } else if (part.rows && presence.row === 'outside') yield* arrive(dialog, slot);
}
