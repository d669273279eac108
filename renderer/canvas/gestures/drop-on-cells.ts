import { takesCaption } from '../../../core/edit/commands/add-item';
import type { Target } from '../../../core/edit/intent';
import { captionBefore } from '../../../core/edit/outline/caption';
import { cellsOf, type Element, isOnCells } from '../../../core/edit/outline/element';
import { boundsOf } from '../../../core/edit/sketch/figure';
import { itemTypes } from '../../../core/form/catalog/item-types';
import type { Cells } from '../../../core/form/grid/shapes';
import type { Load } from '../../designer/drop-zones';
import type { Box } from '../scene/box';
import {
  cellAt,
  cellHeight,
  columnAt,
  inset,
  intersects,
  leftOfColumn,
  type Origin,
  type Point,
  rectOfCells,
} from '../scene/geometry';
import { boxesOnCells, type Feedback, guidesFor } from './feedback';

export interface Drop {
  /** Absent where dropping would change nothing. */
  readonly target?: Target;
  readonly feedback: Feedback;
}

/** How far, in cells, an edge is drawn to one that it nearly lines up with. */
const snapDistance = 1;

/** What a ghost shows until the command has been tried. */
const drawnSizes = { TEXT: [4, 1], LINE: [20, 1] } as const;
const captionGuess = { width: 7, reach: 12 };

/** The cells that a load takes, wherever it is now. */
function footprintOf(load: Load): Cells[] {
  if (load.elements)
    return load.elements.flatMap((element) =>
      isOnCells(element) ? element.shapes : (cellsOf(element) ?? []),
    );
  const { kind, withCaption } = load;
  const [width, height] = kind === 'TEXT' || kind === 'LINE' ? drawnSizes[kind] : itemTypes[kind].size;
  const hasCaption = withCaption && takesCaption(kind);
  return [
    ...(hasCaption ? [{ x: 0, y: 0, width: captionGuess.width, height: 1 }] : []),
    { x: hasCaption ? captionGuess.reach : 0, y: 0, width, height },
  ];
}

/** How a load is carried. */
export interface Hold {
  /** Where in the load it is held, measured from its top left. */
  readonly grip?: Point;
  /** A field leaves its caption behind. */
  readonly isAlone?: boolean;
}

/** The caption that goes along when a field is carried to another row. */
export function carriedCaption(
  { elements: [field, another] = [] }: Load,
  { isAlone }: Hold,
): Element | undefined {
  return field && !another && !isAlone ? captionBefore(field) : undefined;
}

/** The ghosts of things at `placed`, which are cells of `grid`. */
export function feedbackAt(
  grid: Box,
  placed: readonly Cells[],
  neighbours: readonly Box[],
  hint = '',
): Feedback {
  const { origin = grid.rect } = grid;
  const bounds = boundsOf(placed);
  return {
    ghosts: placed.map((cells) => inset(rectOfCells(origin, cells), 0, 2)).reverse(),
    guides: guidesFor(bounds, origin, neighbours),
    label: `${bounds.x}, ${bounds.y} · ${bounds.width} × ${bounds.height} cells${hint}`,
  };
}

export const captionHint = ' · Alt leaves the caption';

export function dropOnCells(
  grid: Box,
  point: Point,
  load: Load,
  hold: Hold,
  isCarried: (box: Box) => boolean,
): Drop {
  const { origin = grid.rect, element } = grid;
  const { grip } = hold;
  const footprint = footprintOf(load);
  const bounds = boundsOf(footprint);
  // The corner of what is held goes to the nearest corner of a cell.
  const held = grip
    ? {
        left: leftOfColumn(origin, Math.round(columnAt(origin, point.left - grip.left))),
        top: point.top - grip.top + cellHeight / 2,
      }
    : point;
  const cell = cellAt(origin, held);
  const neighbours = boxesOnCells(grid, isCarried);
  const isHome = load.elements?.[0]?.area === element && load.elements.every(isOnCells);
  const isOnOwnRow = isHome && cell.y === bounds.y;
  // What is moved by a single cell is meant to go just there.
  if (!isOnOwnRow || Math.abs(cell.x - bounds.x) > snapDistance)
    cell.x = snapped(cell.x, [...(isHome ? [bounds.x] : []), ...leftEdgesOf(neighbours, origin)]);

  const caption = isOnOwnRow ? undefined : carriedCaption(load, hold)?.shapes[0];
  if (caption) {
    const x = Math.max(Number(caption.is === 'tag'), cell.x - (bounds.x - caption.x));
    const captionCells = { ...caption, x, y: cell.y };
    const fieldCells = { ...bounds, x: x + bounds.x - caption.x, y: cell.y };
    const under = (cells: Cells): Box[] =>
      neighbours.filter(({ look, rect }) => look !== 'frame' && intersects(rect, rectOfCells(origin, cells)));
    // A caption that has no field yet is waiting for this one.
    const isAwaited = under(fieldCells).length === 0 && under(captionCells).some(isWording);
    if (!isAwaited) {
      const target = { into: element.id, cell: { x, y: cell.y }, takesCaption: true };
      return { target, feedback: feedbackAt(grid, [captionCells, fieldCells], neighbours, captionHint) };
    }
  }
  const placed = footprint.map(({ x, y, width, height }) => ({
    x: x - bounds.x + cell.x,
    y: y - bounds.y + cell.y,
    width,
    height,
  }));
  const feedback = feedbackAt(grid, placed, neighbours);
  return isOnOwnRow && cell.x === bounds.x ? { feedback } : { target: { into: element.id, cell }, feedback };
}

const isWording = ({ look, element }: Box): boolean => look === 'text' || element.kind === 'STATIC_LABEL';

/** In cells. */
function leftEdgesOf(boxes: readonly Box[], origin: Origin): number[] {
  return boxes
    .filter(({ look }) => look !== 'frame' && look !== 'list')
    .map(({ rect }) => columnAt(origin, rect.left));
}

function snapped(x: number, edges: readonly number[]): number {
  return edges.includes(x) ? x : (edges.find((edge) => Math.abs(edge - x) <= snapDistance) ?? x);
}
