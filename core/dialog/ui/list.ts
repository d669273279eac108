import { numberAttribute } from '../../form/tree/form-node';
import type { ListRow, ListView } from '../protocol';
import type { Field } from './field';
import type { UiNode } from './ui-node';

/** The rows that a dialog gives to a list. */
export interface RowSource {
  readonly length: number;
  /** The position of the current row, or -1. */
  readonly position: number;
  readonly sort?: ListView['sort'];
  row(position: number, columns: readonly Field[]): ListRow;
}

/** How many rows a table gets until the front end asks for some. */
const firstWindow = 60;
const largestWindow = 2000;

/** A Table, a ScrollGrid or a screen array. Without a source it shows what was displayed to its lines. */
export class List {
  source?: RowSource;
  /** The line that a simple INPUT edits, and the fields that it has there. */
  edited?: { readonly line: number; readonly fields: readonly Field[] };
  /** The current line after a dialog with KEEP CURRENT ROW. */
  keptLine = -1;
  /** The position of the first row in sight, from which screen lines count. */
  top = 0;
  pageSize: number;
  /** The window of rows that is sent. */
  offset = 0;
  count: number;
  private followed = -1;

  constructor(
    readonly node: UiNode,
    public record: string,
    public fields: readonly Field[],
  ) {
    this.pageSize = Math.max(numberAttribute(node, 'pageSize', 1), 1);
    this.count = this.isFixed ? this.pageSize : Math.max(this.pageSize, firstWindow);
  }

  /** A screen array has exactly the lines that are drawn. */
  get isFixed(): boolean {
    return this.node.tag === 'Matrix';
  }

  get columns(): Field[] {
    return this.fields.filter((field) => !field.isPhantom);
  }

  scroll(offset: number, count: number, pageSize?: number): void {
    this.offset = Math.max(Math.trunc(offset) || 0, 0);
    if (this.isFixed) this.top = this.offset;
    else {
      this.count = Math.min(Math.max(Math.trunc(count) || 1, 1), largestWindow);
      this.pageSize = Math.max(pageSize ?? this.pageSize, 1);
    }
  }

  /** Brings the current row into sight if it has moved. */
  follow(position: number): void {
    if (position === this.followed) return;
    this.followed = position;
    const within = (start: number, size: number): number =>
      Math.max(Math.min(Math.max(start, position - size + 1), position), 0);
    this.top = within(this.top, this.pageSize);
    if (this.isFixed) this.offset = this.top;
    else if (within(this.offset, this.count) !== this.offset)
      this.offset = Math.max(position - (this.count >> 1), 0);
  }

  /** When its dialog ends, the list goes on showing the rows from the top of its page. */
  freeze(keepsCurrent: boolean): void {
    const { source, columns } = this;
    if (!source) return;
    const first = !this.isFixed && source.position < this.count ? 0 : this.top;
    const rows = this.window(first, source.length, (position) => source.row(position, columns));
    columns.forEach((field, index) => {
      field.lines = rows.map(({ cells }) => cells[index] ?? '');
      field.displays = rows.map(({ displays }) => displays?.[index]);
    });
    this.keptLine = keepsCurrent ? source.position - first : -1;
    this.source = undefined;
    this.top = this.offset = 0;
    this.followed = -1;
  }

  view(isActive: boolean): ListView {
    const { source, columns, edited } = this;
    const editedPosition = edited && this.top + edited.line;
    const filled =
      Math.max(...columns.map(({ lines }) => lines.findLastIndex(Boolean)), editedPosition ?? -1) + 1;
    const length = source ? source.length : filled;
    if (source) this.follow(source.position);
    this.offset = Math.min(this.offset, Math.max(length - 1, 0));
    const rows = this.window(this.offset, length, (position) => {
      const row = source?.row(position, columns) ?? {
        position,
        cells: columns.map((field) => field.textAt(position)),
        displays: columns.map((field) => field.displays[position] ?? ''),
      };
      if (!edited || position !== editedPosition) return row;
      const cells = columns.map((field, index) =>
        edited.fields.includes(field) ? field.textAt(edited.line) : (row.cells[index] ?? ''),
      );
      return { ...row, cells };
    });
    return {
      id: this.node.id,
      record: this.record,
      columns: columns.map(({ node }) => node.id),
      length,
      offset: this.offset,
      rows,
      current: editedPosition ?? source?.position ?? this.keptLine,
      isActive,
      sort: source?.sort,
    };
  }

  private window(first: number, length: number, row: (position: number) => ListRow): ListRow[] {
    return Array.from({ length: Math.min(this.count, length - first) }, (_, index) => row(first + index));
  }
}
