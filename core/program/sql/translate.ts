import type { Dialect } from '../../dialog/run-request';
import type { ValueContext } from '../../values/context';
import { formatDate, isoDateMask, parseDate, today } from '../../values/date';
import { currentDateTime, extend, formatDateTime, fullDateTime } from '../../values/datetime';
import { FatalError } from '../../values/errors';
import { parseSqlType, type TimeType, type Type, Unit } from '../../values/types';
import { rewriteOuterJoins } from './outer-joins';
import { contentOf, findAtLevel, quoteName, quoteSql, type SqlToken, token, tokenizeSql } from './sql-tokens';

export interface Catalog {
  readonly context: ValueContext;
  readonly dialect: Dialect;
  columnsOf(table: string): readonly { readonly name: string; readonly type?: Type }[];
  typeOf(column: string): Type | undefined;
}

export interface Translation {
  readonly sql: string;
  /** The first word. */
  readonly verb: string;
  /** What an INSERT, CREATE TABLE or DROP TABLE names. */
  readonly table?: string;
  readonly serial?: { readonly column: string; readonly start: number };
  /** The positions of the parameters that stand for dates. */
  readonly dateParameters: readonly number[];
  /** SELECT FOR UPDATE, whose last column is the rowid. */
  readonly isForUpdate: boolean;
  /** The cursor of WHERE CURRENT OF, whose rowid is the last parameter. */
  readonly cursor?: string;
}

/** A text in the format of DBDATE as SQLite keeps dates; any other text unchanged. */
export function isoDateOf(text: string, context: ValueContext): string {
  const { result } = context.attempt(() =>
    /^\s*\d+\D\d+\D\d+\s*$|^\d{6,8}$/.test(text) && !/^\d{4}-\d\d-\d\d$/.test(text)
      ? parseDate(text, context)
      : null,
  );
  return result ? formatDate(result, isoDateMask) : text;
}

/** Rewrites a statement in Informix's SQL, or with what CONSTRUCT writes for another dialect, for SQLite. */
export function translate(statement: readonly SqlToken[], catalog: Catalog): Translation {
  return new Translator([...statement], catalog).run();
}

class Translator {
  private serial?: Translation['serial'];
  private cursor?: string;
  private isForUpdate = false;

  constructor(
    private readonly tokens: SqlToken[],
    private readonly catalog: Catalog,
  ) {}

  run(): Translation {
    const { tokens } = this;
    const verb = this.key(0) === '(' ? 'select' : this.key(0);
    if (/^(attach|detach|vacuum)$/.test(verb))
      throw new FatalError(
        `A preview does not let a program use ${verb.toUpperCase()}, which reaches other files.`,
      );
    const named = /^(insert|create|drop)$/.test(verb)
      ? tokens.findIndex(({ key }) => key === 'into' || key === 'table')
      : -1;
    const table =
      named > 0 && named < 4
        ? tokens.slice(named + 1).find(({ key }) => !/^(if|not|exists)$/.test(key))?.key
        : undefined;
    if (verb === 'update') this.expandSetAll();
    if (verb === 'alter') this.rewriteAlter();
    for (let at = 0; at < tokens.length; at++) this.rewrite(at, verb);
    if (verb === 'select') this.finishSelect();
    if (verb === 'create' && table && this.key(named + 2) === '(')
      tokens.length = findAtLevel(tokens, named + 3) + 1;
    const dateParameters = this.convertDates(verb === 'insert' ? table : undefined);
    rewriteOuterJoins(tokens, (name, column) =>
      this.catalog.columnsOf(name).some((each) => each.name.toLowerCase() === column),
    );
    const { serial, cursor, isForUpdate } = this;
    return {
      sql: tokens.map(({ text }) => text).join(' '),
      verb,
      table,
      serial,
      dateParameters,
      isForUpdate,
      cursor,
    };
  }

  private key(at: number): string {
    return this.tokens[at]?.key ?? '';
  }

  private textOf(from: number, to: number): string {
    return this.tokens
      .slice(from, to)
      .map(({ text }) => text)
      .join(' ');
  }

  private replace(at: number, count: number, sql: string): void {
    this.tokens.splice(at, count, ...tokenizeSql(sql));
  }

  /** The type and the end of a qualifier such as YEAR TO FRACTION(3). */
  private qualifier(at: number): { type: TimeType; end: number } | undefined {
    const [text = ''] = /^\w+( \( \d \))? to \w+( \( \d \))?/i.exec(this.textOf(at, at + 9)) ?? [];
    const type = parseSqlType(`datetime ${text.replace(/\( (\d) \)/g, '($1)')}`);
    return type?.kind === 'datetime' ? { type, end: at + text.split(' ').length } : undefined;
  }

