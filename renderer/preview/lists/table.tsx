import './lists.css';
import { use, useRef, useState, type ReactNode } from 'react';
import type { NodeId } from '../../../core/dialog/protocol';
import { numberAttribute } from '../../../core/form/tree/form-node';
import type { ElementProps } from '../layout/element';
import { widgetIn } from '../layout/stretch';
import { cssColor } from '../look/colors';
import { cssOfStyle } from '../look/css-of';
import { cssLength } from '../look/sizes';
import { isHidden, isNo, isYes, lookOf, SheetContext, SizeContext, useLook } from '../look/use-look';
import { useRun, useSession } from '../run/use-run';
import { RowContext, statesOf } from '../widgets/field';
import { columnsOf, columnTracks, naturalWidth } from './columns';
import { hasSummary, SummaryLine } from './summary-line';
import { TableCell } from './table-cell';
import { TableHeader } from './table-header';
import { useLineHeight } from './use-line-height';
import { useRowWindow } from './use-row-window';

/** A window that is too low for a table squeezes it, down to this many rows. */
const fewestRows = 3;

/** A TABLE or a TREE. Only the rows in sight are drawn. */
export function Table({ node, area, caption }: ElementProps): ReactNode {
  const session = useSession();
  const [sheet, size] = [use(SheetContext), use(SizeContext)];
  const scroller = useRef<HTMLDivElement>(null);
  const [widths, resize] = useState<ReadonlyMap<NodeId, number>>(new Map());
  const [order, setOrder] = useState<readonly NodeId[]>([]);
  const list = useRun(({ lists }) => lists.get(node.id));
  const focus = useRun(({ update, outcome }) =>
    !outcome && update?.focus?.list === node.id ? update.focus : undefined,
  );
  const all = columnsOf(node).toSorted((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  const columns = all.filter((column) => !isHidden(column, size));
  const states = statesOf(columns[0] ?? node, focus !== undefined);
  const { css, attributes, style } = useLook(node, states);
  const tree = node.children.find(({ tag }) => tag === 'TreeInfo');
  const isFlipped = attributes.flipped === '1' || style.tableType === 'listView';
  const hasHeader = !isFlipped && !isYes(style.headerHidden) && columns.length > 0;

  const line = useLineHeight(scroller);
  const lines = isFlipped
    ? columns.length
    : Math.max(1, ...columns.map((column) => numberAttribute(widgetIn(column), 'height', 1)));
  const rowHeight = Math.round(line * lines + 8);
  const headerHeight = hasHeader
    ? Math.round(
        line * Math.max(...columns.map((column) => column.attributes.text?.split('\n').length ?? 1)) + 8,
      )
    : 0;
  const covered = headerHeight + (hasSummary(columns) ? Math.round(line + 8) : 0);
  // A click just below the last row of an INPUT ARRAY appends one.
  const rowCount =
    (list?.length ?? 0) + Number(columns.some((column) => column.attributes.dialogType === 'InputArray'));
  const positions = useRowWindow(scroller, list, { rowHeight, covered, leastRows: rowCount });

  const { tracks, least } = columnTracks(node, columns, size, widths);
  const { width = '', height = '' } = attributes;
  const pageSize = height.endsWith('ln') ? Number.parseInt(height) : numberAttribute(node, 'pageSize', 1);
  const firstColumns = columns.slice(0, width.endsWith('col') ? Number.parseInt(width) : undefined);
  const variables = {
    '--run-tracks': isFlipped ? 'minmax(0, 1fr)' : tracks,
    '--run-row': `${rowHeight}px`,
    '--run-header': `${headerHeight}px`,
    '--run-summary': `${covered - headerHeight}px`,
    '--run-preferred':
      height && !height.endsWith('ln')
        ? cssLength(height, 'y')
        : `${covered + Math.max(pageSize, area ? 1 : fewestRows) * rowHeight}px`,
    '--run-least':
      attributes.wantFixedPageSize === '1' ? 'var(--run-preferred)' : `${covered + fewestRows * rowHeight}px`,
    '--run-highlight': cssColor(style.highlightColor, 'fill'),
    '--run-highlight-text': cssColor(style.highlightTextColor, 'text'),
  };
  const preferredWidth = isFlipped
    ? '20em'
    : width && !area && !width.endsWith('col')
      ? cssLength(width, 'x')
      : `${firstColumns.reduce((sum, column) => sum + naturalWidth(column), 0)}em`;
  const move = (column: NodeId, to: NodeId): void => {
    const ids = all.map(({ id }) => id);
    if (ids.includes(column))
      setOrder(ids.filter((id) => id !== column).toSpliced(ids.indexOf(to), 0, column));
  };
  const highlights = style.highlightCurrentRow
    ? isYes(style.highlightCurrentRow)
    : states.includes('display') || !list?.isActive;
  return (
    <div
      className="run-table"
      title={attributes.comment}
      data-flipped={isFlipped ? '' : undefined}
      data-plain={isNo(style.showGrid) ? '' : undefined}
      style={{ ...css, ...variables, gridArea: area }}
    >
      <span className="run-list-sizer" style={{ width: preferredWidth }} />
      <div
        ref={scroller}
        role={tree ? 'treegrid' : 'grid'}
        aria-label={caption ?? attributes.tabName ?? attributes.name}
        aria-rowcount={(list?.length ?? 0) + Number(hasHeader)}
        data-focused={focus && ''}
        className="run-scroller"
        tabIndex={focus ? 0 : -1}
      >
        <div className="run-table-content" style={{ minWidth: isFlipped ? undefined : least }}>
          {hasHeader && (
            <TableHeader
              table={node}
              {...{ columns, list, resize, move }}
              alignment={style.headerAlignment}
            />
          )}
          <div role="rowgroup" className="run-rows" style={{ minHeight: rowCount * rowHeight }}>
            {positions.map((position) => {
              const row = list?.rows[position - list.offset];
              const isCurrent = position === list?.current;
              const parity = position % 2 === 0 ? 'odd' : 'even';
              const { color, backgroundColor } = cssOfStyle(
                lookOf(node, sheet, size, [...states, parity]).style,
              );
              return (
                <div
                  key={position}
                  role={position < (list?.length ?? 0) ? 'row' : undefined}
                  aria-hidden={position < (list?.length ?? 0) ? undefined : true}
                  aria-rowindex={position + 1 + Number(hasHeader)}
                  aria-selected={row?.isSelected ?? isCurrent}
                  aria-level={row?.tree && row.tree.depth + 1}
                  aria-expanded={row?.tree?.isNode ? row.tree.isExpanded : undefined}
                  className="run-row"
                  data-highlighted={row?.isSelected || (isCurrent && highlights) ? '' : undefined}
                  data-alternate={parity === 'even' && isYes(style.alternateRows) ? '' : undefined}
                  style={{ top: position * rowHeight, color, backgroundColor }}
                  onDoubleClick={() =>
                    states.includes('display') &&
                    session.send({ kind: 'double-click', list: node.id, row: position })
                  }
                >
                  <RowContext value={{ list, position }}>
                    {columns.map((column, at) => (
                      <TableCell
                        key={column.id}
                        column={column}
                        isFocused={isCurrent && focus?.node === column.id}
                        tree={at === 0 ? tree : undefined}
                        showsTitle={attributes.flipped === '1'}
                      />
                    ))}
                  </RowContext>
                </div>
              );
            })}
          </div>
          {hasSummary(columns) && <SummaryLine table={node} columns={columns} />}
        </div>
      </div>
    </div>
  );
}
