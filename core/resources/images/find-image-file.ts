import { basename, dirname, join } from 'pathe';
import { isWithin } from '../../host/is-within';
import type { Environment } from '../project';
import type { ImageAttempt } from './image-source';

/** Tried in this order after the name as it is written. */
const suffixes = ['.png', '.svg', '.gif', '.jpg', '.jpeg', '.bmp', '.ico', '.tiff', '.tif'];

/** The real name of a file in a folder. Another case will do, since projects move between systems. */
export function fileNamed({ files }: Environment, folder: string, name: string): string | undefined {
  const lower = name.toLowerCase();
  const matches = files
    .list(folder)
    .filter((entry) => !entry.isDirectory && entry.name.toLowerCase() === lower);
  return (matches.find((entry) => entry.name === name) ?? matches[0])?.name;
}

/** Looks for the image at `path`, with or without its extension. */
export function findImageFile(environment: Environment, path: string): ImageAttempt {
  const [place, name] = [dirname(path), basename(path)];
  let refusal: string | undefined;
  for (const suffix of ['', ...suffixes]) {
    const found = fileNamed(environment, place, name + suffix);
    if (!found) continue;
    const file = join(place, found);
    // Reading shows whether the trust rules admit the file. The loader checks the content of what passes.
    const content = environment.files.readText(file);
    const hasImageSuffix = suffixes.some((known) => found.toLowerCase().endsWith(known));
    if (typeof content !== 'string' && content.failure === 'refused') refusal ??= content.message;
    else if (!hasImageSuffix && (typeof content === 'string' || found.includes('.'))) {
      refusal ??= `${found} is not an image.`;
    } else return { place, outcome: 'found', note: found, source: { kind: 'file', path: file } };
  }
  if (!refusal && !isWithin(environment.project.root, place)) {
    const probe = environment.files.readText(path);
    if (typeof probe !== 'string' && probe.failure === 'refused') refusal = probe.message;
  }
  if (refusal) return { place, outcome: 'refused', note: refusal };
  return { place, outcome: 'absent', note: name.includes('.') ? `no ${name}` : `no ${name}.*` };
}
