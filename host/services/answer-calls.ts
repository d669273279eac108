import * as z from 'zod/mini';
import { encodings } from '../../core/host/encodings';
import type { HostServices, ServiceName } from '../../core/host/host';
import { saveFile } from '../files/save-file';
import type { DiskServices } from './disk-services';
import { memorySchema } from './memory-file';
import { RemoteImages } from './remote-images';

/** Answers a call from the window, whose name and arguments are not yet checked. */
export type Answerer = (name: unknown, args: unknown) => Promise<unknown>;

/** A function whose arguments are checked before it runs. */
export function checked<Arguments extends unknown[], Result>(
  schema: z.ZodMiniType<Arguments>,
  run: (...args: Arguments) => Result,
): (args: unknown) => Result {
  return (args) => run(...schema.parse(args));
}

export function answerFrom(table: Record<string, (args: unknown) => unknown>): Answerer {
  return async (name, args) => {
    const answer = typeof name === 'string' && Object.hasOwn(table, name) ? table[name] : undefined;
    if (!answer) throw new Error(`There is no service called ${String(name)}.`);
    return await answer(args);
  };
}

const text = z.string();
const encoding = z.enum(encodings);
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const storedFile = z.object({ path: text, bytes, encoding });
const saveRequest = z.object({
  path: text,
  text,
  encoding,
  original: z.optional(storedFile),
  overwrite: z.optional(text),
});
/** These become parts of a file's name. */
const id = text.check(z.regex(/^[\w-]{1,64}$/));
const unsavedText = z.object({ id, path: text, text, original: z.optional(storedFile) });
const changesRequest = z.object({ window: id, since: z.number(), openFiles: z.array(text) });
const one = z.tuple([text]);
const two = z.tuple([text, text]);

type Answer<Name extends ServiceName> =
  ReturnType<HostServices[Name]> | Awaited<ReturnType<HostServices[Name]>>;

/** `HostServices` as both shells serve it. */
export function serviceTable(services: DiskServices): {
  [Name in ServiceName]: (args: unknown) => Answer<Name>;
} {
  const images = new RemoteImages();
  return {
    startup: () => services.startup(),
    recall: () => services.recall(),
    remember: checked(z.tuple([memorySchema]), (memory) => services.memory.remember(memory)),
    keepUnsaved: checked(z.tuple([id, unsavedText]), (window, unsaved) =>
      services.recovery.keep(window, unsaved),
    ),
    dropUnsaved: checked(z.tuple([id, id]), (window, unsavedId) => services.recovery.drop(window, unsavedId)),
    recover: checked(z.tuple([id]), (window) => services.recovery.recover(window)),
    nextChanges: checked(z.tuple([changesRequest]), (request) => services.nextChanges(request)),
    openFolder: checked(one, (folder) => services.openFolder(folder)),
    projectFiles: checked(one, (folder) => services.projectFiles(folder)),
    checkFiles: checked(z.tuple([z.array(text), z.record(text, text)]), (paths, unsaved) =>
      services.checkFiles(paths, unsaved),
    ),
    openFile: checked(z.tuple([text, z.nullish(encoding)]), (path, as?) =>
      services.openFile(path, as ?? undefined),
    ),
    saveFile: checked(z.tuple([saveRequest]), saveFile),
    browse: checked(one, (folder) => services.browse(folder)),
    allowFolder: checked(one, (folder) => services.allowFolder(folder)),
    projectOf: checked(one, (document) => services.projectOf(document)),
    readText: checked(two, (document, path) => services.readText(document, path)),
    readBytes: checked(two, (document, path) => services.environmentOf(document).disk.readBytes(path)),
    listEach: checked(z.tuple([text, z.array(text)]), (document, folders) =>
      services.listEach(document, folders),
    ),
    allowServer: checked(one, (server) => images.allow(server)),
    fetchImage: checked(one, (url) => images.fetch(url)),
  };
}
