/** Dragging rows between the DISPLAY ARRAYs of a dialog: which block runs when. */
import type { Task } from '../../program/machine/task';
import { assign } from '../../values/storage';
import type { ListView, UserEvent } from '../protocol';
import type { Dialog } from './dialog';
import { Drag } from './drag';
import { moveFocus, selectRow } from './navigation';
import type { Part } from './part';
import { firstStop } from './tab-order';
import { loadRow } from './transitions';

export function draggableParts({ parts }: Dialog): Set<Part> {
  const takesDrops = parts.some((part) => part.blockFor('on drop'));
  return new Set(
    parts.filter((part) => part.kind === 'display-array' && (takesDrops || part.blockFor('on drag_start'))),
  );
}

/** Where a list would take the rows that are being dragged. */
export function dropPlaceIn({ drag }: Dialog, part: Part): ListView['drop'] {
  if (drag?.target?.part !== part || !drag.operation) return undefined;
  const { target, location, feedback } = drag;
  return {
    position: location.row > target.rows.count ? target.rows.length : target.rows.positionOf(location.row),
    feedback: location.isOnto && feedback === 'insert' ? 'select' : feedback,
  };
}

function* tell(dialog: Dialog, drag: Drag, part: Part, event: string): Task {
  const block = part.blockFor(event);
  if (block?.variable) assign(block.variable, drag, part.context);
  if (block) yield* dialog.fire(event, part);
}

export function* startDrag(dialog: Dialog, part: Part, position: number): Task<string | undefined> {
  const { rows } = part;
  const slot = firstStop(dialog, part);
  yield* endDrag(dialog, false);
  if (!rows || !slot || !draggableParts(dialog).has(part)) return 'Its rows cannot be dragged.';
  if (position >= rows.length) return `The list has ${rows.length} rows.`;
  const row = rows.rowAt(position);
  yield* rows.isSelected(row) ? moveFocus(dialog, slot, row) : selectRow(dialog, slot, row);
  if (dialog.part !== part) return undefined;
  const dragged = rows.selected.sort((a, b) => a - b);
  const drag = new Drag(part, dragged, rows.selectedText);
  if (!part.blockFor('on drag_start')) drag.operation = 'copy';
  yield* tell(dialog, drag, part, 'on drag_start');
  if (!drag.operation) return undefined;
  drag.offered.unshift(drag.operation);
  dialog.drag = drag;
  return undefined;
}

/** Without `part`, the pointer has left the lists. */
export function* dragOver(
  dialog: Dialog,
  part: Part | undefined,
  { row: position = 0, isOnto = false, isCopy }: Extract<UserEvent, { kind: 'drag-over' }>,
): Task {
  const { drag } = dialog;
  const rows = part?.blockFor('on drop') && part.rows;
  if (drag && !rows) drag.target = undefined;
  if (!drag || !part || !rows) return;
  const isPastEnd = position >= rows.length;
  const row = isPastEnd ? rows.count + 1 : rows.rowAt(position);
  const isChild = isOnto && !isPastEnd && rows.tree !== undefined;
  drag.location = { row, parent: isChild ? row : (rows.tree?.ancestorsOf(row)[0] ?? 0), isOnto: isChild };
  const chosen = isCopy && drag.offered.includes('copy') ? 'copy' : (drag.offered[0] ?? null);
  const isSwitched = chosen !== drag.chosen;
  drag.chosen = chosen;
  if (drag.target?.part !== part) {
    Object.assign(drag, { target: { part, rows, isOpen: false }, operation: chosen, feedback: 'insert' });
    yield* tell(dialog, drag, part, 'on drag_enter');
    drag.target = { part, rows, isOpen: drag.operation !== null };
  } else if (isSwitched && drag.target.isOpen) drag.operation = chosen;
  if (drag.target.isOpen) yield* tell(dialog, drag, part, 'on drag_over');
}

export function* endDrag(dialog: Dialog, isDropped: boolean): Task {
  const { drag } = dialog;
  if (!drag) return;
  dialog.drag = undefined;
  if (!isDropped || !drag.target) drag.operation = null;
  if (drag.target && drag.operation) {
    yield* tell(dialog, drag, drag.target.part, 'on drop');
    loadRow(drag.target.part);
  }
  yield* tell(dialog, drag, drag.source, 'on drag_finished');
}
