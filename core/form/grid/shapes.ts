import type { Range } from '../../text/range';
import type { RegionKind } from '../catalog/item-types';
import type { Name } from '../syntax/syntax';

/** A rectangle in grid cells, counted from the top left of its area. */
export interface Cells {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** An element of an item tag. An ordinary tag has one; an hbox tag has several. */
export interface TagPart extends Range {
  readonly is: 'item' | 'label' | 'spacer';
  readonly x: number;
  readonly width: number;
  readonly id?: Name;
  /** The cells before a `-`, which set the widget's own width. */
  readonly dashWidth?: number;
  readonly text?: string;
}

/** `[id   ]`. Its cells are those between the delimiters, while `rows` include the delimiters. */
export interface TagShape extends Cells {
  readonly is: 'tag';
  readonly parts: readonly TagPart[];
  readonly isHbox: boolean;
  readonly rows: Range[];
  height: number;
  /** It has a syntax error, which is already reported. */
  readonly isBroken: boolean;
}

/** Static text, a run of dashes, or the box characters between two `\g`. */
export interface TextShape extends Cells {
  readonly is: 'text' | 'line' | 'graphic';
  readonly text: string;
  readonly rows: readonly Range[];
  /** Exactly one blank separates it from the next tag, and the compiler counts that blank in. */
  readonly takesBlank: boolean;
}

/** A layout tag, `<G id   >`, with what it encloses. Its cells include the angle brackets. */
export interface RegionShape extends Cells {
  readonly is: 'region';
  readonly kind: RegionKind;
  readonly id?: Name;
  /** The quoted title of `<G "Title"  >`. */
  readonly title?: Range & { readonly text: string };
  /** The opening tag, and the closing one if it is written. */
  readonly rows: Range[];
  readonly children: Shape[];
  height: number;
}

export type Shape = TagShape | TextShape | RegionShape;

/** What is drawn between a pair of braces. */
export interface Area {
  /** The text of each row, from the start of its line. */
  readonly lines: readonly Range[];
  /** The display column that counts as cell 0. */
  readonly indent: number;
  readonly width: number;
  readonly height: number;
  /** Row by row, left to right; the content of a region is in the region. */
  readonly shapes: readonly Shape[];
}

export const rightOf = (cells: Cells): number => cells.x + cells.width;
export const bottomOf = (cells: Cells): number => cells.y + cells.height;

export function byPosition(a: Cells, b: Cells): number {
  return a.y - b.y || a.x - b.x;
}

/** The id of an ordinary item tag. */
export function idOf(shape: Shape): Name | undefined {
  return shape.is === 'tag' && !shape.isHbox ? shape.parts[0]?.id : undefined;
}

/** The shapes and, after each region, all that is inside it. */
export function allShapes(shapes: readonly Shape[], found: Shape[] = []): Shape[] {
  for (const shape of shapes) {
    found.push(shape);
    if (shape.is === 'region') allShapes(shape.children, found);
  }
  return found;
}

/** The text of all the shapes, row by row. */
export function rowsOfAll(shapes: readonly Shape[]): Range[] {
  const rows: Range[] = [];
  for (const shape of shapes) for (const row of shape.rows) rows.push(row);
  return rows;
}

export function firstRow(shape: Shape): Range {
  return shape.rows[0] ?? { start: 0, end: 0 };
}
