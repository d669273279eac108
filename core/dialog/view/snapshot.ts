import type { Task } from '../../program/machine/task';
import { parseFieldName } from '../dialog-spec';
import type { Dialog } from '../engine/dialog';
import { arrive } from '../engine/navigation';
import { isFocusable } from '../engine/tab-order';
import { loadRow } from '../engine/transitions';
import type { Snapshot } from '../protocol';
import { currentPageOf, raisePages } from '../ui/form';
import type { UiNode } from '../ui/ui-node';

const pageName = ({ attributes }: UiNode): string => attributes.name ?? attributes.text ?? '';

export function takeSnapshot(dialog: Dialog | undefined): Snapshot {
  const edited = dialog?.slots.filter((slot) => slot.isTouched && slot.isEditable) ?? [];
  const folders = dialog?.form?.index.nodes.filter(({ tag }) => tag === 'Folder') ?? [];
  return {
    form: dialog?.form?.name,
    typed: Object.fromEntries(edited.map(({ field, text }) => [field.name, text])),
    focus: dialog?.slot?.field.name,
    rows: Object.fromEntries(
      dialog?.parts.flatMap(({ name, rows }) => (rows ? [[name, rows.current]] : [])) ?? [],
    ),
    pages: folders.flatMap((folder) => currentPageOf(folder) ?? []).map(pageName),
  };
}

/** Puts the user back where the last run was. No AFTER block runs: nothing was left. */
export function* resume(dialog: Dialog): Task {
  const { runtime, form, presence } = dialog;
  const snapshot = runtime.resume;
  if (!snapshot || !form || snapshot.form !== form.name || dialog.parts.length === 0) return;
  runtime.resume = undefined;
  for (const part of dialog.parts) {
    const row = snapshot.rows[part.name];
    if (!part.rows || !row || row === part.rows.current) continue;
    part.rows.moveTo(row);
    loadRow(part);
    if (part === dialog.part) presence.row = 'outside';
  }
  const slot = dialog.match(parseFieldName(snapshot.focus ?? '')).find(isFocusable) ?? dialog.slot;
  if (slot && slot.part !== dialog.part) presence.part = presence.row = 'outside';
  if (slot && (slot !== dialog.slot || (slot.part.rows && presence.row === 'outside')))
    yield* arrive(dialog, slot);
  for (const each of dialog.slots.filter(
    ({ field, isEditable }) => isEditable && Object.hasOwn(snapshot.typed, field.name),
  )) {
    each.text = snapshot.typed[each.field.name] ?? '';
    each.isTouched = true;
    if (each !== dialog.slot) each.push();
    else dialog.editor.isSelected = false;
  }
  // Inner pages first, since raising a page also raises those around it.
  const pages = form.index.nodes.filter(
    (node) => node.tag === 'Page' && snapshot.pages.includes(pageName(node)),
  );
  pages.reverse().forEach(raisePages);
}