  private rewrite(at: number, verb: string): void {
    const { tokens, catalog } = this;
    const [before, key, next] = [this.key(at - 1), this.key(at), this.key(at + 1)];
    const current = tokens[at] ?? token('');
    // Informix reserves no words, so a column may be called `group` or `from`.
    const isCompared =
      /^([<>!]?=|[<>~]|<>|between|is|in|matches|like|glob)$/.test(next) && !/^(not|end)$/.test(key);
    if (/^[a-z_]/.test(key) && (before === '.' || (isCompared && catalog.typeOf(key))))
      tokens[at] = { text: quoteName(current.text), key };
    else if (key === "'" && catalog.dialect === 'mysql')
      tokens[at] = token(current.text.replaceAll('\\\\', '\\'));
    else if (key === 'values' && next === '?')
      this.replace(at, tokens.length, `values (${this.textOf(at + 1, tokens.length)})`);
    else if (key === 'matches') this.replace(at, 1, 'match');
    else if (key === '~' && next === "'") this.replace(at, 1, 'regexp');
    else if (key === 'nvl' && next === '(') this.replace(at, 1, 'ifnull');
    else if (key === 'unique' && (before === 'select' || (before === '(' && verb === 'select')))
      this.replace(at, 1, 'distinct');
    else if (key === 'like' && next === 'binary') tokens.splice(at + 1, 1);
    else if (key === 'collate' && next.startsWith('latin1_'))
      this.replace(at, 4, `glob ${quoteSql(globOf(contentOf(tokens[at + 3] ?? token("''"))))}`);
    else if (/^(date|timestamp)$/.test(key) && next === "'") tokens.splice(at, 1);
    else if (key === 'today' || key === 'sysdate')
      this.replace(at, 1, quoteSql(formatDate(today(catalog.context), isoDateMask)));
    else if (key === 'current') this.rewriteCurrent(at);
    else if (key === 'datetime' || key === 'interval') this.rewriteTime(at);
    else if (key === 'select') this.rewriteLimit(at);
    else if (/^(big)?serial8?$/.test(key) && verb === 'create' && !/^[(,]$/.test(before)) {
      this.serial = { column: before, start: next === '(' ? Number(this.key(at + 2)) : 1 };
      this.replace(at, next === '(' ? 4 : 1, 'INT DEFAULT 0');
    } else if (key === '[' && /^\d+ (, \d+ )?\]/.test(this.textOf(at + 1, at + 5))) {
      const [start, isRange] = [this.key(at - 2) === '.' ? at - 3 : at - 1, this.key(at + 2) === ','];
      const [from, to] = [Number(next), Number(this.key(at + (isRange ? 3 : 1)))];
      tokens.splice(at, isRange ? 5 : 3, ...tokenizeSql(`, ${from}, ${to - from + 1})`));
      this.replace(start, 0, 'substr(');
    }
    this.rewriteDayArithmetic(at);
  }

  /** `date + n`, for a date column or a literal date. */
  private rewriteDayArithmetic(at: number): void {
    const { text = '', key = '' } = this.tokens[at] ?? {};
    const isDate = /^'\d{4}-\d\d-\d\d'$/.test(text) || this.catalog.typeOf(key)?.kind === 'date';
    if (!isDate || !/^[+-] (\d+|\?)$/.test(this.textOf(at + 1, at + 3))) return;
    const hasUnits = this.key(at + 3) === 'units' && this.key(at + 4) === 'day';
    this.tokens.splice(at + 3, hasUnits ? 2 : 0, token(')'));
    this.tokens.splice(at + 1, 0, token(','));
    this.replace(this.key(at - 1) === '.' ? at - 2 : at, 0, 'add_days(');
  }

  private rewriteCurrent(at: number): void {
    if (this.key(at + 1) === 'of') {
      this.cursor = this.key(at + 2);
      return this.replace(at, 3, 'rowid = ?');
    }
    if (this.key(at + 1) === 'row') return;
    const { context } = this.catalog;
    const { type, end } = this.qualifier(at + 1) ?? {
      type: { ...fullDateTime, last: Unit.second },
      end: at + 1,
    };
    this.replace(at, end - at, quoteSql(formatDateTime(extend(currentDateTime(context), type, context))));
  }

