import { expect, test } from 'vitest';
import { FileCache } from '../../core/resources/file-cache';
import { memoryFiles } from '../memory-files';

test('settle follows a chain of files that name each other', async () => {
  const disk = memoryFiles({ a: '/project/b', b: 'the end' });
  const cache = new FileCache({ readText: async (path) => disk.readText(path) });
  const follow = (files) => {
    const next = files.readText('/project/a');
    return typeof next === 'string' ? files.readText(next) : next;
  };
  expect(await cache.settle(follow)).toBe('the end');
  expect(cache.isLoading).toBe(false);
});

test('a disk that throws gives a failure, once', async () => {
  const cache = new FileCache({ readText: () => Promise.reject(new Error('gone')) });
  expect(await cache.settle((files) => files.readText('/a'))).toMatchObject({ failure: 'unreadable' });
});
