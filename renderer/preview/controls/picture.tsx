import type { ReactNode } from 'react';
import type { LoadedImage } from '../../images/image-loader';
import { Icon } from '../../ui/icon';
import { useRunImage } from './use-run-image';

/** A loaded image, at the size that its surroundings give it. */
export function Drawn({ image }: { image: LoadedImage }): ReactNode {
  if (image.kind === 'picture') return <img src={image.url} alt="" draggable={false} />;
  if (image.kind === 'missing') {
    return (
      <span className="run-missing" title={image.message}>
        <Icon name="file-media" />
      </span>
    );
  }
  const { fontFamily, color, character } = image;
  return <span className="run-glyph" data-glyph={character} style={{ fontFamily, color }} aria-hidden />;
}

function NamedPicture({ name, isFieldValue }: { name: string; isFieldValue?: boolean }): ReactNode {
  const image = useRunImage(name, isFieldValue);
  return (
    <span className="run-icon" data-image={name}>
      {image && <Drawn image={image} />}
    </span>
  );
}

/** An image as an icon beside a text; nothing without a name. */
export function Picture({
  name,
  isFieldValue,
}: {
  name: string | undefined;
  isFieldValue?: boolean;
}): ReactNode {
  return name?.trim() ? <NamedPicture name={name} isFieldValue={isFieldValue} /> : null;
}