  /** A literal becomes its text, and a column type a quoted name, since TO is a keyword of SQLite. */
  private rewriteTime(at: number): void {
    const close = this.key(at + 1) === '(' ? findAtLevel(this.tokens, at + 2) : at;
    const end = this.qualifier(close + 1)?.end;
    if (end === undefined) return;
    const text =
      close > at
        ? this.textOf(at + 2, close).replace(/ ?([-:.]) ?/g, '$1')
        : this.textOf(at, end).replace(/ \( (\d) \)/g, '($1)');
    this.replace(at, end - at, quoteSql(text));
  }

  private rewriteLimit(at: number): void {
    const [text, skip, first] =
      /^(?:skip (\d+) ?)?(?:(?:first|top|limit) (\d+))?/i.exec(this.textOf(at + 1, at + 5)) ?? [];
    if (!text) return;
    this.tokens.splice(at + 1, text.trim().split(' ').length);
    this.replace(
      findAtLevel(this.tokens, at + 1, 'for', 'into'),
      0,
      `limit ${first ?? -1} offset ${skip ?? 0}`,
    );
  }

  private finishSelect(): void {
    const { tokens } = this;
    const end = findAtLevel(tokens, 0, 'for', 'into');
    const [clause, kind, table] = tokens.splice(end).map(({ key }) => key);
    if (clause === 'into' && table) this.replace(0, 0, `create temp table ${table} as`);
    this.isForUpdate = clause === 'for' && kind === 'update';
    if (this.isForUpdate) this.replace(findAtLevel(tokens, 0, 'from'), 0, ', rowid');
  }

  /** SQLite adds no constraint to a table, but a unique index does the work of a key. */
  private rewriteAlter(): void {
    const { tokens } = this;
    if (this.key(3) !== 'add') return;
    const key = tokens.findIndex((each) => each.key === 'primary' || each.key === 'unique');
    const open = tokens.findIndex((each, at) => at > key && each.key === '(');
    if (this.key(4) === 'constraint' && key > 0 && open > 0) {
      const columns = this.textOf(open + 1, findAtLevel(tokens, open + 1));
      const name = `${this.key(2)}_key_${columns.replace(/\W+/g, '_')}`;
      this.replace(
        0,
        tokens.length,
        `create unique index if not exists ${name} on ${this.key(2)} (${columns})`,
      );
    } else if (this.key(4) === '(') this.replace(4, tokens.length, this.textOf(5, findAtLevel(tokens, 5)));
  }

  /** `SET * = record.*` and `SET table.* = record.*`. */
  private expandSetAll(): void {
    const set = findAtLevel(this.tokens, 0, 'set');
    const equals = findAtLevel(this.tokens, set, '=');
    if (this.key(equals - 1) !== '*' && this.key(equals - 1) !== ')') return;
    if (this.key(equals + 1) !== '(') {
      this.replace(findAtLevel(this.tokens, equals, 'where'), 0, ')');
      this.replace(equals + 1, 0, '(');
    }
    if (this.key(equals - 1) !== '*') return;
    const names = this.catalog.columnsOf(this.key(1)).map(({ name }) => quoteName(name));
    this.tokens.splice(set + 1, equals - set - 1, token(`(${names.join(',')})`));
  }

  /** A text is a date if it is inserted into a date column, or the last column named before it is one. */
  private convertDates(table: string | undefined): number[] {
    const { tokens, catalog } = this;
    const values = table ? findAtLevel(tokens, 0, 'values') : tokens.length;
    const listed = tokens.slice(3, values).filter(({ key }) => /^\w/.test(key));
    const columns =
      listed.length > 0
        ? listed.map(({ key }) => catalog.typeOf(key))
        : catalog.columnsOf(table ?? '').map(({ type }) => type);
    const positions: number[] = [];
    let [isDate, parameter, column, depth] = [false, 0, 0, 0];
    tokens.forEach((each, at) => {
      const { key } = each;
      depth += Number(key === '(') - Number(key === ')');
      if (at > values) {
        column = depth === 0 ? 0 : column + Number(key === ',' && depth === 1);
        isDate = depth === 1 && columns[column]?.kind === 'date';
      } else if (/^[a-z_]/.test(key) && !/^(between|and|in|not)$/.test(key))
        isDate = catalog.typeOf(key)?.kind === 'date';
      if (key === '?' && isDate) positions.push(parameter);
      if (key === '?') parameter++;
      if (key === "'" && isDate) tokens[at] = token(quoteSql(isoDateOf(contentOf(each), catalog.context)));
    });
    return positions;
  }
}

/** SQL Server's LIKE has the sets of GLOB, but other wildcards. */
function globOf(pattern: string): string {
  const wildcards: Record<string, string> = { '%': '*', _: '?', '*': '[*]', '?': '[?]' };
  return pattern.replace(/\[[^]+?\]|[%_*?]/g, (part) => wildcards[part] ?? part);
}
