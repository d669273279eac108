import type { Problems } from '../syntax/problems';
import { bottomOf, firstRow, idOf, rightOf, type Shape, type TagShape, type TextShape } from './shapes';

export interface ListColumn {
  /** One tag for each row. */
  readonly cells: [TagShape, ...TagShape[]];
  title?: TextShape | TagShape;
  aggregate?: TagShape;
}

/** The drawing of a TABLE or TREE, read as columns. */
export interface ListLayout {
  readonly columns: readonly ListColumn[];
  readonly rowCount: number;
}

export function titleText(title: TextShape | TagShape): string {
  return title.is === 'tag' ? title.parts.map((part) => part.text ?? '').join('') : title.text;
}

export function readListLayout(
  shapes: readonly Shape[],
  isAggregate: (id: string) => boolean,
  problems?: Problems,
): ListLayout {
  const firstY = shapes.find((shape) => idOf(shape))?.y ?? Infinity;
  const columns: ListColumn[] = [];
  for (const shape of shapes)
    if (shape.is === 'tag' && shape.y === firstY && idOf(shape)) columns.push({ cells: [shape] });
  const byStart = new Map(columns.map((column) => [column.cells[0].x, column]));
  // The delimiter before a column counts as its own. Columns are in order, so the first to reach past x may hold it.
  const columnAt = (x: number): ListColumn | undefined => {
    const column = byStart.get(x) ?? columns.find(({ cells: [cell] }) => x < rightOf(cell));
    return column && x >= column.cells[0].x - 1 ? column : undefined;
  };
  const byId = new Map<string | undefined, ListColumn>();
  for (const column of columns.toReversed()) byId.set(idOf(column.cells[0])?.key, column);
  const tagged = shapes.filter((shape) => idOf(shape));
  const secondY = tagged.find(({ y }) => y > firstY)?.y;
  // A second line that shares no tag with the first is the rest of the first row.
  const isSpread = !tagged.some((shape) => shape.y === secondY && byId.has(idOf(shape)?.key));
  const spreadIds = new Set<string>();
  // A row that is out of line is one mistake, however many of its cells it displaces.
  const faultyRows = new Set<number>();
  const report = (code: number, shape: Shape, message: string): void => {
    if (!faultyRows.has(shape.y)) problems?.error(code, firstRow(shape), message);
    faultyRows.add(shape.y);
  };
  for (const shape of shapes) if (shape.is === 'tag' && shape.isBroken) faultyRows.add(shape.y);

  for (const shape of shapes) {
    const id = idOf(shape)?.key;
    const column = columnAt(shape.x);
    if (shape.is === 'region') {
      report(-8082, shape, 'A list cannot hold a layout tag. Move it out.');
    } else if (shape.y < firstY) {
      if (shape.is === 'line' || columns.length === 0) continue;
      if (column && !column.title) column.title = shape;
      else
        report(-6807, shape, 'Start this title above the first character of a column that has no title yet.');
    } else if (shape.is !== 'tag' || !id) {
      if (shape.is !== 'tag' || shape.parts.some((part) => part.is !== 'spacer')) {
        report(-8082, shape, 'The rows of a list hold only plain field tags. Move or remove this.');
      }
    } else if (isAggregate(id)) {
      if (column && !column.aggregate && shape.y > firstY) column.aggregate = shape;
      else report(-6837, shape, 'Line this summary up under a column, on the last line of the table.');
    } else if (shape.y > firstY) {
      const own = byId.get(id);
      if (own) own.cells.push(shape);
      if (!own && shape.y === secondY && isSpread) {
        report(-8061, shape, 'A row of a list takes one line. Move this tag up, or use a SCROLLGRID.');
        spreadIds.add(id);
      } else if (spreadIds.has(id)) continue;
      else if (!own || own !== column)
        report(-6839, shape, 'Every row of a list must repeat the tags of its first row, in place.');
      else if (!sameSize(own.cells[0], shape))
        report(-6848, shape, 'Make this cell as large as the first one of its column.');
    }
  }
  const rowCount = columns.reduce((most, column) => Math.max(most, column.cells.length), 0);
  const short = columns.find((column) => column.cells.length < rowCount);
  if (short && faultyRows.size === 0) {
    report(
      -2029,
      short.cells.at(-1) ?? short.cells[0],
      `Draw this column on all ${rowCount} rows of the list.`,
    );
  }
  return { columns, rowCount };
}

function sameSize(a: TagShape, b: TagShape): boolean {
  return a.x === b.x && a.width === b.width && bottomOf(a) - a.y === bottomOf(b) - b.y;
}
