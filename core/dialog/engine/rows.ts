import { firstPlaces } from '../../text/first-places';
import { order, truthOf } from '../../values/compare';
import type { ValueContext } from '../../values/context';
import { flattened, leafAt, leafPathsOf, nullValue } from '../../values/storage';
import { clipped, toText } from '../../values/text';
import { ArrayValue, read, type Reference, type Value } from '../../values/value';
import type { ListRow, ListView } from '../protocol';
import type { Field } from '../ui/field';
import type { RowSource } from '../ui/list';
import { Tree } from './tree';

/** The program array of a list dialog, in the order that the user sees. Rows count from 1, positions from 0. */
export class Rows implements RowSource {
  /** 0 while there are none. */
  current = 0;
  /** What arr_curr() gives to the end of a block that has removed rows. */
  rowBeforeRemoval?: number;
  /** Grows when rows come or go. */
  revision = 0;
  sort?: ListView['sort'];
  /** Defined in multiple selection mode. */
  selection?: Set<number>;
  /** From setArrayAttributes. */
  decorations?: ArrayValue;
  /** With ON FILL BUFFER the array holds only `size` rows, from row `start`. */
  page?: { start: number; size: number };
  /** The text of a cell of the current row, while that row is being edited. */
  buffer?: (field: Field) => string | undefined;
  readonly tree?: Tree;
  private readonly leafPaths: readonly number[][];
  private readonly columnsByField: ReadonlyMap<Field, number>;
  private readonly columnsByName: ReadonlyMap<string | undefined, number>;
  private shown?: {
    readonly count: number;
    readonly rows: readonly number[];
    readonly positions: Map<number, number>;
  };

  constructor(
    private readonly reference: Reference,
    readonly fields: readonly Field[],
    private readonly context: ValueContext,
    /** The rows in use of a static array, or all the rows of a paged one, where -1 is unknown. */
    public declaredCount: number,
  ) {
    this.leafPaths = leafPathsOf(this.array.type.element);
    this.columnsByField = firstPlaces(fields);
    this.columnsByName = firstPlaces(fields.map(({ column }) => column));
    const info = fields[0]?.list?.node.children.find(({ tag }) => tag === 'TreeInfo');
    if (info) this.tree = new Tree(this, info.attributes, context);
  }

  get array(): ArrayValue {
    return this.reference.cells[this.reference.index] as ArrayValue;
  }

  get count(): number {
    const { page, array, declaredCount } = this;
    if (page && declaredCount >= 0) return declaredCount;
    // While the total is unknown, a full page promises one more row.
    if (page) return page.start - 1 + array.cells.length + Number(array.cells.length >= page.size);
    return array.type.size === undefined
      ? array.cells.length
      : Math.min(Math.max(declaredCount, 0), array.type.size);
  }

  get length(): number {
    return this.arrangement?.rows.length ?? this.count;
  }

  get position(): number {
    return this.positionOf(this.current);
  }

  positionOf(row: number): number {
    return this.arrangement ? (this.arrangement.positions.get(row) ?? -1) : Math.min(row, this.count) - 1;
  }

  rowAt(position: number): number {
    return this.arrangement ? (this.arrangement.rows[position] ?? 0) : position + 1;
  }

  /** `column` counts the fields. */
  variable(row: number, column: number): Reference | undefined {
    const { cells, type } = this.array;
    const index = row - (this.page?.start ?? 1);
    const path = index >= 0 && index < cells.length ? this.leafPaths[column] : undefined;
    return path && leafAt({ cells, index, type: type.element }, path);
  }

  value(row: number, column: number): Value {
    const variable = this.variable(row, column);
    return variable ? read(variable) : null;
  }

  values(row: number): Value[] {
    return flattened(this.array.cells[row - (this.page?.start ?? 1)] ?? null);
  }

  columnIndex(name: string | undefined): number {
    return this.columnsByName.get(name?.toLowerCase()) ?? -1;
  }

  columnOf(field: Field): number {
    return this.columnsByField.get(field) ?? -1;
  }

  /** To be called when the sort order, or a tree, may have changed. */
  rearrange(): void {
    this.shown = undefined;
  }

  insert(row: number): void {
    const { cells, type } = this.array;
    cells.splice(row - 1, 0, nullValue(type.element));
    if (type.size !== undefined) cells.length = type.size;
    this.shift(row, 1);
  }

  remove(row: number, count = 1): void {
    const { cells, type } = this.array;
    const removed = Math.min(count, this.count - row + 1);
    if (row < 1 || removed < 1) return;
    cells.splice(row - 1, removed);
    while (cells.length < (type.size ?? 0)) cells.push(nullValue(type.element));
    this.shift(row, -removed);
  }

