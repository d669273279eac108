import { useRef, type ComponentProps, type DragEvent } from 'react';
import type { ListView } from '../../../core/dialog/protocol';
import { useSession } from '../run/use-run';

const dragType = 'application/x-formwright-rows';
const isRows = ({ dataTransfer }: DragEvent): boolean => dataTransfer.types.includes(dragType);

/** Tells the program of rows that are dragged from a list or over it. For the element that holds the rows. */
export function useRowDrag(list: ListView | undefined, rowHeight: number): ComponentProps<'div'> {
  const session = useSession();
  const told = useRef<string>(undefined);
  if (!list?.isActive) return {};
  const rowsAbove = ({ clientY, currentTarget }: DragEvent): number =>
    (clientY - currentTarget.getBoundingClientRect().top) / (rowHeight * currentTarget.currentCSSZoom);

  const onDragOver = (event: DragEvent): void => {
    if (!isRows(event)) return;
    // The program's answer comes too late for this event, so it has its say at the drop.
    event.preventDefault();
    event.stopPropagation();
    const at = rowsAbove(event);
    const isInMiddle = list.rows[0]?.tree !== undefined && Math.abs((at % 1) - 0.5) < 0.25;
    const isOnto = isInMiddle || (list.drop?.feedback === 'select' && !list.rows[0]?.tree);
    const row = Math.min(isOnto ? Math.floor(at) : Math.round(at), list.length);
    const place = { row, isOnto, isCopy: event.ctrlKey || event.altKey };
    if (told.current !== JSON.stringify(place)) session.send({ kind: 'drag-over', list: list.id, ...place });
    told.current = JSON.stringify(place);
  };
  return {
    onDragStart(event) {
      const { position } = (event.target as HTMLElement).dataset;
      if (position === undefined) return;
      event.dataTransfer.setData(dragType, position);
      session.send({ kind: 'drag', list: list.id, row: Number(position) });
    },
    onDragOver,
    onDragEnter: onDragOver,
    onDragLeave(event) {
      if (!isRows(event) || event.currentTarget.contains(event.relatedTarget as Node | null)) return;
      told.current = undefined;
      // The next list is entered before this one is left.
      if (!(event.relatedTarget as Element | null)?.closest('.run-rows')) session.send({ kind: 'drag-over' });
    },
    onDrop(event) {
      if (!isRows(event)) return;
      event.preventDefault();
      event.stopPropagation();
      told.current = undefined;
      session.send({ kind: 'drag-end', isDropped: true });
    },
    onDragEnd({ dataTransfer }) {
      if (dataTransfer.dropEffect === 'none') session.send({ kind: 'drag-end', isDropped: false });
    },
  };
}
