import { dirname, join } from 'pathe';
import { encodingNamed } from '../../core/host/encodings';
import { builtInFglDir } from '../../core/resources/images/built-in-paths';
import type { Project } from '../../core/resources/project';
import { resolve } from '../../core/text/resolve-path';
import { kindOf, withAncestors } from '../files/paths';
import { resolveSearchPath, splitSearchPath } from './search-path';
import { readSettings, settingsFileName, type Settings } from './settings-file';

/** What the user, unlike a project's files, has said. */
export interface UserChoices {
  readonly variables: Readonly<Record<string, string | undefined>>;
  readonly workingFolder: string;
  readonly allowedFolders: readonly string[];
  readonly encoding?: string;
}

type PathSetting = 'FGLIMAGEPATH' | 'FGLDBPATH' | 'FGLRESOURCEPATH' | 'FGLLDPATH';

/** The nearest folder, from `folder` upward, that holds `formwright.json`. */
export function findProjectRoot(folder: string): string | undefined {
  return withAncestors(folder).find((candidate) => kindOf(join(candidate, settingsFileName)) === 'file');
}

/** Throws a `SettingsError` when the project's `formwright.json` is damaged. */
export function loadProject(root: string, choices: UserChoices): Project {
  const path = join(root, settingsFileName);
  return mergeSettings(root, kindOf(path) === 'file' ? readSettings(path) : { version: 1 }, choices);
}

export function mergeSettings(root: string, settings: Settings, choices: UserChoices): Project {
  const { variables, workingFolder } = choices;
  const fromUser = (path: string): string => resolve(workingFolder, path);
  const allowedFolders = [
    ...choices.allowedFolders,
    ...splitSearchPath(variables.FORMWRIGHT_ALLOW ?? ''),
  ].map(fromUser);
  const placeholders = {
    FGLDIR: variables.FGLDIR ? fromUser(variables.FGLDIR) : builtInFglDir,
    FGLAPPDIR: variables.FGLAPPDIR ? fromUser(variables.FGLAPPDIR) : root,
  };
  if (variables.FGLDIR) allowedFolders.push(join(placeholders.FGLDIR, 'lib'));

  const searchPath = (name: PathSetting): string[] | undefined => {
    const [variable, setting] = [variables[name], settings[name]];
    if (!variable) return setting ? resolveSearchPath(setting, root, placeholders) : undefined;
    const paths = resolveSearchPath(variable, workingFolder, placeholders);
    // The fonts of a glyph map lie beside it.
    allowedFolders.push(...paths.map((path) => (kindOf(path) === 'file' ? dirname(path) : path)));
    return paths;
  };

  const defines = Object.entries(settings.defines ?? {}).map(
    ([name, value]) => [name, String(value)] as const,
  );
  return {
    root,
    allowedFolders,
    imagePath: searchPath('FGLIMAGEPATH'),
    schemaPath: searchPath('FGLDBPATH') ?? [],
    resourcePath: searchPath('FGLRESOURCEPATH') ?? [],
    modulePath: searchPath('FGLLDPATH') ?? [],
    dbDate: variables.DBDATE || settings.DBDATE,
    dbFormat: variables.DBFORMAT || settings.DBFORMAT,
    dbMoney: variables.DBMONEY || settings.DBMONEY,
    dbCentury: variables.DBCENTURY || settings.DBCENTURY,
    encoding: encodingNamed(choices.encoding ?? settings.encoding ?? ''),
    defines: Object.fromEntries(defines),
  };
}
