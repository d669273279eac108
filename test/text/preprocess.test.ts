import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { preprocess } from '../../core/text/preprocessor/preprocess';
import { memoryEnvironment } from '../memory-files';

const run = (text, files = {}, settings = {}, path = '/project/main.4gl') =>
  preprocess(path, text, memoryEnvironment(files, settings));

describe('expansion', () => {
  test.each([
    ['a plain macro', '&define N 10 -- ten\nx[N] "N" # N', 'x[10] "N" # N'],
    ['arguments', '&define ADD(a, b) (a + b)\nADD(f(1, 2), ADD(3, 4))', '(f(1, 2) + (3 + 4))'],
    ['quoting and joining', '&define F(a) #a a##_x\nF(say "hi")', '"say \\"hi\\"" say "hi"_x'],
    ['a continued line', '&define L one \\\ntwo\nL', 'one  two'],
    ['a macro that names itself', '&define A A + B\n&define B A\nA', 'A + A'],
    ['&undef', '&define A 1\n&undef A\nA', 'A'],
    ['nested conditions', '&define A\n&ifdef A\n&ifdef B\nb\n&else\nc\n&endif\n&else\nd\n&endif\n', 'c\n'],
    ['the line number', '&define HERE __LINE__\n\nHERE __FILE__', '\n3 "main.4gl"'],
    ['a directive in a comment', '{\n&define A 1\n}A', '{\n&define A 1\n}A'],
  ])('%s', (_, before, after) => {
    expect(run(before)).toMatchObject({ text: after, diagnostics: [] });
  });

  test('a directive chooses between the rows of a grid, whose text is not expanded', () => {
    const form = '{\n&ifdef WIDE\nWIDE\n&else\nnarrow\n&endif\n}';
    expect(run(form, {}, { defines: { WIDE: '1' } }, '/project/a.per').text).toBe('{\nWIDE\n}');
  });
});

describe('positions', () => {
  const source = '&include "db.inc"\nSCHEMA DB x';
  const { text, map } = run(source, { 'db.inc': '&define DB shop\n-- note' });
  const rangeOf = (part) => ({ start: text.indexOf(part), end: text.indexOf(part) + part.length });

  test('included text leads to its file, and in the main file to the directive', () => {
    expect(map.locate(rangeOf('note'))).toEqual({ path: '/project/db.inc', start: 19, end: 23 });
    expect(map.locateInMain(rangeOf('note'))).toEqual({ start: 0, end: 17 });
  });

  test('an expansion leads to its call, and only own text is editable', () => {
    expect(map.locate(rangeOf('ho'))).toMatchObject({ start: 25, end: 27 });
    expect(map.editableRange(rangeOf('shop'))).toBeUndefined();
    expect(map.editableRange(rangeOf('SCHEMA'))).toEqual({ start: 18, end: 24 });
  });
});

describe('mistakes', () => {
  test.each([
    ['&include "gone.inc"\n', 'warning', /"gone.inc" is not included/],
    ['&include "self.inc"\n', 'error', /includes itself/],
    ['&ifdef A\n', 'error', /needs an &endif/],
    ['&endif\n', 'error', /no &ifdef/],
    ['&define F(a) a\nF(1, 2)', 'error', /takes 1 arguments, but 2/],
  ])('%j', (text, severity, message) => {
    const { diagnostics } = run(text, { 'self.inc': '&include "self.inc"' });
    expect(diagnostics).toEqual([
      expect.objectContaining({ severity, message: expect.stringMatching(message) }),
    ]);
  });

  test('a macro that doubles forty times is refused by name', () => {
    const doubling = Array.from(
      { length: 40 },
      (_, n) => `&define M${n + 1} M${n} ${'x'.repeat(200)} M${n}\n`,
    );
    expect(run(`${doubling.join('')}M40`).diagnostics[0].message).toMatch(/16 MB/);
  });
});

test('every verbatim segment is the text that it points to', () => {
  const pieces = [
    '&define A b A\n',
    '&define F(x) x x\n',
    '&ifdef A\n',
    '&else\n',
    '&endif\n',
    'A ',
    'F(',
    ')',
    '"',
    '{',
    '}',
    '\n',
  ];
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30 }), (parts) => {
    const source = parts.join('');
    const { text, map } = run(source);
    expect(map.segments.map(({ start, end }) => text.slice(start, end)).join('')).toBe(text);
    for (const { start, end, from } of map.segments.filter((segment) => segment.isVerbatim)) {
      expect(text.slice(start, end)).toBe(source.slice(from.start, from.end));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
