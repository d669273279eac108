/** fgl_winmessage() and its kin, each a MENU of style dialog or a PROMPT. */
import type { BlockSpec } from '../../dialog/dialog-spec';
import { prompt, runDialog } from '../../dialog/run-dialog';
import type { Task } from '../machine/task';
import type { Runtime } from '../runtime';
import type { Native } from './native';

interface Box {
  readonly title: string;
  readonly text: string;
  readonly image: string;
  readonly labels: readonly string[];
  readonly preferred?: string;
}

/** A lone OK also answers Escape and the window's cross. */
function buttonBlock(label: string, isAlone: boolean, choose: () => void): BlockSpec {
  const isOk = label.toLowerCase() === 'ok';
  const takesEscape = label.toLowerCase() === 'cancel' || (isOk && isAlone);
  return {
    event: 'command',
    names: takesEscape ? ['escape'] : [],
    values: [isOk ? 'OK' : label.charAt(0).toUpperCase() + label.slice(1)],
    attributes: new Map(isOk ? [['alias', isAlone ? 'accept close' : 'accept']] : []),
    handler: choose,
  };
}

/** Gives the label of the button that was chosen. */
function* messageBox(runtime: Runtime, { title, text, image, labels, preferred }: Box): Task<string> {
  let chosen = '';
  const start: BlockSpec = {
    event: 'before menu',
    names: [],
    values: [],
    attributes: new Map(),
    handler() {
      if (runtime.ui.dialog) runtime.ui.dialog.option = preferred?.toLowerCase();
    },
  };
  const buttons = labels.map((label) => buttonBlock(label, labels.length === 1, () => (chosen = label)));
  const attributes = new Map(Object.entries({ style: 'dialog', comment: text, image }));
  yield* runDialog(runtime, {
    form: 'menu',
    parts: [],
    attributes,
    blocks: [start, ...buttons],
    text: title,
  });
  return chosen;
}

const question: Native = (call) =>
  messageBox(call.runtime, {
    title: call.word(0),
    text: call.word(1),
    preferred: call.word(2),
    labels: call.word(3).split('|'),
    image: call.word(4),
  });

export const messageBoxTable: Record<string, Native> = {
  fgl_winquestion: question,
  fgl_winbutton: question,
  *fgl_winmessage(call) {
    yield* messageBox(call.runtime, {
      title: call.word(0),
      text: call.word(1),
      image: call.word(2),
      labels: ['ok'],
    });
  },
  *fgl_winwait(call) {
    yield* messageBox(call.runtime, { title: '', text: call.word(0), image: 'information', labels: ['ok'] });
  },
  *fgl_winprompt(call) {
    return (yield* prompt(call.runtime, call.word(2))) ?? call.value(3);
  },
};
