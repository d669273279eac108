import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseForm } from '../../core/form/syntax/parse-form';
import { writeFormXml } from '../../core/form/tree/form-xml';
import { busyForm, compile } from './forms';

const marks = [
  ...'{}[]<>|:;,()"\'`\\=.%@&#-\t\n 名😀\0',
  '--#',
  '--#{',
  '\\g',
  '<G ',
  '<T ',
  '[a ]',
  '\n&ifdef A\n',
];
const words =
  'END LAYOUT SCREEN GRID TABLE TREE STACK PAGE FOLDER GROUP FORM TABLES ATTRIBUTES INSTRUCTIONS KEYS RECORD PHANTOM EDIT TYPE';
const piece = fc.constantFrom(...marks, ...words.split(' ').map((word) => `\n${word} `));
const damage = fc.record({
  at: fc.nat(busyForm.length),
  cut: fc.oneof(fc.nat(3), fc.nat(300)),
  put: fc.array(piece, { maxLength: 3 }),
});

const texts = {
  'a damaged form': fc
    .array(damage, { minLength: 1, maxLength: 6 })
    .map((damages) =>
      damages.reduce(
        (text, { at, cut, put }) => text.slice(0, at) + put.join('') + text.slice(at + cut),
        busyForm,
      ),
    ),
  'a soup of tokens': fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join('')),
  'any text': fc.string({ unit: 'binary', maxLength: 200 }),
};

function expectWhole(text) {
  const syntax = parseForm(text);
  expect(syntax.tokens.map((token) => token.trivia + token.text).join('')).toBe(text);
  // Whatever is not trivia is in a section or an error node; else an error has to say why.
  const nodes = [
    syntax.schema,
    ...syntax.menus,
    ...syntax.roots,
    syntax.tables,
    syntax.attributes,
    syntax.instructions,
    syntax.keys,
    ...syntax.skipped,
  ];
  const isCovered = (token) =>
    token.kind === 'end' || nodes.some((node) => node && node.start <= token.start && token.end <= node.end);
  expect(syntax.tokens.every(isCovered) || syntax.problems.length > 0).toBe(true);

  const form = compile(text);
  expect(writeFormXml(form.root)).toContain('<Form');
  const misplaced = form.diagnostics.filter(
    ({ location: { start, end } }) => !(start >= 0 && start <= end && end <= text.length),
  );
  expect(misplaced).toEqual([]);
}

test.each(Object.entries(texts))('%s compiles, and its tree gives it back exactly', (_, text) => {
  fc.assert(fc.property(text, expectWhole), { seed: 3, numRuns: Number(process.env.PROPERTY_RUNS ?? 600) });
});

test('so does a form cut at any place', () => {
  for (let end = 0; end <= busyForm.length; end++) expectWhole(busyForm.slice(0, end));
});
