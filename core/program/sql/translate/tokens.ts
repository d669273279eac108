import type { Type } from '../../../values/types';

/** A token of a statement. Strings are already in SQLite's spelling; `key` is any other token in lower case. */
export interface SqlToken {
  readonly text: string;
  readonly key: string;
  /** Of a string that stands for a date or a time. */
  readonly type?: Type;
}

const lexeme =
  /\s+|--[^\n]*|\/\*[^]*?\*\/|\{[^}]*\}|'(?:[^']|'')*'|"(?:[^"]|"")*"|\d+\.?\d*(?:e[+-]?\d+)?|\.\d+|[\p{L}_][\p{L}\d_$]*|[<>!=]=|<>|\|\||->>?|::|[^]/giu;

export function quoteSql(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function quoteName(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

export function contentOf({ text }: SqlToken): string {
  return text.slice(1, -1).replaceAll("''", "'");
}

export function isWord(key: string): boolean {
  return /^[\p{L}_]/u.test(key);
}

/** The key of every string is `'`. */
export function token(text: string): SqlToken {
  return { text, key: text.startsWith("'") ? "'" : text.toLowerCase() };
}

/** As in Informix, double quotes make a string. */
export function tokenizeSql(sql: string): SqlToken[] {
  const texts = (sql.match(lexeme) ?? []).filter((text) => !/^(\s|--|\/\*|\{.*\})/s.test(text));
  return texts.map((text) =>
    token(text.length > 1 && text.startsWith('"') ? quoteSql(text.slice(1, -1).replaceAll('""', '"')) : text),
  );
}

/** The position of the first of `keys` from `start` that is outside any parentheses opened since; else where that level ends. */
export function findAtLevel(tokens: readonly SqlToken[], start: number, ...keys: string[]): number {
  for (let at = start, depth = 0; at < tokens.length; at++) {
    // A quoted name keeps its key, but is no keyword.
    const key = tokens[at]?.text.startsWith('`') ? '' : (tokens[at]?.key ?? '');
    if (depth === 0 && (key === ')' || keys.includes(key))) return at;
    depth += Number(key === '(') - Number(key === ')');
  }
  return tokens.length;
}
