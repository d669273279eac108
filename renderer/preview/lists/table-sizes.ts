import type { NodeData } from '../../../core/dialog/protocol';
import { numberAttribute } from '../../../core/form/tree/form-node';
import { widgetIn } from '../layout/stretch';
import { cssLength } from '../look/sizes';
import { naturalWidth } from './columns';
import { hasSummary } from './summary-line';

/** A window that is too low for a table squeezes it, down to this many rows. */
const fewestRows = 3;
const cellPadding = 8;

interface TableShape {
  /** The height of a line of text, in pixels. */
  readonly line: number;
  readonly hasHeader: boolean;
  /** Each row shows its columns one below the other. */
  readonly isFlipped: boolean;
}

export interface TableSizes {
  /** In pixels. */
  readonly row: number;
  readonly header: number;
  readonly summary: number;
  /** As CSS: the size that the form asks for, and the height that it can do with. */
  readonly width: string;
  readonly height: string;
  readonly leastHeight: string;
}

function preferredWidth({ attributes }: NodeData, columns: readonly NodeData[]): string {
  const { width = '', gridWidth } = attributes;
  const countsColumns = width.endsWith('col');
  // A layout tag gives its table a width that is only that of the drawing.
  if (width && width !== gridWidth && !countsColumns) return cssLength(width, 'x');
  const counted = columns.slice(0, countsColumns ? Number.parseInt(width) : undefined);
  return `${counted.reduce((sum, column) => sum + naturalWidth(column), 0)}em`;
}

export function tableSizes(table: NodeData, columns: readonly NodeData[], shape: TableShape): TableSizes {
  const heightOf = (lines: readonly number[]): number =>
    Math.round(shape.line * Math.max(1, ...lines) + cellPadding);
  const row = heightOf(
    shape.isFlipped ? [columns.length] : columns.map((column) => numberAttribute(widgetIn(column), 'height')),
  );
  const header = shape.hasHeader
    ? heightOf(columns.map(({ attributes }) => attributes.text?.split('\n').length ?? 1))
    : 0;
  const summary = hasSummary(columns) ? heightOf([1]) : 0;
  const withRows = (count: number): string => `${header + summary + count * row}px`;
  const { height: written = '', wantFixedPageSize } = table.attributes;
  const isFixed = wantFixedPageSize === '1';
  const drawnRows = Math.max(numberAttribute(table, 'pageSize', 1), isFixed ? 1 : fewestRows);
  const asked = written.endsWith('ln') ? withRows(Number.parseInt(written)) : cssLength(written, 'y');
  const height = written ? asked : withRows(drawnRows);
  const width = shape.isFlipped ? '20em' : preferredWidth(table, columns);
  return { row, header, summary, width, height, leastHeight: isFixed ? height : withRows(fewestRows) };
}
