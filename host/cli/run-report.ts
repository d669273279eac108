import type { Problem, SourceLine } from '../../core/dialog/protocol';
import type { ScriptObserver, ScriptResult } from '../../core/dialog/script/script-runner';
import { exitStatus } from './command';
import { printable } from './printable';
import { printFindings, shownPath } from './report';

const note = (text: string): void => void process.stderr.write(`${printable(text)}\n`);
const shownLine = ({ path, line }: SourceLine): string => `${shownPath(path)}:${line}`;

function printProblem(severity: 'error' | 'warning', { code, message, at }: Problem): void {
  if (at)
    printFindings(process.stderr, shownPath(at.path), [
      { severity, code, message, line: at.line, column: at.column },
    ]);
  else note(`formwright: ${severity}${code === null ? '' : ` ${code}`}: ${message}`);
}

/** DISPLAY goes to standard output, and all else to standard error. */
export function runObserver(script: string, isTraced: boolean): ScriptObserver {
  // On a terminal, a stranger's program must not send control codes.
  const shown = (line: string): string =>
    process.stdout.isTTY ? line.split('\t').map(printable).join('\t') : line;
  return {
    update({ output, trace, warnings }) {
      for (const warning of warnings) printProblem('warning', warning);
      for (const entry of isTraced ? trace : []) note(`${shownLine(entry)}: ${entry.block}`);
      if (output.length > 0) process.stdout.write(output.map((line) => `${shown(line)}\n`).join(''));
    },
    step: ({ text }) => void (isTraced && note(`> ${text}`)),
    ignored: ({ line, text }, reason) => note(`${script}:${line}: warning: ${text}: ${reason}`),
  };
}

/** Gives the exit status. */
export function printResult({ outcome, failure }: ScriptResult, script: string): number {
  if (outcome.reason === 'not-started')
    for (const problem of outcome.problems) printProblem('error', problem);
  if (outcome.reason === 'failed') {
    printProblem('error', outcome.problem);
    for (const frame of outcome.stack)
      note(`    in ${frame.name === 'main' ? 'MAIN' : `${frame.name}()`} at ${shownLine(frame)}`);
  }
  if (outcome.reason === 'finished' && outcome.status !== 0)
    note(`formwright: the program ended with EXIT PROGRAM ${outcome.status}.`);
  if (failure) note(`${script}:${failure.step.line}: error: ${failure.step.text}: ${failure.reason}`);
  const isFine = outcome.reason === 'stopped' || (outcome.reason === 'finished' && outcome.status === 0);
  return isFine && !failure ? exitStatus.fine : exitStatus.errorsFound;
}
