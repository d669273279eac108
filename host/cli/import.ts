import { existsSync } from 'node:fs';
import { compileForm } from '../../core/form/compile-form';
import { importStudioForm } from '../../core/form/studio/import-form';
import { isFailure } from '../../core/host/failure';
import { resolve } from '../../core/text/resolve-path';
import { Projects, readInProject } from '../project/projects';
import { CallError, exitStatus, userChoices, type CommonOptions } from './command';
import { printable } from './printable';
import { findingsOf, hasErrors, printFindings } from './report';
import { writeOutput } from './write-output';

export interface ImportOptions extends CommonOptions {
  readonly output?: string;
}

/** Writes the `.per` text of a Studio form. It is written even with errors, so that they can be mended. */
export function importForm(name: string, options: ImportOptions): number {
  const path = resolve(name);
  const environment = new Projects(userChoices(options)).environmentOf(path);
  const file = readInProject(path, environment);
  if (isFailure(file)) throw new CallError(file.message);
  const imported = importStudioForm(file.text);
  if ('refusal' in imported) throw new CallError(`${name}: ${printable(imported.refusal)}`);

  const { text, notes } = imported;
  const beside = `${name.replace(/\.4fd$/i, '')}.per`;
  const { output = beside } = options;
  if (options.output === undefined && existsSync(beside))
    throw new CallError(`${beside} exists. Name it after -o to replace it.`);
  writeOutput(output, text, path);

  for (const note of notes) console.error(`${name}: note: ${printable(note)}`);
  const { diagnostics } = compileForm(path, text, environment);
  const findings = findingsOf({ ...file, text }, diagnostics, environment.files);
  printFindings(process.stderr, output === '-' ? beside : output, findings);
  return hasErrors(findings) ? exitStatus.errorsFound : exitStatus.fine;
}
