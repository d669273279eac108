import type { Database } from 'sql.js';
import { quoteName, quoteSql } from './translate/tokens';

/** SERIAL columns, which take the next number when they are given 0 or nothing. */
export class Serials {
  private readonly columns = new Map<string, string>();
  /** By table. The number of a deleted row is not given again. */
  private readonly lastGiven = new Map<string, number>();

  constructor(private readonly database: Database) {
    database.create_function('next_serial', (table: string, highest: number) => {
      const next = Math.max(this.lastGiven.get(table) ?? 0, highest) + 1;
      this.lastGiven.set(table, next);
      return next;
    });
  }

  add(table: string, column: string, start: number): void {
    const [name, target] = [quoteName(column), quoteName(table)];
    this.columns.set(table, column);
    this.lastGiven.set(table, start - 1);
    this.database.run(`CREATE TRIGGER IF NOT EXISTS ${quoteName(`${table}_serial`)} AFTER INSERT ON ${target}
      WHEN ifnull(new.${name}, 0) = 0 BEGIN
        UPDATE ${target} SET ${name} = next_serial(${quoteSql(table)}, (SELECT ifnull(max(${name}), 0) FROM ${target}))
        WHERE rowid = new.rowid;
      END`);
  }

  /** Of the row that was last inserted; in a table without a SERIAL column, its rowid. */
  last(table: string): number {
    const column = this.columns.get(table);
    const sql = column
      ? `SELECT ${quoteName(column)} FROM ${quoteName(table)} WHERE rowid = last_insert_rowid()`
      : 'SELECT last_insert_rowid()';
    return Number(this.database.exec(sql)[0]?.values[0]?.[0] ?? 0);
  }
}
