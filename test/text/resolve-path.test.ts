import { posix, win32 } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolve } from '../../core/text/resolve-path';

const step = fc.constantFrom('a', 'é b', '.', '..', 'x.per');
const pathOf = (roots, separators) =>
  fc
    .tuple(fc.constantFrom(...roots), fc.array(step), fc.constantFrom(...separators))
    .map(([root, steps, separator]) => root + steps.join(separator));

test('drives, shares and backslashes resolve as on Windows', () => {
  const roots = ['C:\\', 'D:/', '\\\\server\\share\\', '//server/other/'];
  const [absolute, any] = [roots, ['', '', ...roots]].map((starts) => pathOf(starts, ['\\', '/', '\\\\']));
  fc.assert(
    fc.property(absolute, fc.array(any, { maxLength: 3 }), (first, rest) => {
      const expected = win32.resolve(first, ...rest).replaceAll('\\', '/');
      expect(resolve(first, ...rest)).toBe(expected.replace(/^(\/\/.*)\/$/, '$1'));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('other paths resolve as on Unix', () => {
  const [absolute, any] = [['/'], ['', '', '/']].map((starts) => pathOf(starts, ['/', '//']));
  fc.assert(
    fc.property(absolute, fc.array(any, { maxLength: 3 }), (first, rest) => {
      expect(resolve(first, ...rest)).toBe(posix.resolve(first, ...rest));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a drive letter is upper case, and a relative path starts in the working folder', () => {
  expect(resolve('c:\\Forms')).toBe('C:/Forms');
  expect(resolve('a')).toBe(resolve(process.cwd(), 'a'));
});
