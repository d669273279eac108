/** The rewriting of single words and symbols, wherever they stand. */
import { formatDate, isoDateMask, today } from '../../../values/date';
import { currentDateTime, extend, formatDateTime, fullDateTime } from '../../../values/datetime';
import { type Type, typeName, types, Unit } from '../../../values/types';
import { userName } from '../../user-name';
import type { Draft } from './draft';
import { contentOf, isWord, quoteName, quoteSql, token } from './tokens';

/** Gets the position of its word, and changes nothing if the word has another meaning there. */
type Rule = (draft: Draft, at: number) => void;

const comparisons = /^([<>!]?=|[<>~]|<>|between|is|in|matches|like|glob)$/;

export function rewriteWords(draft: Draft): void {
  for (let at = 0; at < draft.tokens.length; at++) {
    const key = draft.key(at);
    // A rule that inserts before its word brings quoted names round again.
    if (draft.textOf(at, at + 1).startsWith('`')) continue;
    if (isColumn(draft, at)) draft.tokens[at] = { text: quoteName(draft.textOf(at, at + 1)), key };
    else rules.get(key)?.(draft, at);
  }
}

/** Informix reserves no words, so a column may be called `group` or `from`. */
function isColumn(draft: Draft, at: number): boolean {
  const key = draft.key(at);
  const isCompared = comparisons.test(draft.key(at + 1)) && !/^(not|end)$/.test(key);
  return (
    isWord(key) && (draft.key(at - 1) === '.' || (isCompared && draft.catalog.typeOf(key) !== undefined))
  );
}

function before(next: string, replacement: string): Rule {
  return (draft, at) => {
    if (draft.key(at + 1) === next) draft.replace(at, 1, replacement);
  };
}

function putLiteral(draft: Draft, from: number, to: number, text: string, type: Type): void {
  draft.tokens.splice(from, to - from, { ...token(quoteSql(text)), type });
}

const todayLiteral: Rule = (draft, at) =>
  putLiteral(draft, at, at + 1, formatDate(today(draft.catalog.context), isoDateMask), types.date);

const current: Rule = (draft, at) => {
  if (draft.key(at + 1) === 'of') {
    draft.cursor = draft.key(at + 2);
    return draft.replace(at, 3, 'rowid = ?');
  }
  if (draft.key(at + 1) === 'row') return;
  const { context } = draft.catalog;
  const { type = { ...fullDateTime, last: Unit.second }, end = at + 1 } = draft.qualifier(at + 1) ?? {};
  putLiteral(draft, at, end, formatDateTime(extend(currentDateTime(context), type, context)), type);
};

/** A literal becomes its text, and a column type a quoted name, since TO is a keyword of SQLite. */
const time: Rule = (draft, at) => {
  const isLiteral = draft.key(at + 1) === '(';
  const close = isLiteral ? draft.find(at + 2) : at;
  const { type, end } = draft.qualifier(close + 1, draft.key(at)) ?? {};
  if (!type || !end) return;
  if (isLiteral) putLiteral(draft, at, end, draft.textOf(at + 2, close).replace(/ ?([-:.]) ?/g, '$1'), type);
  else draft.replace(at, end - at, quoteSql(typeName(type)));
};

/** The qualifier of EXTEND becomes a string. */
const extension: Rule = (draft, at) => {
  if (draft.key(at + 1) !== '(') return;
  const start = draft.find(at + 2, ',') + 1;
  const { type, end } = draft.qualifier(start) ?? {};
  if (type && end) putLiteral(draft, start, end, typeName(type), type);
};

/** SQLite has a DATE() of its own, which reads no text in the form of DBDATE. */
const date: Rule = (draft, at) => {
  if (draft.key(at + 1) === "'") draft.tokens.splice(at, 1);
  else if (draft.catalog.dialect !== 'sqlite') {
    const hasOneArgument = draft.key(at + 1) === '(' && draft.key(draft.find(at + 2, ',')) === ')';
    if (hasOneArgument && draft.textOf(at + 2, at + 3) !== "'now'") draft.replace(at, 1, 'date_of');
  }
};

