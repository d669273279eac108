/** Informix's `FROM a, OUTER b WHERE ...` as LEFT JOINs, to which the conditions on the outer tables move. */
import { findAtLevel, type SqlToken, token } from './tokens';

type HasColumn = (table: string, column: string) => boolean;

/** Tables that are joined in the ordinary way, and the groups that are outer to them. */
interface Group {
  readonly tables: SqlToken[][];
  readonly outer: Group[];
  readonly conditions: SqlToken[][];
}

const clauses = ['group', 'having', 'order', 'limit', 'union', 'intersect', 'except'];

function joined(parts: readonly SqlToken[][], separator: string): SqlToken[] {
  return parts.flatMap((part, index) => (index > 0 ? [token(separator), ...part] : part));
}

function enclosed(tokens: readonly SqlToken[]): SqlToken[] {
  return [token('('), ...tokens, token(')')];
}

function readGroup(list: readonly SqlToken[]): Group {
  const group: Group = { tables: [], outer: [], conditions: [] };
  for (let at = 0, end; at < list.length; at = end + 1) {
    end = findAtLevel(list, at, ',');
    const item = list.slice(at, end);
    if (item[0]?.key !== 'outer') group.tables.push(item);
    else group.outer.push(readGroup(item[1]?.key === '(' ? item.slice(2, -1) : item.slice(1)));
  }
  return group;
}

/** Splits at each AND that belongs to no BETWEEN or CASE. An OR beside them makes the whole one condition. */
function conditionsOf(where: readonly SqlToken[]): SqlToken[][] {
  const conditions: SqlToken[][] = [[]];
  let [depth, isBetween] = [0, false];
  for (const each of where) {
    const key = each.text.toLowerCase();
    depth += Number(key === '(' || key === 'case') - Number(key === ')' || key === 'end');
    if (depth === 0 && key === 'or') return [enclosed(where)];
    if (depth === 0 && key === 'and' && !isBetween) conditions.push([]);
    else conditions.at(-1)?.push(each);
    if (depth === 0 && (key === 'between' || key === 'and')) isBetween = key === 'between';
  }
  return conditions.filter(({ length }) => length > 0);
}

function mentions(condition: readonly SqlToken[], { tables }: Group, hasColumn: HasColumn): boolean {
  return condition.some(({ key }, at) => {
    if (condition[at + 1]?.key === '.') return tables.some((table) => table.at(-1)?.key === key);
    return condition[at - 1]?.key !== '.' && tables.some(([name]) => hasColumn(name?.key ?? '', key));
  });
}

function writeGroup({ tables, outer }: Group): SqlToken[] {
  const joins = outer.map((group) => {
    const source = writeGroup(group);
    return [
      token('left join'),
      ...(group.tables.length + group.outer.length > 1 ? enclosed(source) : source),
      token('on'),
      ...joined([[token('1')], ...group.conditions], 'and'),
    ];
  });
  return [...joined(tables, ','), ...joins.flat()];
}

function outerGroupsOf({ outer }: Group): Group[] {
  return outer.flatMap((group) => [group, ...outerGroupsOf(group)]);
}

export function rewriteOuterJoins(tokens: SqlToken[], hasColumn: HasColumn): void {
  const isOuter = ({ text }: SqlToken, at: number): boolean =>
    text.toLowerCase() === 'outer' && /^(,|from)$/.test(tokens[at - 1]?.key ?? '');
  if (!tokens.some(isOuter)) return;
  // Conditions change places, so the parameters get numbers.
  let count = 0;
  for (const [at, { key }] of tokens.entries()) if (key === '?') tokens[at] = { key, text: `?${++count}` };
  for (let from = tokens.length - 1; from >= 0; from--) {
    if (tokens[from]?.text.toLowerCase() !== 'from') continue;
    const end = findAtLevel(tokens, from, ...clauses);
    const where = Math.min(findAtLevel(tokens, from, 'where'), end);
    const main = readGroup(tokens.slice(from + 1, where));
    const groups = outerGroupsOf(main);
    if (groups.length === 0) continue;
    for (const condition of conditionsOf(tokens.slice(where + 1, end)))
      (groups.findLast((group) => mentions(condition, group, hasColumn)) ?? main).conditions.push(condition);
    const filter = joined([[token('1')], ...main.conditions], 'and');
    tokens.splice(from + 1, end - from - 1, ...writeGroup(main), token('where'), ...filter);
  }
}
