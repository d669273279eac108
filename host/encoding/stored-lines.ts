import type { Encoding } from '../../core/host/encodings';
import { decode, isUtf16 } from './codec';
import { lineEndPattern } from './decode-source';

export interface StoredLine {
  readonly text: string;
  /** Without the line end. */
  readonly bytes: Buffer;
  /** Empty on the last line. */
  readonly end: string;
}

/** Cuts a file, less its byte-order mark, into the lines that `decodeSource` gives. */
export function storedLines(bytes: Buffer, encoding: Encoding): StoredLine[] {
  // One character for each code unit. No supported encoding uses CR or LF as a second byte.
  const unitSize = isUtf16(encoding) ? 2 : 1;
  const units = isUtf16(encoding) ? decode(bytes, encoding) : bytes.toString('latin1');
  const lines: StoredLine[] = [];
  let start = 0;
  const addLine = (stop: number, end: string): void => {
    const content = bytes.subarray(start, stop);
    lines.push({ text: decode(content, encoding), bytes: content, end });
    start = stop + end.length * unitSize;
  };
  for (const match of units.matchAll(lineEndPattern)) addLine(match.index * unitSize, match[0]);
  addLine(bytes.length, '');
  return lines;
}
