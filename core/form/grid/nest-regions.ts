import { isList } from '../catalog/item-types';
import type { Problems } from '../syntax/problems';
import type { Closer, Piece } from './scan-row';
import {
  bottomOf,
  byPosition,
  type Cells,
  firstRow,
  idOf,
  type RegionShape,
  rightOf,
  type Shape,
} from './shapes';

type Span = Pick<Cells, 'x' | 'width'>;

const sharesColumns = (a: Span, b: Span): boolean => a.x < b.x + b.width && b.x < a.x + a.width;
const sameColumns = (a: Span, b: Span): boolean => a.x === b.x && a.width === b.width;
const withinColumns = (outer: Span, inner: Span): boolean =>
  inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width;

/** Finds where each layout tag ends and moves the shapes that it encloses into it. */
export function nestRegions(
  pieces: Piece[],
  height: number,
  isAggregate: (id: string) => boolean,
  problems: Problems,
): Shape[] {
  const top: Shape[] = [];
  let open: RegionShape[] = [];
  const closers = pieces.filter((piece) => piece.is === 'closer');
  const regions = pieces.filter((piece) => piece.is === 'region');
  // Pieces come row by row, so without layout tags they are in order already.
  if (closers.length + regions.length === 0) return pieces as Shape[];

  const end = (region: RegionShape, bottom: number): void => {
    for (const child of region.children)
      if (child.is === 'region' && open.includes(child)) end(child, bottom);
    // An unclosed table is as high as its rows, whatever follows it.
    const rowsEnd = region.children.reduce((last, child) => Math.max(last, bottomOf(child)), region.y + 1);
    region.height = (isList(region.kind) ? rowsEnd : Math.max(bottom, rowsEnd)) - region.y;
    open = open.filter((other) => other !== region);
  };

  const close = (piece: Closer): void => {
    const region =
      open.findLast((other) => sameColumns(other, piece)) ??
      open.findLast((other) => sharesColumns(other, piece));
    if (!region)
      return problems.error(-6823, piece.range, 'This closing tag has no layout tag above it. Remove it.');
    if (!sameColumns(region, piece)) {
      problems.error(
        -6809,
        piece.range,
        'Line this closing tag up with the < and > of the layout tag above it.',
      );
    }
    end(region, piece.y);
    region.height = piece.y - region.y + 1;
    region.rows.push(piece.range);
  };

  /** The closing tag that belongs to `region`, if every layout tag between them lies within its columns. */
  const closerOf = (region: RegionShape): Closer | undefined => {
    const below = (other: Span & { y: number }): boolean =>
      other.y > region.y && sharesColumns(other, region);
    const rival = regions.find(
      (other) => below(other) && (!withinColumns(region, other) || sameColumns(region, other)),
    );
    const closing = closers.find((other) => below(other) && sameColumns(other, region));
    return closing && (!rival || closing.y < rival.y) ? closing : undefined;
  };

  const canHold = (region: RegionShape, shape: Shape): boolean => {
    if (shape.is !== 'region')
      return !isList(region.kind) || belongsToList(region, shape, isAggregate) || !!closerOf(region);
    if (isList(region.kind) || !withinColumns(region, shape) || sameColumns(region, shape)) return false;
    return isList(shape.kind) || closerOf(region) !== undefined;
  };

  for (const piece of pieces) {
    if (piece.is === 'closer') {
      close(piece);
      continue;
    }
    let parent: RegionShape | undefined;
    for (const region of open.filter((other) => other.y < piece.y && sharesColumns(other, piece))) {
      if (!open.includes(region)) continue;
      if (canHold(region, piece)) parent = region;
      else end(region, piece.y);
    }
    if (parent) checkFit(parent, piece, problems);
    (parent?.children ?? top).push(piece);
    if (piece.is === 'region') open.push(piece);
  }
  // At the end of the area, the line of the closing brace serves as the closing tag.
  for (const region of open) if (open.includes(region)) end(region, height + 1);
  return top.sort(byPosition);
}

/** Whether a shape continues an unclosed table: a title, a cell of its first row or of a column, or a summary. */
function belongsToList(list: RegionShape, shape: Shape, isAggregate: (id: string) => boolean): boolean {
  const firstTag = list.children.find((child) => idOf(child));
  if (!firstTag || shape.y === firstTag.y) return true;
  const id = idOf(shape)?.key;
  return id !== undefined && (isAggregate(id) || list.children.some((child) => idOf(child)?.key === id));
}

function checkFit(region: RegionShape, shape: Shape, problems: Problems): void {
  if (shape.is === 'region' && !isList(shape.kind)) {
    const message = 'Group and scrollgrid tags do not nest. Use GROUP and GRID containers instead.';
    problems.error(-6820, firstRow(shape), message);
  }
  if (shape.x < region.x || rightOf(shape) > rightOf(region)) {
    const message = `This crosses the edge of the ${region.kind} tag above it. Move it, or widen the tag.`;
    // A list is as wide as its columns, so real forms get away with a tag that is too short.
    if (!isList(region.kind)) problems.error(-6813, firstRow(shape), message);
    else if (shape.x < region.x) problems.error(-6825, firstRow(shape), message);
    else if (!region.children.some((child) => rightOf(child) > rightOf(region)))
      problems.warning(-6825, firstRow(shape), message);
  }
}
