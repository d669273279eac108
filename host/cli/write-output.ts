import { resolve } from '../../core/text/resolve-path';
import { realPath } from '../files/paths';
import { reasonFor } from '../files/system-error';
import { writeAtomically } from '../files/write-atomically';
import { CallError } from './command';

/** Writes what was made from the file at `source` to where `-o` says: a file, or `-` for standard output. */
export function writeOutput(output: string, text: string, source: string): void {
  if (output === '-') return void process.stdout.write(text);
  if (output === '') throw new CallError('-o needs the name of a file, or - for standard output.');
  if (realPath(resolve(output)) === realPath(source)) throw new CallError(`${output} is the form itself.`);
  try {
    writeAtomically(resolve(output), Buffer.from(text));
  } catch (error) {
    throw new CallError(`${output} was not written: ${reasonFor(error)}.`);
  }
}
