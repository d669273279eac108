import { didYouMean, nearestName } from '../../text/nearest-name';
import { findAttribute } from '../catalog/attributes';
import { fieldKinds, type ItemKind, namedKinds } from '../catalog/item-types';
import type { Token } from './lexer';
import { parseAttributes } from './parse-attributes';
import { parseField } from './parse-field';
import { syntaxError } from './problems';
import type { Definition, Name } from './syntax';
import { type Lookahead, nameOf, type TokenReader } from './token-reader';

type Header = Pick<Definition, 'kind' | 'keyword' | 'tag' | 'field' | 'name'>;

const isTag = (token: Token): boolean => token.kind === 'word' || token.kind === 'number';

function isItemKeyword(key: string): boolean {
  return fieldKinds.has(key) || namedKinds.has(key) || key === 'FIELD';
}

/** Whether the line ahead is a new definition, which tells a missing `;` from a continued line. */
export function atDefinition(reader: TokenReader): boolean {
  const first = reader.peek();
  if (first.kind !== 'word' || !reader.startsLine()) return false;
  if (reader.at('=', 1))
    return !findAttribute(first.key) && reader.peek(2).kind === 'word' && reader.at('.', 3);
  return isItemKeyword(first.key) && isTag(reader.peek(1)) && !reader.startsLine(1);
}

const atNextEntry: Lookahead = (reader) =>
  reader.startsLine() && (atDefinition(reader) || reader.atSectionEnd());
const atDefinitionEnd: Lookahead = (reader) => reader.at(';') || atNextEntry(reader);
const atAttributeEnd: Lookahead = (reader) => reader.at(',') || atDefinitionEnd(reader);

/** One entry of ATTRIBUTES. Nothing, after an error, when not even its tag can be read. */
export function parseDefinition(reader: TokenReader): Definition | undefined {
  return parseWith(reader, parseHeader);
}

/** An item of a STACK, which has no tag. */
export function parseStackItem(reader: TokenReader): Definition | undefined {
  return parseWith(reader, parseStackHeader);
}

export function atStackItem(reader: TokenReader): boolean {
  const { key } = reader.peek();
  return fieldKinds.has(key) || key === 'BUTTON';
}

function parseWith(
  reader: TokenReader,
  readHeader: (reader: TokenReader) => Header | undefined,
): Definition | undefined {
  const { start } = reader.peek();
  const errors = reader.problems.errorCount;
  const header = readHeader(reader);
  if (!header) {
    reader.skipPast(atDefinitionEnd);
    reader.take(';');
    return undefined;
  }
  const headerEnd = reader.offset;
  if (reader.problems.errorCount > errors) reader.skipUntil(atAttributeEnd);
  // The comma after an item's name may be left out.
  const needsComma = header.field !== undefined || reader.at(',');
  const attributes = parseAttributes(reader, atNextEntry, needsComma);
  if (!reader.take(';')) {
    // Real forms leave out the last semicolon before END.
    if (reader.problems.errorCount === errors && !reader.atKeyword('END')) reader.expected('a semicolon');
    reader.skipUntil(atDefinitionEnd);
    reader.take(';');
  }
  const isBroken = reader.problems.errorCount > errors;
  const { kind, keyword, tag, field, name } = header;
  return {
    is: 'definition',
    start,
    end: reader.offset,
    kind,
    keyword,
    tag,
    field,
    name,
    headerEnd,
    attributes,
    isBroken,
  };
}

function parseHeader(reader: TokenReader): Header | undefined {
  if (reader.at('PHANTOM') && !reader.at('=', 1)) {
    return { kind: 'PHANTOM', keyword: reader.next(), field: parseField(reader) };
  }
  const hasKeyword = reader.peek().kind === 'word' && isTag(reader.peek(1)) && !reader.startsLine(1);
  if (!hasKeyword && !(isTag(reader.peek()) && (reader.at('=', 1) || reader.at(':', 1)))) {
    reader.unexpected('a definition such as EDIT tag = FORMONLY.name;');
    return undefined;
  }
  const keyword = hasKeyword ? reader.next() : undefined;
  const tag = nameOf(reader.next());
  if (reader.take(':')) {
    return { kind: kindOf(reader, keyword, tag, false), keyword, tag, name: parseItemName(reader) };
  }
  if (reader.take('='))
    return { kind: kindOf(reader, keyword, tag, true), keyword, tag, field: parseField(reader) };
  const key = keyword?.key ?? '';
  reader.expected(fieldKinds.has(key) ? '= and a field name' : ': and a name');
  return { kind: fieldKinds.get(key) ?? namedKinds.get(key) ?? 'EDIT', keyword, tag };
}

function kindOf(reader: TokenReader, keyword: Token | undefined, tag: Name, isField: boolean): ItemKind {
  if (isField && (!keyword || keyword.key === 'FIELD')) return 'EDIT';
  const [fitting, other] = isField ? [fieldKinds, namedKinds] : [namedKinds, fieldKinds];
  const kind = fitting.get(keyword?.key ?? '');
  if (kind) return kind;
  const usage = isField ? `${tag.text}: name` : `${tag.text} = table.column`;
  let message = `Put the item type, such as LABEL or BUTTON, before ${tag.text}.`;
  if (keyword && other.has(keyword.key)) message = `${keyword.key} is written as ${keyword.key} ${usage}.`;
  else if (keyword)
    message = `${keyword.text} is not an item type.${didYouMean(keyword.key, fitting.keys())}`;
  reader.problems.error(syntaxError, keyword ?? tag, message);
  const meant = fitting.get(nearestName(keyword?.key ?? '', fitting.keys()) ?? '');
  return meant ?? (isField ? 'EDIT' : 'STATIC_LABEL');
}

/** After the colon, a word is the name unless it can only be an attribute. */
function parseItemName(reader: TokenReader): Name | undefined {
  const { key } = reader.peek();
  const isFlag = key === 'GRIDCHILDRENINPARENT' || key === 'HIDDEN' || key.endsWith('COLUMNS');
  const isAttribute = reader.at('=', 1) || reader.at('@', 1) || (isFlag && findAttribute(key));
  return isAttribute ? undefined : reader.takeDottedName();
}

function parseStackHeader(reader: TokenReader): Header {
  const keyword = reader.next();
  const named = namedKinds.get(keyword.key);
  const field = fieldKinds.get(keyword.key);
  if (field && !reader.take(':') && (!named || reader.at('.', 1))) {
    return { kind: field, keyword, field: parseField(reader) };
  }
  return { kind: named ?? 'STATIC_LABEL', keyword, name: parseItemName(reader) };
}
