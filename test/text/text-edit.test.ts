import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, editBetween } from '../../core/text/text-edit';

test.each([
  ['Name', 'Names', { start: 4, end: 4, text: 's' }],
  ['aaa', 'aa', { start: 2, end: 3, text: '' }],
  ['same', 'same', { start: 4, end: 4, text: '' }],
  ['a😀b', 'a😁b', { start: 1, end: 3, text: '😁' }],
  ['\u{1f600}', '\u{1fa00}', { start: 0, end: 2, text: '\u{1fa00}' }],
])('the edit between %j and %j is the shortest of whole characters', (before, after, edit) => {
  expect(editBetween(before, after)).toEqual(edit);
});

test('the edit between two texts makes the second of the first', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀', '😁', '\u{1fa00}') });
  const property = fc.property(text, text, (before, after) => {
    expect(applyEdits(before, [editBetween(before, after)])).toBe(after);
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});
