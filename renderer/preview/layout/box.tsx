import { use, type ReactNode } from 'react';
import { SizeContext, useLook } from '../look/use-look';
import { shownChildren } from './content';
import { Element, type ElementProps } from './element';
import { PagedBox } from './paged-box';
import { captionText } from './placements';
import { SplitBox } from './split-box';
import { isStretching, StretchContext, tracksOf } from './stretch';

/** A VBOX, an HBOX, or the hbox tag of a grid. */
export function Box({ node, area, caption }: ElementProps): ReactNode {
  const size = use(SizeContext);
  const fieldsStretch = use(StretchContext);
  const { css, attributes } = useLook(node);
  const children = shownChildren(node, size);
  const isRow = attributes.orientation ? attributes.orientation === 'horizontal' : node.tag === 'HBox';
  const style = { ...css, gridArea: area };
  if (attributes.split === '1') return <PagedBox node={node} parts={children} style={style} />;

  const own = children.map((child) => isStretching(child, isRow ? 'x' : 'y', size, fieldsStretch));
  const hasSpacer = children.some(({ tag }) => tag === 'SpacerItem');
  // Spare room goes to what stretches, else to the spacers; side by side, containers share it.
  const stretching = own.includes(true)
    ? own
    : children.map(({ tag }) => (hasSpacer ? tag === 'SpacerItem' : isRow));
  if (attributes.splitter === '1' && children.length > 1)
    return <SplitBox panes={children} stretching={stretching} isRow={isRow} style={style} />;

  const template = { [isRow ? 'gridTemplateColumns' : 'gridTemplateRows']: tracksOf(stretching) };
  const first = children.find(({ tag }) => tag !== 'SpacerItem');
  return (
    <div
      className="run-box"
      data-spread={isRow && !own.includes(true) && !hasSpacer ? '' : undefined}
      title={attributes.comment}
      style={{ ...style, ...template }}
    >
      {children.map((child, at) =>
        child.tag === 'SpacerItem' ? (
          <span key={child.id} />
        ) : (
          <Element
            key={child.id}
            node={child}
            caption={child === first ? caption : captionText(children[at - 1])}
          />
        ),
      )}
    </div>
  );
}
