/** Accepting and cancelling a dialog. */
import type { Task } from '../../program/machine/task';
import type { Dialog } from './dialog';
import { checkRules, commit, dropNewRow, leavePart } from './transitions';

export function* accept(dialog: Dialog): Task {
  // ACCEPT DIALOG checks every field before any AFTER block runs.
  if (!dialog.isSingular && dialog.slot && dialog.presence.field === 'inside') {
    commit(dialog, dialog.slot);
    checkRules(
      dialog,
      dialog.slots.filter(({ part }) => !part.rows || part === dialog.part),
    );
  }
  yield* leavePart(dialog, true);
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
