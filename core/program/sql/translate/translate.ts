import { FatalError } from '../../../values/errors';
import type { Type } from '../../../values/types';
import { dropStorageOptions, expandSetAll, finishSelect, rewriteAlter } from './clauses';
import { type Catalog, Draft } from './draft';
import { clipLiterals, convertDates } from './literals';
import { rewriteOuterJoins } from './outer-joins';
import { rewriteTimeArithmetic } from './time-expressions';
import { type SqlToken, tokenizeSql } from './tokens';
import { rewriteWords } from './words';

export interface Translation extends Readonly<Pick<Draft, 'verb' | 'serial' | 'cursor' | 'isForUpdate'>> {
  readonly sql: string;
  /** What an INSERT, CREATE TABLE or DROP TABLE names. */
  readonly table?: string;
  /** How many values it takes from the program. */
  readonly parameterCount: number;
  /** The positions of the parameters that stand for dates. */
  readonly dateParameters: readonly number[];
}

/** With one user and a private copy, whose foreign keys are not enforced, these have nothing to do. */
const needless =
  /^(set (isolation|lock|explain|constraints|transaction|pdqpriority)|(un)?lock table|update statistics|grant|revoke|alter table \w+ add constraint .*foreign key)\b/;

/**
 * Rewrites statements in Informix's SQL, or with what CONSTRUCT writes for another dialect, for SQLite.
 * `timeTypes` has the type of each parameter that is a date or a time.
 */
export function translate(
  tokens: readonly SqlToken[],
  catalog: Catalog,
  timeTypes: readonly (Type | undefined)[],
): Translation[] {
  let used = 0;
  return splitStatements(tokens).flatMap((statement) => {
    const words = statement.map(({ key }) => key).join(' ');
    if (words === '' || needless.test(words)) return [];
    const spelled = respell(words);
    const draft = new Draft(spelled === words ? statement : tokenizeSql(spelled), catalog);
    const own = statement.filter(({ key }) => key === '?').map(() => timeTypes[used++]);
    return [translateOne(draft, own)];
  });
}

function splitStatements(tokens: readonly SqlToken[]): SqlToken[][] {
  // The body of a trigger has semicolons of its own.
  const isTrigger = tokens[0]?.key === 'create' && tokens.slice(1, 3).some(({ key }) => key === 'trigger');
  const statements: SqlToken[][] = [[]];
  for (const each of tokens) {
    if (each.key === ';' && !isTrigger) statements.push([]);
    else statements.at(-1)?.push(each);
  }
  return statements;
}

/** The statements that have only names, and that SQLite calls otherwise. */
function respell(words: string): string {
  return words
    .replace(/^(begin|commit|rollback) work\b/, '$1')
    .replace(/^truncate( table)?/, 'delete from')
    .replace(/^rename table (\w+)/, 'alter table $1 rename')
    .replace(/^rename column (\w+) \./, 'alter table $1 rename column');
}

function tableOf({ verb, tokens }: Draft): string | undefined {
  if (!/^(insert|create|drop)$/.test(verb)) return undefined;
  // As late as in INSERT OR REPLACE INTO.
  const keyword = tokens.slice(0, 4).findIndex(({ key }) => key === 'into' || key === 'table');
  return keyword < 0
    ? undefined
    : tokens.slice(keyword + 1).find(({ key }) => !/^(if|not|exists)$/.test(key))?.key;
}

function translateOne(draft: Draft, timeTypes: readonly (Type | undefined)[]): Translation {
  const { verb, catalog } = draft;
  if (/^(attach|detach|vacuum)$/.test(verb))
    throw new FatalError(
      `A preview does not let a program use ${verb.toUpperCase()}, which reaches other files.`,
    );
  const table = tableOf(draft);
  if (verb === 'update') expandSetAll(draft);
  if (verb === 'alter') rewriteAlter(draft);
  rewriteWords(draft);
  if (verb === 'select') finishSelect(draft);
  if (verb === 'create' && table) dropStorageOptions(draft);
  clipLiterals(draft);
  const dateParameters = convertDates(draft, verb === 'insert' ? table : undefined);
  rewriteTimeArithmetic(draft, timeTypes);
  rewriteOuterJoins(draft.tokens, (name, column) =>
    catalog.columnsOf(name).some((each) => each.name === column),
  );
  const { serial, cursor, isForUpdate } = draft;
  return {
    sql: draft.textOf(),
    verb,
    table,
    serial,
    cursor,
    isForUpdate,
    parameterCount: timeTypes.length,
    dateParameters,
  };
}
