import { compileForm } from '../../core/form/compile-form';
import { writeFormXml } from '../../core/form/tree/form-xml';
import { isFailure } from '../../core/host/failure';
import { resolve } from '../../core/text/resolve-path';
import { Projects, readInProject } from '../project/projects';
import { CallError, exitStatus, userChoices, type CommonOptions } from './command';
import { findingsOf, hasErrors, printFindings } from './report';
import { writeOutput } from './write-output';

export interface CompileOptions extends CommonOptions {
  readonly output?: string;
}

/** Writes the `.42f` of a form that has no errors. */
export function compile(name: string, options: CompileOptions): number {
  const path = resolve(name);
  const environment = new Projects(userChoices(options)).environmentOf(path);
  const file = readInProject(path, environment);
  if (isFailure(file)) throw new CallError(file.message);
  if (!/\.per$/i.test(name)) throw new CallError(`${name} is not a .per file.`);

  const { root, diagnostics } = compileForm(path, file.text, environment);
  const findings = findingsOf(file, diagnostics, environment.files);
  printFindings(process.stderr, name, findings);
  if (hasErrors(findings)) return exitStatus.errorsFound;

  const { output = `${name.replace(/\.per$/i, '')}.42f` } = options;
  writeOutput(output, writeFormXml(root), path);
  return exitStatus.fine;
}
