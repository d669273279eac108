import { join, relative } from 'pathe';
import { counted } from '../../core/text/counted';
import { resolve } from '../../core/text/resolve-path';
import { findFiles } from '../files/find-files';
import { kindOf } from '../files/paths';
import { checkedExtensions as extensions } from './check-file';
import { checkInThreads } from './check-in-threads';
import { CallError, exitStatus, userChoices, type CommonOptions } from './command';
import { Progress } from './progress';
import { printable, printFindings, type Finding } from './report';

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

export async function check(names: readonly string[], options: CheckOptions): Promise<number> {
  const folders = names.filter((name) => kindOf(name) === 'folder').map((name) => resolve(name));
  // Wrong options are refused here, before any thread starts.
  userChoices(options);
  const complaints = new Set<string>();
  const complain = (message: string): void => {
    if (!complaints.has(message)) console.error(`formwright: ${printable(message)}`);
    complaints.add(message);
  };
  const files = filesNamedBy(names, complain);
  const named = new Set(names.map((name) => resolve(name)));
  const progress = new Progress(files.size);
  const reports: { path: string; diagnostics: Finding[] }[] = [];

  const shownNames = [...files.values()];
  const job = {
    files: [...files.keys()].map((path) => ({ path, isNamed: named.has(path) })),
    options,
    folders,
  };
  await checkInThreads(job, (result, index) => {
    const name = shownNames[index] ?? '';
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
  });
  progress.clear();

  const findings = reports.flatMap(({ diagnostics }) => diagnostics);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const totals = `${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}`;
  if (options.json) process.stdout.write(`${JSON.stringify({ files: reports })}\n`);
  else console.error(`Checked ${counted(files.size, 'file')}: ${totals}.`);
  if (complaints.size > 0) return exitStatus.wrongCall;
  return errors > 0 ? exitStatus.errorsFound : exitStatus.fine;
}
