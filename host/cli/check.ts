import { join } from 'pathe';
import { counted } from '../../core/text/counted';
import { resolve } from '../../core/text/resolve-path';
import { findFiles } from '../files/find-files';
import { kindOf } from '../files/paths';
import { checkedExtensions as extensions, type FileToCheck } from './check-file';
import { checkInThreads } from './check-in-threads';
import { CallError, exitStatus, userChoices, type CommonOptions } from './command';
import { printable } from './printable';
import { Progress } from './progress';
import { printFindings, type Finding } from './report';

const checkable = new RegExp(`\\.(${extensions.map((extension) => extension.slice(1)).join('|')})$`, 'i');

export interface CheckOptions extends CommonOptions {
  readonly json?: boolean;
}

interface NamedFile extends FileToCheck {
  /** As the user would write it. */
  readonly name: string;
}

/** The files to check, each once. */
function filesNamedBy(names: readonly string[], onUnreadable: (message: string) => void): NamedFile[] {
  const files = new Map<string, NamedFile>();
  const named = new Set(names.map((name) => resolve(name)));
  const links = new Set<string>();
  for (const name of names) {
    const top = resolve(name);
    const shownTop = join(name, '_').slice(0, -1);
    const below = top.replace(/\/?$/, '/').length;
    if (kindOf(top) !== 'folder') files.set(top, { path: top, name, isFoundLink: false });
    else
      for (const path of findFiles(top, checkable, { onUnreadable, onLink: (link) => links.add(link) }))
        files.set(path, {
          path,
          name: shownTop + path.slice(below),
          isFoundLink: links.has(path) && !named.has(path),
        });
  }
  if (files.size === 0)
    throw new CallError(`There is no ${extensions.join(' or ')} file in ${names.join(', ')}.`);
  return [...files.values()];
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
  const progress = new Progress(files.length);
  const reports: { path: string; diagnostics: Finding[] }[] = [];

  await checkInThreads({ files, options, folders }, (result, index) => {
    const name = files[index]?.name ?? '';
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
  else console.error(`Checked ${counted(files.length, 'file')}: ${totals}.`);
  if (complaints.size > 0) return exitStatus.wrongCall;
  return errors > 0 ? exitStatus.errorsFound : exitStatus.fine;
}
