import type { Task } from '../../program/machine/task';
import { toText } from '../../values/text';
import { boxStyleOf } from '../dialog-spec';
import type { Action } from './actions';
import { commandOf } from './command-buttons';
import type { Dialog } from './dialog';
import { isCharacterKey, isPhysicalKey, normalizeKey } from './key-names';
import { toggleNode } from './list-commands';
import { moveFocus, moveRows, tab } from './navigation';
import { performAction } from './perform-action';
import type { Slot } from './slot';
import { stopsFrom } from './tab-order';
import { choose, edit, editedSlot, type, verify } from './typing';

const logicalActions = /^(accept|cancel|help|insert|delete)$/;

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
  const step = Number(/^(down|right|tab)$/.test(key)) - Number(/^(up|left|shift-tab)$/.test(key));
  const initials = options.filter(
    ({ name, block }) => block?.event === 'command' && name.startsWith(key) && key.length === 1,
  );
  const byInitial = initials.length === 1 ? initials[0] : undefined;
  const chosen = key === 'return' || key === 'space' ? options[at] : byInitial;
  if (step) dialog.option = options.at((at + step) % options.length)?.name;
  else if (chosen) yield* performAction(dialog, chosen);
  else if (key === 'escape' && boxStyleOf(dialog.spec) === 'popup') dialog.hasEnded = true;
}

function* listKey(dialog: Dialog, key: string): Task<boolean> {
  const { part, slot } = dialog;
  if (!slot || !part?.rows) return false;
  const { rows, list } = part;
  const page = list?.pageSize ?? 1;
  const distances = new Map(
    Object.entries({ down: 1, up: -1, next: page, prior: -page, home: -Infinity, end: Infinity }),
  );
  const distance = distances.get(key.replace('control-', ''));
  if (distance !== undefined) yield* moveRows(dialog, distance);
  else if (rows.tree && key === (rows.tree.isExpanded(rows.current) ? 'left' : 'right'))
    yield* toggleNode(dialog, part, rows.current);
  else if (part.focusesOnField && (key === 'left' || key === 'right')) {
    const [beside] = stopsFrom(dialog, slot, key === 'left' ? -1 : 1, part).ahead;
    if (beside) yield* moveFocus(dialog, beside, rows.current);
  } else return false;
  return true;
}

/** In a CONSTRUCT a check box goes through a third state, which is no criterion. */
function nextCheckState({ field, text, part }: Slot): string {
  const [checked = '', unchecked = ''] = field.choices ?? [];
  if (text === checked) return unchecked;
  return text && part.kind === 'construct' ? '' : checked;
}

/** `written` has the case of a letter, which `key` has lost. */
function* fieldKey(dialog: Dialog, slot: Slot, key: string, written: string): Task {
  const { editor } = dialog;
  if (key === 'down' || key === 'up') {
    const direction = key === 'down' ? 1 : -1;
    if (stopsFrom(dialog, slot, direction).ahead.length > 0) yield* tab(dialog, direction);
  } else if (key === 'backspace' || (key === 'delete' && editor.isSelected))
    yield* edit(dialog, editor.isSelected ? '' : [...slot.text].slice(0, -1).join(''));
  else if (key === 'space' && slot.field.widget.tag === 'CheckBox')
    yield* choose(dialog, nextCheckState(slot));
  else if (key === 'space') yield* type(dialog, ' ');
  else if (isCharacterKey(written)) yield* type(dialog, written);
  else if (key === 'end' || key === 'right') editor.isSelected = false;
}

function actionOfKey(dialog: Dialog, key: string): Action | undefined {
  const { button, actions } = dialog;
  const pressed = button && (key === 'return' || key === 'space') ? commandOf(dialog, button) : undefined;
  return pressed ?? actions.forKey(key) ?? (key === 'return' ? doubleClickAction(dialog) : undefined);
}

/** An accelerator comes first; a key that none takes has its usual meaning, or none. Gives why there is no such key. */
export function* pressKey(dialog: Dialog, written: string): Task<string | void> {
  const key = normalizeKey(written);
  const action = actionOfKey(dialog, key);
  if (!action && !isPhysicalKey(key)) return `There is no key ${written}.`;
  // fgl_lastkey() tells of the logical key, so Return is "accept" when it accepts.
  dialog.runtime.ui.lastKey = action && logicalActions.test(action.name) ? action.name : written;
  const slot = editedSlot(dialog);
  if (key === 'tab' && slot?.field.widget.has('wantTabs')) return yield* type(dialog, '\t');
  if (key === 'return' && slot?.field.widget.has('wantReturns')) return yield* type(dialog, '\n');
  if (key === 'tab' || key === 'return') verify(dialog);
  if (action) return yield* performAction(dialog, action);
  if (dialog.spec.form === 'menu') return yield* menuKey(dialog, key);
  if (yield* listKey(dialog, key)) return;
  if (/^(return|(control-)?(shift-)?tab)$/.test(key))
    yield* tab(dialog, key.includes('shift') ? -1 : 1, key.includes('control'));
  else if (slot) yield* fieldKey(dialog, slot, key, written);
}
