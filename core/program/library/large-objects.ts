/** TEXT and BYTE. */
import { isFailure } from '../../host/failure';
import { bytesOf } from '../../values/bytes';
import { RuntimeError } from '../../values/errors';
import { LargeValue } from '../../values/value';
import type { Task } from '../machine/task';
import { type Call, type Commands, nativeClass } from './native';

/** Gives why the file cannot be read, if it cannot. */
function* load(large: LargeValue, call: Call, name: string): Task<string | undefined> {
  const { files } = call.runtime;
  const content = large.className === 'TEXT' ? yield* files.readText(name) : yield* files.readBytes(name);
  if (isFailure(content)) return content.message;
  large.content = content;
  large.file = files.resolve(name);
  return undefined;
}

export const largeClass = nativeClass({}, LargeValue, {
  getLength: ({ content }) => (content === null ? 0 : bytesOf(content).length),
  *readFile(large, call) {
    const failure = yield* load(large, call, call.word(0));
    if (failure) throw new RuntimeError(-6340, failure);
  },
  writeFile: ({ content }, call) => call.runtime.files.write(call.word(0), content ?? ''),
});

export const largeCommands: Commands = {
  *locate(call) {
    for (const { cells, index, type } of call.parts.targets()) {
      if (type.kind !== 'text' && type.kind !== 'byte') continue;
      const large = (cells[index] = new LargeValue(type.kind === 'text' ? 'TEXT' : 'BYTE'));
      // The file need not exist yet.
      if (call.has(0)) yield* load(large, call, call.word(0));
    }
  },
};
