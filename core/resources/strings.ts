import { basename, dirname, extname, join } from 'pathe';
import type { FormNode } from '../form/tree/form-node';
import type { Diagnostic } from '../text/diagnostic';
import { nearbyFolders } from './nearby';
import type { Environment } from './project';

export interface StringTable {
  readonly texts: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Strings extends StringTable {
  /** The languages that have a folder of their own, such as `fr` or `zh_TW`. */
  readonly languages: readonly string[];
}

const quoted = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'`;
const blanks = String.raw`(?:\s|(?:#|--).*(?!.))*`;
const entryPattern = new RegExp(String.raw`(${quoted}|[\w.]+)\s*=\s*(${quoted})[ \t]*;?`, 'y');
const blankPattern = new RegExp(blanks, 'y');
const escapes: Readonly<Record<string, string>> = { n: '\n', l: '\n', r: '\r', t: '\t', '\n': '' };

function unquote(literal: string): string {
  if (!/^["']/.test(literal)) return literal;
  return literal.slice(1, -1).replace(/\\([^])/g, (_, character: string) => escapes[character] ?? character);
}

/** Reads a `.str` file. A line that is no entry gets a warning, and the rest is still read. */
export function parseStrings(path: string, text: string): StringTable {
  const texts = new Map<string, string>();
  const diagnostics: Diagnostic[] = [];
  for (let at = 0; ;) {
    blankPattern.lastIndex = at;
    blankPattern.test(text);
    const start = (entryPattern.lastIndex = blankPattern.lastIndex);
    if (start >= text.length) return { texts, diagnostics };
    const [entry, key = '', value = ''] = entryPattern.exec(text) ?? [];
    if (entry) {
      texts.set(unquote(key), unquote(value));
      at = start + entry.length;
    } else {
      const lineEnd = text.indexOf('\n', start);
      at = lineEnd < 0 ? text.length : lineEnd;
      const message = 'This is not an entry. Write it as "key" = "text".';
      diagnostics.push({ severity: 'warning', code: null, message, location: { path, start, end: at } });
    }
  }
}

const maximumFiles = 100;

let languageNames: Intl.DisplayNames | undefined;

/** Two letters alone could be `db` or `ui`, so a language must be one that the platform can name. */
function languageOf(path: string): string | undefined {
  const folder = basename(dirname(path));
  const code = /^([a-z]{2})([_-][A-Za-z]{2}(\.[\w-]+)?)?$/.exec(folder)?.[1];
  if (!code) return undefined;
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return languageNames.of(code) ? folder : undefined;
}

function findStringFiles({ files, project }: Environment, directory: string): string[] {
  const subfolders = (folder: string): string[] =>
    files.list(folder).flatMap(({ name, isDirectory }) => (isDirectory ? [join(folder, name)] : []));
  const listed = project.resourcePath.flatMap((folder) => [folder, ...subfolders(folder)]);
  return [...new Set([...listed, ...nearbyFolders(files, directory)])].flatMap((folder) =>
    files.list(folder).flatMap(({ name }) => (/\.str$/i.test(name) ? [join(folder, name)] : [])),
  );
}

/**
 * The localized strings for the form or program at `path`. Which files a real run would load depends on its
 * profile, so all nearby ones count: those of `language` first, then by name (its own, `default`, others).
 */
export function loadStrings(environment: Environment, path: string, language?: string): Strings {
  const stem = (file: string): string => basename(file, extname(file)).toLowerCase();
  const found = findStringFiles(environment, dirname(path)).map((file) => ({
    file,
    language: languageOf(file),
  }));
  const languages = [...new Set(found.flatMap((entry) => entry.language ?? []))].sort();
  const fallback = languages.find((name) => name.startsWith('en')) ?? languages[0];
  const preferred = language ? [language, undefined, fallback] : [undefined, fallback];
  const nameRank = (file: string): number => ['default', stem(path)].indexOf(stem(file));
  const chosen = found
    .filter((entry) => preferred.includes(entry.language))
    .sort(
      (a, b) =>
        preferred.indexOf(a.language) - preferred.indexOf(b.language) || nameRank(b.file) - nameRank(a.file),
    )
    .slice(0, maximumFiles);

  const tables = chosen.flatMap(({ file }) => {
    const text = environment.files.readText(file);
    return typeof text === 'string' ? [parseStrings(file, text)] : [];
  });
  return {
    texts: new Map(tables.toReversed().flatMap((table) => [...table.texts])),
    diagnostics: tables.flatMap((table) => table.diagnostics),
    languages,
  };
}

/** A node's attributes, with each that its `LStr` child names replaced by the text for that key. */
export function localizedAttributes(
  node: FormNode,
  texts: ReadonlyMap<string, string>,
): Record<string, string> {
  const attributes = { ...node.attributes };
  for (const child of node.children.filter(({ tag }) => tag === 'LStr')) {
    for (const [name, key] of Object.entries(child.attributes))
      attributes[name] = texts.get(key) ?? attributes[name] ?? key;
  }
  return attributes;
}
