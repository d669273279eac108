import './lists.css';
import { use, useRef, useState, type ReactNode } from 'react';
import type { NodeId } from '../../../core/dialog/protocol';
import { statesOf } from '../controls/field';
import type { ElementProps } from '../layout/element';
import { cssColor } from '../look/colors';
import { isHidden, isNo, isYes, SizeContext, useLook } from '../look/use-look';
import { useRun, useSession } from '../run/use-run';
import { columnsOf, columnTracks } from './columns';
import { SummaryLine } from './summary-line';
import { TableHeader } from './table-header';
import { TableRow } from './table-row';
import { tableSizes } from './table-sizes';
import { useLineHeight } from './use-line-height';
import { useRowDrag } from './use-row-drag';
import { useRowWindow } from './use-row-window';

/** A TABLE or a TREE. Only the rows in sight are drawn. */
export function Table({ node, area, caption }: ElementProps): ReactNode {
  const session = useSession();
  const size = use(SizeContext);
  const scroller = useRef<HTMLDivElement>(null);
  const [widths, resize] = useState<ReadonlyMap<NodeId, number>>(new Map());
  const [order, setOrder] = useState<readonly NodeId[]>([]);
  const list = useRun(({ lists }) => lists.get(node.id));
  const focus = useRun(({ update, outcome }) =>
    !outcome && update?.focus?.list === node.id ? update.focus : undefined,
  );
  const all = columnsOf(node).toSorted((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  const columns = all.filter((column) => !isHidden(column, size));
  const move = (column: NodeId, to: NodeId): void => {
    const ids = all.map(({ id }) => id);
    if (!ids.includes(column)) return;
    const fields = ids.filter((id) => id !== column).toSpliced(ids.indexOf(to), 0, column);
    setOrder(fields);
    session.send({ kind: 'move-columns', fields });
  };

  const states = statesOf(columns[0] ?? node, focus !== undefined);
  const { css, attributes, style } = useLook(node, states);
  const isFlipped = attributes.flipped === '1' || style.tableType === 'listView';
  const hasHeader = !isFlipped && !isYes(style.headerHidden) && columns.length > 0;
  const sizes = tableSizes(node, columns, { line: useLineHeight(scroller), hasHeader, isFlipped });
  const { tracks, least } = columnTracks(node, columns, size, widths);
  const length = list?.length ?? 0;
  const rowCount = length + Number(columns.some((column) => column.attributes.dialogType === 'InputArray'));
  const positions = useRowWindow(scroller, list, {
    rowHeight: sizes.row,
    covered: sizes.header + sizes.summary,
    leastRows: rowCount,
  });
  const dragging = useRowDrag(list, sizes.row);
  const variables = {
    '--run-tracks': isFlipped ? 'minmax(0, 1fr)' : tracks,
    '--run-row': `${sizes.row}px`,
    '--run-header': `${sizes.header}px`,
    '--run-summary': `${sizes.summary}px`,
    '--run-asked-width': sizes.width,
    '--run-preferred': sizes.height,
    '--run-least': sizes.leastHeight,
    '--run-highlight': cssColor(style.highlightColor, 'fill'),
    '--run-highlight-text': cssColor(style.highlightTextColor, 'text'),
  };
  const summaryFollows =
    sizes.summary > 0 && length > 0 && !states.includes('query') && !isYes(style.summaryLineAlwaysAtBottom);
  return (
    <div
      className="run-table"
      title={attributes.comment}
      data-flipped={isFlipped ? '' : undefined}
      data-plain={isNo(style.showGrid) ? '' : undefined}
      style={{ ...css, ...variables, gridArea: area }}
    >
      <span className="run-list-sizer" />
      <div
        ref={scroller}
        role={node.children.some(({ tag }) => tag === 'TreeInfo') ? 'treegrid' : 'grid'}
        aria-label={caption ?? attributes.tabName ?? attributes.name}
        aria-rowcount={length + Number(hasHeader)}
        data-focused={focus && ''}
        className="run-scroller"
        tabIndex={0}
      >
        <div
          className="run-table-content"
          data-summary-follows={summaryFollows ? '' : undefined}
          style={{ minWidth: isFlipped ? undefined : least }}
        >
          {hasHeader && (
            <TableHeader
              table={node}
              {...{ columns, list, resize, move }}
              alignment={style.headerAlignment}
            />
          )}
          <div role="rowgroup" className="run-rows" style={{ minHeight: rowCount * sizes.row }} {...dragging}>
            {positions.map((position) => (
              <TableRow
                key={position}
                table={node}
                height={sizes.row}
                focused={focus?.node}
                {...{ columns, list, position, states, hasHeader }}
              />
            ))}
            {list?.drop && (
              <div
                className="run-drop"
                data-feedback={list.drop.feedback}
                style={list.drop.feedback === 'all' ? undefined : { top: list.drop.position * sizes.row }}
              />
            )}
          </div>
          {sizes.summary > 0 && <SummaryLine table={node} columns={columns} />}
        </div>
      </div>
    </div>
  );
}
