import type { DirectoryEntry, FileSource } from '../text/file-source';
import type { Environment } from './project';

export const levelsUp = 3;
export const levelsDown = 2;
const maximumFolders = 300;
/** A folder that holds one of these is the top of a repository or a project. */
export const boundaryMarks = ['.git', 'formwright.json'];

interface Listing {
  /** Real names by their lower-case form. */
  readonly names: ReadonlyMap<string, string>;
  readonly folders: readonly string[];
}

const listings = new WeakMap<readonly DirectoryEntry[], Listing>();

function listingOf(files: FileSource, directory: string): Listing {
  const entries = files.list(directory);
  let listing = listings.get(entries);
  if (!listing) {
    const searched = entries.filter(
      ({ name, isDirectory }) => isDirectory && !/^(\.|node_modules$)/.test(name),
    );
    listing = {
      names: new Map(entries.map(({ name }) => [name.toLowerCase(), name])),
      folders: searched.map(({ name }) => inFolder(directory, name)).sort(),
    };
    listings.set(entries, listing);
  }
  return listing;
}

function inFolder(directory: string, name: string): string {
  return directory.endsWith('/') ? directory + name : `${directory}/${name}`;
}

/** Schemas, strings, styles, action defaults, toolbars and menus: what may be found outside a project. */
export function isResource(name: string): boolean {
  return /\.(sch|val|att|str|42s|4st|4ad|4tb|4tm)$/i.test(name);
}

/** The path of `name` in one folder. Case is ignored, since projects move between Windows and Unix. */
export function findInFolder(files: FileSource, directory: string, name: string): string | undefined {
  const found = listingOf(files, directory).names.get(name.toLowerCase());
  return found && inFolder(directory, found);
}

/**
 * The folders where a project may keep what belongs to the files in `directory`, nearest first: the folder
 * and those below it, then the same for its parents, up to the top of the repository or project.
 */
export function* nearbyFolders(files: FileSource, directory: string): Generator<string> {
  let remaining = maximumFolders;
  let searched: string | undefined;
  for (let top = directory, up = 0; up <= levelsUp; up++) {
    let level = [top];
    for (let down = 0; down <= levelsDown; down++) {
      for (const folder of level) {
        if (remaining-- <= 0) return;
        yield folder;
      }
      if (down === levelsDown) break;
      level = level
        .flatMap((folder) => listingOf(files, folder).folders)
        .filter((folder) => folder !== searched);
      // A folder of hundreds of projects is no neighbourhood, but a parent may still hold the file.
      if (level.length > remaining - levelsUp) break;
    }
    const { names } = listingOf(files, top);
    const parent = top.slice(0, top.lastIndexOf('/'));
    if (!parent.includes('/') || boundaryMarks.some((mark) => names.has(mark))) return;
    [searched, top] = [top, parent];
  }
}

/** Every file called `name`, first along `searchPath`, then near `directory`. */
export function* findNearby(
  { files }: Environment,
  directory: string,
  name: string,
  searchPath: readonly string[] = [],
): Generator<string> {
  for (const folders of [searchPath, nearbyFolders(files, directory)]) {
    for (const folder of folders) {
      const found = findInFolder(files, folder, name);
      if (found) yield found;
    }
  }
}
