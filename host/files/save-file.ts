import { createHash } from 'node:crypto';
import { isFailure } from '../../core/host/failure';
import type { SaveRequest, SaveResult } from '../../core/host/source-file';
import { limits } from '../../core/text/limits';
import { decodeSource } from '../encoding/decode-source';
import { encodeForSave } from '../encoding/encode-for-save';
import { readBytes } from './read-file';
import { reasonFor } from './system-error';
import { writeAtomically } from './write-atomically';

function conflictWith(onDisk: Buffer, { path, original, overwrite }: SaveRequest): SaveResult | undefined {
  if (original?.path === path && onDisk.equals(original.bytes)) return undefined;
  const version = createHash('sha256').update(onDisk).digest('hex');
  if (version === overwrite) return undefined;
  const diskText = decodeSource(onDisk, { configured: original?.encoding })?.text;
  return { outcome: 'conflict', version, diskText };
}

/** Writes a document, unless that would lose a character, or content on disk that the user has not seen. */
export function saveFile(request: SaveRequest): SaveResult {
  const { path, text, encoding, original } = request;
  const failed = (reason: string): SaveResult => ({
    outcome: 'failed',
    message: `${path} was not saved: ${reason}.`,
  });
  const bytes = encodeForSave(text, encoding, original);
  if (!(bytes instanceof Uint8Array)) return { outcome: 'unencodable', ...bytes };
  if (bytes.length > limits.sourceSize) {
    return failed(`it would be larger than the limit of ${limits.sourceSize / 2 ** 20} MB`);
  }
  const decoded = decodeSource(bytes, { encoding });
  if (!decoded) return failed('it holds so many control characters that it could not be opened again');
  const saved: SaveResult = { outcome: 'saved', file: { ...decoded, path, bytes } };

  const onDisk = readBytes(path, limits.sourceSize);
  if (isFailure(onDisk)) {
    if (onDisk.failure !== 'missing') return { outcome: 'failed', message: onDisk.message };
  } else {
    // Leaving the file alone keeps its date, so `make` has nothing to rebuild.
    if (onDisk.equals(bytes)) return saved;
    const conflict = conflictWith(onDisk, request);
    if (conflict) return conflict;
  }
  try {
    writeAtomically(path, bytes);
    return saved;
  } catch (error) {
    return failed(reasonFor(error));
  }
}
