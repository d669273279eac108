import type { CompiledForm } from '../form/compile-form';
import type { Diagnostic } from '../text/diagnostic';
import { limits } from '../text/limits';
import type { TextEdit } from '../text/text-edit';
import { add } from './commands/add';
import { align, distribute, sameSize } from './commands/arrange';
import { captionsToLabels } from './commands/captions-to-labels';
import { convert } from './commands/convert';
import { deleteLane, insertLane } from './commands/lanes';
import { move } from './commands/move';
import { nudge } from './commands/nudge';
import { duplicate, paste } from './commands/paste';
import { addRecord, setRecord } from './commands/records';
import { remove } from './commands/remove';
import { resize } from './commands/resize';
import { setAttribute } from './commands/set-attribute';
import { setHeader } from './commands/set-header';
import { setRows } from './commands/set-rows';
import { setText } from './commands/set-text';
import { setKeyLabel, setSetting } from './commands/settings';
import { setTabStop } from './commands/tab-order';
import { unwrap, wrap } from './commands/wrap';
import { Draft } from './draft';
import { editsBetween } from './edits-between';
import type { Intent, IntentOf } from './intent';
import type { ElementId } from './outline/element';
import { Refusal, refuse } from './refusal';
import { followRecords } from './source/follow-records';

export interface Applied {
  /** For the text that the command was given. None when there was nothing to change. */
  readonly edits: readonly TextEdit[];
  /** The form after the edits, and what to select in it. */
  readonly form: CompiledForm;
  readonly selection: readonly ElementId[];
  readonly notices: readonly string[];
  /** Whether neighbours had to give way. */
  readonly hasPushed: boolean;
}

export interface Refused {
  readonly refusal: string;
}

type Command<Name extends Intent['do']> = (draft: Draft, intent: IntentOf<Name>) => ElementId[];

// prettier-ignore
const commands: { [Name in Intent['do']]: Command<Name> } = {
  add, move, nudge, resize, remove, align, distribute, sameSize, insertLane, deleteLane, setText, setRows,
  captionsToLabels, wrap, unwrap, convert, setAttribute, setHeader, setTabStop, addRecord, setRecord, paste, duplicate,
  setSetting, setKeyLabel,
};

/** Works out the edits for an intent, or why there can be none. Nothing is changed. */
export function runCommand(form: CompiledForm, intent: Intent): Applied | Refused {
  try {
    checkCells(intent);
    if (form.main.unit.syntax.isRefused) refuse('This form passes a limit, so it is edited in the source.');
    const draft = new Draft(form);
    const selection = (commands[intent.do] as Command<Intent['do']>)(draft, intent);
    if (draft.form !== form) followRecords(draft);
    checkNoNewError(form.diagnostics, draft.form.diagnostics);
    const { notices, hasPushed } = draft;
    const edits = editsBetween(form.text, draft.form.text);
    return {
      edits,
      form: draft.form,
      selection: selection.filter((id) => draft.outline.get(id)),
      notices: [...notices],
      hasPushed,
    };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}

/** Positions and sizes may have been typed. */
function checkCells(intent: Intent): void {
  const cells = intent.do === 'resize' ? intent.cells : 'target' in intent ? intent.target.cell : undefined;
  const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) <= limits.gridCells;
  if (!Object.values(cells ?? {}).every(isCount)) refuse('Cells are counted in whole numbers, up to 10,000.');
}

function checkNoNewError(before: readonly Diagnostic[], after: readonly Diagnostic[]): void {
  const errorsIn = (all: readonly Diagnostic[]): Diagnostic[] =>
    all.filter(({ severity }) => severity === 'error');
  const [known, errors] = [errorsIn(before), errorsIn(after)];
  const knownMessages = new Set(known.map(({ message }) => message));
  for (const code of new Set(errors.map((error) => error.code))) {
    const withCode = (error: Diagnostic): boolean => error.code === code;
    const found = errors.filter(withCode);
    if (found.length <= known.filter(withCode).length) continue;
    const fresh = found.find(({ message }) => !knownMessages.has(message)) ?? found[0];
    refuse(`That would break the form: ${fresh?.message}`);
  }
}
