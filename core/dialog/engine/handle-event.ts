import type { Task } from '../../program/machine/task';
import { boxStyleOf } from '../dialog-spec';
import type { NodeId, ScreenSize, UserEvent } from '../protocol';
import { currentPageOf, raisePages } from '../ui/form';
import type { UiNode } from '../ui/ui-node';
import { focusButtonOf } from './command-buttons';
import type { Dialog } from './dialog';
import { dragOver, endDrag, startDrag } from './drag-events';
import { doubleClickAction, pressKey } from './keys';
import { toggleNode } from './list-commands';
import { addRow, moveFocus, selectRow } from './navigation';
import type { Part } from './part';
import { performAction } from './perform-action';
import type { Slot } from './slot';
import { firstStop, isFocusable, rankColumns, stopsBetween, tabIndexOf } from './tab-order';
import { commit } from './transitions';
import { choose, complete, edit, editedSlot, type } from './typing';

/** Why an event had no effect, or undefined. */
type Refusal = string | undefined | void;

function slotOf(dialog: Dialog, id: NodeId | undefined): Slot | undefined {
  return dialog.slots.find(({ field }) => field.node.id === id);
}

function partOf(dialog: Dialog, list: NodeId | undefined): Part | undefined {
  return dialog.parts.find((part) => part.rows && part.list && part.list.node.id === list);
}

export function* handleEvent(dialog: Dialog, event: UserEvent): Task<Refusal> {
  const { ui } = dialog.runtime;
  const noField = 'No field takes input now.';
  switch (event.kind) {
    case 'edit':
      return editedSlot(dialog)?.field.node.id === event.field
        ? yield* edit(dialog, event.text, event.caret)
        : noField;
    case 'type':
      return editedSlot(dialog) ? yield* type(dialog, event.text) : noField;
    case 'pause':
      return yield* complete(dialog);
    case 'pick':
      return ui.completer?.items.includes(event.text)
        ? yield* complete(dialog, event.text)
        : `"${event.text}" is not proposed.`;
    case 'focus':
      return yield* click(dialog, slotOf(dialog, event.field), event.row);
    case 'choose': {
      const slot = slotOf(dialog, event.field);
      return (
        (yield* click(dialog, slot, event.row)) ??
        (dialog.slot === slot ? yield* choose(dialog, event.value) : undefined)
      );
    }
    case 'key':
      return yield* pressKey(dialog, event.key);
    case 'action':
      ui.lastKey = event.name.toLowerCase();
      return yield* invoke(dialog, event.name);
    case 'button':
      return yield* pressButton(dialog, slotOf(dialog, event.field), event.row);
    case 'page': {
      const page = ui.tree.find(event.page);
      return page?.parent && !page.isHidden
        ? yield* selectPage(dialog, page, page.parent)
        : 'The page is hidden.';
    }
    case 'hide-column':
      return ui.tree.find(event.field)?.set('hidden', event.hidden ? '2' : '0');
    case 'move-columns':
      return rankColumns(event.fields.flatMap((id) => ui.tree.find(id) ?? []));
    case 'scroll':
      return ui.window?.form?.index.lists
        .find(({ node }) => node.id === event.list)
        ?.scroll(event.offset, event.count, event.pageSize);
    case 'screen-size':
      return yield* resize(dialog, event.size);
    case 'drag-over':
      return yield* dragOver(dialog, partOf(dialog, event.list), event);
    case 'drag-end':
      return yield* endDrag(dialog, event.isDropped);
    case 'wait':
      return;
    default:
      return yield* handleListEvent(dialog, event);
  }
}

function* resize(dialog: Dialog, size: ScreenSize): Task<undefined> {
  const { actions, runtime } = dialog;
  runtime.ui.tree.screenSize = size;
  const action = actions.inContext('windowresized');
  if (action && actions.isEnabled(action)) yield* performAction(dialog, action);
}

