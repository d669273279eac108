export interface Glyph {
  /** The name of the font file, as the map writes it. */
  readonly font: string;
  readonly codePoint: number;
  readonly color?: string;
  readonly line?: number;
}

export type GlyphMap = ReadonlyMap<string, Glyph>;

const entryPattern = /^([^#=][^=]*)=\s*(\S.*?):\s*(?:0x|U\+)?([0-9a-f]{1,6})\s*(?::\s*(#?\w*))?$/i;

/** Reads lines of `name=font-file:ordinal[:colour]`. Comments and other lines map nothing. */
export function parseGlyphMap(text: string): GlyphMap {
  const glyphs = new Map<string, Glyph>();
  text.split('\n').forEach((content, index) => {
    const [, name = '', font = '', ordinal = '', color] = entryPattern.exec(content.trim()) ?? [];
    const codePoint = Number.parseInt(ordinal, 16);
    if (codePoint <= 0x10ffff && !glyphs.has(name.trim())) {
      glyphs.set(name.trim(), { font: font.trim(), codePoint, color: color || undefined, line: index + 1 });
    }
  });
  return glyphs;
}
