import { messageOf } from '../../host/failure';
import { RuntimeError } from '../../values/errors';

/** For what has no number of its own. */
export const generalSqlError = -6372;

const longestQuote = 300;
const codes: [RegExp, number][] = [
  [/no such table/, -206],
  [/no such column|has no column/, -217],
  [/UNIQUE constraint/, -268],
  [/NOT NULL constraint/, -391],
  [/CHECK constraint/, -530],
  [/already exists/, -310],
  [/within a transaction/, -535],
  [/no transaction is active/, -255],
  [/syntax error|incomplete input|unrecognized token/, -201],
];

/** Runs `work`, and gives an error of SQLite the number that Informix has for it. */
export function explaining<Result>(statement: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof RuntimeError) throw error;
    const message = messageOf(error);
    throw new RuntimeError(
      codes.find(([pattern]) => pattern.test(message))?.[1] ?? generalSqlError,
      `SQLite says "${message}" about: ${statement.replace(/\s+/g, ' ').slice(0, longestQuote)}`,
    );
  }
}
