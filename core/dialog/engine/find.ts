import type { Task } from '../../program/machine/task';
import type { Dialog } from './dialog';
import { selectRow } from './navigation';

/** The find action of a list: asks for a text, and goes to the next row that shows it. */
export function* find(dialog: Dialog): Task {
  const text = yield* dialog.ask('Find');
  if (!text) return;
  dialog.sought = text.toLowerCase();
  yield* findNext(dialog);
}

export function* findNext(dialog: Dialog): Task {
  const { slot, sought } = dialog;
  const rows = slot?.part.rows;
  if (!slot || !rows) return;
  if (sought === undefined) return yield* find(dialog);
  const shown = slot.part.slots.map(({ field }) =>
    field.isPhantom || field.node.isHidden ? undefined : field,
  );
  for (let step = 1; step <= rows.length; step++) {
    const row = rows.rowAt((rows.position + step) % rows.length);
    if (rows.values(row).some((value, at) => shown[at]?.format(value).toLowerCase().includes(sought)))
      return yield* selectRow(dialog, slot, row);
  }
  dialog.runtime.showError(-8105);
}
