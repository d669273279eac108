import { readFileSync, statSync } from 'node:fs';
import { isFailure } from '../../core/host/failure';
import type { SourceFile } from '../../core/host/source-file';
import type { FileFailure } from '../../core/text/file-source';
import { limits } from '../../core/text/limits';
import { decodeSource, type DecodeOptions } from '../encoding/decode-source';
import { isMissing, reasonFor } from './system-error';

function unreadable(message: string): FileFailure {
  return { failure: 'unreadable', message };
}

/** Reads a regular file of at most `limit` bytes. A pipe or a device would never end. */
export function readBytes(path: string, limit: number): Buffer | FileFailure {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return unreadable(`${path} is a folder, not a file.`);
    if (!stats.isFile()) return unreadable(`${path} is not a regular file.`);
    if (stats.size > limit) return unreadable(`${path} is larger than the limit of ${limit / 2 ** 20} MB.`);
    return readFileSync(path);
  } catch (error) {
    if (isMissing(error)) return { failure: 'missing', message: `${path} does not exist.` };
    return unreadable(`${path} could not be read: ${reasonFor(error)}.`);
  }
}

/** Reads a file that the user named. Files that another file names go through `DiskFiles`. */
export function readSourceFile(path: string, options?: DecodeOptions): SourceFile | FileFailure {
  const bytes = readBytes(path, limits.sourceSize);
  if (isFailure(bytes)) return bytes;
  const decoded = decodeSource(bytes, options);
  if (decoded) return Object.assign(decoded, { path, bytes });
  return unreadable(
    options?.encoding ? `${path} is not text in ${options.encoding}.` : `${path} is a binary file, not text.`,
  );
}
