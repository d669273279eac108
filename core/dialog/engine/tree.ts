import type { ValueContext } from '../../values/context';
import { assign } from '../../values/storage';
import { toText } from '../../values/text';
import type { ListRow } from '../protocol';
import type { Rows } from './rows';

/** The hierarchy of a TREE, read from the id and parent id columns of its rows. */
export class Tree {
  /** The open nodes by id, when the form names no EXPANDEDCOLUMN. */
  private readonly open = new Set<string>();
  private parents = new Map<number, number>();
  private children = new Map<number, number[]>();

  constructor(
    private readonly rows: Rows,
    private readonly columns: Readonly<Record<string, string>>,
    private readonly context: ValueContext,
  ) {}

  /** The rows in sight, depth first. */
  arrange(all: readonly number[], byKey?: (a: number, b: number) => number): number[] {
    const rowsById = new Map<string, number>();
    this.parents = new Map();
    this.children = new Map();
    for (const row of all) {
      // Only an earlier row can be a parent, so there are no cycles.
      const parent = rowsById.get(this.text(row, 'parentIdColumn')) ?? 0;
      if (this.text(row, 'idColumn')) rowsById.set(this.text(row, 'idColumn'), row);
      this.parents.set(row, parent);
      const siblings = this.children.get(parent) ?? [];
      siblings.push(row);
      this.children.set(parent, siblings);
    }
    const shown: number[] = [];
    for (const pending = [0]; pending.length > 0;) {
      const row = pending.pop() ?? 0;
      if (row > 0) shown.push(row);
      const below = row === 0 || this.isExpanded(row) ? (this.children.get(row) ?? []) : [];
      for (const child of (byKey ? below.toSorted(byKey) : below).toReversed()) pending.push(child);
    }
    return shown;
  }

  describe(row: number): NonNullable<ListRow['tree']> {
    const isNode =
      this.children.has(row) || this.rows.isTrue(row, this.rows.columnIndex(this.columns.isNodeColumn));
    return { depth: this.ancestorsOf(row).length, isNode, isExpanded: isNode && this.isExpanded(row) };
  }

  /** Nearest first. */
  ancestorsOf(row: number): number[] {
    // Asking for a position brings the hierarchy up to date.
    this.rows.positionOf(row);
    const ancestors: number[] = [];
    for (let parent = this.parents.get(row); parent; parent = this.parents.get(parent))
      ancestors.push(parent);
    return ancestors;
  }

  /** The row after the last descendant. */
  endOf(row: number): number {
    let end = row + 1;
    while (end <= this.rows.count && (row === 0 || this.ancestorsOf(end).includes(row))) end++;
    return end;
  }

  isExpanded(row: number): boolean {
    const column = this.rows.columnIndex(this.columns.expandedColumn);
    return column < 0 ? this.open.has(this.text(row, 'idColumn')) : this.rows.isTrue(row, column);
  }

  setExpanded(row: number, isExpanded: boolean): void {
    const variable = this.rows.variable(row, this.rows.columnIndex(this.columns.expandedColumn));
    if (variable) assign(variable, Number(isExpanded), this.context);
    else if (isExpanded) this.open.add(this.text(row, 'idColumn'));
    else this.open.delete(this.text(row, 'idColumn'));
    this.rows.rearrange();
  }

  reveal(row: number): void {
    for (const ancestor of this.ancestorsOf(row))
      if (!this.isExpanded(ancestor)) this.setExpanded(ancestor, true);
  }

  /** Makes a row a child of `parent`, where 0 is the root. */
  adopt(row: number, parent: number): void {
    const variable = this.rows.variable(row, this.rows.columnIndex(this.columns.parentIdColumn));
    if (variable) assign(variable, parent > 0 ? this.text(parent, 'idColumn') : null, this.context);
  }

  private text(row: number, column: string): string {
    const value = this.rows.values(row)[this.rows.columnIndex(this.columns[column])] ?? null;
    return toText(value, this.context)?.trim() ?? '';
  }
}
