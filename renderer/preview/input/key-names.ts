type Key = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

const generoNames = new Map(
  Object.entries({ Enter: 'Return', PageUp: 'Prior', PageDown: 'Next', ' ': 'Space' }),
);

export function isModifier({ key }: Key): boolean {
  return /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead|Process|Unidentified)$/.test(key);
}

/** Whether the key types a character. AltGr reports itself as Control and Alt together. */
export function isCharacter({ key, ctrlKey, metaKey, altKey }: Key): boolean {
  return [...key].length === 1 && !metaKey && ctrlKey === altKey;
}

/** A key as Genero names it, such as `Control-Shift-F3`. Command counts as Control. */
export function keyName(event: Key): string {
  const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
  const name = generoNames.get(key) ?? key.replace(/^Arrow/, '');
  if (isCharacter(event)) return name;
  const held = [(ctrlKey || metaKey) && 'Control', shiftKey && 'Shift', altKey && 'Alt'];
  return [...held.filter(Boolean), name.length === 1 ? name.toUpperCase() : name].join('-');
}
