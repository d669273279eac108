import { basename, dirname, extname, isAbsolute, join } from 'pathe';
import { isFailure } from '../../host/failure';
import { bytesOf } from '../../values/bytes';
import { FatalError, RuntimeError } from '../../values/errors';
import { assign, flattened, leavesOf } from '../../values/storage';
import { ArrayValue, LargeValue, ObjectValue, type Value } from '../../values/value';
import type { Task } from '../machine/task';
import { readRecord, writeRecord } from '../sql/delimited';
import { type Call, type Commands, type Native, nativeClass } from './native';

class Channel extends ObjectValue {
  readonly className = 'base.channel';
  /** The empty path is the standard output. */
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
  if (channel.path !== '') return runtime.files.write(channel.path, channel.text);
  const end = channel.text.lastIndexOf('\n');
  if (end >= 0) runtime.print(channel.text.slice(0, end));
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

const channelClass = nativeClass({ create: () => new Channel() }, Channel, {
  *openFile(channel, call) {
    const [path, mode] = [call.word(0).replace(/^<stderr>$/, ''), call.word(1).toLowerCase()];
    const stored = path === '' || mode.startsWith('w') ? '' : yield* call.runtime.files.readText(path);
    if (isFailure(stored) && (mode.startsWith('r') || stored.failure !== 'missing'))
      throw new RuntimeError(-6340, stored.message);
    Object.assign(channel, { path, mode, text: isFailure(stored) ? '' : stored, offset: 0, isAtEnd: false });
    if (!mode.startsWith('r')) write(channel, call, '');
  },
  openPipe: refuse('run a command'),
  openClientSocket: refuse('reach the network'),
  openServerSocket: refuse('reach the network'),
  close(channel, call) {
    if (channel.path === '' && channel.text !== '') write(channel, call, '\n');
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

function isKind(...kinds: string[]): Native {
  return function* (call) {
    return kinds.includes((yield* call.runtime.files.kindOf(call.word(0))) ?? '');
  };
}

function* copy(call: Call): Task<boolean> {
  const bytes = yield* call.runtime.files.readBytes(call.word(0));
  if (!isFailure(bytes)) call.runtime.files.write(call.word(1), bytes);
  return !isFailure(bytes);
}

function listings({ runtime: { memory } }: Call): string[][] {
  if (!memory.has('listings')) memory.set('listings', []);
  return memory.get('listings') as string[][];
}

const pathClass = nativeClass({
  separator: () => '/',
  pathSeparator: () => ':',
  rootDir: () => '/',
  homeDir: ({ runtime }) => runtime.request.project.root,
  pwd: ({ runtime }) => runtime.directory,
  baseName: (call) => basename(call.word(0)) || null,
  dirName: (call) => dirname(call.word(0)),
  extension: (call) => extname(call.word(0)).slice(1) || null,
  rootName: (call) => call.word(0).slice(0, call.word(0).length - extname(call.word(0)).length),
  join: (call) => (isAbsolute(call.word(1)) ? call.word(1) : join(call.word(0), call.word(1))),
  fullPath: (call) => call.runtime.files.resolve(call.word(0)),
  pathType: (call) => (isAbsolute(call.word(0)) ? 'absolute' : 'relative'),
  isHidden: (call) => basename(call.word(0)).startsWith('.'),
  isRoot: (call) => call.word(0) === '/',
  exists: isKind('file', 'folder'),
  readable: isKind('file', 'folder'),
  writable: isKind('file', 'folder'),
  executable: isKind('folder'),
  isFile: isKind('file'),
  isDirectory: isKind('folder'),
  isLink: isKind(),
  *type(call) {
    return (yield* call.runtime.files.kindOf(call.word(0)))?.replace('folder', 'directory') ?? 'unknown';
  },
  *size(call) {
    const bytes = yield* call.runtime.files.readBytes(call.word(0));
    return isFailure(bytes) ? 0 : bytes.length;
  },
  copy,
  *rename(call) {
    const isCopied = yield* copy(call);
    if (isCopied) call.runtime.files.mark(call.word(0), 'deleted');
    return isCopied;
  },
  *delete(call) {
    const kind = yield* call.runtime.files.kindOf(call.word(0));
    call.runtime.files.mark(call.word(0), 'deleted');
    return kind !== undefined;
  },
  // The copy that a program writes to has no permissions to change.
  chRwx: isKind('file', 'folder'),
  mkDir: (call) => (call.runtime.files.mark(call.word(0), 'folder'), true),
  *chDir(call) {
    const { files } = call.runtime;
    const isFolder = (yield* files.kindOf(call.word(0))) === 'folder';
    if (isFolder) files.directory = files.resolve(call.word(0));
    return isFolder;
  },
  makeTempName: (call) => call.runtime.files.resolve(`fgl${listings(call).push([])}.tmp`),
  dirFMask: (call) => void call.runtime.memory.set('directory mask', call.integer(0)),
  dirSort: (call) => void call.runtime.memory.set('directory order', call.integer(1)),
  *dirOpen(call) {
    const { files, memory } = call.runtime;
    const mask = Number(memory.get('directory mask') ?? 0);
    const entries = (yield* files.list(call.word(0))).filter(
      ({ name, isDirectory }) => !(mask & (isDirectory ? 2 : 8)) && !(mask & 1 && name.startsWith('.')),
    );
    const names = entries.map(({ name }) => name).sort();
    return listings(call).push(memory.get('directory order') === -1 ? names.reverse() : names);
  },
  dirNext: (call) => listings(call)[call.integer(0) - 1]?.shift() ?? null,
  dirClose: (call) => void listings(call)[call.integer(0) - 1]?.splice(0),
});

function* load(large: LargeValue, call: Call, name: string): Task<string | undefined> {
  const { files } = call.runtime;
  const content = large.className === 'TEXT' ? yield* files.readText(name) : yield* files.readBytes(name);
  if (isFailure(content)) return content.message;
  large.content = content;
  large.file = files.resolve(name);
  return undefined;
}

const largeClass = nativeClass({}, LargeValue, {
  getLength: ({ content }) => (content === null ? 0 : bytesOf(content).length),
  *readFile(large, call) {
    const failure = yield* load(large, call, call.word(0));
    if (failure) throw new RuntimeError(-6340, failure);
  },
  writeFile: ({ content }, call) => call.runtime.files.write(call.word(0), content ?? ''),
});

export const fileClasses = {
  'base.Channel': channelClass,
  'os.Path': pathClass,
  TEXT: largeClass,
  BYTE: largeClass,
};

export const fileCommands: Commands = {
  *locate(call) {
    for (const { cells, index, type } of call.parts.targets()) {
      if (type.kind !== 'text' && type.kind !== 'byte') continue;
      const large = (cells[index] = new LargeValue(type.kind === 'text' ? 'TEXT' : 'BYTE'));
      // The file need not exist yet.
      if (call.has(0)) yield* load(large, call, call.word(0));
    }
  },
};
