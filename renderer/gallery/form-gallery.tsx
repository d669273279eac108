import { useVirtualizer } from '@tanstack/react-virtual';
import { basename, dirname, join } from 'pathe';
import { type ReactNode, useState } from 'react';
import { kindOf } from '../document/analyze';
import { ProjectEnvironment } from '../document/project-environment';
import { useFilesOf } from '../project/file-list';
import { matching, projectFolder } from '../project/project-files';
import { Dialog } from '../ui/dialog';
import { onEnter, TextInput } from '../ui/inputs';
import { showModal } from '../ui/modals';
import { openPath } from '../workspace/open';
import { openText } from '../workspace/workspace';
import { Thumbnail } from './thumbnail';

/** As gallery.css lays the cards out. */
const perRow = 3;
const rowHeight = 184;

interface GalleryProps {
  readonly folder: string;
  readonly environment: ProjectEnvironment;
  readonly onClose: (name?: string) => void;
}

function Gallery({ folder, environment, onClose }: GalleryProps): ReactNode {
  const [query, setQuery] = useState('');
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const names = useFilesOf(folder);
  const forms = (names ?? []).filter((name) => kindOf(name) === 'form');
  const nothing = forms.length > 0 ? 'No form matches.' : 'This folder has no forms yet.';
  const found = matching(forms, query);
  const count = Math.ceil(found.length / perRow);
  const rows = useVirtualizer({ count, getScrollElement: () => scroller, estimateSize: () => rowHeight });
  return (
    <Dialog
      title="Form Gallery"
      description={`${found.length} of ${forms.length} forms in ${folder}`}
      className="gallery"
      onClose={() => onClose()}
    >
      <TextInput
        aria-label="Search"
        placeholder="Search by name or folder"
        autoFocus
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={onEnter(() => found[0] && onClose(found[0]))}
      />
      <div ref={setScroller} className="gallery-scroller">
        <div style={{ height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ index, start }) => (
            <div key={index} className="cards" style={{ top: start }}>
              {found.slice(index * perRow, (index + 1) * perRow).map((name) => (
                <button key={name} type="button" className="card" title={name} onClick={() => onClose(name)}>
                  <Thumbnail environment={environment} path={join(folder, name)} />
                  <span className="truncated">
                    {basename(name)} {name.includes('/') && <span className="muted">{dirname(name)}</span>}
                  </span>
                </button>
              ))}
            </div>
          ))}
        </div>
        {found.length === 0 && <p className="empty-state">{names ? nothing : 'Reading the folder…'}</p>}
      </div>
    </Dialog>
  );
}

export async function showFormGallery(): Promise<void> {
  const folder = projectFolder();
  const environment = await ProjectEnvironment.load(join(folder, 'any.per'), openText);
  const name = await showModal<string>((close) => <Gallery {...{ folder, environment }} onClose={close} />);
  if (name) await openPath(join(folder, name));
}
