import { RuntimeError } from '../../values/errors';
import { clipped, toText } from '../../values/text';
import type { Connection } from './connection';

export interface MatchingRows {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly count: number;
  /** How many rows there are to match. */
  readonly total: number;
}

/** The first rows that the condition of a CONSTRUCT selects. A plain column is sought in the table that has most of them. */
export function matchingRows(
  connection: Connection,
  columns: readonly string[],
  condition: string,
  limit: number,
): MatchingRows {
  const prefixes = [...new Set(columns.flatMap((name) => name.split('.').slice(0, -1)))];
  for (const table of [...prefixes, 'formonly']) connection.makeUp(table);
  const wanted = new Set(columns);
  const share = (table: string): number =>
    connection.columnsOf(table).filter(({ name }) => wanted.has(name)).length;
  const [best = ''] = connection.tableNames.sort((a, b) => share(b) - share(a));
  const [first, ...others] = new Set([...prefixes, ...(share(best) > 0 ? [best] : [])]);
  if (first === undefined) throw new RuntimeError(null, 'No table of the database has these columns.');
  // The program knows how its tables join; a preview can only pair their rows in order.
  const joins = others.map((table) => ` and ${table}.rowid = ${first}.rowid`).join('');
  const source = `from ${[first, ...others].join(',')} where (${condition})${joins}`;
  const selected = columns.map((name) => (name.includes('.') ? name : `${best}.${name}`)).join(',');
  const { rows } = connection.executeText(`select ${selected} ${source} limit ${limit}`);
  const countOf = (from: string): number =>
    Number(connection.executeText(`select count(*) ${from}`).rows[0]?.[0]);
  return {
    columns,
    rows: rows.map((row) => row.map((value) => clipped(toText(value, connection.context) ?? ''))),
    count: countOf(source),
    total: countOf(`from ${first}`),
  };
}
