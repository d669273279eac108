// `npm run bench -- [ROW...] [--form FILE] [--json]`: each row beside its floor. See docs/performance.md.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { check, interpreter } from './commands';
import { drag } from './drag';
import { formOf } from './inputs';
import { keystroke } from './keystroke';
import { Pages } from './pages';
import { preview } from './preview';
import { start } from './start';

const rows = {
  keystroke: { measure: keystroke, reach: 1.5 },
  drag: { measure: drag, reach: 1.2 },
  start: { measure: start, reach: 1.3 },
  preview: { measure: preview, reach: 3 },
  check: { measure: check, reach: 5 },
  interpreter: { measure: interpreter, reach: 3 },
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { json: { type: 'boolean' }, form: { type: 'string' } },
});
const names = positionals.length > 0 ? positionals : Object.keys(rows);
const unknown = names.find((name) => !Object.hasOwn(rows, name));
if (unknown) {
  console.error(`There is no row "${unknown}". The rows are ${Object.keys(rows).join(', ')}.`);
  process.exit(2);
}

const form = values.form ? readFileSync(values.form, 'utf8') : formOf(500);
const pages = new Pages();
const results = {};
for (const name of names) {
  if (!values.json) console.error(`Measuring ${name}...`);
  results[name] = (await rows[name].measure(pages, form).finally(() => pages.close())) ?? null;
}

if (values.json) console.log(JSON.stringify(results));
else {
  const line = ([name, result]) => {
    const { reach } = rows[name];
    const figures = result && { 'ours (ms)': result.ours, 'floor (ms)': result.floor, ratio: result.ratio };
    return [name, { ...figures, reach, holds: result ? result.ratio <= reach : 'no floor here' }];
  };
  console.table(Object.fromEntries(Object.entries(results).map(line)));
}
