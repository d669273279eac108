import { basename, dirname, relative } from 'pathe';
import type { ReactNode } from 'react';
import type { RunRequest } from '../../../core/dialog/run-request';
import { isWithin } from '../../../core/host/is-within';
import { builtInMapPath } from '../../../core/resources/images/built-in-paths';
import type { ImageAttempt } from '../../../core/resources/images/image-source';
import { usualImagePlaces } from '../../../core/resources/images/look-up-image';
import { showSettings } from '../../project/settings';
import { Icon } from '../../ui/icon';
import { attempt } from '../../ui/notices';
import { Drawn } from '../controls/picture';
import { useRunImage } from '../controls/use-run-image';
import type { ImageUse } from '../run/run-state';
import { useRun, useSession } from '../run/use-run';
import { SourceLink } from './source-link';

function Place({ attempt: { place, line, source } }: { attempt: ImageAttempt }): ReactNode {
  const { root } = useSession().request.project;
  if (place === builtInMapPath) return `built-in ${basename(place)}`;
  if (source?.kind === 'remote') return place;
  const name = isWithin(root, place) ? relative(root, place) || '.' : place;
  if (line) return <SourceLink at={{ path: place, line }}>{`${name}:${line}`}</SourceLink>;
  const isGlyphMap = name.endsWith('.txt');
  return isGlyphMap ? name : `${name}/`;
}

/** Once FGLIMAGEPATH is set only its entries count, so the places that are tried without it are written out. */
function extendImagePath({ project: { root, imagePath }, target }: RunRequest): Promise<void> {
  const written = (place: string): string =>
    place === builtInMapPath ? place.slice(1) : relative(root, place) || '.';
  const usual = new Set(usualImagePlaces(dirname(target.path), root).map(written));
  return showSettings(imagePath ? {} : { FGLIMAGEPATH: ['', ...usual].join('; ') });
}

function Lookup({ name, isFieldValue }: ImageUse): ReactNode {
  const { request } = useSession();
  const image = useRunImage(name, isFieldValue);
  // A name that resolved to a file can still fail to load.
  const fault = image?.kind === 'missing' && image.lookup.source && image.message;
  const allow = image?.kind === 'missing' && image.allow;
  return (
    <li>
      <div className="inspector-image">
        <span className="run-icon">
          {image?.kind === 'missing' ? (
            <Icon name="warning" className="severity-warning" />
          ) : (
            image && <Drawn image={image} />
          )}
        </span>
        {name}
        {image?.kind === 'missing' && !fault && <span className="severity-warning">not found</span>}
      </div>
      {image?.lookup.attempts.map((tried, at) => (
        <div key={at} className="inspector-attempt">
          <Place attempt={tried} /> <span data-outcome={tried.outcome}>{tried.note}</span>
        </div>
      ))}
      {image?.kind === 'missing' && !fault && (
        <div className="inspector-attempt">
          <button
            type="button"
            className="preview-link"
            onClick={() => attempt(() => extendImagePath(request))}
          >
            Add its folder to FGLIMAGEPATH…
          </button>
        </div>
      )}
      {fault && (
        <div className="inspector-attempt severity-warning">
          {fault}
          {allow && (
            <button type="button" className="preview-link" onClick={() => attempt(allow)}>
              Allow
            </button>
          )}
        </div>
      )}
    </li>
  );
}

export function Images(): ReactNode {
  const images = useRun((state) => state.images);
  if (images.length === 0) return <p className="inspector-note">Nothing on screen names an image.</p>;
  return (
    <ul className="inspector-body inspector-lines" tabIndex={0}>
      {images.map((use) => (
        <Lookup key={`${use.isFieldValue} ${use.name}`} {...use} />
      ))}
    </ul>
  );
}
