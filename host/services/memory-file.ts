import { existsSync } from 'node:fs';
import { join } from 'pathe';
import * as z from 'zod/mini';
import type { Memory, Recalled } from '../../core/host/session';
import { kindOf } from '../files/paths';
import { readStored, writeStored } from './stored-file';

const text = z.string();
const session = z.object({
  folder: text,
  tabs: z.array(z.object({ path: text, view: text })),
  active: z.optional(text),
});
const preferences = z.partial(
  z.object({
    theme: z.enum(['system', 'light', 'dark']),
    keepsColumns: z.boolean(),
    addsCaptions: z.boolean(),
    hasUniformCells: z.boolean(),
  }),
);
const shared = {
  recentFiles: z.array(text),
  layouts: z.record(text, z.record(text, z.number())),
  preferences: z.prefault(preferences, {}),
};
export const memorySchema = z.object({ ...shared, session: z.optional(session) });
const storedSchema = z.object({ ...shared, sessions: z.array(session) });
const mostSessions = 20;

type Stored = z.infer<typeof storedSchema> & { problem?: string };

/** `workspace.json` in the user's data folder: preferences, recent files, pane sizes and a session for each folder, latest first. */
export class MemoryFile {
  private readonly path: string;

  constructor(dataFolder: string) {
    this.path = join(dataFolder, 'workspace.json');
  }

  /** `paths` are what the user named. A folder resumes its own session, nothing resumes the latest, a file none. */
  recall(paths: readonly string[]): Recalled {
    const { sessions, recentFiles, ...rest } = this.read();
    const [opened] = paths.filter((path) => kindOf(path) === 'folder');
    const mayResume = paths.every((path) => path === opened);
    const found = sessions.find(({ folder }) => mayResume && folder === (opened ?? folder));
    const tabs = found?.tabs.filter(({ path }) => existsSync(path)) ?? [];
    const session = found && tabs.length > 0 ? { ...found, tabs } : undefined;
    return {
      session,
      folder: opened ?? session?.folder,
      recentFiles: recentFiles.filter(existsSync),
      ...rest,
    };
  }

  remember({ session, ...rest }: Memory): void {
    const others = this.read().sessions.filter(({ folder }) => folder !== session?.folder);
    const sessions = [...(session ? [session] : []), ...others].slice(0, mostSessions);
    writeStored(this.path, { ...rest, sessions });
  }

  private read(): Stored {
    const { content, problem } = readStored(this.path, storedSchema);
    return content ?? { sessions: [], recentFiles: [], layouts: {}, preferences: {}, problem };
  }
}
