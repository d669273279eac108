/** Texts in a statement get the form in which SQLite keeps the values that they are compared with. */
import type { ValueContext } from '../../../values/context';
import { formatDate, isoDateMask, parseDate } from '../../../values/date';
import type { Type } from '../../../values/types';
import { storedText } from '../sql-values';
import type { Draft } from './draft';
import { contentOf, isWord, quoteSql, token } from './tokens';

const comparison = /^([<>!]?=|[<>]|<>)$/;

/** A text in the format of DBDATE as SQLite keeps dates; any other text unchanged. */
export function isoDateOf(text: string, context: ValueContext): string {
  const mayBeDate = /^\s*\d+\D\d+\D\d+\s*$|^\d{6,8}$/.test(text) && !/^\d{4}-\d\d-\d\d$/.test(text);
  const date = mayBeDate ? context.attempt(() => parseDate(text, context)).result : null;
  return date ? formatDate(date, isoDateMask) : text;
}

/** Programs put padded CHAR values into their statements. Blanks that are joined or given to a function stay. */
export function clipLiterals(draft: Draft): void {
  /** The word before each open parenthesis. */
  const openers: string[] = [];
  draft.tokens.forEach((each, at) => {
    const previous = draft.key(at - 1);
    if (each.key === '(') openers.push(previous);
    else if (each.key === ')') openers.pop();
    if (each.key !== "'" || each.type || draft.key(at + 1) === '||') return;
    const isListed = /^[(,]$/.test(previous) && /^(in|values)$/.test(openers.at(-1) ?? '');
    if (isListed || comparison.test(previous) || /^(between|and)$/.test(previous))
      draft.tokens[at] = token(quoteSql(storedText(contentOf(each))));
  });
}

/**
 * A text is a date if it is inserted into a date column, or the last column named before it is one, or it is
 * compared with one that follows. Gives the positions of such parameters.
 */
export function convertDates(draft: Draft, table: string | undefined): number[] {
  const { tokens, catalog } = draft;
  const values = table ? draft.find(0, 'values') : tokens.length;
  const inserted = table ? insertedTypes(draft, table, values) : [];
  const isDateColumn = (at: number): boolean => catalog.typeOf(draft.key(at))?.kind === 'date';
  const positions: number[] = [];
  let isAfterDate = false;
  let [parameter, column, depth] = [0, 0, 0];
  tokens.forEach((each, at) => {
    const { key } = each;
    depth += Number(key === '(') - Number(key === ')');
    if (at > values) {
      column = depth === 0 ? 0 : column + Number(key === ',' && depth === 1);
      isAfterDate = depth === 1 && inserted[column]?.kind === 'date';
    } else if (isWord(key) && !/^(between|and|in|not)$/.test(key)) isAfterDate = isDateColumn(at);
    if (key !== '?' && key !== "'") return;
    const following = draft.key(at + 3) === '.' ? at + 4 : at + 2;
    const isDate = isAfterDate || (comparison.test(draft.key(at + 1)) && isDateColumn(following));
    if (key === '?') {
      if (isDate) positions.push(parameter);
      parameter++;
    } else if (isDate && !each.type)
      tokens[at] = token(quoteSql(isoDateOf(contentOf(each), catalog.context)));
  });
  return positions;
}

/** Of the columns that an INSERT lists, or else of all in its table. */
function insertedTypes(draft: Draft, table: string, values: number): (Type | undefined)[] {
  const { tokens, catalog } = draft;
  const listed = tokens.slice(draft.find(0, '('), values).filter(({ key }) => isWord(key));
  return listed.length > 0
    ? listed.map(({ key }) => catalog.typeOf(key))
    : catalog.columnsOf(table).map(({ type }) => type);
}
