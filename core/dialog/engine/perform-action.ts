import type { Task } from '../../program/machine/task';
import { boxStyleOf, rowVerbOf } from '../dialog-spec';
import type { Action } from './actions';
import type { Dialog } from './dialog';
import { accept, cancel } from './ending';
import { find, findNext } from './find';
import { deleteRow, modifyRow } from './list-commands';
import { addRow, moveFocus, moveRows } from './navigation';
import { firstStop } from './tab-order';
import { commit } from './transitions';

const automatic: Record<string, (dialog: Dialog) => Task> = {
  accept,
  cancel,
  append: (dialog) => addRow(dialog, false),
  insert: (dialog) => addRow(dialog, true),
  delete: deleteRow,
  find,
  findnext: findNext,
  firstrow: (dialog) => moveRows(dialog, -Infinity),
  prevrow: (dialog) => moveRows(dialog, -1),
  nextrow: (dialog) => moveRows(dialog, 1),
  lastrow: (dialog) => moveRows(dialog, Infinity),
};

/** An action of another sub-dialog or field first takes the focus there. */
export function* performAction(dialog: Dialog, action: Action): Task {
  const { name, part, block } = action;
  const home = action.slot ?? (part && part !== dialog.part ? firstStop(dialog, part) : undefined);
  if (home) yield* moveFocus(dialog, home);
  if (!block && name === 'help') return dialog.runtime.warnHere('A preview does not show help files.');
  if (!block) return yield* automatic[name]?.(dialog) ?? [];
  if (dialog.isUnbuffered && dialog.slot && dialog.actions.validates(action)) {
    commit(dialog, dialog.slot);
    for (const each of dialog.parts) each.storeCondition(dialog.runtime.dialect);
  }
  const isModifier = rowVerbOf(block.event) !== undefined;
  const subject = dialog.isDynamic && !dialog.isSingular && part ? `${part.name}.${name}` : name;
  const run = (): Task =>
    dialog.run(block, block.event, isModifier ? undefined : subject, dialog.actions.validates(action));
  if (isModifier && part) return yield* modifyRow(dialog, part, name, run);
  dialog.option = name;
  yield* run();
  if (boxStyleOf(dialog.spec) || dialog.spec.form === 'prompt') dialog.hasEnded = true;
}
