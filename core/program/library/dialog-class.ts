import { parseFieldName } from '../../dialog/dialog-spec';
import type { Action } from '../../dialog/engine/actions';
import { Dialog } from '../../dialog/engine/dialog';
import type { Slot } from '../../dialog/engine/slot';
import { firstFailure } from '../../dialog/engine/transitions';
import { didYouMean } from '../../text/nearest-name';
import { RuntimeError } from '../../values/errors';
import { assign } from '../../values/storage';
import { clipped, toText } from '../../values/text';
import { ArrayValue } from '../../values/value';
import { dynamicMethods, dynamicStatics } from './dynamic-dialog';
import { listMethods } from './list-methods';
import { type Call, type Methods, nativeClass } from './native';

const maximumProposals = 50;
/** These exist in every dialog of Genero, though nothing here needs them. */
const predefinedActions = /^(close|help|find|findnext|edit(copy|cut|paste)|(next|prev)(page|field|tab))$/;

/** The first argument lists fields: in `[...]`, or in one text between commas. */
function slotsOf(dialog: Dialog, call: Call): Slot[] {
  const given = call.value(0);
  const texts = (given instanceof ArrayValue ? given.cells : [given]).map(
    (value) => toText(value, call.context) ?? '',
  );
  return dialog.resolve(texts.flatMap((text) => text.split(',')).map(parseFieldName));
}

function onActions(change: (action: Action, call: Call) => void): Methods<Dialog>[string] {
  return ({ actions }, call) => {
    const name = call.word(0).toLowerCase();
    const found = actions.find(name);
    // Before a dialog has the focus anywhere, a plain name means the action wherever it is.
    const named =
      found?.name === name.replace(/.*\./, '')
        ? [found]
        : actions.all.filter((action) => action.name === name);
    if (named.length === 0 && !predefinedActions.test(name)) {
      const names = actions.all.map((action) => action.name);
      throw new RuntimeError(-8089, `It is ${name}.${didYouMean(name, names)}`);
    }
    for (const action of named) change(action, call);
  };
}

/** Checks the current field and then the listed ones, and has the focus go to the first that fails. */
function validate(dialog: Dialog, call: Call): number {
  const { slot } = dialog;
  const fault = slot?.push() ?? 0;
  const failure = slot && fault ? { slot, code: fault } : firstFailure(slotsOf(dialog, call));
  if (!failure) return 0;
  dialog.runtime.showError(failure.code);
  dialog.pending = { verb: 'stay', slot: failure.slot };
  return failure.code;
}

function setCompleterItems({ slot, runtime }: Dialog, call: Call): void {
  const given = call.value(0);
  const cells = given instanceof ArrayValue ? given.cells : [];
  if (cells.length > maximumProposals) throw new RuntimeError(-8114, `It has ${cells.length}.`);
  const items = cells.map((cell) => clipped(toText(cell, call.context) ?? ''));
  if (slot?.field.widget.has('completer'))
    runtime.ui.completer = { field: slot.field.node.id, typed: slot.text, items };
  else if (items.length > 0)
    runtime.warnHere(
      'setCompleterItems() has no effect, since the current field has no COMPLETER attribute.',
    );
}

const methods: Methods<Dialog> = {
  ...dynamicMethods,
  ...listMethods,
  validate,
  setCompleterItems,
  getForm: ({ form }) => form ?? null,
  accept: (dialog) => void (dialog.pending = { verb: 'accept', target: 'dialog' }),
  cancel: (dialog) => void (dialog.pending = { verb: 'cancel', target: 'dialog' }),
  nextField(dialog, call) {
    const target = call
      .word(0)
      .toLowerCase()
      .replace('+next', 'next')
      .replace('+prev', 'previous')
      .replace('+curr', 'current');
    dialog.pending = { verb: 'next field', target };
  },
  getCurrentItem({ slot, button, option }) {
    if (button) return button.attributes.name ?? null;
    if (!slot) return option ?? null;
    const { part, field } = slot;
    if (part.kind === 'display-array' && !part.focusesOnField) return part.name;
    const prefix = part.spec.fields?.[0]?.prefix;
    return prefix ? `${prefix}.${field.column}` : field.column;
  },
  setFieldActive: (dialog, call) => slotsOf(dialog, call).forEach((slot) => (slot.isActive = call.flag(1))),
  getFieldBuffer: (dialog, call) => clipped(slotsOf(dialog, call)[0]?.text ?? '') || null,
  getFieldTouched: (dialog, call) => slotsOf(dialog, call).some(({ isTouched }) => isTouched),
  setFieldTouched: (dialog, call) => slotsOf(dialog, call).forEach((slot) => (slot.isTouched = call.flag(1))),
  getFieldValue: (dialog, call) =>
    slotsOf(dialog, call)
      .map((slot) => (slot.part.kind === 'construct' ? slot.text || null : slot.value))
      .slice(0, 1),
  setFieldValue(dialog, call) {
    for (const slot of slotsOf(dialog, call)) {
      const variable = slot.variable();
      if (variable) {
        assign(variable, call.value(1), call.context);
        slot.pull(true);
      } else slot.text = call.word(1);
    }
  },
  getQueryFromField(dialog, call) {
    const [slot] = slotsOf(dialog, call);
    return slot?.text.trim() ? slot.part.condition(call.runtime.dialect, [slot]) : null;
  },
  setActionActive: onActions((action, call) => (action.isActive = call.flag(1))),
  setActionHidden: onActions((action, call) => (action.isHidden = call.flag(1))),
  setActionText: onActions(({ attributes }, call) => (attributes.text = call.word(1))),
  setActionImage: onActions(({ attributes }, call) => (attributes.image = call.word(1))),
  setActionComment: onActions(({ attributes }, call) => (attributes.comment = call.word(1))),
};

export const dialogClass = nativeClass(
  {
    ...dynamicStatics,
    getCurrent: ({ runtime }) => runtime.ui.dialog ?? null,
    setDefaultUnbuffered: (call) => void (call.runtime.ui.options.isUnbuffered = call.flag(0)),
  },
  Dialog,
  methods,
);
