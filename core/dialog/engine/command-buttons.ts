/** In a DIALOG, a BUTTON that a COMMAND handles takes the focus, by a click or the Tab key. */
import type { Task } from '../../program/machine/task';
import { UiNode } from '../ui/ui-node';
import type { Action } from './actions';
import type { Dialog } from './dialog';
import type { Slot } from './slot';
import { tabIndexOf, tabOrder, tabStops } from './tab-order';
import { focusButton, leaveField } from './transitions';

export function commandOf({ actions }: Dialog, button: UiNode): Action | undefined {
  const action = actions.find(button.attributes.name ?? '');
  return action?.block?.event === 'command' && actions.isEnabled(action) && !button.isHidden
    ? action
    : undefined;
}

function buttonsOf({ form, isSingular }: Dialog): UiNode[] {
  return isSingular ? [] : (form?.index.nodes ?? []).filter(({ tag }) => tag === 'Button');
}

/** For a click. An action that checks nothing leaves the focus alone, or a bad text would bar the way to it. */
export function* focusButtonOf(dialog: Dialog, action: Action): Task {
  const button = buttonsOf(dialog).find((each) => commandOf(dialog, each) === action);
  if (!button || !dialog.actions.validates(action)) return;
  if (dialog.part?.kind !== 'display-array') yield* leaveField(dialog);
  focusButton(dialog, button);
}

function rankOf(stop: Slot | UiNode): number {
  return tabIndexOf(stop instanceof UiNode ? stop : stop.field.node);
}

/**
 * Where Tab goes when it leaves the present field, list or button; undefined in a dialog without such buttons.
 * Unless the form gives the order, they come after the fields.
 */
export function stopAmongButtons(dialog: Dialog, direction: 1 | -1): Slot | UiNode | undefined {
  const { followsFormOrder, button, slot } = dialog;
  const buttons = buttonsOf(dialog);
  const usable = buttons.filter((each) => commandOf(dialog, each) && rankOf(each) !== 0);
  const from = button ?? slot;
  if (!from || (!button && usable.length === 0)) return undefined;
  const order = [...tabOrder(dialog), ...buttons.toSorted((a, b) => rankOf(a) - rankOf(b))];
  if (followsFormOrder) order.sort((a, b) => rankOf(a) - rankOf(b));
  if (direction < 0) order.reverse();
  const left = !button && slot?.part.kind === 'input-array' ? slot.part : undefined;
  const stops = new Set([...usable, ...tabStops(dialog, dialog.slots).filter(({ part }) => part !== left)]);
  const at = order.indexOf(from) + 1;
  return [...order.slice(at), ...order.slice(0, at)].find((stop) => stops.has(stop));
}
