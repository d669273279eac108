import { extname, join, relative } from 'pathe';
import { compileForm } from '../../core/form/compile-form';
import { checkProgram } from '../../core/help/program/check-program';
import { isFailure } from '../../core/host/failure';
import type { Environment } from '../../core/resources/project';
import type { Diagnostic } from '../../core/text/diagnostic';
import { resolve } from '../../core/text/resolve-path';
import { findFiles } from '../files/find-files';
import { kindOf } from '../files/paths';
import { Projects, readInProject } from '../project/projects';
import { SettingsError } from '../project/settings-error';
import { CallError, exitStatus, userChoices, type CommonOptions } from './command';
import { Progress } from './progress';
import { findingsOf, printable, printFindings, type Finding } from './report';
import { counted } from '../../core/text/counted';

type Checker = (path: string, text: string, environment: Environment) => readonly Diagnostic[];

/** By extension. Folders are searched for all of these. */
const checkers: Readonly<Record<string, Checker>> = {
  '.per': (path, text, environment) => compileForm(path, text, environment).diagnostics,
  '.4gl': checkProgram,
};
const extensions = Object.keys(checkers);
const checkable = new RegExp(`\\.(${extensions.map((extension) => extension.slice(1)).join('|')})$`, 'i');

export interface CheckOptions extends CommonOptions {
  readonly json?: boolean;
}

/** The files to check, each once, with their names as the user would write them. */
function filesNamedBy(names: readonly string[], complain: (message: string) => void): Map<string, string> {
  const files = new Map<string, string>();
  for (const name of names) {
    const path = resolve(name);
    if (kindOf(path) !== 'folder') files.set(path, name);
    else
      for (const file of findFiles(path, checkable, complain))
        files.set(file, join(name, relative(path, file)));
  }
  if (files.size === 0)
    throw new CallError(`There is no ${extensions.join(' or ')} file in ${names.join(', ')}.`);
  return files;
}

/** The findings of a file, or why it could not be checked. */
function checkFile(path: string, projects: Projects, isNamed: boolean): Finding[] | string {
  try {
    const environment = projects.environmentOf(path);
    // What a search finds may be a link that leads out of the project.
    const file = (isNamed ? undefined : environment.disk.refusalOf(path)) ?? readInProject(path, environment);
    if (isFailure(file)) return file.message;
    const checker = checkers[extname(path).toLowerCase()];
    if (!checker) return `${path} is not a ${extensions.join(' or ')} file.`;
    return findingsOf(file, checker(path, file.text, environment), environment.files);
  } catch (error) {
    // One file must not cost the results of thousands.
    return error instanceof SettingsError ? error.message : `${path} could not be checked: ${String(error)}`;
  }
}

export function check(names: readonly string[], options: CheckOptions): number {
  const folders = names.filter((name) => kindOf(name) === 'folder').map((name) => resolve(name));
  const projects = new Projects(userChoices(options), folders);
  const complaints = new Set<string>();
  const complain = (message: string): void => {
    if (!complaints.has(message)) console.error(`formwright: ${printable(message)}`);
    complaints.add(message);
  };
  const files = filesNamedBy(names, complain);
  const named = new Set(names.map((name) => resolve(name)));
  const progress = new Progress(files.size);
  const reports: { path: string; diagnostics: Finding[] }[] = [];

  for (const [path, name] of files) {
    const result = checkFile(path, projects, named.has(path));
    if (result.length > 0) progress.clear();
    if (typeof result === 'string') {
      complain(result);
      reports.push({
        path: name,
        diagnostics: [{ severity: 'error', code: null, line: 1, column: 1, message: result }],
      });
    } else {
      if (!options.json) printFindings(process.stdout, name, result);
      reports.push({ path: name, diagnostics: result });
    }
    progress.update(reports.length);
  }
  progress.clear();

  const findings = reports.flatMap(({ diagnostics }) => diagnostics);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const totals = `${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}`;
  if (options.json) process.stdout.write(`${JSON.stringify({ files: reports })}\n`);
  else console.error(`Checked ${counted(files.size, 'file')}: ${totals}.`);
  if (complaints.size > 0) return exitStatus.wrongCall;
  return errors > 0 ? exitStatus.errorsFound : exitStatus.fine;
}