function* handleListEvent(
  dialog: Dialog,
  event: Extract<UserEvent, { kind: 'row' | 'double-click' | 'toggle' | 'sort' | 'drag' }>,
): Task<Refusal> {
  const part = partOf(dialog, event.list);
  const rows = part?.rows;
  if (!part || !rows) return 'No dialog controls the list now.';
  if (event.kind === 'sort') {
    if (dialog.slot?.part === part) commit(dialog, dialog.slot);
    rows.sort =
      event.field === undefined ? undefined : { field: event.field, descending: event.descending ?? false };
    rows.rearrange();
    // The program sorts a paged list itself, so its page is asked for again.
    if (rows.page) rows.page.size = 0;
    return yield* dialog.fire('on sort', part);
  }
  if (event.kind === 'drag') return yield* startDrag(dialog, part, event.row);
  if (event.kind === 'toggle') return yield* toggleNode(dialog, part, rows.rowAt(event.row));
  const clicked = event.kind === 'row' ? slotOf(dialog, event.field) : undefined;
  const slot = [clicked, part.lastSlot].find((each) => each && isFocusable(each)) ?? firstStop(dialog, part);
  const refusal = yield* click(dialog, slot, event.row, event.kind === 'row' ? event.select : undefined);
  const action =
    event.kind === 'double-click' && !refusal && dialog.part === part && doubleClickAction(dialog);
  return action ? yield* performAction(dialog, action) : refusal;
}

function* click(
  dialog: Dialog,
  clicked: Slot | undefined,
  position?: number,
  mode?: 'toggle' | 'extend',
): Task<Refusal> {
  const isCell =
    clicked?.part.rows && !isFocusable(clicked) && (position !== undefined || !clicked.isEditable);
  const slot = isCell ? firstStop(dialog, clicked.part) : clicked;
  if (!slot || !isFocusable(slot)) return 'It does not take the focus now.';
  const { part } = slot;
  if (!part.rows || position === undefined) {
    for (const stop of [...stopsBetween(dialog, slot), slot]) yield* moveFocus(dialog, stop);
    return;
  }
  if (position >= 0 && position < part.rows.length)
    return yield* selectRow(dialog, slot, part.rows.rowAt(position), mode);
  if (position !== part.rows.length || !(position === 0 || part.autoAppends))
    return `The list has ${part.rows.length} rows.`;
  // A click just below the last row appends, as entering an empty list does.
  if (dialog.part !== part) yield* moveFocus(dialog, slot);
  if (part.autoAppends && !part.isRowUnused) yield* addRow(dialog, false);
}

function* invoke(dialog: Dialog, name: string): Task<Refusal> {
  const { actions } = dialog;
  const action = actions.find(name);
  if (action && actions.isEnabled(action)) {
    yield* focusButtonOf(dialog, action);
    return yield* performAction(dialog, action);
  }
  if (name === 'close' && boxStyleOf(dialog.spec) === 'popup') {
    dialog.hasEnded = true;
    return undefined;
  }
  const enabled = actions.all.filter(
    (each) => actions.inContext(each.name) === each && actions.isEnabled(each),
  );
  return `The action ${name} is not enabled. These are: ${enabled.map((each) => each.name).join(', ') || 'none'}.`;
}

function* pressButton(dialog: Dialog, slot: Slot | undefined, position?: number): Task<Refusal> {
  if (!slot || !dialog.actions.forButton(slot)) return 'The button is disabled.';
  if (slot.isEditable || slot.part.rows) yield* click(dialog, slot, position);
  const action = dialog.actions.forButton(slot);
  if (action) yield* performAction(dialog, action);
}

/** The focus follows a tab only if it was in that folder. */
function* selectPage(dialog: Dialog, page: UiNode, folder: UiNode): Task {
  const wasOnTop = currentPageOf(folder) === page;
  const holds = (container: UiNode, slot: Slot | undefined): boolean =>
    slot?.field.node.ancestors().includes(container) ?? false;
  raisePages(page);
  if (holds(folder, dialog.slot) && !holds(page, dialog.slot)) {
    const isInSight = ({ field }: Slot): boolean =>
      field.node
        .ancestors()
        .every((node) => node.tag !== 'Page' || !node.parent || currentPageOf(node.parent) === node);
    const rank = (slot: Slot): number => tabIndexOf(slot.field.node) || Infinity;
    const [first] = dialog.slots
      .filter((slot) => holds(page, slot) && isFocusable(slot) && isInSight(slot))
      .sort((a, b) => rank(a) - rank(b));
    if (first) yield* moveFocus(dialog, first);
  }
  const action =
    page.attributes.action && !wasOnTop ? dialog.actions.find(page.attributes.action) : undefined;
  if (action && dialog.actions.isEnabled(action)) yield* performAction(dialog, action);
}
