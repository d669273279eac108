import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'pathe';
import * as z from 'zod/mini';
import type { Memory, Recalled } from '../../core/host/session';
import { kindOf } from '../files/paths';
import { writeAtomically } from '../files/write-atomically';

const text = z.string();
const session = z.object({
  folder: text,
  tabs: z.array(z.object({ path: text, view: text })),
  active: z.optional(text),
});
const shared = { recentFiles: z.array(text), layouts: z.record(text, z.record(text, z.number())) };
export const memorySchema = z.object({ ...shared, session: z.optional(session) });
const storedSchema = z.object({ ...shared, sessions: z.array(session) });
const mostSessions = 20;

type Stored = z.infer<typeof storedSchema> & { problem?: string };

/** `workspace.json` in the user's data folder: recent files, pane sizes and a session for each folder, latest first. */
export class MemoryFile {
  private readonly path: string;

  constructor(dataFolder: string) {
    this.path = join(dataFolder, 'workspace.json');
  }

  /** `paths` are what the user named. A folder resumes its own session, nothing resumes the latest, a file none. */
  recall(paths: readonly string[]): Recalled {
    const { sessions, recentFiles, layouts, problem } = this.read();
    const [opened] = paths.filter((path) => kindOf(path) === 'folder');
    const mayResume = paths.every((path) => path === opened);
    const found = sessions.find(({ folder }) => mayResume && folder === (opened ?? folder));
    const tabs = found?.tabs.filter(({ path }) => existsSync(path)) ?? [];
    const session = found && tabs.length > 0 ? { ...found, tabs } : undefined;
    return {
      session,
      folder: opened ?? session?.folder,
      recentFiles: recentFiles.filter(existsSync),
      layouts,
      problem,
    };
  }

  remember({ session, ...rest }: Memory): void {
    const others = this.read().sessions.filter(({ folder }) => folder !== session?.folder);
    const sessions = [...(session ? [session] : []), ...others].slice(0, mostSessions);
    mkdirSync(dirname(this.path), { recursive: true });
    writeAtomically(this.path, Buffer.from(JSON.stringify({ ...rest, sessions })));
  }

  private read(): Stored {
    const nothing = { sessions: [], recentFiles: [], layouts: {} };
    if (!existsSync(this.path)) return nothing;
    try {
      return storedSchema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      renameSync(this.path, `${this.path}.damaged`);
      return { ...nothing, problem: `${this.path} was damaged, and is set aside as workspace.json.damaged.` };
    }
  }
}
