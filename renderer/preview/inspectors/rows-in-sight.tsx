import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, type ReactNode } from 'react';

/** Of a row of `.inspector-table`, and of its heading. */
const rowHeight = 26;

interface RowsInSightProps<Row> {
  readonly rows: readonly Row[];
  readonly scroller: HTMLElement | null;
  /** How many rows and headings the scroller has above these. */
  readonly above: number;
  /** The index of a row to keep in sight. */
  readonly current?: number;
  /** `place` is for the row's `aria-rowindex`. */
  readonly children: (row: Row, place: number) => ReactNode;
}

/** The body of an inspector's table. Every key changes it, so only the rows near the part in sight are drawn. */
export function RowsInSight<Row>(props: RowsInSightProps<Row>): ReactNode {
  const { rows, scroller, above, current = -1, children } = props;
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    initialOffset: () => scroller?.scrollTop ?? 0,
    scrollMargin: above * rowHeight,
    scrollPaddingStart: rowHeight,
    overscan: 20,
  });
  useEffect(() => {
    if (scroller && current >= 0) virtualizer.scrollToIndex(current);
  }, [current, scroller, virtualizer]);
  const drawn = virtualizer.getVirtualIndexes();
  const [first = 0] = drawn;
  const gap = (count: number): ReactNode =>
    count > 0 && <tr aria-hidden style={{ height: count * rowHeight }} />;
  return (
    <tbody>
      {gap(first)}
      {rows.slice(first, first + drawn.length).map((row, at) => children(row, first + at + 2))}
      {gap(rows.length - first - drawn.length)}
    </tbody>
  );
}
