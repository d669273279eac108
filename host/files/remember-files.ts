import type { DirectoryEntry, FileFailure, FileSource } from '../../core/text/file-source';

export function remembered<Value>(known: Map<string, Value>, key: string, compute: () => Value): Value {
  if (!known.has(key)) known.set(key, compute());
  return known.get(key) as Value;
}

/** Asks `files` each question once, so that thousands of forms share their schemas and listings. */
export function rememberFiles(files: FileSource): FileSource {
  const texts = new Map<string, string | FileFailure>();
  const listings = new Map<string, readonly DirectoryEntry[]>();
  return {
    readText: (path) => remembered(texts, path, () => files.readText(path)),
    list: (directory) => remembered(listings, directory, () => files.list(directory)),
  };
}
