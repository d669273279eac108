/** The methods of ui.Dialog on a list, which their first argument names. */
import type { Dialog } from '../../dialog/engine/dialog';
import type { Part } from '../../dialog/engine/part';
import type { Rows } from '../../dialog/engine/rows';
import { loadRow } from '../../dialog/engine/transitions';
import { didYouMean } from '../../text/nearest-name';
import { RuntimeError } from '../../values/errors';
import { cellAt } from '../../values/storage';
import { ArrayValue } from '../../values/value';
import type { Call, Methods, Result } from './native';

type Method = Methods<Dialog>[string];
type ListMethod = (rows: Rows, call: Call, dialog: Dialog) => Result;

function listOf({ parts }: Dialog, call: Call): { part: Part; rows: Rows } {
  const name = call.word(0).toLowerCase();
  const part = parts.find((each) => each.rows && each.name === name);
  if (part?.rows) return { part, rows: part.rows };
  const names = parts.map((each) => each.name);
  throw new RuntimeError(-1108, `The dialog has no list ${name}.${didYouMean(name, names)}`);
}

function onList(method: ListMethod): Method {
  return (dialog, call) => method(listOf(dialog, call).rows, call, dialog);
}

/** For a method after which another record may be the current one. */
function changingList(method: ListMethod): Method {
  return (dialog, call) => {
    const { part, rows } = listOf(dialog, call);
    const record = (): unknown => rows.array.cells[rows.current - 1];
    const { current, count, rowBeforeRemoval = current } = rows;
    const before = record();
    const result = method(rows, call, dialog);
    if (call.runtime.ui.filling === rows) return result;
    // The AFTER blocks of a row go on seeing its index, even past the end.
    const isLeaving = part === dialog.part && dialog.presence.row === 'leaving' && rows.current === current;
    if (!isLeaving) rows.moveTo(rows.current, true);
    if (rows.count < count) rows.rowBeforeRemoval = rowBeforeRemoval;
    if (rows.current !== current || record() !== before) {
      part.newRow = undefined;
      loadRow(part);
    }
    return result;
  };
}

function setCurrentRow(rows: Rows, call: Call, { isDynamic }: Dialog): void {
  const row = call.integer(1);
  const isFilling = isDynamic && call.runtime.ui.filling === rows;
  // The rows of a dynamic dialog are made by pointing at them; in ON FILL BUFFER they count within the page.
  if (isDynamic && row > 0 && (isFilling || !rows.page)) cellAt(rows.array, row);
  rows.rearrange();
  if (isFilling) rows.current = (rows.page?.start ?? 1) + row - 1;
  else rows.moveTo(row);
}

/** The nearest row to the second argument at which one can be inserted. */
function insertionRow(rows: Rows, call: Call): number {
  return Math.min(Math.max(call.integer(1), 1), rows.count + 1);
}

function insertNode(rows: Rows, parent: number, row: number): number {
  rows.insert(row);
  rows.tree?.adopt(row, parent);
  return row;
}

/** A negative bound is the last row. */
function setSelectionRange({ count, selection }: Rows, call: Call): void {
  const bounds = [call.integer(1), call.integer(2)].map((row) => (row < 0 ? count : Math.min(row, count)));
  const last = Math.max(...bounds);
  for (let row = Math.max(Math.min(...bounds), 1); row <= last; row++) {
    if (call.flag(3)) selection?.add(row);
    else selection?.delete(row);
  }
}

function decorationsAt(call: Call, position: number): ArrayValue | undefined {
  return call.value(position) === null ? undefined : call.object(position, ArrayValue);
}

export const listMethods: Methods<Dialog> = {
  getCurrentRow: onList((rows) => rows.current),
  setCurrentRow: changingList(setCurrentRow),
  getArrayLength: onList((rows) => (rows.page ? rows.declaredCount : rows.count)),
  setArrayLength: changingList((rows, call) => void (rows.declaredCount = call.integer(1))),
  appendRow: changingList((rows) => rows.insert(rows.count + 1)),
  insertRow: changingList((rows, call) => rows.insert(insertionRow(rows, call))),
  deleteRow: changingList((rows, call) => rows.remove(call.integer(1))),
  deleteAllRows: changingList((rows) => rows.remove(1, rows.count)),
  appendNode: changingList((rows, call) =>
    insertNode(rows, call.integer(1), rows.tree?.endOf(call.integer(1)) ?? rows.count + 1),
  ),
  insertNode: changingList((rows, call) =>
    insertNode(rows, rows.tree?.ancestorsOf(call.integer(1))[0] ?? 0, insertionRow(rows, call)),
  ),
  deleteNode: changingList((rows, call) => rows.removeNode(call.integer(1))),
  setSelectionMode: onList((rows, call) => void (rows.selection = call.flag(1) ? new Set() : undefined)),
  setSelectionRange: onList(setSelectionRange),
  isRowSelected: onList((rows, call) => rows.isSelected(call.integer(1))),
  selectionToString: onList(({ selectedText }) => selectedText),
  setArrayAttributes: onList((rows, call) => void (rows.decorations = decorationsAt(call, 1))),
  setCellAttributes({ parts }, call) {
    const rows = parts.find((part) => part.rows)?.rows;
    if (rows) rows.decorations = decorationsAt(call, 0);
  },
  getSortKey: onList(
    ({ sort, fields }) => fields.find(({ node }) => node.id === sort?.field)?.column ?? null,
  ),
  isSortReverse: onList(({ sort }) => sort?.descending ?? false),
  arrayToVisualIndex: onList((rows, call) => rows.positionOf(call.integer(1)) + 1),
  visualToArrayIndex: onList((rows, call) => rows.rowAt(call.integer(1) - 1)),
};
