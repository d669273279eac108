import type { Database } from 'sql.js';
import { isIdentifier } from '../edit/source/names';
import { notNullFlag } from '../resources/schema/column-type';

/** From YEAR to SECOND and from HOUR to SECOND: the digits, the first unit and the last. */
const [yearToSecond, hourToSecond] = [14 * 256 + 0x0a, 6 * 256 + 0x6a];

/** The type and length numbers of a `.sch` line. SQLite takes any words as a type, so this goes by their parts. */
function encodeType(declared: string): [code: number, length: number] {
  const [size, scale] = declared.match(/\d+/g)?.map(Number) ?? [];
  const decimal = (size ?? 16) * 256 + (scale ?? 255);
  const types: [RegExp, number, number][] = [
    [/BOOL/, 45, 1],
    [/BIGINT|INT8/, 52, 8],
    [/SMALLINT|TINYINT/, 1, 2],
    [/INT(?!ERVAL)/, 2, 4],
    [/HOUR TO|^TIME$/, 10, hourToSecond],
    [/DATETIME|TIMESTAMP/, 10, yearToSecond],
    [/DATE/, 7, 4],
    [/MONEY/, 8, (size ?? 16) * 256 + (scale ?? 2)],
    [/DEC|NUMERIC/, 5, decimal],
    [/REAL|FLOA|DOUB/, 3, 8],
    [/BLOB|BYTE/, 11, 56],
    [/^N?CHAR(ACTER)?\s*(\(|$)/, 0, size ?? 1],
  ];
  const [, code = 201, length = size ?? 255] = types.find(([pattern]) => pattern.test(declared)) ?? [];
  return [code, length];
}

/** The `.sch` text for the tables and views of a SQLite database, less the names that a form could not write. */
export function schemaTextOf(database: Database): string {
  const [result] = database.exec(
    `SELECT t.name, c.name, c.type, c."notnull" OR c.pk, c.cid FROM sqlite_master t, pragma_table_info(t.name) c
     WHERE t.type IN ('table', 'view') AND t.name NOT LIKE 'sqlite!_%' ESCAPE '!' ORDER BY t.name, c.cid`,
  );
  const lines = (result?.values ?? []).flatMap(([table, column, type, isNotNull, position]) => {
    const names = [table, column].map((name) => String(name).toLowerCase());
    if (!names.every(isIdentifier)) return [];
    const [code, length] = encodeType(String(type).toUpperCase());
    return `${[...names, code + (isNotNull ? notNullFlag : 0), length, Number(position) + 1].join('^')}^\n`;
  });
  return lines.join('');
}