  /** In a tree, with the rows below it. */
  removeNode(row: number): void {
    this.remove(row, this.tree ? this.tree.endOf(row) - row : 1);
  }

  /** Puts rows, given in the order of the array, before another. The current row and the selection go along. */
  move(moved: readonly number[], before: number): void {
    const taken = new Set(moved);
    const rest = Array.from({ length: this.count }, (_, index) => index + 1).filter((row) => !taken.has(row));
    const order = [...rest.filter((row) => row < before), ...moved, ...rest.filter((row) => row >= before)];
    for (const { cells, type } of [this.array, this.decorations ?? []].flat()) {
      const old = [...cells];
      order.forEach((row, index) => (cells[index] = old[row - 1] ?? nullValue(type.element)));
    }
    const newRows = new Map(order.map((row, index) => [row, index + 1]));
    this.selection &&= new Set([...this.selection].map((row) => newRows.get(row) ?? row));
    this.revision++;
    this.rearrange();
    this.moveTo(newRows.get(this.current) ?? this.current, true);
  }

  /** In the order shown. */
  get selected(): number[] {
    return [...(this.selection ?? [this.current])].sort((a, b) => this.positionOf(a) - this.positionOf(b));
  }

  /** A line for each selected row, with tabs between its values. */
  get selectedText(): string {
    const textOf = (value: Value): string => clipped(toText(value, this.context) ?? '');
    return this.selected.map((row) => this.values(row).map(textOf).join('\t')).join('\n');
  }

  isSelected(row: number): boolean {
    return this.selection ? this.selection.has(row) : row === this.current;
  }

  /** After a move without Control or Shift, the current row is the whole selection. */
  moveTo(row: number, keepsSelection = false): void {
    this.current = Math.min(Math.max(row, 1), this.count);
    this.rowBeforeRemoval = undefined;
    if (this.selection && !keepsSelection) this.selection = new Set([this.current]);
    this.tree?.reveal(this.current);
    this.fields[0]?.list?.follow(this.position);
  }

  row(position: number, columns: readonly Field[]): ListRow {
    const row = this.rowAt(position);
    const values = this.values(row);
    const valueOf = (field: Field): Value => values[this.columnOf(field)] ?? null;
    const given = this.decorations?.cells[row - (this.page?.start ?? 1)] ?? null;
    // A record or a second dimension has a text for each cell; one text alone is for the whole row.
    const decoration = given instanceof ArrayValue ? given.cells : flattened(given);
    const isForRow = !(given instanceof ArrayValue) && decoration.length === 1;
    const displays = columns.map((field) => {
      const words = decoration[isForRow ? 0 : this.columnOf(field)];
      return toText(words ?? null, this.context)?.toLowerCase() ?? field.colorFor?.(valueOf(field)) ?? '';
    });
    const images = columns.map(({ widget }) => {
      const name = values[this.columnIndex(widget.attributes.imageColumn)] ?? null;
      return toText(name, this.context)?.trim() ?? '';
    });
    return {
      position,
      cells: columns.map(
        (field) => (row === this.current ? this.buffer?.(field) : undefined) ?? field.format(valueOf(field)),
      ),
      displays: displays.some(Boolean) ? displays : undefined,
      images: images.some(Boolean) ? images : undefined,
      isSelected: this.selection?.has(row),
      tree: this.tree?.describe(row),
    };
  }

  isTrue(row: number, column: number): boolean {
    return truthOf(this.value(row, column)) === true;
  }

  private shift(from: number, by: number): void {
    this.revision++;
    this.declaredCount += this.declaredCount < 0 ? 0 : by;
    if (this.selection) {
      const kept = [...this.selection].filter((row) => row < from || row >= from - by);
      this.selection = new Set(kept.map((row) => (row >= from ? row + by : row)));
    }
    if (by > 0) this.decorations?.cells.splice(from - 1, 0, nullValue(this.decorations.type.element));
    else this.decorations?.cells.splice(from - 1, -by);
    this.rearrange();
  }

  private get arrangement(): Rows['shown'] {
    const { sort, tree, count } = this;
    if (!tree && (!sort || this.page)) return undefined;
    if (this.shown?.count === count) return this.shown;
    const all = Array.from({ length: count }, (_, index) => index + 1);
    const column = this.fields.findIndex(({ node }) => node.id === sort?.field);
    const keys = sort ? all.map((row) => this.value(row, column)) : [];
    const direction = sort?.descending ? -1 : 1;
    const byKey = (a: number, b: number): number =>
      direction * order(keys[a - 1] ?? null, keys[b - 1] ?? null, this.context);
    const rows = tree ? tree.arrange(all, sort && byKey) : all.sort(byKey);
    return (this.shown = { count, rows, positions: new Map(rows.map((row, position) => [row, position])) });
  }
}
