import type { Encoding } from '../../core/host/encodings';
import type { DecodedText, LineEnds } from '../../core/host/source-file';
import { asBuffer, decode, markLength } from './codec';
import { detectEncoding } from './detect-encoding';

export interface DecodeOptions {
  /** Read the bytes this way, whatever they look like. */
  readonly encoding?: Encoding;
  /** The project's encoding, for files that are neither UTF-8 nor marked. */
  readonly configured?: Encoding;
}

/** A file converted to CRLF twice has two CRs before each LF; they still make one line end. */
export const lineEndPattern = /\r{0,2}\n|\r/g;

const headSize = 8192;

function lineEndsOf(text: string): LineEnds {
  if (!text.includes('\r')) return 'LF';
  if (!text.includes('\n')) return 'CR';
  return /(?<!\r)\n|\r(?!\r?\n)/.test(text) ? 'Mixed' : 'CRLF';
}

/** Terminal forms hold a few control characters, such as ESC; only other kinds of file hold many. */
function looksBinary(text: string): boolean {
  const head = text.slice(0, headSize);
  // eslint-disable-next-line no-control-regex -- control characters are what is counted
  const controls = head.match(/[\0-\x08\x10-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls > 1 && controls > head.length / 50;
}

/** The text of a file as core and the editor see it, or undefined for a file that is not text. */
export function decodeSource(content: Uint8Array, options: DecodeOptions = {}): DecodedText | undefined {
  const bytes = asBuffer(content);
  // The start of a large binary file is enough to refuse it.
  if (bytes.length > 64 * headSize && !decodeSource(bytes.subarray(0, headSize), options)) return undefined;
  const found = options.encoding
    ? { encoding: options.encoding, rival: undefined }
    : detectEncoding(bytes, options.configured);
  const mark = markLength(bytes, found.encoding);
  const raw = decode(bytes.subarray(mark), found.encoding);
  if (looksBinary(raw)) return undefined;
  const utf8 = mark > 0 ? 'utf-8-bom' : 'utf-8';
  const lineEnds = lineEndsOf(raw);
  return {
    encoding: found.encoding.startsWith('utf-8') ? utf8 : found.encoding,
    text: lineEnds === 'LF' ? raw : raw.replace(lineEndPattern, '\n'),
    lineEnds,
    ...(found.rival && { rival: found.rival }),
  };
}
