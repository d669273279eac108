/** The names of keys, and the codes that fgl_keyval() gives them. */

const synonyms = new Map(
  Object.entries({
    enter: 'return',
    esc: 'escape',
    pageup: 'prior',
    prevpage: 'prior',
    previous: 'prior',
    pagedown: 'next',
    nextpage: 'next',
    del: 'delete',
    ins: 'insert',
    minus: '-',
    ' ': 'space',
  }),
);
const physicalCodes = new Map(
  Object.entries({
    tab: 9,
    return: 13,
    escape: 27,
    space: 32,
    up: 2000,
    down: 2001,
    left: 2002,
    right: 2003,
    next: 2005,
    prior: 2006,
    insert: 2014,
    delete: 2015,
    backspace: 2017,
    home: 2020,
    end: 2021,
  }),
);
/** These stand for whichever key has that action. */
const logicalCodes = new Map(Object.entries({ help: 2008, interrupt: 2011, cancel: 2011, accept: 2016 }));
const firstFunctionKeyCode = 3000;
const modifiers = /^(?:(?:control|ctrl|shift|alt)[-+])*/;

/** One spelling for each key: lower case, with Control, Shift and Alt in that order. */
export function normalizeKey(written: string): string {
  const key = written.toLowerCase();
  const [prefix = ''] = modifiers.exec(key) ?? [];
  const name = key.slice(prefix.length);
  const held = ['control', 'shift', 'alt'].filter((each) => prefix.replace('ctrl', 'control').includes(each));
  return [...held, synonyms.get(name) ?? name].join('-');
}

export function isCharacterKey(key: string): boolean {
  return [...key].length === 1;
}

/** Whether a keyboard has this normalized key. */
export function isPhysicalKey(key: string): boolean {
  const name = key.replace(modifiers, '');
  return isCharacterKey(name) || physicalCodes.has(name) || /^f\d+$/.test(name);
}

export function keyCodeOf(written: string): number | null {
  if (isCharacterKey(written)) return written.codePointAt(0) ?? null;
  const key = normalizeKey(written);
  const [, number, letter] = /^f(\d+)$|^control-([a-z])$/.exec(key) ?? [];
  if (number) return firstFunctionKeyCode + Number(number) - 1;
  if (letter) return letter.charCodeAt(0) - 'a'.charCodeAt(0) + 1;
  return physicalCodes.get(key) ?? logicalCodes.get(key) ?? null;
}
