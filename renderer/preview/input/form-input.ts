import type { Session } from '../run/session';
import { isCharacter, isModifier, keyName } from './key-names';
import { insertText, isEditingKey, isTextControl, playKey } from './play-key';

const dialogKeys = /^((Control-)?(Shift-)?Tab|Return|Escape|Up|Down|Prior|Next|Control-(Home|End))$/;
const listKeys = /^(Left|Right|Home|End|Space)$/;

function isAccelerator(session: Session, name: string): boolean {
  const actions = session.state.update?.dialog?.actions ?? [];
  return actions.some(
    ({ isEnabled, accelerators }) => isEnabled && accelerators.includes(name.toLowerCase()),
  );
}

/** Sends the keys that the focused control has left alone and that mean something to the dialog. */
export function sendKey(session: Session, event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || isModifier(event) || session.state.outcome) return;
  const name = keyName(event);
  const isEditing = isTextControl(event.target) && !event.target.readOnly;
  const isText = isEditing && event.target instanceof HTMLTextAreaElement;
  if (isText && /^(Up|Down|Prior|Next|Control-(Home|End))$/.test(name)) return;
  if (isEditing && isCharacter(event)) return;
  const isMenuKey = session.state.update?.dialog?.kind === 'menu' && isCharacter(event);
  if (
    dialogKeys.test(name) ||
    isAccelerator(session, name) ||
    isMenuKey ||
    (!isEditing && listKeys.test(name))
  ) {
    event.preventDefault();
    session.send({ kind: 'key', key: name });
  }
}

/** Holds keys and pasted text back from the controls of `form` while their turn has not come. */
export function holdEarlyInput(session: Session, form: HTMLElement, signal: AbortSignal): void {
  const { input } = session;
  const onKey = (event: KeyboardEvent): void => {
    if (!input.mustHold || event.isComposing || isModifier(event) || session.state.outcome) return;
    input.hold(() => playKey(event, form));
    // Other keys go on to the window as well, so that Stop and Save work while the program is busy.
    const name = keyName(event);
    if (isEditingKey(event) || dialogKeys.test(name) || isAccelerator(session, name)) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  const onText = (event: InputEvent): void => {
    const { data, cancelable } = event;
    if (!input.mustHold || !cancelable) return;
    event.preventDefault();
    if (data !== null) input.hold(() => insertText(data));
  };
  form.addEventListener('keydown', onKey, { capture: true, signal });
  form.addEventListener('beforeinput', onText, { capture: true, signal });
}
