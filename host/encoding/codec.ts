import iconv from 'iconv-lite';
import type { Encoding } from '../../core/host/encodings';

/** What decoding puts in place of bytes that mean nothing in the encoding. */
export const replacementCharacter = '\uFFFD';

export function isUtf16(encoding: Encoding): boolean {
  return encoding === 'utf-16le' || encoding === 'utf-16be';
}

function codecName(encoding: Encoding): Exclude<Encoding, 'utf-8-bom'> {
  return encoding === 'utf-8-bom' ? 'utf-8' : encoding;
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function decode(bytes: Buffer, encoding: Encoding): string {
  const name = codecName(encoding);
  return name === 'utf-8' ? bytes.toString() : iconv.decode(bytes, name, { stripBOM: false });
}

/** Writes `?` for what the encoding lacks, so callers check `canEncode` first. */
export function encode(text: string, encoding: Encoding): Buffer {
  return iconv.encode(text, codecName(encoding), { addBOM: false });
}

export function canEncode(text: string, encoding: Encoding): boolean {
  return decode(encode(text, encoding), encoding) === text;
}

const marks: Partial<Record<Encoding, Buffer>> = {
  'utf-8-bom': Buffer.of(0xef, 0xbb, 0xbf),
  'utf-16le': Buffer.of(0xff, 0xfe),
  'utf-16be': Buffer.of(0xfe, 0xff),
};
const noMark = Buffer.alloc(0);

/** The byte-order mark that a new file in this encoding starts with. */
export function markOf(encoding: Encoding): Buffer {
  return marks[encoding] ?? noMark;
}

/** The length of the marks at the start; careless converters leave more than one. */
export function markLength(bytes: Buffer, encoding: Encoding): number {
  const mark = markOf(encoding === 'utf-8' ? 'utf-8-bom' : encoding);
  let length = 0;
  while (mark.length > 0 && mark.every((byte, at) => bytes[length + at] === byte)) length += mark.length;
  return length;
}

export interface Piece {
  readonly text: string;
  readonly bytes: Buffer;
}

/** Cuts bytes wherever a character ends. */
export function characterPieces(bytes: Buffer, encoding: Encoding): Piece[] {
  const decoder = iconv.getDecoder(codecName(encoding), { stripBOM: false });
  const pieces: Piece[] = [];
  let start = 0;
  for (let end = 1; end <= bytes.length; end++) {
    const written = decoder.write(bytes.subarray(end - 1, end));
    const text = end === bytes.length ? written + (decoder.end() ?? '') : written;
    if (text === '') continue;
    pieces.push({ text, bytes: bytes.subarray(start, end) });
    start = end;
  }
  return pieces;
}
