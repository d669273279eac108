import type { UiNode } from '../ui/ui-node';
import type { Dialog } from './dialog';
import type { Part } from './part';
import type { Slot } from './slot';

/** A DISPLAY ARRAY is one stop, at its first column, unless it has FOCUSONFIELD. */
export function isFocusable(slot: Slot): boolean {
  const isShown = ({ isActive, field }: Slot): boolean =>
    isActive && !field.isPhantom && !field.node.isHidden;
  const { part } = slot;
  if (part.kind !== 'display-array') return slot.isEditable && isShown(slot);
  return part.focusesOnField ? isShown(slot) : part.slots.find(isShown) === slot;
}

export function tabIndexOf({ attributes }: UiNode): number {
  return Number(attributes.tabIndex ?? Number.MAX_SAFE_INTEGER);
}

/** Deals out the tab indexes that the columns have among them, in this order. */
export function rankColumns(columns: readonly UiNode[]): void {
  const ranked = columns.filter((column) => column.has('tabIndex'));
  const indexes = ranked.map(tabIndexOf).sort((a, b) => a - b);
  ranked.forEach((column, at) => column.set('tabIndex', String(indexes[at])));
}

/** All the slots, focusable or not, as they are bound or else by TABINDEX. */
export function tabOrder(dialog: Dialog, part?: Part): Slot[] {
  const slots = [...(part?.slots ?? dialog.slots)];
  return dialog.followsFormOrder
    ? slots.sort((a, b) => tabIndexOf(a.field.node) - tabIndexOf(b.field.node))
    : slots;
}

/** TABINDEX 0 leaves a field to the mouse. */
export function tabStops(dialog: Dialog, slots: readonly Slot[]): Slot[] {
  return slots.filter(
    (slot) => isFocusable(slot) && !(dialog.followsFormOrder && tabIndexOf(slot.field.node) === 0),
  );
}

/** The stops after `from` in a direction, and those that wrapping round would then reach. */
export function stopsFrom(
  dialog: Dialog,
  from: Slot,
  direction: 1 | -1,
  part?: Part,
): { ahead: Slot[]; wrapped: Slot[] } {
  const slots = direction > 0 ? tabOrder(dialog, part) : tabOrder(dialog, part).reverse();
  const at = slots.indexOf(from) + 1;
  return { ahead: tabStops(dialog, slots.slice(at)), wrapped: tabStops(dialog, slots.slice(0, at)) };
}

/** The fields that a click on `target` passes through, after fgl_dialog_setFieldOrder(TRUE). */
export function stopsBetween(dialog: Dialog, target: Slot): Slot[] {
  const { slot, isSingular, followsFormOrder, runtime } = dialog;
  if (!slot || !runtime.ui.options.passesThroughFields || !isSingular || followsFormOrder) return [];
  const { ahead } = stopsFrom(
    dialog,
    slot,
    dialog.slots.indexOf(target) > dialog.slots.indexOf(slot) ? 1 : -1,
  );
  return ahead.slice(0, Math.max(ahead.indexOf(target), 0));
}

export function firstStop(dialog: Dialog, part?: Part): Slot | undefined {
  const slots = tabOrder(dialog, part);
  return tabStops(dialog, slots)[0] ?? slots.find(isFocusable);
}
