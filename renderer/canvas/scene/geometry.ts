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

/** `origin` is where cell 0, 0 of the area starts. */
export function rectOfCells(origin: Point, { x, y, width, height }: Cells): Rect {
  return rectAt(
    { left: origin.left + x * cellWidth, top: origin.top + y * cellHeight },
    width * cellWidth,
    height * cellHeight,
  );
}

export function cellAt(origin: Point, { left, top }: Point): { x: number; y: number } {
  return {
    x: Math.max(0, Math.floor((left - origin.left) / cellWidth)),
    y: Math.max(0, Math.floor((top - origin.top) / cellHeight)),
  };
}
