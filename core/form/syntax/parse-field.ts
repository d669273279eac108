import { didYouMean } from '../../text/nearest-name';
import { syntaxError } from './problems';
import type { ColumnReference, FieldReference } from './syntax';
import type { TokenReader } from './token-reader';

// prettier-ignore
export const sqlTypeNames = [
  'CHAR', 'VARCHAR', 'SMALLINT', 'INTEGER', 'BIGINT', 'TINYINT', 'BOOLEAN', 'DECIMAL', 'MONEY', 'FLOAT', 'SMALLFLOAT',
  'DATE', 'DATETIME', 'INTERVAL', 'TEXT', 'BYTE',
];

// prettier-ignore
const synonyms = new Map([
  ['CHARACTER', 'CHAR'], ['NCHAR', 'CHAR'], ['NVARCHAR', 'VARCHAR'], ['INT', 'INTEGER'], ['SERIAL', 'INTEGER'],
  ['INT8', 'BIGINT'], ['DEC', 'DECIMAL'], ['NUMERIC', 'DECIMAL'], ['REAL', 'SMALLFLOAT'], ['DOUBLE', 'FLOAT'],
]);
const timeUnits = new Set(['YEAR', 'MONTH', 'DAY', 'HOUR', 'MINUTE', 'SECOND', 'FRACTION']);

export function parseColumn(reader: TokenReader): ColumnReference | undefined {
  const first = reader.takeName();
  const column = first && reader.take('.') ? reader.takeName() : first;
  if (!first || !column) {
    reader.expected('a field name');
    return undefined;
  }
  return { start: first.start, end: column.end, table: column === first ? undefined : first, column };
}

export function parseField(reader: TokenReader): FieldReference | undefined {
  const reference = parseColumn(reader);
  if (!reference) return undefined;
  if (reader.at('[')) skipSubscript(reader);
  const typeKeyword = reader.take('TYPE');
  const like = typeKeyword && reader.take('LIKE') && parseColumn(reader);
  const sqlType = typeKeyword && reader.offset === typeKeyword.end ? parseSqlType(reader) : undefined;
  const typeClause = typeKeyword && { start: typeKeyword.start, end: reader.offset };
  const { start, end, table, column } = reference;
  return { start, end, table, column, typeClause, like, sqlType };
}

function skipSubscript(reader: TokenReader): void {
  const { start } = reader.next();
  while (reader.takeKind('number') ?? reader.take(','));
  if (!reader.take(']')) return reader.expected('a closing ]');
  const message = 'Genero has no column subscripts: the field shows the whole column.';
  reader.problems.warning(-8005, { start, end: reader.offset }, message);
}

function parseSqlType(reader: TokenReader): string | undefined {
  const word = reader.takeKind('word');
  if (!word) {
    reader.expected('a data type');
    return undefined;
  }
  const name = synonyms.get(word.key) ?? word.key;
  if (!sqlTypeNames.includes(name)) {
    const hint = name === 'STRING' ? ' Use VARCHAR.' : didYouMean(name, sqlTypeNames);
    reader.problems.error(syntaxError, word, `${word.text} is not a data type of forms.${hint}`);
    return undefined;
  }
  if (word.key === 'DOUBLE') reader.take('PRECISION');
  if (name !== 'DATETIME' && name !== 'INTERVAL') return name + parseDigits(reader);
  const first = parseTimeUnit(reader);
  const last = first && reader.take('TO') && parseTimeUnit(reader);
  if (!last) reader.expected('a qualifier such as YEAR TO SECOND');
  return last && `${name} ${first} TO ${last}`;
}

function parseTimeUnit(reader: TokenReader): string | undefined {
  return timeUnits.has(reader.peek().key) ? reader.next().key + parseDigits(reader) : undefined;
}

/** `(9,2)`, or nothing. */
function parseDigits(reader: TokenReader): string {
  if (!reader.take('(')) return '';
  const numbers: string[] = [];
  do numbers.push(reader.takeKind('number')?.text ?? '');
  while (reader.peek(1).kind === 'number' && reader.take(','));
  if (numbers.includes('')) reader.expected('a number');
  else if (!reader.take(')')) reader.expected('a closing parenthesis');
  return `(${numbers.join(',')})`;
}
