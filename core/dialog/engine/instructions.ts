/** What the control instructions do: NEXT FIELD, EXIT, CONTINUE, ACCEPT and CANCEL. */
import type { Task } from '../../program/machine/task';
import { parseFieldName } from '../dialog-spec';
import type { Dialog, Redirect } from './dialog';
import { accept, cancel } from './ending';
import { arrive, reachable, tab } from './navigation';
import { firstStop, isFocusable, stopsFrom } from './tab-order';
import { commit, dropNewRow, leavePart, placeFocus } from './transitions';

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
    const isEnd = direction > 0 && dialog.endsAfterLastField;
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
