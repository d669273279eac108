import type { Attributes } from '../../dialog/dialog-spec';
import type { Action } from '../../dialog/engine/actions';
import type { Dialog } from '../../dialog/engine/dialog';
import { normalizeKey } from '../../dialog/engine/key-names';
import type { FieldLine } from '../../dialog/ui/form';
import { displayForm, loadForm } from '../../dialog/ui/load-form';
import type { Window } from '../../dialog/ui/user-interface';
import { RuntimeError } from '../../values/errors';
import { clipped, toText } from '../../values/text';
import { read, type Value } from '../../values/value';
import type { Runtime } from '../runtime';
import type { CommandCall, Commands } from './native';

const emphases = /^(black|blue|cyan|green|magenta|red|white|yellow|bold|dim|reverse|blink|underline)$/;

function emphasisOf(attributes: Attributes): string | undefined {
  return [...attributes.keys()].filter((name) => emphases.test(name)).join(' ') || undefined;
}

/** DISPLAY TO and CLEAR. A field that a dialog controls counts as touched. */
export function displayTo(
  { ui }: Runtime,
  { field, line }: FieldLine,
  value: Value,
  emphasis?: string,
): void {
  const { list } = field;
  const slot = ui.dialogs.map((dialog) => dialog.slotOf(field)).findLast(Boolean);
  const rows = list && slot?.part.rows;
  field.emphasis = emphasis;
  // The other rows of a list show their array, whatever is displayed to them.
  if (rows && line !== undefined && list.top + line !== rows.position) return;
  if (rows) slot.text = field.format(value);
  else field.show(value, line ?? slot?.line);
  if (!slot) return;
  // A criterion may be of any length.
  if (slot.part.kind === 'construct' && typeof value === 'string') slot.text = clipped(value);
  slot.isTouched = true;
  // The variable's own value must not come back to it rounded, or as stars.
  if (value === slot.value && (rows || (line ?? slot.line) === slot.line)) slot.pull(true);
}

function displayAll(
  { runtime, parts }: CommandCall,
  fields: readonly FieldLine[],
  values: readonly Value[],
): void {
  if (fields.length !== values.length)
    throw new RuntimeError(-1109, `There are ${values.length} values for ${fields.length} fields.`);
  fields.forEach((field, index) =>
    displayTo(runtime, field, values[index] ?? null, emphasisOf(parts.attributes)),
  );
}

function clearAll(runtime: Runtime, fields: readonly FieldLine[], allLines: boolean): void {
  for (const each of fields) {
    if (allLines) each.field.lines = [];
    displayTo(runtime, each, null);
  }
}

function clearWindow(runtime: Runtime, window: Window | undefined): void {
  clearAll(runtime, window?.form?.index.fields.map((field) => ({ field })) ?? [], true);
}

function windowOf({ runtime, label }: CommandCall): Window {
  const window = runtime.ui.findWindow(label);
  if (!window) throw new RuntimeError(null, `The window ${label} is not open.`);
  return window;
}

function notice(kind: 'message' | 'error'): Commands[string] {
  return (call) => {
    const { ui, events } = call.runtime;
    ui[kind] = {
      text: call.word(0),
      display: emphasisOf(call.parts.attributes),
      sequence: events.acknowledged,
    };
  };
}

function innermostMenu({ runtime }: CommandCall): Dialog | undefined {
  return runtime.ui.dialogs.findLast(({ spec }) => spec.form === 'menu');
}

/** The options that the values name, or all of them. */
function menuOptions(call: CommandCall): Action[] {
  const menu = innermostMenu(call);
  const names = call.values.map((_, index) => call.word(index).toLowerCase());
  return menu?.actions.all.filter(({ name }) => names.length === 0 || names.includes(name)) ?? [];
}

