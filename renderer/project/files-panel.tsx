import { basename, join } from 'pathe';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { create } from 'zustand';
import { isWithin } from '../../core/host/is-within';
import { ActionButton } from '../actions/action-button';
import { host } from '../host/host';
import { attempt } from '../ui/notices';
import { RowTree, toggled, type TreeRow } from '../ui/row-tree';
import { openPath } from '../workspace/open';
import { useWorkspace } from '../workspace/workspace';
import { projectFolder, shortName } from './project-files';

/** Outlives the panel, which is mounted afresh for each document. */
const useFiles = create<{ folder?: string; names: readonly string[]; opened: ReadonlySet<string> }>(() => ({
  names: [],
  opened: new Set(),
}));

/** `names` come folder by folder. */
function rowsOf(names: readonly string[], isOpen: (folder: string) => boolean): TreeRow[] {
  const rows = new Map<string, TreeRow>();
  for (const name of names) {
    const parts = name.split('/');
    for (const [depth, label] of parts.entries()) {
      const id = parts.slice(0, depth + 1).join('/');
      const row =
        id === name
          ? { icon: /\.(per|4fd)$/i.test(name) ? 'window' : 'file' }
          : { icon: 'folder', isOpen: isOpen(id) };
      rows.set(id, { id, depth, label, ...row });
      if (!row.isOpen) break;
    }
  }
  return [...rows.values()];
}

export function FilesPanel(): ReactNode {
  const folder = useWorkspace(projectFolder);
  const path = useWorkspace(({ active }) => active?.state.path ?? '');
  const files = useFiles();
  const [first] = useState(path);
  useEffect(() => {
    const list = (): void =>
      attempt(async () => {
        const names = await host.projectFiles(folder);
        useFiles.setState((old) => ({
          folder,
          names,
          opened: new Set([...(old.folder === folder ? old.opened : []), ...foldersAbove(folder, first)]),
        }));
      });
    list();
    window.addEventListener('focus', list);
    return () => window.removeEventListener('focus', list);
  }, [folder, first]);
  const rows = useMemo(
    () => (files.folder === folder ? rowsOf(files.names, (id) => files.opened.has(id)) : []),
    [files, folder],
  );
  return (
    <div className="tree-panel">
      <header>
        <strong className="truncated" title={folder}>
          {basename(folder)}
        </strong>
        {['file.quickOpen', 'view.gallery', 'view.problems', 'file.openFolder'].map((id) => (
          <ActionButton key={id} id={id} />
        ))}
      </header>
      {files.folder === folder && rows.length === 0 && (
        <p className="empty-state">This folder has no forms or programs yet.</p>
      )}
      <RowTree
        label="Files"
        rows={rows}
        isSelected={({ id }) => id === shortName(folder, path)}
        onToggle={({ id }) => useFiles.setState({ opened: toggled(files.opened, id) })}
        onChoose={({ id }) => attempt(() => openPath(join(folder, id)))}
      />
    </div>
  );
}

function foldersAbove(folder: string, path: string): Set<string> {
  const parts = isWithin(folder, path) ? shortName(folder, path).split('/') : [];
  return new Set(parts.map((_, depth) => parts.slice(0, depth).join('/')));
}
