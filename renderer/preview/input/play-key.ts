import { isCharacter, keyName } from './key-names';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

export function isTextControl(element: unknown): element is TextControl {
  return (
    element instanceof HTMLTextAreaElement ||
    (element instanceof HTMLInputElement && element.selectionEnd !== null)
  );
}

/** Types over the selection of the focused control. */
export function insertText(text: string): void {
  const control = document.activeElement;
  if (!isTextControl(control) || control.readOnly) return;
  control.setRangeText(text, control.selectionStart ?? 0, control.selectionEnd ?? 0, 'end');
  control.dispatchEvent(new InputEvent('input', { bubbles: true }));
}

const caretMoves = new Map<string, [direction: string, unit: string]>([
  ['ArrowLeft', ['backward', 'character']],
  ['ArrowRight', ['forward', 'character']],
  ['ArrowUp', ['backward', 'line']],
  ['ArrowDown', ['forward', 'line']],
  ['Home', ['backward', 'lineboundary']],
  ['End', ['forward', 'lineboundary']],
  ['Backspace', ['backward', 'character']],
  ['Delete', ['forward', 'character']],
]);

/** Whether `playKey` can do what the browser would have done with the key. */
export function isEditingKey(event: KeyboardEvent): boolean {
  return isCharacter(event) || caretMoves.has(event.key) || keyName(event) === 'Control-A';
}

function editWith(control: TextControl, event: KeyboardEvent): void {
  const move = caretMoves.get(event.key);
  if (isCharacter(event)) return insertText(event.key);
  if (event.key === 'Enter' && control instanceof HTMLTextAreaElement) return insertText('\n');
  if (keyName(event) === 'Control-A') return control.select();
  if (!move) return;
  const [direction, unit] = move;
  const erases = event.key === 'Backspace' || event.key === 'Delete';
  const step = event.ctrlKey && unit === 'character' ? 'word' : unit;
  if (!erases || control.selectionStart === control.selectionEnd)
    getSelection()?.modify(erases || event.shiftKey ? 'extend' : 'move', direction, step);
  if (erases && control.selectionStart !== control.selectionEnd) insertText('');
}

/** Gives a key that was held to the control that has the focus now. A browser acts only on real keys. */
export function playKey(original: KeyboardEvent, form: HTMLElement): void {
  const target = form.contains(document.activeElement) ? document.activeElement : form;
  const { key, ctrlKey, metaKey, shiftKey, altKey } = original;
  const init = { key, ctrlKey, metaKey, shiftKey, altKey, bubbles: true, cancelable: true };
  if (target?.dispatchEvent(new KeyboardEvent('keydown', init)) && isTextControl(target))
    editWith(target, original);
}
