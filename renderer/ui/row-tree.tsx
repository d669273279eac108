import './row-tree.css';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useState } from 'react';
import { Icon } from './icon';
import { type FramedRow, parentIndex, TreeFrame } from './tree-frame';

export interface TreeRow extends FramedRow {
  readonly icon: string;
  readonly label: string;
  readonly note?: string;
}

interface RowTreeProps<Row> {
  readonly label: string;
  /** Those that are visible, in order. */
  readonly rows: readonly Row[];
  readonly onToggle?: (row: Row) => void;
  /** Enter or a double click on a row that has nothing below it, and a single click unless `onPress` is given. */
  readonly onChoose: (row: Row) => void;
  readonly onPress?: (row: Row, event: PointerEvent) => void;
  /** The row that the keyboard starts on, and goes to when this changes. */
  readonly shownId?: string;
  readonly isSelected?: (row: Row) => boolean;
}

/** A tree of labelled rows, of which the user chooses one. */
export function RowTree<Row extends TreeRow>(props: RowTreeProps<Row>): ReactNode {
  const { label, rows, onToggle, onChoose, onPress, shownId, isSelected } = props;
  const [currentId, setCurrentId] = useState(shownId);
  useEffect(() => setCurrentId(shownId), [shownId]);
  const current = rows.findIndex(({ id }) => id === currentId);
  const activate = (row: Row): void => (row.isOpen === undefined ? onChoose(row) : onToggle?.(row));

  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[current];
    const moves = {
      ArrowDown: current + 1,
      ArrowUp: current - 1,
      ArrowLeft: parentIndex(rows, current),
      ArrowRight: row?.isOpen ? current + 1 : -1,
      Home: 0,
      End: rows.length - 1,
    };
    const next = rows[moves[event.key as keyof typeof moves]];
    if (row?.isOpen !== undefined && event.key === (row.isOpen ? 'ArrowLeft' : 'ArrowRight')) onToggle?.(row);
    else if (row && event.key === 'Enter') activate(row);
    else if (next) setCurrentId(next.id);
    else return;
    event.preventDefault();
  };

  return (
    rows.length > 0 && (
      <TreeFrame
        aria-label={label}
        {...{ rows, current, onKeyDown }}
        itemOf={(row, index) => {
          const needsDoubleClick = row.isOpen === undefined && onPress !== undefined;
          return {
            title: row.label,
            'aria-selected': index === current || isSelected?.(row) === true,
            onPointerDown(event) {
              setCurrentId(row.id);
              if (event.button === 0) onPress?.(row, event);
            },
            onClick: () => needsDoubleClick || activate(row),
            onDoubleClick: () => needsDoubleClick && onChoose(row),
            children: (
              <>
                <Icon name={row.icon} />
                <span className="truncated">{row.label}</span>{' '}
                <span className="note truncated">{row.note}</span>
              </>
            ),
          };
        }}
      />
    )
  );
}
