import { RuntimeError } from '../../values/errors';
import type { Reference, Value } from '../../values/value';
import type { BoundSql } from './bound-sql';
import type { Connection, SqlResult } from './connection';

/** A declared cursor or a prepared statement. OPEN reads all the rows, so every cursor can scroll. */
export class Cursor {
  result?: SqlResult;
  private position = -1;

  constructor(
    readonly sql: () => BoundSql,
    /** The INTO of its own SELECT. */
    readonly targets: () => Reference[] = () => [],
  ) {}

  get isInsert(): boolean {
    return /^\s*insert/i.test(this.sql().text);
  }

  get row(): readonly Value[] | undefined {
    return this.result?.rows[this.position];
  }

  get rowId(): Value {
    return this.result?.rowIds?.[this.position] ?? null;
  }

  /** With the values of USING, if there are any. */
  bound(values: readonly Value[]): BoundSql {
    return values.length > 0 ? { text: this.sql().text, values } : this.sql();
  }

  open(connection: Connection, values: readonly Value[]): void {
    this.result = this.isInsert ? undefined : connection.execute(this.bound(values));
    this.position = -1;
  }

  /** Undefined past either end. */
  fetch(way: string, count = 0): readonly Value[] | undefined {
    if (!this.result) throw new RuntimeError(-400);
    const { position } = this;
    const { length } = this.result.rows;
    const targets: Record<string, number> = {
      previous: position - 1,
      prior: position - 1,
      current: position,
      first: 0,
      last: length - 1,
      absolute: count - 1,
      relative: position + count,
    };
    const target = targets[way] ?? position + 1;
    // A fetch that finds nothing leaves the cursor on its row.
    if (target < 0 || target >= length) return undefined;
    this.position = target;
    return this.row;
  }
}
