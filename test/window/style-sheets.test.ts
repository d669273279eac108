import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('no selector has two rules of its own, as when two parts of the window take the same class name', () => {
  const selectors = readdirSync('renderer', { recursive: true })
    .filter((path) => path.endsWith('.css'))
    .flatMap((path) => readFileSync(`renderer/${path}`, 'utf8').match(/(?<!,\r?\n)^\..*(?= \{$)/gm) ?? []);
  expect(selectors).toContain('.run-field');
  expect(selectors.filter((selector, at) => selectors.indexOf(selector) !== at)).toEqual([]);
});
