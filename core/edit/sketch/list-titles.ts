import type { ElementId } from '../outline/element';
import { type Figure, leastGap, leftEdge, rightEdge, sharesRows } from './figure';

export interface Column {
  readonly id: ElementId;
  cells: Figure[];
  title?: Figure;
  /** The title as it reads, for when it is too wide and becomes a TITLE attribute. */
  titleText?: string;
  aggregate?: Figure;
  width: number;
}

/** Where a column is to start. `top` is its first cell, still where and as wide as it was. */
export interface Slot {
  readonly column: Column;
  readonly top: Figure;
  readonly x: number;
}

/** The blanks that keep two titles from reading as one. */
const titleGap = 2;

/**
 * Moves each title over its column, and clear of the title before it. One that finds no room is taken from its
 * column, and its text is given back. `drawn` has the figures from before the change.
 */
export function placeTitles(
  slots: readonly Slot[],
  drawn: ReadonlySet<Figure>,
  isFramed: boolean,
): Map<ElementId, string> {
  const crowded = new Map<ElementId, string>();
  let previous: Figure | undefined;
  for (const [index, { column, top, x }] of slots.entries()) {
    const { title, width } = column;
    if (!title) continue;
    const next = slots[index + 1];
    const lastRoom = isFramed ? width : Infinity;
    const room = next ? next.x - x - titleGap : lastRoom;
    const offset = title.x - top.x;
    // However tightly it was drawn, a title can stay as long as its column has the room that it had.
    const hasOldRoom = width >= top.width && (!next || next.x - x >= next.top.x - top.x);
    const staysAsDrawn = drawn.has(title) && hasOldRoom && (!next || next.top.x > top.x);
    title.x = x + (staysAsDrawn ? offset : Math.max(0, Math.min(offset, room - title.width)));
    if (previous && sharesRows(previous, title))
      title.x += Math.max(0, rightEdge(previous) + leastGap(previous, title) + 1 - leftEdge(title));
    if ((staysAsDrawn || title.width <= room) && title.x < x + width) {
      previous = title;
    } else {
      crowded.set(column.id, column.titleText ?? '');
      column.title = undefined;
    }
  }
  return crowded;
}
