import { create } from 'zustand';
import type { Memory, Session } from '../../core/host/session';
import { host } from '../host/host';
import { notify } from '../ui/notices';
import { usePreferences } from '../ui/preferences';
import { openPath, openPaths } from '../workspace/open';
import type { Beginning } from '../workspace/read-ahead';
import {
  activate,
  documentAt,
  showView,
  useWorkspace,
  viewOfTab,
  watchWorkspace,
} from '../workspace/workspace';
import { projectFolder } from './project-files';

const mostRecent = 30;
/** Dragging a splitter reports many sizes, of which only the last is worth writing. */
const pause = 300;

export const useMemory = create<Pick<Memory, 'recentFiles' | 'layouts'>>(() => ({
  recentFiles: [],
  layouts: {},
}));

/** Opens what the last session had open, or else `files`. A preview is never started unasked. */
export async function resume({ files, recalled }: Beginning): Promise<void> {
  const { session, folder, problem, recentFiles, layouts, preferences } = recalled;
  if (problem) notify({ severity: 'warning', message: problem });
  useMemory.setState({ recentFiles, layouts });
  usePreferences.setState(preferences);
  useWorkspace.setState({ folder });
  if (!session) await openPaths(files);
  for (const { path, view } of session?.tabs ?? []) {
    if (await openPath(path)) showView(view === 'design' || view === 'source' ? view : 'split');
  }
  const active = documentAt(session?.active ?? '');
  if (active) activate(active);
  keepRemembering();
}

function currentSession(): Session {
  const { documents, active } = useWorkspace.getState();
  const tabs = documents.flatMap((document) =>
    document.state.file ? { path: document.state.path, view: viewOfTab(document) } : [],
  );
  return { folder: projectFolder(), tabs, active: active?.state.file?.path };
}

function keepRemembering(): void {
  let last = '';
  let timer: number | undefined;
  const remember = (): void => {
    const memory = {
      ...useMemory.getState(),
      preferences: usePreferences.getState(),
      session: currentSession(),
    };
    // Nothing of the user's work depends on this, so a data folder that cannot be written is no reason to interrupt.
    if (JSON.stringify(memory) !== last) host.remember(memory).catch(() => undefined);
    last = JSON.stringify(memory);
  };
  const soon = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(remember, pause);
  };
  const noteRecentFile = (): void => {
    const path = useWorkspace.getState().active?.state.file?.path;
    const { recentFiles } = useMemory.getState();
    if (path && path !== recentFiles[0])
      useMemory.setState({ recentFiles: [...new Set([path, ...recentFiles])].slice(0, mostRecent) });
  };
  useMemory.subscribe(soon);
  usePreferences.subscribe(soon);
  useWorkspace.subscribe(soon);
  watchWorkspace(noteRecentFile);
  soon();
}
