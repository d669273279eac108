import './row-tree.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useId, useRef, useState } from 'react';
import { Icon } from './icon';

export interface TreeRow {
  readonly id: string;
  readonly depth: number;
  readonly icon: string;
  readonly label: string;
  readonly note?: string;
  /** Absent for a row that has nothing below it. */
  readonly isOpen?: boolean;
}

interface RowTreeProps<Row> {
  readonly label: string;
  /** Those that are visible, in order. */
  readonly rows: readonly Row[];
  readonly onToggle?: (row: Row) => void;
  /** Enter or a double click on a row that has nothing below it, and a single click unless `onPress` is given. */
  readonly onChoose: (row: Row) => void;
  readonly onPress?: (row: Row, event: PointerEvent) => void;
  readonly isSelected?: (row: Row) => boolean;
}

/** A tree of any length, of which only the rows in sight are drawn. */
export function RowTree<Row extends TreeRow>(props: RowTreeProps<Row>): ReactNode {
  const { label, rows, onToggle, onChoose, onPress, isSelected } = props;
  const [scroller, prefix] = [useRef<HTMLDivElement>(null), useId()];
  const [currentId, setCurrentId] = useState<string>();
  const current = rows.findIndex(({ id }) => id === currentId);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 24,
  });
  const activate = (row: Row): void => (row.isOpen === undefined ? onChoose(row) : onToggle?.(row));

  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[current];
    const next = { ArrowDown: current + 1, ArrowUp: current - 1, Home: 0, End: rows.length - 1 }[event.key];
    if (next !== undefined && rows[next]) {
      setCurrentId(rows[next].id);
      virtualizer.scrollToIndex(next);
    } else if (row && event.key === 'Enter') activate(row);
    else if (row?.isOpen !== undefined && event.key === (row.isOpen ? 'ArrowLeft' : 'ArrowRight'))
      onToggle?.(row);
    else return;
    event.preventDefault();
  };

  return (
    <div
      ref={scroller}
      className="row-tree"
      role="tree"
      aria-label={label}
      aria-activedescendant={
        virtualizer.getVirtualIndexes().includes(current) ? `${prefix}${current}` : undefined
      }
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div role="none" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const row = rows[index];
          if (!row) return null;
          const isLeaf = row.isOpen === undefined;
          return (
            <div
              key={row.id}
              id={`${prefix}${index}`}
              role="treeitem"
              title={row.label}
              aria-level={row.depth + 1}
              aria-expanded={row.isOpen}
              aria-selected={index === current || isSelected?.(row) === true}
              style={{ top: start, paddingLeft: 4 + row.depth * 11 }}
              onPointerDown={(event) => {
                setCurrentId(row.id);
                if (event.button === 0) onPress?.(row, event);
              }}
              onClick={() => (isLeaf && onPress ? undefined : activate(row))}
              onDoubleClick={() => isLeaf && onPress && onChoose(row)}
            >
              <span className="twisty">
                {!isLeaf && <Icon name={row.isOpen ? 'chevron-down' : 'chevron-right'} />}
              </span>
              <Icon name={row.icon} />
              <span className="truncated">{row.label}</span>{' '}
              <span className="note truncated">{row.note}</span>
            </div>
          );
        })}
      </div>
    </div>
  );
}

export function toggled(set: ReadonlySet<string>, member: string): Set<string> {
  const next = new Set(set);
  if (!next.delete(member)) next.add(member);
  return next;
}
