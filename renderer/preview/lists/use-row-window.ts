import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { ListView } from '../../../core/dialog/protocol';
import { useSession } from '../run/use-run';

/** Rows drawn beyond those in sight, and rows asked for beyond those drawn. */
const drawnMargin = 3;
const askedMargin = 80;

interface Geometry {
  readonly rowHeight: number;
  /** What a header and a summary line cover of the scroller. */
  readonly covered: number;
  /** How many rows to draw even if the list is shorter. */
  readonly leastRows?: number;
}

/**
 * Follows a list's scroller, fetches the rows in sight and keeps the current row there. Gives the positions to
 * draw; the current row is among them wherever it is, since it may hold the focus.
 */
export function useRowWindow(
  scroller: RefObject<HTMLElement | null>,
  list: ListView | undefined,
  geometry: Geometry,
): number[] {
  const { rowHeight, covered, leastRows = 0 } = geometry;
  const session = useSession();
  const [first, setFirst] = useState(0);
  const [pageSize, setPageSize] = useState(0);
  const asked = useRef<{ pageSize: number; offset?: number }>({ pageSize: 0 });

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = (): void => {
      setFirst(Math.floor(element.scrollTop / rowHeight));
      setPageSize(Math.max(Math.round((element.clientHeight - covered) / rowHeight), 1));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller, rowHeight, covered]);

  const { id, current = -1, length = 0, offset = 0, rows = [], isActive } = list ?? {};
  const visit = session.state.update?.focus?.list === id ? session.state.update?.focus?.visit : undefined;
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || current < 0) return;
    const lowest = (current + 1) * rowHeight + covered - element.clientHeight;
    element.scrollTop = Math.min(Math.max(element.scrollTop, lowest), current * rowHeight);
    setFirst(Math.floor(element.scrollTop / rowHeight));
  }, [scroller, current, visit, rowHeight, covered]);

  const start = Math.max(first - drawnMargin, 0);
  const end = Math.min(first + pageSize + 1 + drawnMargin, Math.max(length, leastRows));
  const lacksRows =
    Math.max(start - askedMargin / 2, 0) < offset ||
    Math.min(end + askedMargin / 2, length) > offset + rows.length;
  useEffect(() => {
    if (id === undefined || pageSize === 0) return;
    const wanted = Math.max(start - askedMargin, 0);
    const isNews =
      (lacksRows && wanted !== asked.current.offset) || (isActive && pageSize !== asked.current.pageSize);
    if (!lacksRows) asked.current.offset = undefined;
    if (!isNews) return;
    asked.current = { pageSize, offset: wanted };
    session.send({
      kind: 'scroll',
      list: id,
      offset: wanted,
      count: pageSize + 2 * (askedMargin + drawnMargin),
      pageSize,
    });
  }, [session, id, isActive, lacksRows, start, pageSize]);

  const positions = Array.from({ length: Math.max(end - start, 0) }, (_, at) => start + at);
  if (current >= 0 && current < start) positions.unshift(current);
  else if (current >= end) positions.push(current);
  return positions;
}
