import { isDialogOpen } from '../ui/dialog';
import type { Action } from './action';
import { allActions, isEnabled, runAction } from './action-table';
import { isPressed } from './keys';

/** What a text field does itself: plain keys, the clipboard, Select All and moving by words. */
const editsText =
  /^((Shift\+)?(?!F\d)[^+]+|Mod\+[ACVX]|Mod\+(Shift\+)?(Arrow\w+|Backspace|Delete|Home|End))$/;
const takesText = 'input, textarea, select, [contenteditable], .monaco-editor, [role=menu], [data-own-keys]';

function isIn(event: Event, selector: string): boolean {
  return event.target instanceof Element && event.target.closest(selector) !== null;
}

/** The source and the canvas each have their own use for keys such as F2 and F12. */
function choose(matches: readonly Action[], event: Event): Action | undefined {
  const ofSource = isIn(event, '.monaco-editor') ? matches.filter(({ id }) => id.startsWith('source.')) : [];
  return (ofSource.length > 0 ? ofSource : matches).find(isEnabled);
}

function hasOnlyEditingKeys({ shortcuts = [] }: Action): boolean {
  return shortcuts.every((shortcut) => editsText.test(shortcut));
}

function handle(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || !event.key) return;
  const inDialog = isDialogOpen();
  const isTyping = inDialog || isIn(event, takesText);
  const applies = (shortcut: string): boolean =>
    isPressed(shortcut, event) && !(isTyping && editsText.test(shortcut));
  const matches = allActions().filter(({ shortcuts }) => shortcuts?.some(applies));
  // A dialog's fields keep their own undo.
  if (inDialog && matches.some(({ menu }) => menu?.[0] === 'Edit')) return;
  const action = choose(matches, event);
  if (!action && matches.every(hasOnlyEditingKeys)) return;
  // Even the key of a disabled action must not reach the browser, where F5 reloads.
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
