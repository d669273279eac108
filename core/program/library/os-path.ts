import { basename, dirname, extname, isAbsolute, join } from 'pathe';
import { isFailure } from '../../host/failure';
import type { DirectoryEntry } from '../../text/file-source';
import type { Task } from '../machine/task';
import { type Call, type Native, nativeClass } from './native';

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

/** What the bits of dirFMask() leave out of a listing. */
const excluded = { hidden: 1, folders: 2, files: 8 };

function isListed({ name, isDirectory }: DirectoryEntry, mask: number): boolean {
  const kinds =
    (isDirectory ? excluded.folders : excluded.files) | (name.startsWith('.') ? excluded.hidden : 0);
  return (mask & kinds) === 0;
}

const listingOf = (call: Call): string[] | undefined => call.runtime.library.listings[call.integer(0) - 1];

export const pathClass = nativeClass({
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
  mkDir(call) {
    call.runtime.files.mark(call.word(0), 'folder');
    return true;
  },
  *chDir(call) {
    const { files } = call.runtime;
    const isFolder = (yield* files.kindOf(call.word(0))) === 'folder';
    if (isFolder) files.directory = files.resolve(call.word(0));
    return isFolder;
  },
  makeTempName: ({ runtime }) => runtime.files.resolve(`fgl${++runtime.library.temporaryNameCount}.tmp`),
  dirFMask: (call) => void (call.runtime.library.directoryMask = call.integer(0)),
  dirSort: (call) => void (call.runtime.library.isDirectoryReversed = call.integer(1) === -1),
  *dirOpen(call) {
    const { files, library } = call.runtime;
    const entries = (yield* files.list(call.word(0))).filter((entry) =>
      isListed(entry, library.directoryMask),
    );
    const names = entries.map(({ name }) => name).sort();
    return library.listings.push(library.isDirectoryReversed ? names.reverse() : names);
  },
  dirNext: (call) => listingOf(call)?.shift() ?? null,
  dirClose: (call) => void listingOf(call)?.splice(0),
});
