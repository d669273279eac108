import { extname } from 'pathe';
import { compileForm } from '../../core/form/compile-form';
import { isFailure } from '../../core/host/failure';
import type { Environment } from '../../core/resources/project';
import type { Diagnostic } from '../../core/text/diagnostic';
import { type Projects, readInProject } from '../project/projects';
import { SettingsError } from '../project/settings-error';
import { findingsOf, type Finding } from './report';

type Checker = (path: string, text: string, environment: Environment) => readonly Diagnostic[];

/** By extension. */
type Checkers = ReadonlyMap<string, Checker>;

const checkForm: Checker = (path, text, environment) => compileForm(path, text, environment).diagnostics;

const loaders: Readonly<Record<string, () => Checker | Promise<Checker>>> = {
  '.per': () => checkForm,
  '.4gl': async () => (await import('../../core/help/program/check-program')).checkProgram,
};

/** Folders are searched for all of these. */
export const checkedExtensions = Object.keys(loaders);

export interface FileToCheck {
  readonly path: string;
  /** A link that a search found, and the user did not name, may lead out of the project. */
  readonly isFoundLink: boolean;
}

/** The findings of a file, or why it could not be checked. */
export type CheckResult = Finding[] | string;

/** Forms alone do without the checker of programs, which takes longer to load than a form to check. */
export async function loadCheckers(files: readonly FileToCheck[]): Promise<Checkers> {
  const checkers = new Map<string, Checker>();
  for (const [extension, load] of Object.entries(loaders))
    if (files.some(({ path }) => path.toLowerCase().endsWith(extension)))
      checkers.set(extension, await load());
  return checkers;
}

export function checkFile(
  { path, isFoundLink }: FileToCheck,
  projects: Projects,
  checkers: Checkers,
): CheckResult {
  try {
    const environment = projects.environmentOf(path);
    const file =
      (isFoundLink ? environment.disk.refusalOf(path) : undefined) ?? readInProject(path, environment);
    if (isFailure(file)) return file.message;
    const checker = checkers.get(extname(path).toLowerCase());
    if (!checker) return `${path} is not a ${checkedExtensions.join(' or ')} file.`;
    return findingsOf(file, checker(path, file.text, environment), environment.files);
  } catch (error) {
    // One file must not cost the results of thousands.
    return error instanceof SettingsError ? error.message : `${path} could not be checked: ${String(error)}`;
  }
}
