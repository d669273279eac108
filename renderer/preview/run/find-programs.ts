import { basename, dirname, extname, join } from 'pathe';
import { nearbyFolders } from '../../../core/resources/nearby';
import type { OpenDocument } from '../../document/open-document';
import type { ProjectEnvironment } from '../../document/project-environment';

/** Every one is read, so a folder of thousands is searched only among the likeliest. */
const modulesRead = 200;
const lettersCompared = 6;

export const stemOf = (path: string): string => basename(path, extname(path));

export function hasMain(text: string): boolean {
  return /^\s*(MAIN\b|(PUBLIC\s+)?FUNCTION\s+main\s*\()/im.test(text);
}

function opensForm(text: string, form: string): boolean {
  const names = text.matchAll(
    /^(?!\s*(?:#|--(?!#))).*?\b(?:FORM\s+\w+\s+FROM|WITH\s+FORM)\s+["']([^"'\n]+)["']/gim,
  );
  return [...names].some(
    ([, name = '']) =>
      basename(name)
        .replace(/\.(per|42f)$/i, '')
        .toLowerCase() === form,
  );
}

function imports(text: string, module: string): boolean {
  const names = text.matchAll(/^\s*IMPORT\s+FGL\s+(?:\w+\.)*(\w+)/gim);
  return [...names].some(([, name = '']) => name.toLowerCase() === stemOf(module).toLowerCase());
}

async function nearbyModules({ files, documentPath }: ProjectEnvironment): Promise<string[]> {
  return files.settle(() =>
    [...nearbyFolders(files, dirname(documentPath))].flatMap((folder) =>
      files.list(folder).flatMap(({ name }) => (/\.4gl$/i.test(name) ? [join(folder, name)] : [])),
    ),
  );
}

/** The programs, on disk or only in a tab, that open a form themselves or through a module that they import. */
export async function programsOpening(
  environment: ProjectEnvironment,
  documents: readonly OpenDocument[],
  countsLibraries = false,
): Promise<string[]> {
  const form = stemOf(environment.documentPath).toLowerCase();
  const open = documents.filter(({ state }) => state.kind === 'program').map(({ state }) => state.path);
  // A form is often named after its program, with something added.
  const isAlike = (path: string): number =>
    Number(form.startsWith(stemOf(path).toLowerCase().slice(0, lettersCompared)));
  const nearby = (await nearbyModules(environment)).sort((a, b) => isAlike(b) - isAlike(a));
  const modules = await Promise.all(
    [...new Set([...open, ...nearby.slice(0, modulesRead)])].map(async (path) => {
      const text = await environment.disk.readText(path);
      return { path, text: typeof text === 'string' ? text : '' };
    }),
  );
  const openers = modules.filter(({ text }) => opensForm(text, form));
  return modules
    .filter(
      ({ path, text }) =>
        (countsLibraries || hasMain(text)) &&
        openers.some((opener) => opener.path === path || imports(text, opener.path)),
    )
    .map(({ path }) => path)
    .sort();
}
