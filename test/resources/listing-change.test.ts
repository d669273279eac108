import { expect, test } from 'vitest';
import { hasListingChanged } from '../../core/resources/listing-change';
import { memoryFiles } from '../memory-files';

test.each([
  [['a.per'], false],
  [['a.per', 'shop.sch'], true],
  [[], true],
  [['a.per', 'main.42m', 'a.per~', '.a.per.swp', 'try.steps'], false],
  [['a.per', 'build/main.42m'], false],
  [['a.per', 'etc/db/shop.sch'], true],
  [['a.per', 'far/too/deep/shop.sch'], false],
])('a folder of a.per that comes to hold %j has changed: %s', async (names, isChanged) => {
  const files = memoryFiles(Object.fromEntries(names.map((name) => [name, ''])));
  const before = [{ name: 'a.per', isDirectory: false }];
  expect(await hasListingChanged(async (folder) => files.list(folder), '/project', before)).toBe(isChanged);
});
