import iconVariables from 'font-awesome/scss/_variables.scss?raw';
import type { Glyph, GlyphMap } from './glyph-map';

/** The image names that Genero applications commonly use, under the Font Awesome icon that stands for them. */
const usualNames: Readonly<Record<string, string>> = {
  'angle-double-down': 'nextpage',
  'angle-double-up': 'prevpage',
  'arrow-down': 'down arrdown',
  'arrow-left': 'left back arrleft',
  'arrow-right': 'right arright',
  'arrow-up': 'up arrup',
  backward: 'rewind',
  ban: 'interrupt stop',
  bars: 'menu list',
  calculator: 'sum',
  'caret-down': 'combo bigcombo',
  check: 'accept ok hook yes apply',
  clipboard: 'paste editpaste',
  cog: 'settings options services prop',
  download: 'import',
  eraser: 'clear',
  'exclamation-triangle': 'attention exclamation warning',
  'fast-backward': 'first firstrow gobegin',
  'fast-forward': 'last lastrow goend',
  'file-o': 'new file filenew',
  'files-o': 'copy editcopy',
  'floppy-o': 'save saveas disk diskas filesave',
  'folder-open-o': 'open fileopen diropen',
  forward: 'forwind',
  'frown-o': 'ssmiley',
  'info-circle': 'about info information',
  language: 'lingua',
  'level-up': 'uplevel',
  'list-ul': 'textlistbullet',
  minus: 'listdel',
  pencil: 'edit update modify change pen',
  plus: 'add append insert listadd listins',
  print: 'printer',
  'question-circle': 'help quest question',
  repeat: 'redo',
  scissors: 'cut editcut',
  search: 'zoom find query lookup',
  'search-plus': 'findnext',
  'sign-out': 'exit quit',
  'smile-o': 'smiley',
  'step-backward': 'prev previous prevrow gorev',
  'step-forward': 'next nextrow goforw',
  times: 'cancel close no',
  'trash-o': 'delete garbage',
  upload: 'export',
};

let built: GlyphMap | undefined;

/** Every icon as `fa-name` and under its plain name, and the usual names of actions. */
export function builtInMap(): GlyphMap {
  if (built) return built;
  const glyphs = new Map<string, Glyph>();
  for (const [, name = '', ordinal = ''] of iconVariables.matchAll(/^\$fa-var-([\w-]+): "\\(\w+)"/gm)) {
    const glyph = { font: 'FontAwesome.ttf', codePoint: Number.parseInt(ordinal, 16) };
    glyphs.set(`fa-${name}`, glyph).set(name, glyph);
  }
  for (const [icon, names] of Object.entries(usualNames)) {
    const glyph = glyphs.get(`fa-${icon}`);
    if (!glyph) throw new Error(`Font Awesome has no icon called ${icon}.`);
    for (const name of names.split(' ')) glyphs.set(name, glyph);
  }
  return (built = glyphs);
}

/** The map as a program reads it from `$FGLDIR/lib/image2font.txt`. */
export function builtInMapText(): string {
  return [...builtInMap()]
    .map(([name, { font, codePoint }]) => `${name}=${font}:${codePoint.toString(16)}\n`)
    .join('');
}
