import { isAscii, isUtf8 } from 'node:buffer';
import type { Encoding } from '../../core/host/encodings';
import { isUtf16, markLength, replacementCharacter } from './codec';
import { guessLegacyEncoding } from './guess-legacy';

const markedEncodings = ['utf-8-bom', 'utf-16le', 'utf-16be'] as const;

/** Source code is mostly ASCII, so in UTF-16 every other byte is zero. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const head = bytes.subarray(0, 4096);
  if (!head.includes(0)) return undefined;
  const zerosAt = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < head.length / 4 || Math.min(even, odd) > head.length / 20) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** UTF-8 in which an editor cut a character, or pasted a few bytes of something else. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString().replace(/[\0-\x7f]+/g, '');
  const damaged = beyondAscii.split(replacementCharacter).length - 1;
  return beyondAscii.length - damaged >= 4 * damaged;
}

/** `configured` is the project's encoding for files that are neither UTF-8 nor marked. */
export function detectEncoding(
  bytes: Buffer,
  configured?: Encoding,
): { encoding: Encoding; rival?: Encoding } {
  const evident = markedEncodings.find((encoding) => markLength(bytes, encoding) > 0) ?? unmarkedUtf16(bytes);
  if (evident) return { encoding: evident };
  // An ASCII file is in the project's encoding too, or its first accent would be saved as UTF-8.
  const isEvidentUtf8 = isUtf8(bytes) && !isAscii(bytes);
  if (configured && !isUtf16(configured) && !isEvidentUtf8) {
    return { encoding: configured === 'utf-8-bom' ? 'utf-8' : configured };
  }
  if (isEvidentUtf8 || isAscii(bytes)) return { encoding: 'utf-8' };
  return isDamagedUtf8(bytes) ? { encoding: 'utf-8' } : guessLegacyEncoding(bytes);
}
