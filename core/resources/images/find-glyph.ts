import { basename, dirname, join } from 'pathe';
import type { FileSource } from '../../text/file-source';
import { resolve } from '../../text/resolve-path';
import type { Environment } from '../project';
import { readNamedText } from '../trust';
import { builtInMap } from './built-in-map';
import { builtInFontPath, builtInMapPath } from './built-in-paths';
import { fileNamed } from './find-image-file';
import { parseGlyphMap, type GlyphMap } from './glyph-map';
import type { ImageAttempt } from './image-source';

const parsedMaps = new WeakMap<FileSource, Map<string, GlyphMap>>();

/** The glyph map that an entry of FGLIMAGEPATH is, or undefined when the entry is no file. */
export function glyphMapAt(environment: Environment, path: string): GlyphMap | undefined {
  if (path === builtInMapPath) return builtInMap();
  const { files } = environment;
  const text = readNamedText(environment, path);
  // FGLDIR may name a Genero that is not on this machine.
  if (typeof text !== 'string')
    return text.failure === 'missing' && path.endsWith('/lib/image2font.txt') ? builtInMap() : undefined;
  const known = parsedMaps.get(files) ?? new Map<string, GlyphMap>();
  parsedMaps.set(files, known);
  if (!known.has(text)) known.set(text, parseGlyphMap(text));
  return known.get(text);
}

/** A font lies beside its map or in a listed folder. Any map may name the bundled one. */
function findFont(environment: Environment, font: string, folders: readonly string[]): string | undefined {
  for (const folder of folders) {
    const path = resolve(folder, font);
    const found = fileNamed(environment, dirname(path), basename(path));
    if (found) return join(dirname(path), found);
  }
  return basename(font).toLowerCase() === 'fontawesome.ttf' ? builtInFontPath : undefined;
}

export function findGlyph(
  environment: Environment,
  name: string,
  { place, map }: { place: string; map: GlyphMap },
  folders: readonly string[],
): ImageAttempt {
  const glyph = map.get(name);
  if (!glyph) return { place, outcome: 'absent', note: `no ${name}` };
  const { codePoint, color, line } = glyph;
  const font =
    map === builtInMap() ? builtInFontPath : findFont(environment, glyph.font, [dirname(place), ...folders]);
  if (!font) {
    const note = `The font ${glyph.font} is neither beside this map nor in a folder of FGLIMAGEPATH.`;
    return { place, line, outcome: 'refused', note };
  }
  const note = `glyph ${codePoint.toString(16)}`;
  return { place, line, outcome: 'found', note, source: { kind: 'glyph', font, codePoint, color } };
}
