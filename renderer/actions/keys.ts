import type { Action } from './action';

const isMac = navigator.userAgent.includes('Macintosh');

/** Shortcuts name Latin letters and digits; on a layout that types others there, the key's place counts. */
function keyOf({ key, code }: KeyboardEvent): string {
  if (/^Digit\d$/.test(code) && !/^[-+=]$/.test(key)) return code.slice(-1);
  return /^Key[A-Z]$/.test(code) && !/^[ -~]$/.test(key) ? code.slice(-1) : key;
}

export function isPressed(shortcut: string, event: KeyboardEvent): boolean {
  const modifiers = shortcut.split(/\+(?!$)/);
  const key = modifiers.pop() ?? '';
  const has = (name: string): boolean => modifiers.includes(name);
  return (
    key.toLowerCase() === keyOf(event).toLowerCase() &&
    event.metaKey === (isMac && has('Mod')) &&
    event.ctrlKey === (has('Ctrl') || (!isMac && has('Mod'))) &&
    event.altKey === has('Alt') &&
    event.shiftKey === has('Shift')
  );
}

export function shortcutLabel(shortcut: string): string {
  if (!isMac) return shortcut.replace('Mod', 'Ctrl');
  return shortcut
    .replace('Ctrl+', '⌃')
    .replace('Alt+', '⌥')
    .replace(/(Mod\+)?Shift\+/, '⇧$1')
    .replace('Mod+', '⌘');
}

export function shortcutOf({ shortcuts }: Action): string | undefined {
  return shortcuts?.[0] && shortcutLabel(shortcuts[0]);
}
