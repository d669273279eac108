import { randomUUID } from 'node:crypto';
import { readdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { join } from 'pathe';
import * as z from 'zod/mini';
import { encodings } from '../../core/host/encodings';
import type { Recovered, UnsavedText } from '../../core/host/recovery';
import { asBuffer } from '../encoding/codec';
import { decodeSource } from '../encoding/decode-source';
import { kindOf } from '../files/paths';
import { isMissing, reasonFor } from '../files/system-error';
import { readStored, writeStored, type Stored } from './stored-file';

const storedSchema = z.object({
  path: z.string(),
  text: z.string(),
  original: z.optional(z.object({ encoding: z.enum(encodings), base64: z.base64() })),
});
const fileName = /^([\w-]+)\.([\w-]+)\.json$/;

/** A living window touches its files every second. One that has missed several turns is gone. */
const longestSilence = 4000;

type RecoveredText = Recovered['texts'][number];

function touch(path: string): void {
  utimesSync(path, new Date(), new Date());
}

async function isAbandoned(path: string): Promise<boolean> {
  const touchedAt = (): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  const first = touchedAt();
  if (first === undefined) return false;
  // A clock that was set back must not make this wait for long.
  const end = Math.min(first, Date.now()) + longestSilence;
  while (Date.now() < end && touchedAt() === first) await sleep(100);
  return touchedAt() === first;
}

/**
 * `recovery/` in the user's data folder, with a file `WINDOW.ID.json` for each unsaved text. Several instances may
 * share it: a window writes only files of its own name, and takes over another's by renaming it, which only one can.
 */
export class RecoveryFolder {
  private readonly folder: string;
  private readonly kept = new Map<string, { window: string; unsaved: UnsavedText }>();

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'recovery');
  }

  keep(window: string, unsaved: UnsavedText): void {
    const { id, path, text, original } = unsaved;
    const stored = original && {
      encoding: original.encoding,
      base64: asBuffer(original.bytes).toString('base64'),
    };
    try {
      writeStored(this.pathOf(window, id), { path, text, original: stored });
    } catch (error) {
      throw new Error(`${this.folder} cannot be written: ${reasonFor(error)}.`, { cause: error });
    }
    this.kept.set(this.pathOf(window, id), { window, unsaved });
  }

  drop(window: string, id: string): void {
    this.kept.delete(this.pathOf(window, id));
    rmSync(this.pathOf(window, id), { force: true });
  }

  /** Shows that a window lives. A text that was taken over while the window was held up is written again. */
  hold(window: string): void {
    for (const [path, entry] of this.kept) {
      if (entry.window !== window) continue;
      try {
        if (statSync(path, { throwIfNoEntry: false })) touch(path);
        else this.keep(window, entry.unsaved);
      } catch {
        // The next change of the text runs into the same failure, and reports it.
        continue;
      }
    }
  }

  async recover(window: string): Promise<Recovered> {
    const outcomes = await Promise.all(
      this.names().map(async (name) => {
        const [, owner = window, id = ''] = fileName.exec(name) ?? [];
        return owner !== window && (await isAbandoned(join(this.folder, name)))
          ? this.take(owner, id, window)
          : {};
      }),
    );
    return {
      texts: outcomes.flatMap(({ content }) => content ?? []),
      problems: outcomes.flatMap(({ problem }) => problem ?? []),
    };
  }

  private take(owner: string, oldId: string, window: string): Stored<RecoveredText> {
    const from = this.pathOf(owner, oldId);
    const { content, problem } = readStored(from, storedSchema);
    if (!content) return { problem };
    const id = randomUUID();
    try {
      touch(from);
      renameSync(from, this.pathOf(window, id));
    } catch (error) {
      return isMissing(error) ? {} : { problem: `${from} could not be recovered: ${reasonFor(error)}.` };
    }
    const { path, text } = content;
    const bytes = Buffer.from(content.original?.base64 ?? '', 'base64');
    const decoded = content.original && decodeSource(bytes, { encoding: content.original.encoding });
    const unsaved = { id, path, text, original: decoded && { ...decoded, path, bytes } };
    this.kept.set(this.pathOf(window, id), { window, unsaved });
    return { content: unsaved };
  }

  private names(): string[] {
    return kindOf(this.folder) === 'folder' ? readdirSync(this.folder) : [];
  }

  private pathOf(window: string, id: string): string {
    return join(this.folder, `${window}.${id}.json`);
  }
}
