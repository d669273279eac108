import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { readSourceFile } from '../../host/files/read-file';
import { saveFile } from '../../host/files/save-file';
import { isWindows, scratch } from './scratch';

const request = (path, text) => ({ path, text, encoding: 'utf-8', original: readSourceFile(path) });
const read = (path) => fs.readFileSync(path, 'utf8');

test.skipIf(isWindows)('a save keeps permissions, symbolic links and hard links', () => {
  const folder = scratch({ 'a.per': 'old text', 'b.per': 'old text' });
  fs.chmodSync(`${folder}/a.per`, 0o664);
  fs.symlinkSync('a.per', `${folder}/soft.per`);
  fs.linkSync(`${folder}/b.per`, `${folder}/hard.per`);
  saveFile(request(`${folder}/soft.per`, 'new'));
  saveFile(request(`${folder}/hard.per`, 'new'));
  expect([read(`${folder}/a.per`), read(`${folder}/b.per`)]).toEqual(['new', 'new']);
  expect(fs.lstatSync(`${folder}/soft.per`).isSymbolicLink()).toBe(true);
  expect(fs.statSync(`${folder}/a.per`).mode & 0o777).toBe(0o664);
  expect(fs.readdirSync(folder)).toEqual(['a.per', 'b.per', 'hard.per', 'soft.per']);
});

test('an outside change is overwritten only in the version that the user saw', () => {
  const path = `${scratch({ 'a.per': 'old' })}/a.per`;
  const mine = request(path, 'mine');
  fs.writeFileSync(path, 'theirs');
  const first = saveFile(mine);
  expect(first).toMatchObject({ outcome: 'conflict', diskText: 'theirs' });
  fs.writeFileSync(path, 'theirs again');
  const second = saveFile({ ...mine, overwrite: first.version });
  expect(second).toMatchObject({ outcome: 'conflict', diskText: 'theirs again' });
  expect(saveFile({ ...mine, overwrite: second.version }).outcome).toBe('saved');
  expect(read(path)).toBe('mine');
});

test('a read-only file and a missing folder are named, and nothing is left behind', () => {
  const folder = scratch({ 'a.per': 'old' });
  const mine = request(`${folder}/a.per`, 'new');
  fs.chmodSync(mine.path, 0o444);
  expect(saveFile(mine).message).toBe(`${mine.path} was not saved: it is read-only.`);
  expect(saveFile({ ...mine, path: `${folder}/gone/a.per` }).message).toContain('its folder does not exist');
  expect([fs.readdirSync(folder), read(mine.path)]).toEqual([['a.per'], 'old']);
});

test('binary files, huge files and folders are refused by name', () => {
  const folder = scratch({ 'zero.per': Buffer.alloc(64), 'huge.per': '' });
  fs.truncateSync(`${folder}/huge.per`, 17 * 2 ** 20);
  expect(readSourceFile(`${folder}/zero.per`).message).toContain('zero.per is a binary file');
  expect(readSourceFile(`${folder}/huge.per`).message).toContain('larger than the limit of 16 MB');
  expect(readSourceFile(folder).message).toContain('is a folder');
});
