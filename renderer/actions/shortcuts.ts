import { isDialogOpen } from '../ui/dialog';
import { allActions, isEnabled, runAction } from './action-table';
import { isPressed } from './keys';

/** What a text field does itself: plain keys, the clipboard, Select All and moving by words. */
const editsText =
  /^((Shift\+)?(?!F\d)[^+]+|Mod\+[ACVX]|Mod\+(Shift\+)?(Arrow\w+|Backspace|Delete|Home|End))$/;
const takesText = 'input, textarea, select, [contenteditable], .monaco-editor, [role=menu], [data-own-keys]';

function isIn(event: Event, selector: string): boolean {
  return event.target instanceof Element && event.target.closest(selector) !== null;
}

function handle(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || !event.key) return;
  const inDialog = isDialogOpen();
  const isTyping = inDialog || isIn(event, takesText);
  const applies = (shortcut: string): boolean =>
    isPressed(shortcut, event) && !(isTyping && editsText.test(shortcut));
  const matches = allActions().filter(({ shortcuts }) => shortcuts?.some(applies));
  // The source and the canvas each have their own use for keys such as F2 and F12.
  const ofSource = matches.filter(({ id }) => id.startsWith('source.') && isIn(event, '.monaco-editor'));
  const action = (ofSource.length > 0 ? ofSource : matches).find(isEnabled);
  // A dialog's fields keep their own undo. Other keys must never reach the browser, where F5 reloads.
  if (matches.length === 0 || (inDialog && matches.some(({ menu }) => menu?.[0] === 'Edit'))) return;
  if (!action && matches.every(({ shortcuts }) => shortcuts?.every((shortcut) => editsText.test(shortcut))))
    return;
  event.preventDefault();
  event.stopPropagation();
  if (action && !inDialog) runAction(action.id);
}

/**
 * Shortcuts come before whatever has the focus. Inside an element marked `data-own-keys`, such as a running
 * form, they come after it, and only for keys whose default it has not prevented.
 */
export function listenForShortcuts(): void {
  const isClaimed = (event: Event): boolean => isIn(event, '[data-own-keys]');
  window.addEventListener('keydown', (event) => isClaimed(event) || handle(event), { capture: true });
  window.addEventListener('keydown', (event) => isClaimed(event) && handle(event));
}
