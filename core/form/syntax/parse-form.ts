import { didYouMean, nearestName } from '../../text/nearest-name';
import { parseAreas } from '../grid/parse-area';
import { blockKeywords } from './block-grammar';
import { stringValue, type Token } from './lexer';
import { parseBlock } from './parse-block';
import { atDefinition, parseDefinition } from './parse-definition';
import { parseInstruction } from './parse-instructions';
import { Problems, syntaxError } from './problems';
import type { Attribute, FormSyntax, Section, TableEntry } from './syntax';
import { nameOf, TokenReader } from './token-reader';

type SectionParser = (reader: TokenReader, form: FormSyntax) => void;

/** In the order that a form must have them. */
const sections = new Map<string, SectionParser>([
  ['SCHEMA', parseSchemaClause],
  ['ACTION', (reader, form) => form.menus.push(parseBlock(reader, 'ACTION_DEFAULTS'))],
  ['TOPMENU', (reader, form) => form.menus.push(parseBlock(reader, 'TOPMENU'))],
  ['TOOLBAR', (reader, form) => form.menus.push(parseBlock(reader, 'TOOLBAR'))],
  ['LAYOUT', (reader, form) => form.roots.push(parseBlock(reader, 'LAYOUT'))],
  ['SCREEN', (reader, form) => form.roots.push(parseBlock(reader, 'SCREEN'))],
  ['TABLES', (reader, form) => (form.tables = parseSection(reader, parseTableEntry, form.tables))],
  [
    'ATTRIBUTES',
    (reader, form) => (form.attributes = parseSection(reader, parseDefinition, form.attributes)),
  ],
  [
    'INSTRUCTIONS',
    (reader, form) =>
      (form.instructions = parseSection(reader, () => parseInstruction(reader, form), form.instructions)),
  ],
  ['KEYS', (reader, form) => (form.keys = parseSection(reader, parseKeyLabel, form.keys))],
]);
const sectionOrder = [...sections.keys()];

/** Reads any text into a syntax tree. What cannot be read becomes a problem and an error node. */
export function parseForm(text: string): FormSyntax {
  const problems = new Problems();
  const reader = new TokenReader(text, problems);
  const { tokens, skipped } = reader;
  const form: FormSyntax = { text, tokens, menus: [], roots: [], skipped, problems: problems.list };
  let previous: string | undefined;
  while (reader.peek().kind !== 'end') {
    const section = reader.atSection() ? sectionAt(reader, previous) : recover(reader, form, previous);
    if (!section) continue;
    sections.get(section)?.(reader, form);
    previous = section;
  }
  if (form.roots.length === 0 && problems.errorCount === 0) {
    problems.error(syntaxError, tokens[0] ?? reader.peek(), 'A form needs a LAYOUT or a SCREEN section.');
  }
  parseAreas(form, problems);
  form.isRefused = problems.isMuted;
  return form;
}

function sectionAt(reader: TokenReader, previous: string | undefined): string {
  const token = reader.peek();
  const section = token.key === 'DATABASE' ? 'SCHEMA' : token.key;
  const order = sectionOrder.indexOf(section) - sectionOrder.indexOf(previous ?? '');
  if (order < 0 || (order === 0 && section !== 'SCREEN') || (previous === 'LAYOUT' && section === 'SCREEN')) {
    const advice =
      order < 0 ? `Move this section before ${previous}.` : `A form has one ${previous} section only.`;
    reader.problems.error(syntaxError, token, advice);
  }
  return section;
}

