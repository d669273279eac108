import type { Task } from '../../program/machine/task';
import { displayWidth } from '../../text/display-width';
import { applyPicture } from '../../values/picture';
import { cutToWidth } from '../../values/text';
import type { Dialog } from './dialog';
import { tab } from './navigation';
import { performAction } from './perform-action';
import type { Slot } from './slot';
import { commit } from './transitions';

/** The slot that keys go to. */
export function editedSlot({ slot, presence }: Dialog): Slot | undefined {
  return slot?.isEditable && presence.field === 'inside' ? slot : undefined;
}

function takesKeys({ field, part }: Slot): boolean {
  const { widget } = field;
  return (
    !widget.has('notEditable') &&
    (!field.isChoice || (part.kind === 'construct' && widget.has('queryEditable')))
  );
}

function filtered(slot: Slot, typed: string): string {
  const { shift, picture } = slot.field.widget.attributes;
  const shifted = shift === 'up' ? typed.toUpperCase() : shift === 'down' ? typed.toLowerCase() : typed;
  const masked = picture && slot.part.kind !== 'construct' ? applyPicture(shifted, picture) : shifted;
  // A column may show more than can be typed, and deleting from that must not cut the rest.
  if (masked.length === slot.text.length - 1) return masked;
  return cutToWidth(masked, slot.inputLength);
}

function* setBuffer(dialog: Dialog, slot: Slot, text: string): Task {
  slot.text = text;
  slot.isTouched = true;
  Object.assign(dialog.editor, { isSelected: false, isTouched: true });
  const watcher = dialog.actions.inContext('dialogtouched');
  if (watcher && dialog.actions.isEnabled(watcher)) yield* performAction(dialog, watcher);
}

/** Gives the focused field a new text. Keys that it refuses are lost, as they would be on screen. */
export function* edit(dialog: Dialog, typed: string, caret?: number): Task {
  const slot = editedSlot(dialog);
  if (!slot || !takesKeys(slot)) return;
  const text = filtered(slot, typed);
  const grows = text.length > slot.text.length || dialog.editor.isSelected;
  dialog.editor.caret = caret === undefined ? undefined : Math.max(caret + text.length - typed.length, 0);
  yield* setBuffer(dialog, slot, text);
  const { widget } = slot.field;
  const full = widget.attributes.picture?.length ?? slot.inputLength;
  if (grows && widget.has('autoNext') && slot.part.kind !== 'construct' && displayWidth(text) >= full)
    yield* tab(dialog, 1);
}

/** One key at a time, since AUTONEXT may move the focus in between. */
export function* type(dialog: Dialog, text: string): Task {
  const [first = '', ...rest] = text;
  const slot = editedSlot(dialog);
  const isWhole = !slot?.field.widget.has('autoNext');
  if (!isWhole && rest.length > 0) dialog.runtime.events.putBack({ kind: 'type', text: rest.join('') });
  if (slot) yield* edit(dialog, (dialog.editor.isSelected ? '' : slot.text) + (isWhole ? text : first));
}

/** The pause after typing in a COMPLETER field, or the choice of one of its proposals. */
export function* complete(dialog: Dialog, picked?: string): Task {
  const slot = editedSlot(dialog);
  if (!slot?.field.widget.has('completer')) return;
  if (picked !== undefined) yield* setBuffer(dialog, slot, picked);
  const { editor } = dialog;
  if (!editor.isTouched || editor.completed === slot.text) return;
  editor.completed = slot.text;
  slot.pushDraft();
  slot.resetBaseline();
  yield* dialog.fire('on change', slot);
  if (picked === undefined) return;
  dialog.runtime.ui.completer = undefined;
  if (slot.field.widget.has('autoNext')) yield* tab(dialog, 1);
}

/** A value from a widget's own control, which fires ON CHANGE at once. Gives why it is refused, if it is. */
export function* choose(dialog: Dialog, value: string): Task<string | undefined> {
  const slot = editedSlot(dialog);
  if (!slot) return undefined;
  const { choices, name, widget } = slot.field;
  const isQuery = slot.part.kind === 'construct';
  const keys = isQuery ? (/^!?=$/.test(value) ? [] : value.split('|')) : [value];
  if (choices && keys.some((key) => key !== '' && !choices.includes(key)))
    return `${name} offers ${choices.join(', ')}, not ${value}.`;
  yield* setBuffer(dialog, slot, value);
  commit(dialog, slot);
  if (slot.takeChange()) yield* dialog.fire('on change', slot);
  if (widget.has('autoNext')) yield* tab(dialog, 1);
  return undefined;
}

/** VERIFY: a changed field is emptied, and must be typed the same way again. */
export function verify(dialog: Dialog): void {
  const slot = editedSlot(dialog);
  const first = dialog.firstEntry?.slot === slot ? dialog.firstEntry : undefined;
  dialog.firstEntry = undefined;
  if (
    !slot?.field.node.has('verify') ||
    slot.part.kind === 'construct' ||
    !(first || dialog.editor.isTouched)
  )
    return;
  if (first?.text === slot.text) return;
  if (!first) dialog.firstEntry = { slot, text: slot.text };
  slot.text = '';
  dialog.reject(first ? -1302 : -1306, slot);
}
