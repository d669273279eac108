import type { Task } from '../../program/machine/task';
import { assign, copyOf } from '../../values/storage';
import type { Dialog } from './dialog';
import { arrive, moveFocus } from './navigation';
import type { Part } from './part';
import { firstStop } from './tab-order';
import { dropNewRow, leaveRow } from './transitions';

/** The delete action of an INPUT ARRAY. */
export function* deleteRow(dialog: Dialog): Task {
  const { presence, slot, part } = dialog;
  const rows = part?.rows;
  if (!part || !rows || !slot || rows.count === 0) return;
  const isNew = part.newRow !== undefined;
  if (!isNew) yield* dialog.fire('before delete', part);
  presence.field = 'outside';
  presence.row = 'leaving';
  if (isNew) dropNewRow(part);
  else rows.remove(rows.current);
  part.pull(true);
  if (!isNew) yield* dialog.fire('after delete', part);
  yield* dialog.fire('after row', part);
  presence.row = 'outside';
  yield* arrive(dialog, slot);
}

/** ON APPEND, INSERT, UPDATE and DELETE. A block that sets int_flag or status is undone. */
export function* modifyRow(dialog: Dialog, part: Part, verb: string, runBlock: () => Task): Task {
  const { rows } = part;
  const { predefined } = dialog.runtime.program;
  if (!rows) return;
  function* succeeds(): Task<boolean> {
    predefined.isInterrupted = false;
    predefined.status = 0;
    yield* runBlock();
    const isDone = !predefined.isInterrupted && predefined.status === 0;
    predefined.isInterrupted = false;
    return isDone;
  }
  const row = rows.current;
  if (verb === 'update') {
    const before = copyOf(rows.array.cells[row - 1] ?? null);
    if (!(yield* succeeds()))
      assign(
        { cells: rows.array.cells, index: row - 1, type: rows.array.type.element },
        before,
        part.context,
      );
    return part.pull(true);
  }
  yield* leaveRow(dialog);
  if (verb === 'delete') {
    for (const doomed of rows.selection ? [...rows.selection].sort((a, b) => b - a) : [row]) {
      rows.current = doomed;
      if (yield* succeeds()) rows.removeNode(doomed);
    }
    rows.moveTo(rows.current);
  } else {
    const created = verb === 'append' ? rows.count + 1 : Math.max(row, 1);
    rows.insert(created);
    rows.moveTo(created);
    if (!(yield* succeeds())) {
      rows.remove(created);
      rows.moveTo(row);
    }
  }
  rows.rearrange();
  if (dialog.slot) yield* arrive(dialog, dialog.slot);
}

export function* toggleNode(dialog: Dialog, part: Part, row: number): Task {
  const { rows } = part;
  const tree = rows?.tree;
  if (!rows || !tree || !tree.describe(row).isNode) return;
  const opens = !tree.isExpanded(row);
  const slot = firstStop(dialog, part);
  if (!opens && tree.ancestorsOf(rows.current).includes(row) && slot) yield* moveFocus(dialog, slot, row);
  const event = opens ? 'on expand' : 'on collapse';
  const variable = part.blockFor(event)?.variable;
  if (variable) assign(variable, row, part.context);
  tree.setExpanded(row, opens);
  yield* dialog.fire(event, part);
}

/** Runs ON FILL BUFFER for each paged list whose window of rows has moved. */
export function* fillPages(dialog: Dialog): Task {
  for (const part of dialog.parts) {
    const { rows, list } = part;
    if (!rows || !list || !part.isPaged) continue;
    const start = list.offset + 1;
    if (rows.page?.start === start && rows.page.size === list.count) continue;
    rows.page = { start, size: list.count };
    if (rows.array.type.size === undefined) rows.array.cells.length = 0;
    const { ui } = dialog.runtime;
    const { current } = rows;
    ui.filling = rows;
    try {
      yield* dialog.fire('on fill buffer', part);
    } finally {
      ui.filling = undefined;
    }
    rows.moveTo(current, true);
    part.pull(true);
    if (rows.declaredCount < 0 && rows.array.cells.length < list.count) rows.declaredCount = rows.count;
  }
}
