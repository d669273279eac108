import { ownName, typeLabel } from '../../../core/edit/outline/describe';
import { type Element, valueOf } from '../../../core/edit/outline/element';
import { itemTypes } from '../../../core/form/catalog/item-types';
import type { Box } from '../scene/box';
import { shownValue, widgetValue } from '../scene/captions';
import { cellHeight, cellWidth, inset, type Rect, widthOf } from '../scene/geometry';
import type { Pen } from './pen';
import { alignmentOf } from './widget-parts';
import { paintWidget } from './widgets';

/** The frame of a list. A layout tag has rows of its own above and below that, which stay empty. */
function listFrame({ rect, rows, element, children }: Box): Rect {
  if (!rows || element.role !== 'region') return rect;
  const rowsBottom = rows.top + rows.step * rows.count + (rows.hasSummary ? cellHeight : 0);
  const right = Math.max(rect.right - cellWidth / 2, children.at(-1)?.rect.right ?? 0);
  return {
    left: rect.left + cellWidth / 2,
    top: rows.headerTop,
    right,
    bottom: Math.max(rowsBottom, rect.bottom - cellHeight / 2),
  };
}

export function paintList(pen: Pen, box: Box, visible: Rect): void {
  const { rows, element, rect } = box;
  if (!rows) return;
  const frame = listFrame(box);
  const rule = (top: number): void =>
    pen.line({ left: frame.left, top }, { left: frame.right, top }, 'border');
  const rowsBottom = rows.top + rows.step * rows.count;
  pen.box(frame, { fill: 'surface', radius: 6 });
  pen.box({ ...frame, bottom: rows.top }, { fill: 'panel', radius: 6 });
  if (rows.hasSummary)
    pen.box({ ...frame, top: rowsBottom, bottom: rowsBottom + cellHeight }, { fill: 'panel', radius: 6 });
  for (let top = rows.top; top <= Math.min(rowsBottom, frame.bottom - 2, visible.bottom); top += rows.step)
    if (top >= visible.top) rule(top);
  pen.box(frame, { stroke: 'control-border', radius: 6 });
  const summary = shownValue(element.node, 'aggregateText', pen.strings);
  if (rows.hasSummary && summary)
    pen.text(
      summary,
      { ...inset(frame, 8), top: rowsBottom, bottom: rowsBottom + cellHeight },
      { isBold: true },
    );
  if (frame.top - rect.top >= cellHeight) {
    pen.text(
      ownName(element) ?? typeLabel(element),
      { ...frame, top: frame.top - 20, bottom: frame.top },
      { color: 'faint', size: 11 },
    );
  }
}

const titleOf = (pen: Pen, column: Element): string => shownValue(column.node, 'text', pen.strings) ?? '';

export const columnWidth = (pen: Pen, column: Element): number =>
  pen.textWidth(titleOf(pen, column), { isBold: true }) + 12;

export function paintColumn(pen: Pen, { rect, rows, element }: Box): void {
  if (!rows) return;
  const align = alignmentOf(element);
  const margin = Math.min(8, widthOf(rect) / 8);
  const header = { ...inset(rect, margin, 0), bottom: rows.top };
  const isTreeColumn = element.parent?.kind === 'TREE' && element.parent.children[0] === element;
  const cell = {
    ...header,
    left: header.left + (isTreeColumn ? 14 : 0),
    top: rows.top,
    bottom: rows.top + cellHeight,
  };
  const title = titleOf(pen, element);
  // A long title gives up its margins before it is cut.
  const spare = widthOf(header) - pen.textWidth(title, { isBold: true });
  pen.text(title, inset(header, Math.min(0, Math.max(spare / 2, 2 - margin)), 0), { isBold: true, align });
  pen.line(
    { left: rect.right - 1, top: rect.top + 6 },
    { left: rect.right - 1, top: rows.top - 6 },
    'border',
  );
  if (isTreeColumn) pen.mark('chevron', { left: header.left + 4, top: cell.top + cellHeight / 2 });
  if (!element.item || itemTypes[element.item.definition.kind].isDrawnInCells)
    paintWidget(pen, inset(cell, 0, 2), element);
  else pen.text(ownName(element) ?? '', cell, { color: 'muted', align });
}

const symbols: Readonly<Record<string, string>> = { sum: 'Σ', avg: 'mean', program: 'value' };

function summaryOf(pen: Pen, aggregate: Element): string {
  const type = valueOf(aggregate, 'aggregateType') ?? 'sum';
  return `${widgetValue(aggregate, 'aggregateText', pen.strings) ?? ''} ${symbols[type] ?? type}`.trim();
}

export const summaryWidth = (pen: Pen, aggregate: Element): number =>
  pen.textWidth(summaryOf(pen, aggregate), { isBold: true }) + 16;

export function paintSummary(pen: Pen, { rect, element }: Box): void {
  pen.text(summaryOf(pen, element), inset(rect, 8, 0), {
    isBold: true,
    align: element.parent ? alignmentOf(element.parent) : 'right',
  });
}
