import { dirname, isAbsolute, relative } from 'pathe';
import { isWithin } from '../../host/is-within';
import { resolve } from '../../text/resolve-path';
import type { Environment } from '../project';
import { builtInMap } from './built-in-map';
import { builtInMapPath } from './built-in-paths';
import { findGlyph, glyphMapAt } from './find-glyph';
import { findImageFile } from './find-image-file';
import type { ImageAttempt, ImageLookup, ImageRequest, ImageSource } from './image-source';
import { isRemote, serverOf } from './remote';

/** The places that are tried when FGLIMAGEPATH is not set. */
export function usualImagePlaces(directory: string, root: string): string[] {
  return [directory, root, builtInMapPath];
}

function* localAttempts(environment: Environment, request: ImageRequest): Generator<ImageAttempt> {
  const { name, directory, isFieldValue } = request;
  const { imagePath, root } = environment.project;
  const entries = (imagePath ?? usualImagePlaces(directory, root)).map((place) => ({
    place,
    map: glyphMapAt(environment, place),
  }));
  const folders = entries.filter(({ map }) => !map).map(({ place }) => place);
  const tried = new Set<string>();

  function* tryFile(folder: string): Generator<ImageAttempt> {
    const path = resolve(folder, name);
    if (tried.has(path)) return;
    tried.add(path);
    const attempt = findImageFile(environment, path);
    const isRestricted = imagePath && !isFieldValue && !folders.some((listed) => isWithin(listed, path));
    if (!attempt.source || !isRestricted) yield attempt;
    else
      yield {
        place: dirname(path),
        outcome: 'refused',
        note: `${attempt.note} is not below a folder of FGLIMAGEPATH.`,
      };
  }

  for (const { place, map } of entries) {
    if (map) yield findGlyph(environment, name, { place, map }, folders);
    else yield* tryFile(place);
  }
  // A path, unlike a bare name, may also start from the working folder.
  if (isAbsolute(name) || /[/\\]/.test(name)) yield* tryFile(directory);
  if (builtInMap().has(name)) {
    const note = `The built-in map has ${name}, but FGLIMAGEPATH does not list $FGLDIR/lib/image2font.txt.`;
    yield { place: builtInMapPath, outcome: 'refused', note };
  }
}

/** Resolves an image name as the Genero runtime does: the first entry of FGLIMAGEPATH that knows it wins. */
export function lookUpImage(environment: Environment, request: ImageRequest): ImageLookup {
  const name = request.name.trim();
  if (name === '') return { attempts: [] };
  if (isRemote(name)) {
    const source: ImageSource = { kind: 'remote', url: name, server: serverOf(name) };
    return { source, attempts: [{ place: source.server, outcome: 'found', note: name, source }] };
  }
  const attempts: ImageAttempt[] = [];
  for (const attempt of localAttempts(environment, { ...request, name })) {
    attempts.push(attempt);
    if (attempt.source) return { source: attempt.source, attempts };
  }
  return { attempts };
}

/** A source as scripts name it: a path from the project folder, `glyph:f030`, or an address. */
export function describeImageSource(source: ImageSource, root: string): string {
  if (source.kind === 'glyph') return `glyph:${source.codePoint.toString(16)}`;
  return source.kind === 'file' ? relative(root, source.path) : source.url;
}
