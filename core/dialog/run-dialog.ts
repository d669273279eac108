import { type Task, waitFor } from '../program/machine/task';
import type { Runtime } from '../program/runtime';
import { toDouble } from '../values/number';
import { types } from '../values/types';
import type { Reference } from '../values/value';
import type { BlockSpec, DialogSpec } from './dialog-spec';
import { updateAggregates } from './engine/aggregates';
import { Dialog, Redirect } from './engine/dialog';
import { handleEvent } from './engine/handle-event';
import { fillPages } from './engine/list-commands';
import { follow, settle, start } from './engine/navigation';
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

interface Timer {
  readonly block: BlockSpec;
  readonly seconds: number;
  due: number;
  virtualDue: number;
}

function* fireTimer(dialog: Dialog, { block, seconds, virtualDue }: Timer): Task {
  const { slot } = dialog;
  dialog.runtime.events.reach(virtualDue);
  // A timer must not nag the user about a value that is half typed.
  if (dialog.isUnbuffered && slot?.isPending && slot.isEditable) slot.pushDraft();
  yield* dialog.run(block, block.event, dialog.isDynamic ? String(seconds) : undefined);
}

export function* driveDialog(dialog: Dialog): Task {
  const { events, context } = dialog.runtime;
  function* begin(): Task {
    yield* fillPages(dialog);
    yield* start(dialog);
  }
  yield* guarded(dialog, begin());
  if (!dialog.hasEnded) yield* guarded(dialog, resume(dialog));
  const timers = [...dialog.spec.blocks, ...dialog.parts.flatMap(({ spec }) => spec.blocks)]
    .filter(({ event }) => event === 'on idle' || event === 'on timer')
    .map((block): Timer => ({
      block,
      seconds: toDouble(block.values[0] ?? null, context) ?? 0,
      due: 0,
      virtualDue: 0,
    }))
    .filter(({ seconds }) => seconds > 0);
  const restart = (timer: Timer): void => {
    timer.due = events.now + timer.seconds;
    timer.virtualDue = events.elapsed + timer.seconds;
  };
  timers.forEach(restart);
  while (!dialog.hasEnded) {
    const [soonest] = timers.toSorted((a, b) => a.due - b.due);
    const event = yield* events.next(soonest?.due);
    if (event) yield* guarded(dialog, handleEvent(dialog, event));
    else if (soonest) yield* guarded(dialog, fireTimer(dialog, soonest));
    timers.filter((timer) => (event ? timer.block.event === 'on idle' : timer === soonest)).forEach(restart);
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

/** A question of the runtime's own, which leaves the program's int_flag alone. */
function* ask(runtime: Runtime, text: string): Task<string | undefined> {
  const { predefined } = runtime.program;
  const wasInterrupted = predefined.isInterrupted;
  const target: Reference = { cells: [null], index: 0, type: types.string };
  predefined.isInterrupted = false;
  yield* runPrompt(runtime, { form: 'prompt', text, target, parts: [], attributes: new Map(), blocks: [] });
  const [answer] = predefined.isInterrupted ? [] : target.cells;
  predefined.isInterrupted = wasInterrupted;
  return typeof answer === 'string' ? answer : undefined;
}
