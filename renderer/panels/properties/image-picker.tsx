import './image-picker.css';
import { type ReactNode, useState } from 'react';
import { imageNames } from '../../../core/edit/suggestions';
import type { Designer } from '../../designer/designer';
import type { OpenDocument } from '../../document/open-document';
import { useImage } from '../../images/use-image';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Icon } from '../../ui/icon';
import { onEnter, TextInput } from '../../ui/inputs';
import { showModal } from '../../ui/modals';
import { fromFiles } from './suggest';

export function Thumbnail({ document, name }: { document: OpenDocument; name: string }): ReactNode {
  const image = useImage(document, name);
  if (image?.kind === 'picture') return <img className="thumbnail" src={image.url} alt="" />;
  if (image?.kind !== 'glyph')
    return <Icon name={image ? 'warning' : 'file-media'} className={image && 'severity-warning'} />;
  return (
    <span
      className="thumbnail"
      style={{ fontFamily: `"${image.fontFamily}"`, color: image.color }}
      aria-hidden
    >
      {image.character}
    </span>
  );
}

interface PickerProps {
  readonly document: OpenDocument;
  readonly names: ReturnType<typeof imageNames>;
  readonly current: string;
  readonly close: (name?: string) => void;
}

const pageSize = 96;

function ImagePicker({ document, names, current, close }: PickerProps): ReactNode {
  const [filter, setFilter] = useState('');
  const [limit, setLimit] = useState(pageSize);
  const matching = (all: readonly string[]): string[] =>
    all.filter((name) => name.toLowerCase().includes(filter.trim().toLowerCase()));
  const groups = Object.entries({
    Pictures: matching(names.pictures),
    Glyphs: matching(names.glyphs),
  }).filter(([, found]) => found.length > 0);
  const first = groups[0]?.[1][0];
  return (
    <Dialog title="Choose an image" className="image-picker" onClose={() => close()}>
      <TextInput
        aria-label="Search images"
        placeholder="Search by name"
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
        onKeyDown={onEnter(() => first && close(first))}
      />
      <div className="image-groups">
        {groups.map(([title, found]) => (
          <section key={title} aria-label={title}>
            <h3 className="section-title">{title}</h3>
            <div className="image-grid">
              {found.slice(0, limit).map((name) => (
                <button
                  key={name}
                  type="button"
                  title={name}
                  aria-pressed={name === current}
                  onClick={() => close(name)}
                >
                  <Thumbnail document={document} name={name} />
                  <span className="truncated">{name}</span>
                </button>
              ))}
            </div>
            {found.length > limit && (
              <Button variant="quiet" onClick={() => setLimit(limit + 4 * pageSize)}>
                Show more of the {found.length}
              </Button>
            )}
          </section>
        ))}
        {!first && (
          <p className="empty-state">
            No image has such a name. Pictures and glyph maps are looked for along FGLIMAGEPATH.
          </p>
        )}
      </div>
    </Dialog>
  );
}

export async function chooseImage(designer: Designer, current: string): Promise<string | undefined> {
  const names = await fromFiles(designer, ({ environment, path }) => imageNames(environment, path));
  return showModal((close) => <ImagePicker document={designer.document} {...{ names, current, close }} />);
}
