import { create } from 'zustand';
import type { Changes } from '../../core/host/changes';
import { isWithin } from '../../core/host/is-within';
import { host } from '../host/host';
import { onDiskChange } from '../workspace/follow-disk';
import { watchWorkspace } from '../workspace/workspace';
import { projectFolder, shortName } from './project-files';

export interface FileList {
  /** Absent until the first listing is there. */
  readonly folder?: string;
  /** Paths from the folder, folder by folder. */
  readonly names: readonly string[];
}

export const useFileList = create<FileList>(() => ({ names: [] }));

let isListing = false;
let isOutdated = false;

async function list(): Promise<void> {
  isOutdated = true;
  if (isListing) return;
  isListing = true;
  while (isOutdated) {
    isOutdated = false;
    const folder = projectFolder();
    // A host that has stopped is reported elsewhere.
    const names = await host.projectFiles(folder).catch(() => undefined);
    const old = useFileList.getState();
    if (names && (folder !== old.folder || names.join() !== old.names.join()))
      useFileList.setState({ folder, names });
  }
  isListing = false;
}

function altersList({ written, removed }: Changes): boolean {
  const { folder = projectFolder(), names } = useFileList.getState();
  const known = new Set(names);
  const added = written.filter((path) => !known.has(shortName(folder, path)));
  return [...added, ...removed].some((path) => isWithin(folder, path));
}

/** Keeps `useFileList` in step with the project's folder. */
export function followProjectFiles(): void {
  let listed: string | undefined;
  watchWorkspace(() => {
    if (projectFolder() !== listed) void list();
    listed = projectFolder();
  });
  onDiskChange((changes) => altersList(changes) && void list());
  // Network drives do not tell of their changes.
  window.addEventListener('focus', () => void list());
}

/** The files of `folder`, or nothing while it is being read. */
export function useFilesOf(folder: string): readonly string[] | undefined {
  return useFileList((list) => (list.folder === folder ? list.names : undefined));
}
