import { expect } from 'vitest';
import { parseScript } from '../../core/dialog/script/parse-script';
import { ScriptRunner } from '../../core/dialog/script/script-runner';
import { memoryHost, requestFor } from './memory-host';

/** Starts main.4gl, or `options.target`. `steps` does more of a script and fails the test if a step fails. */
export function start(files, options) {
  const [output, trace, warnings] = [[], [], []];
  const runner = new ScriptRunner(requestFor(options), memoryHost(files), {
    update(update) {
      structuredClone(update);
      output.push(...update.output);
      trace.push(...update.trace.map(({ block }) => block));
      warnings.push(...update.warnings.map(({ message }) => message));
    },
  });
  async function steps(script = '') {
    const failure = await runner.perform(parseScript(script));
    if (runner.outcome?.reason !== 'finished' && !options?.mayFail)
      expect(JSON.stringify(runner.outcome)).toBeUndefined();
    expect(failure && `${failure.step.text}: ${failure.reason}`).toBeUndefined();
  }
  return { runner, screen: runner.screen, output, trace, warnings, steps };
}

export async function run(files, script = '', options = {}) {
  const session = start(files, options);
  await session.steps(script);
  return session;
}

/** What a MAIN with this body displays. `rest` is the rest of its module. */
export async function outputOf(body, rest = '', options = {}) {
  return (await run({ 'main.4gl': `${rest}\nMAIN\n${body}\nEND MAIN`, ...options.files }, '', options))
    .output;
}

/** How a program ends. */
export async function outcomeOf(files, script = '') {
  return (await run(files, script, { mayFail: true })).runner.outcome;
}

/** A form with one line for each of the definitions, such as `EDIT name, REQUIRED`. */
export function gridForm(...fields) {
  const rows = fields.map((_, index) => `[${`f${index}`.padEnd(24)}]`);
  const definitions = fields.map(
    (field, index) => `${field.replace(/^(\w+) /, `$1 f${index} = FORMONLY.`)};`,
  );
  return `LAYOUT\nGRID\n{\n${rows.join('\n')}\n}\nEND\nEND\nATTRIBUTES\n${definitions.join('\n')}\nEND\n`;
}

/** The files of a program that shows `form` and then does `body`. */
export function withForm(form, body, rest = '') {
  return {
    'f.per': form,
    'main.4gl': `${rest}\nMAIN\nOPEN FORM f FROM "f"\nDISPLAY FORM f\n${body}\nEND MAIN\n`,
  };
}
