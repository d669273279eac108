import type { Task } from '../../program/machine/task';
import type { Action } from './actions';
import type { Dialog } from './dialog';
import { find, findNext } from './find';
import { deleteRow, modifyRow } from './list-commands';
import { accept, addRow, cancel, moveFocus, moveRows } from './navigation';
import { firstStop } from './tab-order';
import { commit } from './transitions';

const automatic: Record<string, (dialog: Dialog) => Task> = {
  accept,
  cancel,
  append: (dialog) => addRow(dialog, false),
  insert: (dialog) => addRow(dialog, true),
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
  if (!block)
    return yield* name === 'delete' && part ? deleteRow(dialog, part) : (automatic[name]?.(dialog) ?? []);
  if (dialog.isUnbuffered && dialog.slot && dialog.actions.validates(action)) {
    commit(dialog, dialog.slot);
    for (const each of dialog.parts) each.storeCondition(dialog.runtime.dialect);
  }
  const isModifier = /^on (append|insert|update|delete)$/.test(block.event);
  const subject = dialog.isDynamic && !dialog.isSingular && part ? `${part.name}.${name}` : name;
  const run = (): Task =>
    dialog.run(block, block.event, isModifier ? undefined : subject, dialog.actions.validates(action));
  if (isModifier && part) return yield* modifyRow(dialog, part, name, run);
  const { form, attributes } = dialog.spec;
  dialog.option = name;
  yield* run();
  const style = attributes.get('style');
  const isBox = form === 'menu' && typeof style === 'string' && /\b(dialog|popup|winmsg)\b/i.test(style);
  if (isBox || form === 'prompt') dialog.hasEnded = true;
}
