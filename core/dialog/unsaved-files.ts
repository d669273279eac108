import { basename, dirname } from 'pathe';
import type { AsyncFileSource } from '../text/file-source';
import { bytesOf } from '../values/bytes';

/** The disk with the texts of open editors laid over it, whether or not their files exist. */
export function withUnsaved(disk: AsyncFileSource, texts: Readonly<Record<string, string>>): AsyncFileSource {
  return {
    readText: async (path) => texts[path] ?? disk.readText(path),
    readBytes: async (path) => (texts[path] === undefined ? disk.readBytes(path) : bytesOf(texts[path])),
    async list(directory) {
      const stored = await disk.list(directory);
      const names = Object.keys(texts).flatMap((path) => (dirname(path) === directory ? basename(path) : []));
      const unsaved = names.filter((name) => !stored.some((entry) => entry.name === name));
      return unsaved.length > 0
        ? [...stored, ...unsaved.map((name) => ({ name, isDirectory: false }))]
        : stored;
    },
  };
}
