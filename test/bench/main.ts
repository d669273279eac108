// `npm run bench -- [NAME...] [--form FILE] [--json]`: each row beside its floor. See docs/performance.md.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { check, interpreter } from './commands';
import { drag } from './drag';
import { largeForm, longList } from './growth';
import { compiled, definition, keystroke } from './keystroke';
import { largePreview } from './large-preview';
import { manyRounds, tenForms } from './memory';
import { Pages } from './pages';
import { preview } from './preview';
import { largeRuns } from './runs';
import { largeSelections } from './selections';
import { start } from './start';

/** Each gives one row, in ms, and runs by default. The number is the ratio to stay within. */
const speeds = {
  keystroke: [keystroke, 1.5],
  drag: [drag, 1.2],
  start: [start, 1.3],
  preview: [preview, 3],
  check: [check, 5],
  interpreter: [interpreter, 3],
};

/** Each gives its rows by their labels, and runs only when it is named. */
const extras = {
  definition: [definition, 1.5],
  compiled: [compiled, 1.5],
  'large-form': [largeForm, 10],
  'large-preview': [largePreview, 10],
  'large-runs': [largeRuns, 10],
  'large-selections': [largeSelections, 10],
  'long-list': [longList, 10],
  'ten-forms': [tenForms, 1],
  rounds: [manyRounds, 1.1],
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { json: { type: 'boolean' }, form: { type: 'string' } },
});
const known = { ...speeds, ...extras };
const names = positionals.length > 0 ? positionals : Object.keys(speeds);
const unknown = names.find((name) => !Object.hasOwn(known, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are ${Object.keys(known).join(', ')}.`);
  process.exit(2);
}

const form = values.form && readFileSync(values.form, 'utf8');
const pages = new Pages();
const [results, table] = [{}, {}];
for (const name of names) {
  if (!values.json) console.error(`Measuring ${name}...`);
  const [measure, reach] = known[name];
  const measured = await measure(pages, form).finally(() => pages.close());
  for (const [label, row] of Object.entries(name in speeds ? { [name]: measured } : measured)) {
    results[label] = row ?? { ours: null, floor: null, ratio: null };
    table[name in speeds ? `${label} (ms)` : label] = {
      ...row,
      reach,
      holds: row ? row.ratio <= reach : 'no floor',
    };
  }
}

if (values.json) console.log(JSON.stringify(results));
else console.table(table);
