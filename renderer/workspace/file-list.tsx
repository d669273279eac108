import { Toolbar } from 'radix-ui';
import type { ReactNode } from 'react';
import { isStudioForm } from '../../core/form/studio/is-studio-form';
import type { DirectoryEntry } from '../../core/text/file-source';
import { kindOf } from '../document/analyze';
import { Icon } from '../ui/icon';

interface FileListProps {
  readonly entries: readonly DirectoryEntry[];
  readonly filter: string;
  readonly showsAllFiles?: boolean;
  readonly onChoose: (entry: DirectoryEntry) => void;
}

const maximumShown = 300;

/** Folders, forms and programs; once the user types, every file whose name matches. */
export function FileList({ entries, filter, showsAllFiles, onChoose }: FileListProps): ReactNode {
  const wanted = filter.toLowerCase();
  const byName = new Intl.Collator(undefined, { numeric: true });
  const matching = entries
    .filter(({ name, isDirectory }) =>
      wanted
        ? name.toLowerCase().includes(wanted)
        : !name.startsWith('.') &&
          (isDirectory || showsAllFiles || kindOf(name) !== 'text' || isStudioForm(name)),
    )
    .sort((a, b) => Number(b.isDirectory) - Number(a.isDirectory) || byName.compare(a.name, b.name));
  return (
    <Toolbar.Root className="file-list" orientation="vertical" aria-label="Files">
      {matching.slice(0, maximumShown).map((entry) => (
        <Toolbar.Button key={entry.name} className="choice" onClick={() => onChoose(entry)}>
          <Icon name={entry.isDirectory ? 'folder' : 'file'} className="muted" />
          <span className="truncated">{entry.name}</span>
        </Toolbar.Button>
      ))}
      {matching.length === 0 && <p className="empty-state">Nothing to choose here.</p>}
      {matching.length > maximumShown && (
        <p className="empty-state">
          {matching.length - maximumShown} more. Type a part of the name to find one.
        </p>
      )}
    </Toolbar.Root>
  );
}
