import './tree-frame.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type ComponentProps, type ReactNode, useEffect, useId, useImperativeHandle, useRef } from 'react';
import { Icon } from './icon';

export const rowHeight = 24;
export const usualIndent = 11;

export interface FramedRow {
  readonly id: string;
  readonly depth: number;
  /** Absent for a row that has nothing below it. */
  readonly isOpen?: boolean;
}

interface TreeFrameProps<Row> extends ComponentProps<'div'> {
  /** Those that are not folded away, in order. */
  readonly rows: readonly Row[];
  /** The index of the row that the keyboard is on, which is kept in sight, or -1. */
  readonly current: number;
  /** Pixels for each level. */
  readonly indent?: number;
  /** The content, state and handlers of a row. */
  readonly itemOf: (row: Row, index: number) => ComponentProps<'div'> & { 'data-drop'?: string };
}

const deepestIndent = 30;

/** The index of the row that another is below, or -1. */
export function parentIndex(rows: readonly FramedRow[], child: number): number {
  const depth = rows[child]?.depth ?? 0;
  return rows.findLastIndex((row, index) => index < child && row.depth < depth);
}

/** The roles and the scrolling of a tree of any length, of which only the rows in sight are drawn. */
export function TreeFrame<Row extends FramedRow>(props: TreeFrameProps<Row>): ReactNode {
  const { rows, current, indent = usualIndent, itemOf, ref, ...rest } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const prefix = useId();
  useImperativeHandle(ref, () => scroller.current as HTMLDivElement);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 4,
  });
  useEffect(() => void (current >= 0 && virtualizer.scrollToIndex(current)), [current, virtualizer]);
  const isCurrentDrawn = virtualizer.getVirtualIndexes().includes(current);
  return (
    <div
      {...rest}
      ref={scroller}
      className="tree"
      role="tree"
      aria-activedescendant={isCurrentDrawn ? `${prefix}${current}` : undefined}
      tabIndex={0}
    >
      <div role="none" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const row = rows[index];
          if (!row) return null;
          const { children, ...item } = itemOf(row, index);
          return (
            <div
              key={row.id}
              {...item}
              id={`${prefix}${index}`}
              className="tree-item"
              role="treeitem"
              aria-level={row.depth + 1}
              aria-expanded={row.isOpen}
              style={{ top: start, paddingLeft: 4 + Math.min(row.depth, deepestIndent) * indent }}
            >
              <span className="twisty">
                {row.isOpen !== undefined && <Icon name={row.isOpen ? 'chevron-down' : 'chevron-right'} />}
              </span>
              {children}
            </div>
          );
        })}
      </div>
    </div>
  );
}
