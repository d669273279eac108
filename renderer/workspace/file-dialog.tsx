import './file-dialog.css';
import { dirname } from 'pathe';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { PathQuestion } from '../../core/host/desktop';
import { isFailure } from '../../core/host/failure';
import type { FolderListing } from '../../core/host/host';
import type { DirectoryEntry, FileFailure } from '../../core/text/file-source';
import { resolve } from '../../core/text/resolve-path';
import { host } from '../host/host';
import { Button, IconButton } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { onEnter, TextInput } from '../ui/inputs';
import { attempt } from '../ui/notices';
import { FileList } from './file-list';

interface FileDialogProps {
  readonly question: PathQuestion;
  readonly onClose: (path?: string) => void;
}

const verbs = { open: 'Open', save: 'Save', folder: 'Choose Folder' };

/** Stands in for the system's dialog in a browser, which never tells a page where a file is. */
export function FileDialog({ question, onClose }: FileDialogProps): ReactNode {
  const { purpose } = question;
  const [listing, setListing] = useState<FolderListing>({ path: question.folder, entries: [] });
  const [name, setName] = useState(question.name ?? '');
  const [problem, setProblem] = useState('');
  /** Until the next folder is listed, choosing would take the one before. */
  const [isEntering, setIsEntering] = useState(false);
  const input = useRef<HTMLInputElement>(null);

  const show = (result: FolderListing | FileFailure): void => {
    setProblem(isFailure(result) ? result.message : '');
    if (!isFailure(result)) setListing(result);
    setIsEntering(false);
  };
  useEffect(() => attempt(async () => show(await host.browse(question.folder))), [question.folder]);

  const enter = (folder: string): void => {
    if (purpose !== 'save') setName('');
    input.current?.focus();
    setIsEntering(true);
    attempt(async () => show(await host.browse(folder)));
  };

  const choose = (entry: DirectoryEntry): void => {
    if (entry.isDirectory) enter(resolve(listing.path, entry.name));
    else if (purpose === 'open') onClose(resolve(listing.path, entry.name));
    else setName(entry.name);
  };

  const accept = async (): Promise<void> => {
    if (name.trim() === '') return purpose === 'folder' ? onClose(listing.path) : undefined;
    const path = resolve(listing.path, name.trim());
    const asFolder = await host.browse(path);
    if (isFailure(asFolder) && purpose !== 'folder') return onClose(path);
    show(asFolder);
    if (!isFailure(asFolder)) setName(question.name ?? '');
  };

  return (
    <Dialog title={question.title} onClose={() => onClose()}>
      <div className="file-dialog-folder">
        <IconButton icon="arrow-up" label="Parent Folder" onClick={() => enter(dirname(listing.path))} />
        <span className="muted">{listing.path}</span>
      </div>
      <FileList
        key={listing.path}
        entries={listing.entries.filter(({ isDirectory }) => isDirectory || purpose !== 'folder')}
        filter={purpose === 'save' || /[/\\]/.test(name) ? '' : name}
        showsAllFiles={question.showsAllFiles}
        onChoose={choose}
      />
      {problem && (
        <p className="severity-error" role="alert">
          {problem}
        </p>
      )}
      <TextInput
        ref={input}
        aria-label="Name"
        placeholder="A name, or a whole path"
        autoFocus
        value={name}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setName(event.target.value)}
        onKeyDown={onEnter(() => attempt(accept))}
      />
      <div className="button-row">
        <Button
          variant="primary"
          disabled={isEntering || (purpose !== 'folder' && !name.trim())}
          onClick={() => attempt(accept)}
        >
          {verbs[purpose]}
        </Button>
        <Button onClick={() => onClose()}>Cancel</Button>
      </div>
    </Dialog>
  );
}
