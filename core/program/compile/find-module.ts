import { basename, dirname, join } from 'pathe';
import { findInFolder, findNearby, nearbyFolders } from '../../resources/nearby';
import type { Environment } from '../../resources/project';
import type { DirectoryEntry } from '../../text/file-source';
import { resolve } from '../../text/resolve-path';

/** The source of `IMPORT FGL a.b.name`: beside the importer, along FGLLDPATH, or nearby. */
export function findImport(
  environment: Environment,
  from: string,
  path: readonly string[],
): string | undefined {
  const { modulePath, root } = environment.project;
  const folders = [dirname(from), ...modulePath, root].map((folder) => join(folder, ...path.slice(0, -1)));
  const [found] = findNearby(environment, dirname(from), `${path.at(-1)}.4gl`, folders);
  return found;
}

export function findGlobals({ files }: Environment, from: string, name: string): string | undefined {
  const candidates = [resolve(dirname(from), name), resolve(dirname(from), basename(name))];
  return candidates.map((path) => findInFolder(files, dirname(path), basename(path))).find(Boolean);
}

const indexes = new WeakMap<readonly DirectoryEntry[], Map<string, string>>();

/** The modules of a folder that could be linked, by the functions that they define. */
function functionsIn({ files }: Environment, folder: string): ReadonlyMap<string, string> {
  const entries = files.list(folder);
  const known = indexes.get(entries);
  if (known) return known;
  const index = new Map<string, string>();
  let isWhole = true;
  for (const { name } of entries.filter((entry) => /\.4gl$/i.test(entry.name))) {
    const text = files.readText(join(folder, name));
    if (typeof text !== 'string') isWhole = false;
    else if (!/^[ \t]*(function\s+)?main\b/im.test(text)) {
      for (const [, defined = ''] of text.matchAll(
        /^[ \t]*(?:public\s+)?(?:function|report|dialog)\s+(\w+)\s*\(/gim,
      )) {
        index.set(defined.toLowerCase(), join(folder, name));
      }
    }
  }
  // A text that is still on its way reads as missing, and the next attempt must see it.
  if (isWhole) indexes.set(entries, index);
  return index;
}

/**
 * Finds the module that defines a function. A real program has a link step that lists its modules; here
 * they are those without MAIN in its folder, along FGLLDPATH, and in nearby folders called lib or common.
 */
export function linker(environment: Environment, main: string): (name: string) => string | undefined {
  let found: ReadonlyMap<string, string>[] | undefined;
  return (name) => {
    if (!found) {
      const libraries = [...nearbyFolders(environment.files, dirname(main))].filter((folder) =>
        /\/(libs?|common|shared)$/i.test(folder),
      );
      found = [dirname(main), ...environment.project.modulePath, ...libraries].map((folder) =>
        functionsIn(environment, folder),
      );
    }
    return found.find((index) => index.has(name))?.get(name);
  };
}
