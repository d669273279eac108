import { type Task, waitFor } from '../program/machine/task';
import type { Runtime } from '../program/runtime';
import { types } from '../values/types';
import type { Reference } from '../values/value';
import type { DialogSpec } from './dialog-spec';
import { updateAggregates } from './engine/aggregates';
import { Dialog, Redirect } from './engine/dialog';
import { handleEvent } from './engine/handle-event';
import { follow } from './engine/instructions';
import { fillPages } from './engine/list-commands';
import { settle, start } from './engine/navigation';
import { type Timer, Timers } from './engine/timers';
import { markFields } from './view/mark-nodes';
import { resume } from './view/snapshot';

/** Runs an interactive statement to its end. */
export function* runDialog(runtime: Runtime, spec: DialogSpec): Task {
  if (spec.form === 'prompt') return yield* runPrompt(runtime, spec);
  const dialog = createDialog(runtime, spec);
  openDialog(dialog);
  try {
    yield* driveDialog(dialog);
  } finally {
    closeDialog(dialog);
  }
}

export function createDialog(runtime: Runtime, spec: DialogSpec, isDynamic = false): Dialog {
  return new Dialog(runtime, spec, (question) => ask(runtime, question), isDynamic);
}

export function openDialog(dialog: Dialog): void {
  const { ui } = dialog.runtime;
  ui.dialogs.push(dialog);
  for (const part of dialog.parts) part.open();
  // A DISPLAY ARRAY displays to its fields, which touches them in the dialogs around it too.
  const listed = new Set(
    dialog.slots.filter(({ part }) => part.kind === 'display-array').map(({ field }) => field),
  );
  for (const slot of ui.dialogs.flatMap(({ slots }) => slots)) slot.isTouched ||= listed.has(slot.field);
  markFields(ui);
}

export function closeDialog(dialog: Dialog): void {
  const { ui } = dialog.runtime;
  if (!ui.dialogs.includes(dialog)) return;
  const { rows, list } = dialog.part?.rows ? dialog.part : (dialog.parts.find((part) => part.rows) ?? {});
  if (rows)
    Object.assign(ui.lastList, {
      row: Math.min(rows.current, rows.count),
      count: rows.count,
      line: rows.position - (list?.top ?? 0) + 1,
    });
  for (const part of dialog.parts) {
    updateAggregates(part);
    part.close();
  }
  dialog.node?.remove();
  ui.dialogs.splice(ui.dialogs.indexOf(dialog), 1);
  ui.completer = undefined;
  ui.visits++;
}

/** Does one piece of work, and then whatever control instructions and failed checks make of it. */
function* guarded(dialog: Dialog, work: Task<string | undefined | void>): Task {
  for (let next = work; ;) {
    try {
      const refusal = yield* next;
      if (refusal) dialog.runtime.events.refusal = refusal;
      yield* settle(dialog);
      if (!dialog.hasEnded) yield* fillPages(dialog);
      return;
    } catch (error) {
      if (!(error instanceof Redirect)) throw error;
      next = follow(dialog, error.signal);
      // However often this comes round, Stop gets its turn.
      yield* waitFor(Promise.resolve());
    }
  }
}

function* fireTimer(dialog: Dialog, { block, seconds, virtualDue }: Timer): Task {
  const { slot } = dialog;
  dialog.runtime.events.reach(virtualDue);
  // A timer must not nag the user about a value that is half typed.
  if (dialog.isUnbuffered && slot?.isPending && slot.isEditable) slot.pushDraft();
  yield* dialog.run(block, block.event, dialog.isDynamic ? String(seconds) : undefined);
}

export function* driveDialog(dialog: Dialog): Task {
  function* begin(): Task {
    yield* fillPages(dialog);
    yield* start(dialog);
  }
  yield* guarded(dialog, begin());
  if (!dialog.hasEnded) yield* guarded(dialog, resume(dialog));
  const timers = new Timers(dialog);
  while (!dialog.hasEnded) {
    const timer = timers.next;
    const event = yield* dialog.runtime.events.next(timer?.due);
    if (event) {
      timers.beforeEvent(event);
      yield* guarded(dialog, handleEvent(dialog, event));
      timers.afterEvent(event);
    } else if (timer) {
      yield* guarded(dialog, fireTimer(dialog, timer));
      timers.restart(timer);
    }
  }
}

/** A PROMPT is an INPUT in a small window of its own. */
function* runPrompt(runtime: Runtime, spec: DialogSpec): Task {
  const { ui } = runtime;
  const { text = '', target, attributes, blocks } = spec;
  const window = ui.openWindow('fgl_prompt', { style: 'dialog' });
  const grid = ui
    .showForm(window, window.node.add('Form', { name: 'fgl_prompt' }))
    .node.add('Grid', { width: '40', height: '2' });
  grid.add('Label', { text, posX: '0', posY: '0', gridWidth: '40' });
  const editor = { width: '40', posX: '0', posY: '1', gridWidth: '40', scroll: '1' };
  const single = { ...editor, width: '1', scroll: '0', autoNext: '1' };
  grid
    .add('FormField', { name: 'formonly.answer', colName: 'answer' })
    .add('Edit', attributes.has('char') ? single : editor);
  const { wraps } = ui.options;
  ui.options.wraps = false;
  let dialog: Dialog | undefined;
  try {
    const part = {
      kind: 'input',
      variables: target ? [target] : [],
      fields: [{ name: 'answer' }],
      columns: [],
      attributes,
      blocks,
    } as const;
    dialog = createDialog(runtime, { ...spec, parts: [part], blocks: [] });
    openDialog(dialog);
    yield* driveDialog(dialog);
  } finally {
    if (dialog) closeDialog(dialog);
    ui.closeWindow(window);
    ui.options.wraps = wraps;
  }
}

/** A PROMPT for any text. Cancel sets int_flag. */
export function* prompt(runtime: Runtime, text: string): Task<string | undefined> {
  const target: Reference = { cells: [null], index: 0, type: types.string };
  yield* runPrompt(runtime, { form: 'prompt', text, target, parts: [], attributes: new Map(), blocks: [] });
  const [answer] = target.cells;
  return typeof answer === 'string' ? answer : undefined;
}

/** A question of the runtime's own, which leaves the program's int_flag alone. */
function* ask(runtime: Runtime, text: string): Task<string | undefined> {
  const { predefined } = runtime.program;
  const wasInterrupted = predefined.isInterrupted;
  predefined.isInterrupted = false;
  const answer = yield* prompt(runtime, text);
  const isCancelled = predefined.isInterrupted;
  predefined.isInterrupted = wasInterrupted;
  return isCancelled ? undefined : answer;
}
