import type { Dialect } from '../../../dialog/run-request';
import type { ValueContext } from '../../../values/context';
import { parseSqlType, type TimeType, type Type } from '../../../values/types';
import { findAtLevel, type SqlToken, tokenizeSql } from './tokens';

export interface Catalog {
  readonly context: ValueContext;
  readonly dialect: Dialect;
  columnsOf(table: string): readonly { readonly name: string; readonly type?: Type }[];
  /** Of the columns with this name, in whichever table. */
  typeOf(column: string): Type | undefined;
}

/** A statement while it is rewritten for SQLite, with what the rewriting learns of it. */
export class Draft {
  /** The first word. */
  readonly verb: string;
  serial?: { readonly column: string; readonly start: number };
  /** The cursor of WHERE CURRENT OF, whose rowid is the last parameter. */
  cursor?: string;
  /** SELECT FOR UPDATE, whose last column is the rowid. */
  isForUpdate = false;

  constructor(
    public tokens: SqlToken[],
    readonly catalog: Catalog,
  ) {
    this.verb = this.key(0) === '(' ? 'select' : this.key(0);
  }

  key(at: number): string {
    return this.tokens[at]?.key ?? '';
  }

  textOf(from = 0, to = this.tokens.length): string {
    return this.tokens
      .slice(from, to)
      .map(({ text }) => text)
      .join(' ');
  }

  find(start: number, ...keys: string[]): number {
    return findAtLevel(this.tokens, start, ...keys);
  }

  replace(at: number, count: number, sql: string): void {
    this.tokens.splice(at, count, ...tokenizeSql(sql));
  }

  insert(at: number, sql: string): void {
    this.replace(at, 0, sql);
  }

  /** The type and the end of a qualifier such as YEAR TO FRACTION(3). */
  qualifier(at: number, kind = 'datetime'): { type: TimeType; end: number } | undefined {
    const longest = 'day ( 9 ) to fraction ( 5 )'.split(' ').length;
    const [text = ''] = /^\w+( \( \d \))? to \w+( \( \d \))?/i.exec(this.textOf(at, at + longest)) ?? [];
    const type = parseSqlType(`${kind} ${text.replace(/\( (\d) \)/g, '($1)')}`);
    return type && 'first' in type ? { type, end: at + text.split(' ').length } : undefined;
  }
}
