import * as fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { readSourceFile } from '../../host/files/read-file';
import { saveFile } from '../../host/files/save-file';
import { isWindows, scratch } from './scratch';

vi.mock('node:fs', async (load) => {
  const real = await load();
  return { ...real, writeFileSync: vi.fn(real.writeFileSync) };
});

/** Lets `count` writes through, and fills the disk in the middle of the next. */
function fillDiskAfter(count) {
  const write = fs.writeFileSync.getMockImplementation();
  for (let passed = 0; passed < count; passed++) fs.writeFileSync.mockImplementationOnce(write);
  fs.writeFileSync.mockImplementationOnce((descriptor, bytes) => {
    write(descriptor, bytes.subarray(0, 2));
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
  });
}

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

test('a full disk leaves the file as it was, and nothing else', () => {
  const folder = scratch({ 'a.per': 'old text' });
  fillDiskAfter(0);
  expect(saveFile(request(`${folder}/a.per`, 'new text')).message).toContain('the disk is full');
  expect([fs.readdirSync(folder), read(`${folder}/a.per`)]).toEqual([['a.per'], 'old text']);
});

test.skipIf(isWindows)('a hard-linked file whose rewriting breaks off has its new text beside it', () => {
  const folder = scratch({ 'a.per': 'old text' });
  fs.linkSync(`${folder}/a.per`, `${folder}/b.per`);
  fillDiskAfter(1);
  const { message } = saveFile(request(`${folder}/a.per`, 'new text'));
  expect(read(/is in (.*a\.per\.\w+\.saving)/.exec(message)[1])).toBe('new text');
});

test('a save clears away the old drafts of killed saves, and no other file', () => {
  const [old, young, other] = ['.formwright-0123456789ab.tmp', '.formwright-ba9876543210.tmp', '.other.tmp'];
  const folder = scratch({ 'a.per': 'old', [old]: '', [young]: '', [other]: '' });
  for (const name of [old, other]) fs.utimesSync(`${folder}/${name}`, 0, 0);
  saveFile(request(`${folder}/a.per`, 'new'));
  expect(fs.readdirSync(folder)).toEqual([young, other, 'a.per']);
});

test('binary files, huge files and folders are refused by name', () => {
  const folder = scratch({ 'zero.per': Buffer.alloc(64), 'huge.per': '' });
  fs.truncateSync(`${folder}/huge.per`, 17 * 2 ** 20);
  expect(readSourceFile(`${folder}/zero.per`).message).toContain('zero.per is a binary file');
  expect(readSourceFile(`${folder}/huge.per`).message).toContain('larger than the limit of 16 MB');
  expect(readSourceFile(folder).message).toContain('is a folder');
});
