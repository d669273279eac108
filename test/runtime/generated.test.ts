import { expect, test } from 'vitest';
import { orderForm } from './blocks';
import { gridForm, run } from './harness';

const preview = (files, dialog, script, target = {}) =>
  run(files, script, { target: { kind: 'form', path: '/project/f.per', dialog, ...target } });

test('Input applies the rules of the form and prints the values', async () => {
  const form = gridForm('EDIT n TYPE INTEGER, DEFAULT = 4', 'DATEEDIT day', 'EDIT end, REQUIRED');
  const script =
    'set day "x"\nkey Tab\nexpect error -1218\nset day "1/2/2020"\naction accept\nexpect focus end\ntype "z"\naction accept';
  expect((await preview({ 'f.per': form }, 'input', script)).output).toEqual([
    'n=4',
    'day=01/02/2020',
    'end=z',
  ]);
});

test('Construct prints one condition for all the parts of a form', async () => {
  expect(
    (await preview({ 'f.per': orderForm }, 'construct', 'set a "1"\nset w "x*"\naction accept')).output,
  ).toEqual(["a='1' and w matches 'x*'"]);
});

test('lists get sample rows, and a form without one shows its rows one at a time', async () => {
  expect(
    (
      await preview(
        { 'f.per': orderForm },
        'display-array',
        'row shown 2\nexpect action append disabled\naction accept',
      )
    ).output.at(-1),
  ).toBe('v=Rowan w=Beech');
  await preview({ 'f.per': orderForm }, 'input-array', 'row edited 5\naction append\nexpect field x ""');
  await preview(
    { 'f.per': gridForm('EDIT city') },
    'display-array',
    'action nextrow\nexpect field city "Barcelona"',
  );
});

test('a list from a table has sample values in its FORMONLY columns too', async () => {
  const files = {
    'f.per':
      'SCHEMA s LAYOUT TABLE\n{\n[a  |b         ]\n}\nEND END TABLES t END ATTRIBUTES a = t.id; b = FORMONLY.city; END INSTRUCTIONS SCREEN RECORD r(id, city); END',
    's.sch': 't^id^2^4^1^\n',
  };
  const { output } = await preview(files, 'display-array', 'row r 5\naction accept');
  expect(output.at(-1)).toBe('id=5 city=Barcelona');
});

test("a completer proposes its column's data, or the list that it is given", async () => {
  const files = {
    'f.per':
      'SCHEMA s LAYOUT GRID\n{\n[a         ]\n}\nEND END TABLES t END ATTRIBUTES EDIT a = t.city, COMPLETER; END',
    's.sch': 't^id^2^4^1^\nt^city^13^20^2^\n',
  };
  await preview(files, 'input', 'type "be"\nexpect completer "Bergen" "Berlin"');
  await preview(files, 'construct', 'type "q"\nexpect completer "Q\\"1"', {
    proposals: { city: ['Q"1', 'R'] },
  });
});

test('a form with nothing to enter still shows, and its buttons answer', async () => {
  const form = 'LAYOUT GRID\n{\n[b    ]\n}\nEND END ATTRIBUTES BUTTON b: go; END';
  await preview(
    { 'f.per': form },
    'input',
    'expect button go enabled\naction go\nexpect message "Action go"',
  );
});
