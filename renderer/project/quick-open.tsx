import '../actions/command-palette.css';
import { Command } from 'cmdk';
import { basename, dirname } from 'pathe';
import { type ReactNode, useState } from 'react';
import { resolve } from '../../core/text/resolve-path';
import { host } from '../host/host';
import { Dialog } from '../ui/dialog';
import { showModal } from '../ui/modals';
import { openPath } from '../workspace/open';
import { matching, projectFolder, shortName } from './project-files';
import { useMemory } from './session';

const mostShown = 60;

function FileChoice(props: {
  title: string;
  names: readonly string[];
  onClose: (name?: string) => void;
}): ReactNode {
  const { title, names, onClose } = props;
  const [query, setQuery] = useState('');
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
          <Command.Empty className="empty-state">No file matches.</Command.Empty>
          {matching(names, query)
            .slice(0, mostShown)
            .map((name) => (
              <Command.Item key={name} className="choice" value={name} onSelect={() => onClose(name)}>
                {basename(name)} <span className="hint truncated">{name.includes('/') && dirname(name)}</span>
              </Command.Item>
            ))}
        </Command.List>
      </Command>
    </Dialog>
  );
}

/** Offers the recent files, and after them those of the project unless `isRecentOnly`. */
export async function quickOpen(isRecentOnly: boolean): Promise<void> {
  const folder = projectFolder();
  const recent = useMemory.getState().recentFiles.map((path) => shortName(folder, path));
  const names = [...new Set([...recent, ...(isRecentOnly ? [] : await host.projectFiles(folder))])];
  const title = isRecentOnly ? 'Open Recent' : 'Go to File';
  const name = await showModal<string>((close) => <FileChoice title={title} names={names} onClose={close} />);
  if (name) await openPath(resolve(folder, name));
}
