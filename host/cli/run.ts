import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { dialects, dialogKinds, type RunTarget } from '../../core/dialog/run-request';
import { parseScript, ScriptError, type Step } from '../../core/dialog/script/parse-script';
import { ScriptRunner } from '../../core/dialog/script/script-runner';
import { isFailure } from '../../core/host/failure';
import { resolve } from '../../core/text/resolve-path';
import { isMissing, reasonFor } from '../files/system-error';
import { Projects, readInProject } from '../project/projects';
import { CallError, type CommonOptions, userChoices } from './command';
import { printResult, runObserver } from './run-report';
import { loadSql } from './run-sql';

export interface RunOptions extends CommonOptions {
  readonly script?: string;
  readonly trace?: boolean;
  readonly dialog?: string;
  readonly dialect?: string;
  readonly database?: string;
  readonly language?: string;
}

function oneOf<Choice extends string>(
  option: string,
  given: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((each) => each === given);
  if (given !== undefined && !choice)
    throw new CallError(`${option} ${given} is not one of ${choices.join(', ')}.`);
  return choice;
}

function targetOf(path: string, args: readonly string[], options: RunOptions): RunTarget {
  const dialog = oneOf('--dialog', options.dialog, dialogKinds);
  if (/\.(per|42f)$/i.test(path)) {
    if (args.length > 0) throw new CallError(`A form takes no arguments, but "${args[0]}" follows it.`);
    return { kind: 'form', path, dialog: dialog ?? 'input' };
  }
  if (!/\.4gl$/i.test(path)) throw new CallError(`${path} is not a .4gl, .per or .42f file.`);
  if (dialog) throw new CallError('--dialog is for a form; a program has its own dialogs.');
  return { kind: 'program', path, arguments: args };
}

async function readScript(name: string): Promise<Step[]> {
  const reading = name === '-' ? text(process.stdin) : readFile(name, 'utf8');
  const script = await reading.catch((error: unknown) => {
    const fault = isMissing(error) ? 'does not exist' : `could not be read: ${reasonFor(error)}`;
    throw new CallError(`The script ${name} ${fault}.`);
  });
  try {
    return parseScript(script.replace(/^\ufeff/, ''));
  } catch (error) {
    if (error instanceof ScriptError)
      throw new CallError(`${scriptLabel(name)}:${error.line}: ${error.message}`);
    throw error;
  }
}

function scriptLabel(name: string | undefined): string {
  return name === undefined || name === '-' ? 'script' : name;
}

/** Runs a program, or a form under a generated one, without a window. */
export async function run(name: string, args: readonly string[], options: RunOptions): Promise<number> {
  const path = resolve(name);
  const target = targetOf(path, args, options);
  const dialect = oneOf('--dialect', options.dialect, dialects);
  const environment = new Projects(userChoices(options)).environmentOf(path);
  const file = readInProject(path, environment);
  if (isFailure(file)) throw new CallError(file.message);
  const steps = options.script === undefined ? [] : await readScript(options.script);
  const label = scriptLabel(options.script);
  const { project, disk } = environment;
  const database = options.database === undefined ? undefined : resolve(options.database);
  const content = database && disk.readBytes(database);
  if (isFailure(content)) throw new CallError(content.message);
  const request = {
    target,
    project,
    dialect,
    language: options.language,
    database,
  };
  const delay = (milliseconds: number): Promise<void> =>
    milliseconds > 0 ? setTimeout(milliseconds) : setImmediate();
  const runner = new ScriptRunner(
    request,
    { files: disk.asAsync(), loadSql, delay },
    runObserver(label, options.trace ?? false),
  );
  return printResult(await runner.play(steps), label);
}