/** SKIP and FIRST. */
const limit: Rule = (draft, at) => {
  const [text, skip = 0, first = -1] =
    /^(?:skip (\d+) ?)?(?:(?:first|top|limit) (\d+))?/i.exec(draft.textOf(at + 1, at + 5)) ?? [];
  if (!text) return;
  draft.tokens.splice(at + 1, text.trim().split(' ').length);
  draft.insert(draft.find(at + 1, 'for', 'into'), `limit ${first} offset ${skip}`);
};

const serial: Rule = (draft, at) => {
  const column = draft.key(at - 1);
  if (draft.verb !== 'create' || !isWord(column)) return;
  const hasStart = draft.key(at + 1) === '(';
  draft.serial = { column, start: hasStart ? Number(draft.key(at + 2)) : 1 };
  draft.replace(at, hasStart ? 4 : 1, 'INT DEFAULT 0');
};

/** `column[1,3]`. */
const substring: Rule = (draft, at) => {
  const [written, from, to = from] = /^\[ (\d+) (?:, (\d+) )?\]/.exec(draft.textOf(at, at + 5)) ?? [];
  if (!written) return;
  draft.replace(at, written.split(' ').length, `, ${from}, ${Number(to) - Number(from) + 1})`);
  draft.insert(draft.key(at - 2) === '.' ? at - 3 : at - 1, 'substr(');
};

/** SQL Server's LIKE has the sets of GLOB, but other wildcards. */
const binaryCollation: Rule = (draft, at) => {
  const pattern = draft.tokens[at + 3];
  if (!pattern || !draft.key(at + 1).startsWith('latin1_')) return;
  const wildcards: Record<string, string> = { '%': '*', _: '?', '*': '[*]', '?': '[?]' };
  const glob = contentOf(pattern).replace(/\[[^]+?\]|[%_*?]/g, (part) => wildcards[part] ?? part);
  draft.replace(at, 4, `glob ${quoteSql(glob)}`);
};

const rules = new Map<string, Rule>(
  Object.entries({
    '[': substring,
    '~': before("'", 'regexp'),
    collate: binaryCollation,
    current,
    date,
    datetime: time,
    extend: extension,
    interval: time,
    nvl: before('(', 'ifnull'),
    select: limit,
    serial,
    serial8: serial,
    bigserial: serial,
    sysdate: todayLiteral,
    timestamp: before("'", ''),
    today: todayLiteral,
    matches: (draft, at) => draft.replace(at, 1, 'match'),
    "'"(draft, at) {
      if (draft.catalog.dialect === 'mysql')
        draft.tokens[at] = token(draft.textOf(at, at + 1).replaceAll('\\\\', '\\'));
    },
    // SQLite cuts the quotient of whole numbers, and keeps a DECIMAL of 10.00 as the whole number 10.
    '/'(draft, at) {
      if (draft.catalog.dialect !== 'sqlite') draft.tokens[at] = { key: '/', text: '* 1.0 /' };
    },
    like(draft, at) {
      if (draft.key(at + 1) === 'binary') draft.tokens.splice(at + 1, 1);
    },
    unique(draft, at) {
      const previous = draft.key(at - 1);
      if (previous === 'select' || (previous === '(' && draft.verb === 'select'))
        draft.replace(at, 1, 'distinct');
    },
    user(draft, at) {
      const { catalog } = draft;
      const isName = catalog.typeOf('user') !== undefined || catalog.columnsOf('user').length > 0;
      const isValue =
        /^(select|[,(=])$/.test(draft.key(at - 1)) && /^(select|insert|update|delete)$/.test(draft.verb);
      if (isValue && !isName && draft.key(at + 1) !== '.') draft.replace(at, 1, quoteSql(userName));
    },
    // `VALUES record.*`, without parentheses.
    values(draft, at) {
      if (draft.key(at + 1) === '?') draft.replace(at + 1, draft.tokens.length, `(${draft.textOf(at + 1)})`);
    },
  } satisfies Record<string, Rule>),
);
