import { compileForm } from '../../core/form/compile-form';
import { writeFormXml } from '../../core/form/tree/form-xml';
import { isFailure } from '../../core/host/failure';
import { resolve } from '../../core/text/resolve-path';
import { realPath } from '../files/paths';
import { reasonFor } from '../files/system-error';
import { writeAtomically } from '../files/write-atomically';
import { Projects, readInProject } from '../project/projects';
import { CallError, exitStatus, userChoices, type CommonOptions } from './command';
import { findingsOf, hasErrors, printFindings } from './report';

export interface CompileOptions extends CommonOptions {
  readonly output?: string;
}

export function writeOutput(output: string, text: string, source: string): void {
  if (realPath(resolve(output)) === realPath(source)) throw new CallError(`${output} is the form itself.`);
  try {
    writeAtomically(resolve(output), Buffer.from(text));
  } catch (error) {
    throw new CallError(`${output} was not written: ${reasonFor(error)}.`);
  }
}

/** Writes the `.42f` of a form that has no errors. */
export function compile(name: string, options: CompileOptions): number {
  const path = resolve(name);
  const environment = new Projects(userChoices(options)).environmentOf(path);
  const file = readInProject(path, environment);
  if (isFailure(file)) throw new CallError(file.message);

  const { root, diagnostics } = compileForm(path, file.text, environment);
  const findings = findingsOf(file, diagnostics, environment.files);
  printFindings(process.stderr, name, findings);
  if (hasErrors(findings)) return exitStatus.errorsFound;

  const { output = `${name.replace(/\.per$/i, '')}.42f` } = options;
  if (output === '-') process.stdout.write(writeFormXml(root));
  else writeOutput(output, writeFormXml(root), path);
  return exitStatus.fine;
}
