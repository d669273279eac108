import '../actions/command-palette.css';
import { Command } from 'cmdk';
import { basename, dirname } from 'pathe';
import { type ReactNode, useState } from 'react';
import { resolve } from '../../core/text/resolve-path';
import { Dialog } from '../ui/dialog';
import { showModal } from '../ui/modals';
import { openPath } from '../workspace/open';
import { useFilesOf } from './file-list';
import { matching, projectFolder, shortName } from './project-files';
import { useMemory } from './session';

const mostShown = 60;

interface FileChoiceProps {
  readonly folder: string;
  readonly isRecentOnly: boolean;
  readonly onClose: (name?: string) => void;
}

function FileChoice({ folder, isRecentOnly, onClose }: FileChoiceProps): ReactNode {
  const [query, setQuery] = useState('');
  const listed = useFilesOf(folder);
  const others = isRecentOnly ? [] : listed;
  const recent = useMemory(({ recentFiles }) => recentFiles).map((path) => shortName(folder, path));
  const found = matching([...new Set([...recent, ...(others ?? [])])], query);
  const title = isRecentOnly ? 'Open Recent' : 'Go to File';
  const nothing = query ? 'No file matches.' : 'There are no files yet.';
  return (
    <Dialog title={title} isTitleHidden className="command-palette" onClose={() => onClose()}>
      <Command label={title} loop shouldFilter={false}>
        <Command.Input
          className="input"
          placeholder="Type part of a file's name"
          autoFocus
          onValueChange={setQuery}
        />
        <Command.List>
          <Command.Empty className="empty-state">{others ? nothing : 'Reading the folder…'}</Command.Empty>
          {found.slice(0, mostShown).map((name) => (
            <Command.Item key={name} className="choice" value={name} onSelect={() => onClose(name)}>
              {basename(name)} <span className="hint truncated">{name.includes('/') && dirname(name)}</span>
            </Command.Item>
          ))}
        </Command.List>
      </Command>
      {found.length > mostShown && (
        <p className="command-palette-note">
          The first {mostShown} of {found.length.toLocaleString('en')}. Type more of the name to find another.
        </p>
      )}
    </Dialog>
  );
}

/**
 * Offers the recent files, and after them those of the project unless `isRecentOnly`. It waits for nothing,
 * since what the user typed meanwhile would go into the source.
 */
export async function quickOpen(isRecentOnly: boolean): Promise<void> {
  const folder = projectFolder();
  const name = await showModal<string>((close) => (
    <FileChoice {...{ folder, isRecentOnly }} onClose={close} />
  ));
  if (name) await openPath(resolve(folder, name));
}
