import { type CSSProperties, type ReactNode } from 'react';
import type { LoadedImage } from '../../images/image-loader';
import type { Field, WidgetProps } from '../../preview/controls/field';
import { Drawn } from '../../preview/controls/picture';
import { useBytesImage, useRunImage } from '../../preview/controls/use-run-image';
import { cssLength } from '../../preview/look/sizes';
import { useStateOfRun } from '../../preview/run/use-run';
import type { Views } from '../views';

type Extent = readonly [width: string, height: string];

function naturalExtent(image: LoadedImage | undefined): Extent | undefined {
  if (image?.kind !== 'picture') return undefined;
  return [`${image.element.naturalWidth}px`, `${image.element.naturalHeight}px`];
}

/** WIDTH and HEIGHT count only under SIZEPOLICY = FIXED. Along an axis that stretches, the tag is the least size. */
function extentOf({ attributes }: Field, natural: Extent | undefined, hasImage: boolean): Extent {
  const { sizePolicy, stretch, width, height, gridWidth = width, gridHeight } = attributes;
  if (sizePolicy === 'fixed') return [cssLength(width, 'x'), cssLength(height, 'y')];
  const tag = [cssLength(gridWidth, 'x'), cssLength(gridHeight, 'y')] as const;
  if (attributes.autoScale === '1' && !sizePolicy) return tag;
  const [x, y] = natural ?? (hasImage ? tag : ['0px', '0px']);
  return [
    stretch === 'both' || stretch === 'x' ? tag[0] : x,
    stretch === 'both' || stretch === 'y' ? tag[1] : y,
  ];
}

const alignments = {
  start: { anchor: '0%', place: 'start' },
  center: { anchor: '50%', place: 'safe center' },
  end: { anchor: '100%', place: 'safe end' },
};

/** The style attribute `alignment`, such as `top horizontalCenter`, for a picture that is scaled and for one that is not. */
function alignmentOf(written = ''): CSSProperties {
  const along = (start: RegExp, middle: RegExp, end: RegExp): keyof typeof alignments => {
    if (start.test(written)) return 'start';
    if (middle.test(written)) return 'center';
    return end.test(written) ? 'end' : 'start';
  };
  const x = alignments[along(/left/, /horizontalCenter|\bcenter/, /right/)];
  const y = alignments[along(/top/, /verticalCenter|\bcenter/, /bottom/)];
  return {
    '--run-anchor': `${x.anchor} ${y.anchor}`,
    '--run-place': `${y.place} ${x.place}`,
  } as CSSProperties;
}

function Image({ field }: WidgetProps): ReactNode {
  const { attributes, node, widget, session, row } = field;
  const isField = node !== widget;
  const { imageBytes } = node.attributes;
  const name = isField ? field.text : attributes.image;
  const named = useRunImage(imageBytes ? undefined : name, isField);
  const image = useBytesImage(imageBytes) ?? named;
  const [first, setFirst] = useStateOfRun<Extent | undefined>(undefined);
  const natural = naturalExtent(image);
  if (natural && !first) setFirst(natural);
  const [width, height] = extentOf(
    field,
    attributes.sizePolicy === 'dynamic' ? natural : first,
    Boolean(name || imageBytes),
  );
  const isClickable = attributes.actionActive === '1' && image !== undefined;
  const click = (): void =>
    session.send(
      isField && node.attributes.dialogType
        ? { kind: 'button', field: node.id, row }
        : { kind: 'action', name: attributes.action ?? '' },
    );
  const isSized = attributes.sizePolicy === 'fixed' && !attributes.stretch;
  return (
    <div
      role={isClickable ? 'button' : 'img'}
      aria-label={attributes.comment ?? field.control['aria-label']}
      data-field={field.control['data-field']}
      data-image={name}
      data-scaled={attributes.autoScale === '1' ? '' : undefined}
      className="run-image"
      style={{
        ...field.css,
        ...alignmentOf(field.style.alignment ?? attributes.justify?.replace('center', 'horizontalCenter')),
        minWidth: width,
        minHeight: height,
        ...(isSized && { width, height }),
      }}
      onClick={isClickable ? click : undefined}
    >
      <span>{image && <Drawn image={image} />}</span>
    </div>
  );
}

export const views: Views = { Image: { View: Image, isTall: true } };
