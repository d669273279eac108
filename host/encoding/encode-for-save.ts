import type { Encoding } from '../../core/host/encodings';
import type { StoredFile, Unencodable } from '../../core/host/source-file';
import {
  asBuffer,
  canEncode,
  characterPieces,
  decode,
  encode,
  isUtf16,
  markLength,
  markOf,
  replacementCharacter,
} from './codec';
import { chooseLineEnds } from './line-ends';
import { matchLines } from './match-lines';
import { storedLines, type StoredLine } from './stored-lines';

/** The bytes of an edited line: the old ones at both its ends, where encoding afresh would alter them. */
function patchLine(text: string, old: StoredLine, encoding: Encoding): Buffer | undefined {
  if (!old.text.includes(replacementCharacter) && encode(old.text, encoding).equals(old.bytes))
    return undefined;
  const pieces = characterPieces(old.bytes, encoding);
  let middle = text;
  let [headSize, tailSize, used] = [0, 0, 0];
  for (const piece of pieces) {
    if (!middle.startsWith(piece.text)) break;
    middle = middle.slice(piece.text.length);
    headSize += piece.bytes.length;
    used++;
  }
  for (const piece of pieces.slice(used).reverse()) {
    if (!middle.endsWith(piece.text)) break;
    middle = middle.slice(0, -piece.text.length);
    tailSize += piece.bytes.length;
  }
  const tail = old.bytes.subarray(old.bytes.length - tailSize);
  const patched = Buffer.concat([old.bytes.subarray(0, headSize), encode(middle, encoding), tail]);
  return !middle.includes(replacementCharacter) && decode(patched, encoding) === text ? patched : undefined;
}

function firstUnencodable(text: string, encoding: Encoding, isDamaged: boolean): Unencodable | undefined {
  const isLost = (part: string): boolean =>
    !canEncode(part, encoding) || (isDamaged && part.includes(replacementCharacter));
  if (!isLost(text)) return undefined;
  const lost = [...text].filter(isLost);
  const character = lost.find((candidate) => candidate !== replacementCharacter) ?? replacementCharacter;
  return { character, offset: text.indexOf(character) };
}

/**
 * The bytes to save for `text`, or the first character that `encoding` cannot hold. Lines that are in
 * `original` keep their line ends and, unless the encoding changes, their bytes.
 */
export function encodeForSave(
  text: string,
  encoding: Encoding,
  original?: Pick<StoredFile, 'bytes' | 'encoding'>,
): Uint8Array | Unencodable {
  const oldBytes = asBuffer(original?.bytes ?? new Uint8Array());
  const oldEncoding = original?.encoding ?? encoding;
  const oldMark = oldBytes.subarray(0, markLength(oldBytes, oldEncoding));
  // Half a code unit, such as the Ctrl-Z that DOS tools append, must stay last or it would shift the rest.
  const oldEnd = oldBytes.length - (isUtf16(oldEncoding) ? oldBytes.length % 2 : 0);
  const oldLines = storedLines(oldBytes.subarray(oldMark.length, oldEnd), oldEncoding);
  const oldTexts = oldLines.map((line) => line.text);
  const isSameEncoding = original?.encoding === encoding;
  if (isSameEncoding && oldTexts.join('\n') === text) return original.bytes;

  const texts = text.split('\n');
  const origins = matchLines(oldTexts, texts).map((index) => (index === undefined ? index : oldLines[index]));
  const usualEnd = (oldLines.find((line) => line.end.endsWith('\n')) ?? oldLines[0])?.end || '\n';
  const ends = chooseLineEnds(
    texts,
    origins.map((origin) => origin?.end ?? ''),
    usualEnd,
  );
  const byText = new Map(oldLines.map((line) => [line.text, line]));
  const isDamaged = oldLines.some(
    (line) => line.text.includes(replacementCharacter) && !encode(line.text, oldEncoding).equals(line.bytes),
  );

  const parts = [isSameEncoding ? oldMark : markOf(encoding)];
  let lineStart = 0;
  for (const [index, line] of texts.entries()) {
    const origin = origins[index];
    const sameOrMoved = origin?.text === line ? origin : byText.get(line);
    const kept = isSameEncoding
      ? (sameOrMoved?.bytes ?? (origin && patchLine(line, origin, encoding)))
      : undefined;
    const lost = kept ? undefined : firstUnencodable(line, encoding, isDamaged);
    if (lost) return { ...lost, offset: lineStart + lost.offset };
    parts.push(kept ?? encode(line, encoding), encode(ends[index] ?? '', encoding));
    lineStart += line.length + 1;
  }
  return Buffer.concat(isSameEncoding ? [...parts, oldBytes.subarray(oldEnd)] : parts);
}
