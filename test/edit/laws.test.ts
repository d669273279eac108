import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runCommand } from '../../core/edit/run-command';
import { exercise } from '../corpus/exercise';
import { breaches } from '../corpus/laws';
import { busyForm, compile, gridForm } from '../form/forms';
import { fields } from './editing';

const sample = (name) => readFileSync(`templates/sample/${name}`, 'utf8');
const forms = {
  'a busy form': compile(busyForm),
  'the sample': compile(sample('orders.per'), { 'shop.sch': sample('shop.sch') }),
  'a SCREEN': compile(
    `screen\n{\n\\gp--q\\g\n Name: [a   ]\n   Id: [b ]\n[c ][d ]\n[c ][d ]\n}\nattributes\n${fields('a', 'b', 'c', 'd').toLowerCase()}`,
  ),
  'a form with an error': compile(busyForm.replace('FORMAT', 'FORMT')),
};

test.each(Object.entries(forms))('random commands keep the laws on %s', (_, form) => {
  const found = [];
  let applied = 0;
  for (let seed = 0; seed < Number(process.env.PROPERTY_RUNS ?? 12); seed++) {
    exercise(form, seed, {}, (step) => {
      applied += Number(!step.refusal);
      if (step.breaches?.length) found.push([seed, step.intent, step.breaches]);
    });
  }
  expect(found).toEqual([]);
  expect(applied).toBeGreaterThan(200);
});

test.each([
  ['not the intended tree', '  [a ]', '   [a ]'],
  ['a new error', 'FORMONLY.b', 'FORMONLY.b, OOPS'],
  ['a comment is lost', ' -- note', ''],
  ['another item changed', '[b ]', '[b  ]'],
  ['a line changed without need', 'LAYOUT', 'layout'],
  ['definitions were reordered', /(EDIT a.*)\n(EDIT b.*)/, '$2\n$1'],
])('the laws notice when %s', (law, before, after) => {
  const form = compile(gridForm(' [a ]\n\n[b ]', `${fields('a', 'b')} -- note`));
  const intent = { do: 'nudge', ids: ['tag:a'], dx: 1, dy: 0 };
  const result = runCommand(form, intent);
  const text = result.form.text.replace(before, after);
  expect(breaches(form, intent, result)).toEqual([]);
  const spoiled = { ...result, form: { text }, edits: [{ start: 0, end: form.text.length, text }] };
  expect(breaches(form, intent, spoiled)).toContainEqual(expect.stringContaining(law));
});
