/** Genero's names for the colours of the user's desktop. */
const systemColors = new Map(
  Object.entries({
    window: '--surface',
    systembackground: '--surface',
    background: '--canvas',
    appworkspace: '--canvas',
    systemalternatebackground: '--panel',
    buttonface: '--panel',
    infobackground: '--panel',
    highlight: '--accent',
    highlighttext: '--on-accent',
    windowtext: '--text',
    buttontext: '--text',
    infotext: '--text',
    graytext: '--muted',
  }),
);

/** Genero's names that CSS lacks, and the terminal's, toned so that they can be read on white. */
const namedColors = new Map(
  Object.entries({
    red: '#d12f2f',
    green: '#23863a',
    blue: '#2850d8',
    cyan: '#0b8fa3',
    magenta: '#b52ab5',
    darkolive: '#505c30',
    darkteal: '#1d5c5c',
    darkyellow: '#aaaa00',
    lightred: '#ff9f9f',
    lightmagenta: '#ffc0ff',
    lightolive: '#c4c47a',
    lightorange: '#ffcc80',
    lightteal: '#8fd6d6',
  }),
);

/**
 * A colour of a style or an attribute as CSS; undefined for what is no colour. Styles are written for a light
 * window, so in the dark theme a colour keeps its hue and takes a lightness that suits its role.
 */
export function cssColor(name: string | undefined, role: 'text' | 'fill'): string | undefined {
  const key = name?.trim().toLowerCase() ?? '';
  if (systemColors.has(key)) return `var(${systemColors.get(key)})`;
  const color = namedColors.get(key) ?? key;
  if (!/^#?\w+$|^rgba?\([\d\s,.%]+\)$/.test(color) || !CSS.supports('color', color)) return undefined;
  const lightness = role === 'text' ? 'max(l, 0.78) c' : 'min(l, max(0.24, 1.22 - l), 0.45) calc(c * 0.8)';
  return `light-dark(${color}, oklch(from ${color} ${lightness} h))`;
}

/** Black or white, whichever stands out more from a CSS colour. */
export function readableOn(fill: string): string {
  return `oklch(from ${fill} clamp(0, (0.66 - l) * 1000, 1) 0 0)`;
}
