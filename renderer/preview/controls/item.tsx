import type { ReactNode, WheelEvent } from 'react';
import { widgetFor } from '../../widgets/views';
import type { ElementProps } from '../layout/element';
import { cssLength } from '../look/sizes';
import { useField } from './field';

/** A widget in its place in a layout. */
export function Item({ node, area, caption, line }: ElementProps): ReactNode {
  const field = useField(node, caption, line);
  const { session, widget, attributes, row } = field;
  const { View, isTall, captionMargin } = widgetFor(widget);
  const isFixed = attributes.sizePolicy === 'fixed' && captionMargin !== undefined;
  const tagWidth = isFixed && cssLength(attributes.width ?? attributes.gridWidth, 'x', attributes.sample);
  const list = line === undefined ? undefined : session.screen.listOf(node.id);
  // A screen array has no container that could scroll or take a double click for it.
  const arrayEvents = list &&
    row !== undefined && {
      'data-current': list.current === row && node.attributes.dialogType === 'DisplayArray' ? '' : undefined,
      onDoubleClick: () =>
        node.attributes.dialogType === 'DisplayArray' &&
        session.send({ kind: 'double-click', list: list.id, row }),
      onWheel: ({ deltaY }: WheelEvent) => {
        const count = Number(node.attributes.pageSize);
        const offset = Math.max(Math.min(list.offset + Math.sign(deltaY), list.length - count), 0);
        if (offset !== list.offset) session.send({ kind: 'scroll', list: list.id, offset, count });
      },
    };
  return (
    <div
      className="run-item"
      data-widget={widget.tag}
      data-tall={isTall || Number(attributes.gridHeight) > 1 ? '' : undefined}
      data-fixed={isFixed ? '' : undefined}
      title={attributes.comment ?? attributes.actionComment ?? (isFixed ? attributes.text : undefined)}
      style={{ gridArea: area, ...(isFixed && { '--run-width': `calc(${tagWidth} + ${captionMargin}em)` }) }}
      {...arrayEvents}
    >
      <View field={field} />
    </div>
  );
}
