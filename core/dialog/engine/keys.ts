import type { Task } from '../../program/machine/task';
import { toText } from '../../values/text';
import type { Action } from './actions';
import { commandOf } from './command-buttons';
import type { Dialog } from './dialog';
import { toggleNode } from './list-commands';
import { moveRows, tab } from './navigation';
import { performAction } from './perform-action';
import { stopsFrom } from './tab-order';
import { choose, edit, editedSlot, type, verify } from './typing';

/** What a double click on the current row runs. */
export function doubleClickAction({ part, actions, runtime }: Dialog): Action | undefined {
  if (part?.kind !== 'display-array' || part.rows?.count === 0) return undefined;
  const named =
    toText(part.spec.attributes.get('doubleclick') ?? null, runtime.context) ??
    part.list?.node.attributes.doubleClick;
  const action = named ? actions.find(named) : (actions.inContext('update') ?? actions.inContext('accept'));
  return action && actions.isEnabled(action) ? action : undefined;
}

export function menuOptions(dialog: Dialog): Action[] {
  return dialog.actions.all.filter((action) => dialog.actions.isEnabled(action) && !action.attributes.isKey);
}

function* menuKey(dialog: Dialog, key: string): Task {
  const options = menuOptions(dialog);
  const at = Math.max(
    options.findIndex(({ name }) => name === dialog.option),
    0,
  );
  const step = /^(down|right|tab)$/.test(key) ? 1 : /^(up|left|shift-tab)$/.test(key) ? -1 : 0;
  const initials = options.filter(
    ({ name, block }) => block?.event === 'command' && name.startsWith(key) && key.length === 1,
  );
  const chosen =
    key === 'return' || key === 'space' ? options[at] : initials.length === 1 ? initials[0] : undefined;
  if (step) dialog.option = options.at((at + step) % options.length)?.name;
  else if (chosen) yield* performAction(dialog, chosen);
  else if (key === 'escape' && dialog.spec.attributes.get('style') === 'popup') dialog.hasEnded = true;
}

function* listKey(dialog: Dialog, key: string): Task<boolean> {
  const { part } = dialog;
  if (!part?.rows) return false;
  const { rows, list } = part;
  const page = list?.pageSize ?? 1;
  const distances = new Map(
    Object.entries({ down: 1, up: -1, next: page, prior: -page, home: -Infinity, end: Infinity }),
  );
  const distance = distances.get(key.replace('control-', ''));
  if (distance !== undefined) yield* moveRows(dialog, distance);
  else if (rows.tree && key === (rows.tree.isExpanded(rows.current) ? 'left' : 'right'))
    yield* toggleNode(dialog, part, rows.current);
  else return false;
  return true;
}

/** An accelerator comes first; a key that none takes has its usual meaning, or none. */
export function* pressKey(dialog: Dialog, key: string): Task {
  const isTab = key === 'tab' || key === 'return';
  if (isTab && editedSlot(dialog)?.field.widget.has(key === 'tab' ? 'wantTabs' : 'wantReturns')) {
    return yield* type(dialog, key === 'tab' ? '\t' : '\n');
  }
  if (isTab) verify(dialog);
  const pressed =
    dialog.button && /^(return|space)$/.test(key) ? commandOf(dialog, dialog.button) : undefined;
  const action =
    pressed ?? dialog.actions.forKey(key) ?? (key === 'return' ? doubleClickAction(dialog) : undefined);
  if (action) return yield* performAction(dialog, action);
  if (dialog.spec.form === 'menu') return yield* menuKey(dialog, key);
  if (yield* listKey(dialog, key)) return;
  const slot = editedSlot(dialog);
  if (isTab || /^(control-)?(shift-)?tab$/.test(key))
    yield* tab(dialog, key.includes('shift') ? -1 : 1, key.includes('control'));
  else if (!slot) return;
  else if (key === 'down' || key === 'up') {
    const direction = key === 'down' ? 1 : -1;
    if (stopsFrom(dialog, slot, direction).ahead.length > 0) yield* tab(dialog, direction);
  } else if (key === 'backspace' || (key === 'delete' && dialog.editor.isSelected)) {
    yield* edit(dialog, dialog.editor.isSelected ? '' : [...slot.text].slice(0, -1).join(''));
  } else if (key === 'space' && slot.field.widget.tag === 'CheckBox') {
    const [checked = '', unchecked = ''] = slot.field.choices ?? [];
    yield* choose(
      dialog,
      slot.text === checked ? unchecked : slot.text && slot.part.kind === 'construct' ? '' : checked,
    );
  } else if (key === 'space') yield* type(dialog, ' ');
  else if (/^(end|right)$/.test(key)) dialog.editor.isSelected = false;
}
