import type { Element } from '../../../core/edit/outline/element';
import { isList } from '../../../core/form/catalog/item-types';
import { bottomOf, type Shape } from '../../../core/form/grid/shapes';
import type { Box, ListRows, Look, SceneContext, Size } from './box';
import { cellHeight, cellWidth, leftOfColumn, type Origin, type Rect, rectAt, rectOfCells } from './geometry';
import { type Columns, widenColumns } from './widen-columns';

const looks: Partial<Record<Element['role'], Look>> = { region: 'frame', hbox: 'hbox', text: 'text' };
const leastColumns = 40;
/** Below the last row, there is room to aim at the next one. */
const spareHeight = cellHeight / 2;

const corner = { left: 0, top: 0 };

export function columnsOfArea(area: Element, context: SceneContext): Columns {
  return widenColumns(area, context, () =>
    isList(area.kind ?? '')
      ? listBox(area, rectAt(corner, 0, 0), corner).children
      : cellBoxes(area.children, corner, Infinity),
  );
}

export function gridSize({ block, children }: Element, { edges, reach }: Columns): Size {
  // A SCREEN SIZE without a width only says how long the terminal is.
  const screen = block?.screenSize?.width ? block.screenSize : undefined;
  const isEmpty = children.length === 0;
  const rows = Math.max(screen?.height ?? 0, block?.area?.height ?? 0, isEmpty ? 3 : 1);
  const columns = Math.max(screen?.width ?? 0, block?.area?.width ?? 0, isEmpty ? leastColumns : 1);
  // A layout tag that is never closed ends a row below the drawing.
  const tagRows = children.reduce(
    (most, { role, shapes: [shape] }) =>
      role === 'region' && shape ? Math.max(most, bottomOf(shape)) : most,
    0,
  );
  return {
    width: Math.max(reach, leftOfColumn({ ...corner, edges }, columns)) + cellWidth,
    height: Math.max(rows * cellHeight + spareHeight, tagRows * cellHeight),
  };
}

export function gridBox(element: Element, rect: Rect, { edges }: Columns): Box {
  const origin = { left: rect.left + cellWidth / 2, top: rect.top, edges };
  return { element, look: 'grid', rect, origin, children: cellBoxes(element.children, origin, rect.right) };
}

export function cellBox(element: Element, shape: Shape, origin: Origin): Box {
  const { role, part } = element;
  const rect = rectOfCells(origin, part ? { ...shape, x: part.x, width: part.width } : shape);
  if (isList(element.kind ?? '')) return listBox(element, rect, origin);
  const look = part?.is === 'label' ? 'text' : (looks[role] ?? 'widget');
  const children = cellBoxes(element.children, origin, rect.right);
  return {
    element,
    look,
    rect,
    origin,
    isSecondary: shape !== element.shapes[0],
    children,
    freeUntil: rect.right,
  };
}

function cellBoxes(elements: readonly Element[], origin: Origin, right: number): Box[] {
  const boxes: Box[] = [];
  if (elements.length === 0) return boxes;
  for (const element of elements)
    for (const shape of element.shapes) boxes.push(cellBox(element, shape, origin));
  shareFreeRoom(boxes, right);
  return boxes;
}

/** Tells each box how far its row is free, up to the next box or to `right`. */
export function shareFreeRoom(boxes: readonly Box[], right: number): void {
  const nextLeft = new Map<number, number>();
  for (const box of boxes.toSorted((a, b) => b.rect.left - a.rect.left)) {
    const { left, top, bottom } = box.rect;
    box.freeUntil = Math.max(box.rect.right, (nextLeft.get(top) ?? right) - cellWidth / 2);
    for (let row = top; row < bottom; row += cellHeight) nextLeft.set(row, left);
  }
}

const columnsOf = (list: Element): Element[] =>
  list.children.filter(({ role, kind }) => role !== 'phantom' && kind !== 'PHANTOM');

/** A list that is a container shows a header and its rows, whatever blank lines its drawing has. */
export function listSize(list: Element, { edges }: Columns): Size {
  const columns = columnsOf(list);
  const [first, second] = columns[0]?.shapes ?? [];
  if (!first)
    return { width: Math.max(leastColumns * cellWidth, columns.length * 110), height: 4 * cellHeight };
  const last = columns.at(-1)?.shapes[0] ?? first;
  const rows = (columns[0]?.shapes.length ?? 1) * (second ? second.y - first.y : first.height);
  const hasSummary = columns.some(({ children }) => children.length > 0);
  const origin = { ...corner, edges };
  return {
    width: leftOfColumn(origin, last.x + last.width + 0.5) - leftOfColumn(origin, first.x - 0.5),
    height: (1 + rows + Number(hasSummary)) * cellHeight,
  };
}

/** Of a list that is a container. The cells of a layout tag are those of the grid around it. */
export function listOrigin(list: Element, rect: Rect, { edges }: Columns): Origin {
  const { x = 0, y = 1 } = columnsOf(list)[0]?.shapes[0] ?? {};
  const left = rect.left - leftOfColumn({ ...corner, edges }, x - 0.5);
  return { left, top: rect.top - (y - 1) * cellHeight, edges };
}

export function listBox(list: Element, rect: Rect, origin: Origin): Box {
  const columns = columnsOf(list);
  const shapes = columns[0]?.shapes ?? [];
  const [first, second] = shapes;
  const top = origin.top + (first?.y ?? 1) * cellHeight;
  const rows: ListRows = {
    headerTop: top - cellHeight,
    top,
    step: (first ? (second ? second.y : bottomOf(first)) - first.y : 1) * cellHeight,
    count: shapes.length || 3,
    hasSummary: columns.some(({ children }) => children.length > 0),
  };
  const rowsBottom = top + rows.step * rows.count;
  const children = columns.map((element, index): Box => {
    const [cell] = element.shapes;
    const share = (rect.right - rect.left) / columns.length;
    // A column reaches to the middle of its delimiters. Those of a STACK have no cells, and share the width.
    const left = cell ? leftOfColumn(origin, cell.x - 0.5) : rect.left + index * share;
    const width = cell ? leftOfColumn(origin, cell.x + cell.width + 0.5) - left : share;
    const summaries = element.children.map((summary): Box => ({
      element: summary,
      look: 'summary',
      rect: rectAt({ left, top: rowsBottom }, width, cellHeight),
      children: [],
    }));
    return {
      element,
      look: 'column',
      rect: rectAt({ left, top: rows.headerTop }, width, rowsBottom - rows.headerTop),
      origin,
      rows,
      children: summaries,
    };
  });
  return { element: list, look: 'list', rect, origin, rows, children };
}
