import { use, useEffect, useRef, type CSSProperties, type MouseEvent, type ReactNode } from 'react';
import type { ListRow, NodeData } from '../../../core/dialog/protocol';
import { fieldTypeOf } from '../../../core/form/catalog/item-types';
import { Icon } from '../../ui/icon';
import { widgetFor } from '../../widgets/views';
import { alignmentOf, cellOf, RowContext, statesOf, visit, type ListPlace } from '../controls/field';
import { Item } from '../controls/item';
import { Picture } from '../controls/picture';
import { RichText } from '../controls/rich-text';
import { widgetIn } from '../layout/stretch';
import { cssOfDisplay } from '../look/css-of';
import { useLook } from '../look/use-look';
import { useSession } from '../run/use-run';

interface TableCellProps {
  readonly column: NodeData;
  readonly isFocused: boolean;
  readonly highlightsFocus?: boolean;
  /** For the first column of a tree, its `TreeInfo`. */
  readonly tree?: NodeData;
  readonly showsTitle: boolean;
}

function TreeHandle({ info, place, row }: { info: NodeData; place: ListPlace; row: ListRow }): ReactNode {
  const session = useSession();
  const { depth = 0, isNode, isExpanded } = row.tree ?? {};
  const { imageExpanded, imageCollapsed, imageLeaf } = info.attributes;
  const toggle = (event: MouseEvent): void => {
    event.stopPropagation();
    if (place.list && isNode) session.send({ kind: 'toggle', list: place.list.id, row: place.position });
  };
  const hasOwnImage = row.images?.some(Boolean);
  return (
    <>
      <span
        className="run-twisty"
        style={{ marginLeft: depth * 16 }}
        onClick={toggle}
        onDoubleClick={(event) => event.stopPropagation()}
      >
        {isNode && <Icon name={isExpanded ? 'chevron-down' : 'chevron-right'} />}
      </span>
      {!hasOwnImage && <Picture name={isNode ? (isExpanded ? imageExpanded : imageCollapsed) : imageLeaf} />}
    </>
  );
}

export function TableCell({
  column,
  isFocused,
  highlightsFocus,
  tree,
  showsTitle,
}: TableCellProps): ReactNode {
  const session = useSession();
  const cell = useRef<HTMLDivElement>(null);
  const place = use(RowContext) ?? { list: undefined, position: 0 };
  const { list, position } = place;
  const widget = widgetIn(column);
  const { css, attributes, style } = useLook(widget, statesOf(column, isFocused, position));
  const { text, display, image } = cellOf(place, column);
  const { cellText } = widgetFor(widget);
  const isDrawnInCells = fieldTypeOf(widget.tag)?.isDrawnInCells;
  const row = list?.rows[position - list.offset];
  const isReadOnly = column.attributes.dialogType === 'DisplayArray';
  const isEdited = isFocused && !isReadOnly;
  const isCurrentCell = isFocused && list?.focusesOnField;
  useEffect(() => {
    if (isCurrentCell) cell.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [isCurrentCell]);
  const click = (event: MouseEvent): void => {
    const select = event.shiftKey ? 'extend' : event.ctrlKey || event.metaKey ? 'toggle' : undefined;
    if (isReadOnly && list)
      session.send({ kind: 'row', list: list.id, row: position, field: column.id, select });
    else if (!isEdited) visit(session, column, place);
  };
  const shown = attributes.isPassword === '1' ? '•'.repeat(text.length) : (cellText?.(widget, text) ?? text);
  const look: CSSProperties = isEdited ? {} : { ...alignmentOf(column), ...css, ...cssOfDisplay(display) };
  return (
    <div
      ref={cell}
      role="gridcell"
      className="run-cell"
      data-column={column.attributes.colName}
      data-edited={isEdited ? '' : undefined}
      data-highlighted={isFocused && highlightsFocus ? '' : undefined}
      style={look}
      onClick={click}
    >
      {showsTitle && <span className="run-cell-title">{column.attributes.text}</span>}
      {tree && row && <TreeHandle info={tree} place={place} row={row} />}
      <Picture name={image} isFieldValue />
      {isEdited || (isDrawnInCells && row) ? (
        <Item node={column} />
      ) : (
        <span className="run-cell-text">
          {style.textFormat === 'html' ? <RichText html={shown} /> : shown}
        </span>
      )}
    </div>
  );
}
