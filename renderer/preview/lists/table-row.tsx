import type { ReactNode } from 'react';
import type { ListView, NodeData, NodeId } from '../../../core/dialog/protocol';
import { RowContext } from '../controls/field';
import { isYes, useLook } from '../look/use-look';
import { useSession } from '../run/use-run';
import { TableCell } from './table-cell';

interface TableRowProps {
  readonly table: NodeData;
  readonly columns: readonly NodeData[];
  readonly list: ListView | undefined;
  readonly position: number;
  readonly height: number;
  /** The pseudo-selectors that hold for the table. */
  readonly states: readonly string[];
  readonly focused: NodeId | undefined;
  readonly hasHeader: boolean;
}

/** A row of a table, or the empty one after the last, where a click appends. */
export function TableRow(props: TableRowProps): ReactNode {
  const { table, columns, list, position, height, states, focused, hasHeader } = props;
  const session = useSession();
  const parity = position % 2 === 0 ? 'odd' : 'even';
  const { css, style, attributes } = useLook(table, [...states, parity]);
  const row = list?.rows[position - list.offset];
  const exists = position < (list?.length ?? 0);
  const isCurrent = position === list?.current;
  const isReadOnly = states.includes('display');
  const highlights = style.highlightCurrentRow
    ? isYes(style.highlightCurrentRow)
    : (isReadOnly && !(list?.focusesOnField && focused !== undefined)) || !list?.isActive;
  const highlightsCell = style.highlightCurrentCell
    ? isYes(style.highlightCurrentCell)
    : list?.focusesOnField;
  const tree = table.children.find(({ tag }) => tag === 'TreeInfo');
  return (
    <div
      role={exists ? 'row' : undefined}
      aria-hidden={exists ? undefined : true}
      aria-rowindex={position + 1 + Number(hasHeader)}
      aria-selected={row?.isSelected ?? isCurrent}
      aria-level={row?.tree && row.tree.depth + 1}
      aria-expanded={row?.tree?.isNode ? row.tree.isExpanded : undefined}
      className="run-row"
      draggable={list?.isDraggable}
      data-position={position}
      data-highlighted={row?.isSelected || (isCurrent && highlights) ? '' : undefined}
      data-alternate={parity === 'even' && isYes(style.alternateRows) ? '' : undefined}
      style={{ top: position * height, color: css.color, backgroundColor: css.backgroundColor }}
      onDoubleClick={() =>
        isReadOnly && session.send({ kind: 'double-click', list: table.id, row: position })
      }
    >
      <RowContext value={{ list, position }}>
        {columns.map((column, at) => (
          <TableCell
            key={column.id}
            column={column}
            isFocused={isCurrent && focused === column.id}
            highlightsFocus={highlightsCell}
            tree={at === 0 ? tree : undefined}
            showsTitle={attributes.flipped === '1'}
          />
        ))}
      </RowContext>
    </div>
  );
}