export const screenCommands: Commands = {
  display: (call) => call.runtime.print(call.text(0)),
  'display at': (call) => call.runtime.print(call.text(0)),
  message: notice('message'),
  error: notice('error'),
  'display to': (call) => displayAll(call, call.runtime.ui.form.resolve(call.parts.fields), call.values),
  'display by name'(call) {
    const targets = call.parts.targets();
    displayAll(
      call,
      call.runtime.ui.form.resolve(targets.map(({ name = '' }) => ({ name }))),
      targets.map(read),
    );
  },
  clear: ({ runtime, parts }) => clearAll(runtime, runtime.ui.form.resolve(parts.fields), false),
  'clear screen array': ({ runtime, parts }) =>
    clearAll(runtime, runtime.ui.form.resolve(parts.fields), true),
  'clear form': ({ runtime }) => clearWindow(runtime, runtime.ui.window),
  'clear window': ({ runtime, label }) => clearWindow(runtime, runtime.ui.findWindow(label)),
  scroll(call) {
    const count = Math.max(call.has(0) ? call.integer(0) : 1, 0);
    for (const { field } of call.runtime.ui.form.resolve(call.parts.fields)) {
      const size = field.list?.pageSize ?? 1;
      field.lines = Array.from(
        { length: size },
        (_, line) => field.lines[line + (call.label === 'up' ? count : -count)] ?? '',
      );
    }
  },
  *'open form'(call) {
    call.runtime.ui.openForms.set(call.label, yield* loadForm(call.runtime, call.word(0)));
  },
  *'display form'({ runtime, label }) {
    const { ui } = runtime;
    const root = ui.openForms.get(label);
    if (!root) throw new RuntimeError(-1114, `The form ${label} is not open.`);
    yield* displayForm(runtime, ui.window ?? ui.openWindow('screen'), root);
  },
  'close form': ({ runtime, label }) => void runtime.ui.openForms.delete(label),
  *'open window'(call) {
    const { runtime, label, context, parts } = call;
    if (runtime.ui.findWindow(label)) throw new RuntimeError(-1143, `It is ${label}.`);
    const root = call.has(0) ? yield* loadForm(runtime, call.word(0)) : undefined;
    const [text, style] = ['text', 'style'].map((name) =>
      toText(parts.attributes.get(name) ?? null, context)?.trimEnd(),
    );
    const window = runtime.ui.openWindow(label, style ? { style } : {});
    if (root) yield* displayForm(runtime, window, root);
    if (text) window.node.set('text', text);
  },
  'close window'(call) {
    const { ui } = call.runtime;
    const window = windowOf(call);
    if (ui.dialogs.some((dialog) => dialog.window === window && dialog.parts.length > 0 && !dialog.isDynamic))
      throw new RuntimeError(-1141);
    ui.closeWindow(window);
  },
  'current window'(call) {
    const { windows } = call.runtime.ui;
    windows.push(...windows.splice(windows.indexOf(windowOf(call)), 1));
  },
  'show option': (call) => menuOptions(call).forEach((option) => (option.isHidden = false)),
  'hide option': (call) => menuOptions(call).forEach((option) => (option.isHidden = true)),
  'next option'(call) {
    const [option] = menuOptions(call);
    const menu = innermostMenu(call);
    if (!option || !menu || option.isHidden)
      throw new RuntimeError(option ? -1140 : -1133, `It is ${call.word(0)}.`);
    menu.option = option.name;
  },
  /** The options about terminal lines and colours mean nothing in a graphical front end, in Genero too. */
  options({ runtime, parts }) {
    const { options } = runtime.ui;
    for (const name of parts.attributes.keys()) {
      const [, action, key] = /^(accept|insert|delete|help) key (.+)/.exec(name) ?? [];
      if (action && key) options.keys.set(action, normalizeKey(key));
      else if (/^input (no )?wrap$/.test(name)) options.wraps = name === 'input wrap';
      else if (name.startsWith('field order')) options.followsFormOrder = name.endsWith('form');
      else if (name.startsWith('on close application') || name.startsWith('on terminate'))
        runtime.warnHere(`OPTIONS ${name.toUpperCase()} has no effect in a preview.`);
    }
  },
};
