import { parseScript } from '../../core/dialog/script/parse-script';
import { ScriptRunner } from '../../core/dialog/script/script-runner';
import { checkProgram } from '../../core/help/program/check-program';
import { memoryEnvironment } from '../memory-files';
import { memoryHost, requestFor } from '../runtime/memory-host';
import { formOf, pagesOf, programOf, screenArraysOf, stackOf, tablesOf } from './inputs';
import { workAtBothSizes } from './processor-time';

/** A form of so many fields, and the dialog that it runs under. Without one it has a program. */
const runs = {
  'a grid, input': [formOf, 'input'],
  'a grid, construct': [formOf, 'construct'],
  'a grid, list': [formOf, 'display-array'],
  'a grid, program': [formOf],
  'a stack, input': [stackOf, 'input'],
  'pages, input': [pagesOf, 'input'],
  'pages, construct': [pagesOf, 'construct'],
  'tables, input': [tablesOf, 'input'],
  'tables, list': [tablesOf, 'display-array'],
  'screen arrays, input': [screenArraysOf, 'input'],
};

const steps = parseScript('key Tab\nkey Down\nkey Shift-Tab\naction accept');

function runOf([formWith, dialog], fields) {
  const host = memoryHost({ 'form.per': formWith(fields), 'main.4gl': programOf(fields) });
  const target = dialog && { target: { kind: 'form', path: '/project/form.per', dialog } };
  const request = requestFor({ ...target, isInspected: true });
  return async () => {
    const { outcome, failure } = await new ScriptRunner(request, host).play(steps);
    if (outcome.reason !== 'finished' || failure) throw new Error(JSON.stringify({ outcome, failure }));
  };
}

function checkOf(prefix, fields) {
  const program = programOf(fields).replaceAll('item_', prefix);
  const environment = memoryEnvironment({ 'form.per': formOf(fields) });
  return () => checkProgram('/project/main.4gl', program, environment);
}

/**
 * From the text of a form of 5,000 fields to the end of its dialog, without a window, and the check of its program.
 * The floor has 500.
 */
export async function largeRuns() {
  const rows = {};
  for (const [name, run] of Object.entries(runs))
    rows[`5,000 fields: ${name} (ms)`] = await workAtBothSizes((fields) => runOf(run, fields));
  for (const [name, prefix] of Object.entries({ right: 'item_', wrong: 'itm_' }))
    rows[`5,000 fields: check, every name ${name} (ms)`] = await workAtBothSizes((fields) =>
      checkOf(prefix, fields),
    );
  return rows;
}
