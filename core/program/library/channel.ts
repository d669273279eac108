import { isFailure } from '../../host/failure';
import { FatalError, RuntimeError } from '../../values/errors';
import { assign, flattened, leavesOf } from '../../values/storage';
import { ArrayValue, ObjectValue, type Value } from '../../values/value';
import { readRecord, writeRecord } from '../sql/delimited';
import { type Call, nativeClass } from './native';

const standardError = '<stderr>';
/** The empty path is the standard output. */
const isStream = (path: string | undefined): boolean => path === '' || path === standardError;

class Channel extends ObjectValue {
  readonly className = 'base.channel';
  /** Absent while it is closed. */
  path?: string;
  mode = '';
  text = '';
  offset = 0;
  isAtEnd = false;
  delimiter = '|';
}

function write(channel: Channel, { runtime }: Call, text: string): void {
  if (channel.path === undefined || !/[wau]/.test(channel.mode)) throw new RuntimeError(-6344);
  channel.text += text;
  if (!isStream(channel.path)) return runtime.files.write(channel.path, channel.text);
  const end = channel.text.lastIndexOf('\n');
  if (end >= 0 && channel.path === standardError) runtime.warnHere(channel.text.slice(0, end));
  else if (end >= 0) runtime.print(channel.text.slice(0, end));
  channel.text = channel.text.slice(end + 1);
}

function hasMore(channel: Channel): boolean {
  if (channel.path === undefined || !/[ru]/.test(channel.mode)) throw new RuntimeError(-6346);
  channel.isAtEnd = channel.offset >= channel.text.length;
  return !channel.isAtEnd;
}

function refuse(what: string): () => never {
  return () => {
    throw new FatalError(`A preview does not let a program ${what}.`);
  };
}

const listed = (value: Value): Value[] =>
  value instanceof ArrayValue ? value.cells.flatMap(flattened) : flattened(value);

export const channelClass = nativeClass({ create: () => new Channel() }, Channel, {
  *openFile(channel, call) {
    const [path, mode] = [call.word(0), call.word(1).toLowerCase()];
    const stored = isStream(path) || mode.startsWith('w') ? '' : yield* call.runtime.files.readText(path);
    if (isFailure(stored) && (mode.startsWith('r') || stored.failure !== 'missing'))
      throw new RuntimeError(-6340, stored.message);
    Object.assign(channel, { path, mode, text: isFailure(stored) ? '' : stored, offset: 0, isAtEnd: false });
    if (!mode.startsWith('r')) write(channel, call, '');
  },
  openPipe: refuse('run a command'),
  openClientSocket: refuse('reach the network'),
  openServerSocket: refuse('reach the network'),
  close(channel, call) {
    if (isStream(channel.path) && channel.text !== '') write(channel, call, '\n');
    channel.path = undefined;
  },
  // What is written is in the file at once.
  flush: (channel, call) => write(channel, call, ''),
  isEof: ({ isAtEnd }) => isAtEnd,
  dataAvailable: ({ offset, text }) => offset < text.length,
  setDelimiter: (channel, call) => void (channel.delimiter = call.text(0)),
  readLine(channel) {
    if (!hasMore(channel)) return null;
    const { text, offset } = channel;
    channel.offset = text.indexOf('\n', offset) + 1 || text.length + 1;
    return text.slice(offset, channel.offset - 1);
  },
  readOctets: (channel, call) =>
    hasMore(channel) ? channel.text.slice(channel.offset, (channel.offset += call.integer(0))) : null,
  read(channel, call) {
    if (!hasMore(channel)) return false;
    const { fields, end } = readRecord(channel.text, channel.offset, channel.delimiter);
    channel.offset = end;
    call
      .references(0)
      .flatMap(leavesOf)
      .forEach((target, index) => assign(target, fields[index] ?? null, call.context));
    return true;
  },
  write: (channel, call) =>
    write(channel, call, writeRecord(call.values.flatMap(listed), channel.delimiter, call.context)),
  writeLine: (channel, call) => write(channel, call, `${call.text(0)}\n`),
  writeNoNL: (channel, call) => write(channel, call, call.text(0)),
});