/** Deals with text between sections, and names the section that a misspelt keyword was meant to start. */
function recover(reader: TokenReader, form: FormSyntax, previous: string | undefined): string | undefined {
  const token = reader.peek();
  const layout = form.roots.at(-1);
  if (layout?.kind === 'LAYOUT' && previous === 'LAYOUT' && blockKeywords.has(token.key)) {
    reader.problems.error(
      syntaxError,
      token,
      'This container is outside the LAYOUT: there is an END too many above it.',
    );
    while (blockKeywords.has(reader.peek().key) || reader.atKeyword('END')) {
      if (!reader.take('END'))
        layout.children.push(parseBlock(reader, reader.peek().key as 'GRID', ['LAYOUT']));
    }
    layout.end = reader.offset;
    return undefined;
  }
  const meant =
    token.kind === 'word' && reader.startsLine(1) ? nearestName(token.key, sectionOrder) : undefined;
  const isAfterLastEnd =
    form.instructions?.endKeyword ?? form.keys?.endKeyword ?? form.attributes?.endKeyword;
  if (token.key === 'END') reader.problems.error(syntaxError, token, 'This END closes nothing. Remove it.');
  else if (atDefinition(reader)) {
    reader.problems.error(syntaxError, token, 'This definition is outside the ATTRIBUTES section.');
    form.attributes = parseEntries(reader, token, parseDefinition, form.attributes);
    return undefined;
  } else if (isAfterLastEnd && !meant && !reader.at('RECORD', 1)) {
    reader.problems.warning(null, token, 'Text after the last END is ignored. Make it a comment.');
  } else reader.unexpected('a section such as LAYOUT or ATTRIBUTES', didYouMean(token.key, sectionOrder));
  if (!meant) reader.skipPast(() => reader.startsLine() && reader.atSection());
  return meant;
}

function parseSchemaClause(reader: TokenReader, form: FormSyntax): void {
  const { start } = reader.next();
  const first =
    reader.startsLine() && reader.atSection()
      ? undefined
      : (reader.takeKind('word') ?? reader.takeKind('string'));
  if (!first) return reader.expected('the name of the schema');
  const text = first.kind === 'string' ? stringValue(first.text, first.isUnclosed) : first.text;
  if (reader.take('@')) reader.takeName();
  if (reader.take('WITHOUT') && !(reader.take('NULL') && reader.take('INPUT'))) reader.expected('NULL INPUT');
  reader.take(';');
  form.schema = { start, end: reader.offset, name: nameOf({ ...first, text }) };
}

type EntryParser<Entry> = (reader: TokenReader) => Entry | undefined;

function parseSection<Entry>(
  reader: TokenReader,
  parseEntry: EntryParser<Entry>,
  earlier?: Section<Entry>,
): Section<Entry> {
  return parseEntries(reader, reader.next(), parseEntry, earlier);
}

function parseEntries<Entry>(
  reader: TokenReader,
  keyword: Token,
  parseEntry: EntryParser<Entry>,
  earlier?: Section<Entry>,
): Section<Entry> {
  const entries = [...(earlier?.entries ?? [])];
  while (!reader.atSectionEnd()) {
    const entry = reader.take(';') ? undefined : parseEntry(reader);
    if (entry) entries.push(entry);
  }
  const endKeyword = reader.take('END');
  if (endKeyword) reader.take(';');
  return {
    start: earlier?.start ?? keyword.start,
    end: reader.offset,
    keyword: earlier?.keyword ?? keyword,
    entries,
    endKeyword,
  };
}

/** `[alias =] [database[@server]:] [owner.] table` */
function parseTableEntry(reader: TokenReader): TableEntry | undefined {
  const { start } = reader.peek();
  const alias = reader.at('=', 1) ? reader.takeName() : undefined;
  if (alias) reader.next();
  while (reader.at('@', 1) || reader.at(':', 1) || reader.at('.', 1)) {
    reader.next();
    reader.next();
  }
  const table = reader.takeName();
  if (!table) {
    reader.unexpected('the name of a table');
    reader.skipPast(() => reader.startsLine());
    return undefined;
  }
  reader.take(',');
  return { start, end: table.end, prefix: alias ?? table, table };
}

function parseKeyLabel(reader: TokenReader): Attribute | undefined {
  const first = reader.peek();
  const value: Token[] = [];
  do value.push(reader.next());
  while (
    reader.peek().kind !== 'end' &&
    !reader.startsLine() &&
    !(value.length > 2 && value.at(-1)?.kind === 'string')
  );
  reader.take(',');
  return { start: first.start, end: reader.offset, keyword: 'KEY', keywordRange: first, value };
}
