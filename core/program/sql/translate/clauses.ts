/** The rewriting of whole clauses, each for one kind of statement. */
import type { Draft } from './draft';
import { quoteName, token } from './tokens';

/** INTO TEMP, FOR UPDATE and FOR READ ONLY. */
export function finishSelect(draft: Draft): void {
  const [clause, kind, table] = draft.tokens.splice(draft.find(0, 'for', 'into')).map(({ key }) => key);
  if (clause === 'into' && table) draft.insert(0, `create temp table ${table} as`);
  draft.isForUpdate = clause === 'for' && kind === 'update';
  if (draft.isForUpdate) draft.insert(draft.find(0, 'from'), ', rowid');
}

/** What follows the columns of a CREATE TABLE, such as WITH NO LOG. */
export function dropStorageOptions(draft: Draft): void {
  const open = draft.find(0, 'table') + 2;
  if (draft.key(open) === '(') draft.tokens.splice(draft.find(open + 1) + 1);
}

/** SQLite adds no constraint to a table, but a unique index does the work of a key. */
export function rewriteAlter(draft: Draft): void {
  const { tokens } = draft;
  const [, , table, action, subject] = tokens.map(({ key }) => key);
  if (action !== 'add') return;
  const key = tokens.findIndex((each) => each.key === 'primary' || each.key === 'unique');
  const open = tokens.findIndex((each, at) => at > key && each.key === '(');
  const enclosed = (): string => draft.textOf(open + 1, draft.find(open + 1));
  if (subject === 'constraint' && key > 0 && open > 0) {
    const name = `${table}_key_${enclosed().replace(/\W+/g, '_')}`;
    draft.replace(0, tokens.length, `create unique index if not exists ${name} on ${table} (${enclosed()})`);
  } else if (subject === '(') {
    const column = draft.find(0, '(');
    draft.replace(column, tokens.length, draft.textOf(column + 1, draft.find(column + 1)));
  }
}

/** `SET * = record.*`, `SET table.* = record.*` and `SET (a, b) = record.*`. */
export function expandSetAll(draft: Draft): void {
  const set = draft.find(0, 'set');
  const equals = draft.find(set, '=');
  const target = draft.key(equals - 1);
  if (target !== '*' && target !== ')') return;
  if (draft.key(equals + 1) !== '(') {
    draft.insert(draft.find(equals, 'where'), ')');
    draft.insert(equals + 1, '(');
  }
  if (target !== '*') return;
  const names = draft.catalog.columnsOf(draft.key(1)).map(({ name }) => quoteName(name));
  draft.tokens.splice(set + 1, equals - set - 1, token(`(${names.join(',')})`));
}
