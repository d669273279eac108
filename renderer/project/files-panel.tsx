import { basename, join } from 'pathe';
import { type ReactNode, useEffect, useMemo } from 'react';
import { create } from 'zustand';
import { isWithin } from '../../core/host/is-within';
import { ActionButton } from '../actions/action-button';
import { attempt } from '../ui/notices';
import { RowTree, type TreeRow } from '../ui/row-tree';
import { toggled } from '../ui/toggled';
import { openPath } from '../workspace/open';
import { useWorkspace } from '../workspace/workspace';
import { useFilesOf } from './file-list';
import { projectFolder, shortName } from './project-files';

/** The folders that are unfolded. It outlives the panel, which each view mounts afresh. */
const useOpened = create<ReadonlySet<string>>(() => new Set());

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
  const names = useFilesOf(folder);
  const opened = useOpened();
  useEffect(
    () => useOpened.setState((old) => new Set([...old, ...foldersAbove(folder, path)]), true),
    [folder, path],
  );
  const rows = useMemo(() => rowsOf(names ?? [], (id) => opened.has(id)), [names, opened]);
  return (
    <div className="tree-panel">
      <header>
        <strong className="truncated" title={folder}>
          {basename(folder)}
        </strong>
        {['file.quickOpen', 'view.gallery', 'file.openFolder'].map((id) => (
          <ActionButton key={id} id={id} />
        ))}
      </header>
      {rows.length === 0 && (
        <p className="empty-state">
          {names ? 'This folder has no forms or programs yet.' : 'Reading the folder…'}
        </p>
      )}
      <RowTree
        label="Files"
        rows={rows}
        shownId={shortName(folder, path)}
        onToggle={({ id }) => useOpened.setState(toggled(opened, id), true)}
        onChoose={({ id }) => attempt(() => openPath(join(folder, id)))}
      />
    </div>
  );
}

function foldersAbove(folder: string, path: string): Set<string> {
  const parts = isWithin(folder, path) ? shortName(folder, path).split('/') : [];
  return new Set(parts.map((_, depth) => parts.slice(0, depth).join('/')));
}
