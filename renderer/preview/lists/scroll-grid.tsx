import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { numberAttribute } from '../../../core/form/tree/form-node';
import { RowContext } from '../controls/field';
import type { Extent } from '../frame/devices';
import type { ElementProps } from '../layout/element';
import { useCells } from '../layout/grid';
import { isNo, useLook } from '../look/use-look';
import { useRun, useSession } from '../run/use-run';
import { useRowWindow } from './use-row-window';

/** `known` itself if it is large enough. */
function grownToHold(known: Extent, grids: readonly HTMLElement[]): Extent {
  // A grid is stretched to its row, so after the first measurement only one that overflows needs more.
  const cramped = grids.filter(
    ({ scrollWidth, parentElement }) => known.width === 0 || scrollWidth > (parentElement?.clientWidth ?? 0),
  );
  const width = Math.max(known.width, ...cramped.map((grid) => grid.scrollWidth));
  const height = Math.max(known.height, ...grids.map((grid) => grid.offsetHeight + 1));
  return width === known.width && height === known.height ? known : { width, height };
}

/** A list whose rows are copies of one small grid. */
export function ScrollGrid({ node, area, caption }: ElementProps): ReactNode {
  const session = useSession();
  const scroller = useRef<HTMLDivElement>(null);
  const { css, attributes, style } = useLook(node);
  const { tracks, cells } = useCells(node);
  const list = useRun(({ lists }) => lists.get(node.id));
  const [extent, setExtent] = useState({ width: 0, height: 32 });
  const isResizable = attributes.wantFixedPageSize === '0';
  const pageSize = isResizable
    ? numberAttribute(node, 'initialPageSize', 3)
    : numberAttribute(node, 'pageSize', 1);
  const positions = useRowWindow(scroller, list, {
    rowHeight: extent.height,
    covered: 0,
    leastRows: isResizable && list?.length ? 0 : pageSize,
  });

  // Every row is as large as the largest seen, so that positions can be worked out without drawing them all.
  useLayoutEffect(() => {
    const observer = new ResizeObserver((entries) => {
      const grids = entries.map(({ target }) => target as HTMLElement);
      setExtent((known) => grownToHold(known, grids));
    });
    for (const grid of scroller.current?.querySelectorAll('.run-grid') ?? []) observer.observe(grid);
    return () => observer.disconnect();
  });

  const isReadOnly = node.children.some((child) => child.attributes.dialogType === 'DisplayArray');
  const variables = {
    '--run-row': `${extent.height}px`,
    '--run-preferred': `${pageSize * extent.height}px`,
    '--run-least': `${(isResizable ? 1 : pageSize) * extent.height}px`,
  };
  return (
    <div
      className="run-table run-scroll-grid"
      title={attributes.comment}
      style={{ ...css, ...variables, gridArea: area }}
    >
      <span
        className="run-list-sizer"
        style={{ minWidth: `calc(${extent.width}px + var(--run-scrollbar))` }}
      />
      <div
        ref={scroller}
        role="list"
        aria-label={caption ?? attributes.tabName ?? attributes.name}
        className="run-scroller"
      >
        <div className="run-rows" style={{ minHeight: (list?.length ?? 0) * extent.height }}>
          {positions.map((position) => (
            <div
              key={position}
              role="listitem"
              aria-current={position === list?.current}
              className="run-row"
              data-highlighted={
                position === list?.current && isReadOnly && !isNo(style.highlightCurrentRow) ? '' : undefined
              }
              style={{ top: position * extent.height }}
              onClick={() =>
                isReadOnly &&
                position !== list?.current &&
                session.send({ kind: 'row', list: node.id, row: position })
              }
              onDoubleClick={() =>
                isReadOnly && session.send({ kind: 'double-click', list: node.id, row: position })
              }
            >
              <div className="run-grid" style={tracks}>
                <RowContext value={{ list, position }}>{cells}</RowContext>
              </div>
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
