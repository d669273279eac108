import type { Runtime } from '../../program/runtime';
import { updateAggregates } from '../engine/aggregates';
import type { Dialog } from '../engine/dialog';
import { draggableParts, dropPlaceIn } from '../engine/drag-events';
import type { ListView, Problem, TraceEntry, Update } from '../protocol';
import type { List } from '../ui/list';
import { dialogView, focusOf } from './dialog-view';
import { inspect } from './inspect';
import { markActionViews, markFields } from './mark-nodes';

/** Turns the state of a run into updates, each with only what the front end lacks. */
export class Presenter {
  readonly output: string[] = [];
  readonly trace: TraceEntry[] = [];
  readonly warnings: Problem[] = [];
  private readonly sentLists = new WeakMap<List, string>();
  private readonly summarized = new WeakMap<Dialog, number>();

  constructor(private readonly runtime: Runtime) {}

  update(isIdle: boolean): Update {
    const { ui, events } = this.runtime;
    const { dialog } = ui;
    for (const each of ui.dialogs) {
      const version = each.parts.reduce((sum, { rows }) => sum + (rows?.revision ?? 0), each.version);
      if (this.summarized.get(each) !== version) each.parts.forEach(updateAggregates);
      this.summarized.set(each, version);
    }
    markFields(ui);
    const viewed = markActionViews(ui);
    // A block may have made another window current, but the user acts in that of the dialog.
    const window = isIdle && dialog?.window && ui.windows.includes(dialog.window) ? dialog.window : ui.window;
    return {
      type: 'update',
      acknowledged: events.acknowledged,
      isIdle,
      waited: events.waited,
      waitedBeforeEvent: events.waitedBeforeEvent,
      patches: ui.tree.takePatches(),
      lists: this.changedLists(),
      window: window?.node.id,
      focus: dialog && focusOf(dialog),
      dialog: dialog && dialogView(dialog, viewed),
      completer: ui.completer,
      message: ui.message,
      error: ui.error,
      refusal: events.refusal,
      output: this.output.splice(0),
      trace: this.trace.splice(0),
      warnings: this.warnings.splice(0),
      inspection: this.runtime.request.isInspected ? inspect(this.runtime) : undefined,
    };
  }

  private changedLists(): ListView[] {
    const { windows, dialog } = this.runtime.ui;
    // Reversed, so that the first sub-dialog on a list stands.
    const parts = new Map(dialog?.parts.toReversed().map((part) => [part.list, part]));
    const draggable = dialog ? draggableParts(dialog) : new Set();
    return windows
      .flatMap(({ form }) => form?.index.lists ?? [])
      .flatMap((list) => {
        const part = parts.get(list);
        const dragging = dialog &&
          part && { isDraggable: draggable.has(part), drop: dropPlaceIn(dialog, part) };
        const view = { ...list.view(part !== undefined), focusesOnField: part?.focusesOnField, ...dragging };
        const text = JSON.stringify(view);
        if (this.sentLists.get(list) === text) return [];
        this.sentLists.set(list, text);
        return [view];
      });
  }
}
