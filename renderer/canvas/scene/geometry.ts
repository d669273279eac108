import type { Cells } from '../../../core/form/grid/shapes';

// Points and rectangles are in the pixels of the scene at 100%. Cells have fields of other names, so that the two cannot be mixed.

export interface Point {
  readonly left: number;
  readonly top: number;
}

export interface Rect extends Point {
  readonly right: number;
  readonly bottom: number;
}

export const cellWidth = 8;
export const cellHeight = 26;

export function rectAt({ left, top }: Point, width: number, height: number): Rect {
  return { left, top, right: left + width, bottom: top + height };
}

export const widthOf = (rect: Rect): number => rect.right - rect.left;
export const heightOf = (rect: Rect): number => rect.bottom - rect.top;
export const centerOf = (rect: Rect): Point => ({
  left: (rect.left + rect.right) / 2,
  top: (rect.top + rect.bottom) / 2,
});

export function inset({ left, top, right, bottom }: Rect, across: number, down = across): Rect {
  return { left: left + across, top: top + down, right: right - across, bottom: bottom - down };
}

export function contains(rect: Rect, { left, top }: Point): boolean {
  return left >= rect.left && left < rect.right && top >= rect.top && top < rect.bottom;
}

export function intersects(a: Rect, b: Rect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function unionOf(a: Rect, b: Rect): Rect {
  const [left, top] = [Math.min(a.left, b.left), Math.min(a.top, b.top)];
  return { left, top, right: Math.max(a.right, b.right), bottom: Math.max(a.bottom, b.bottom) };
}

/** Each edge is moved to the nearest place inside `limits`. */
export function within(rect: Rect, limits: Rect): Rect {
  const across = (at: number): number => Math.min(limits.right, Math.max(limits.left, at));
  const down = (at: number): number => Math.min(limits.bottom, Math.max(limits.top, at));
  return {
    left: across(rect.left),
    top: down(rect.top),
    right: across(rect.right),
    bottom: down(rect.bottom),
  };
}

export function distanceTo(rect: Rect, { left, top }: Point): number {
  return Math.hypot(
    Math.max(rect.left - left, 0, left - rect.right),
    Math.max(rect.top - top, 0, top - rect.bottom),
  );
}

/** Where cell 0, 0 of an area starts. */
export interface Origin extends Point {
  /** How far from there each column starts, up to the end of the last that is wider than a cell. */
  readonly edges?: readonly number[];
}

const uniform = [0];

/** `x` may lie within a column. */
export function leftOfColumn({ left, edges = uniform }: Origin, x: number): number {
  const known = Math.max(0, Math.min(Math.floor(x), edges.length - 1));
  const start = edges[known] ?? 0;
  const end = (x > 0 ? edges[known + 1] : undefined) ?? start + cellWidth;
  return left + start + Math.round((x - known) * (end - start));
}

/** With the share of it that lies to the left. */
export function columnAt({ left, edges = uniform }: Origin, at: number): number {
  const offset = at - left;
  if (offset < 0) return offset / cellWidth;
  const known = edges.findLastIndex((edge) => edge <= offset);
  const start = edges[known] ?? 0;
  return known + (offset - start) / ((edges[known + 1] ?? start + cellWidth) - start);
}

export function rectOfCells(origin: Origin, { x, y, width, height }: Cells): Rect {
  const top = origin.top + y * cellHeight;
  return {
    left: leftOfColumn(origin, x),
    top,
    right: leftOfColumn(origin, x + width),
    bottom: top + height * cellHeight,
  };
}

export function cellAt(origin: Origin, { left, top }: Point): { x: number; y: number } {
  return {
    x: Math.max(0, Math.floor(columnAt(origin, left))),
    y: Math.max(0, Math.floor((top - origin.top) / cellHeight)),
  };
}
