import type { FormSyntax, Section } from '../../form/syntax/syntax';
import type { Range } from '../../text/range';
import type { TextEdit } from '../../text/text-edit';
import type { Draft } from '../draft';
import { unconditional } from './branches';
import { inColumns } from './columns';
import { indentAt, insertion, linesAfter, linesBefore, startsLine } from './lines';

const order = [
  'SCHEMA',
  'ACTION_DEFAULTS',
  'TOPMENU',
  'TOOLBAR',
  'LAYOUT',
  'TABLES',
  'ATTRIBUTES',
  'INSTRUCTIONS',
  'KEYS',
] as const;
export type SectionName = (typeof order)[number];

function sectionRange(syntax: FormSyntax, name: SectionName): Range | undefined {
  const { schema, roots, tables, attributes, instructions, keys, menus } = syntax;
  const ranges = {
    SCHEMA: schema,
    LAYOUT: roots.at(-1),
    TABLES: tables,
    ATTRIBUTES: attributes,
    INSTRUCTIONS: instructions,
    KEYS: keys,
  };
  return name in ranges ? ranges[name as keyof typeof ranges] : menus.find(({ kind }) => kind === name);
}

/** Adds a section in its place, set off by a blank line. */
export function sectionInsertion(syntax: FormSyntax, name: SectionName, lines: readonly string[]): TextEdit {
  const { text, tokens } = syntax;
  const earlier = order.slice(0, order.indexOf(name)).flatMap((other) => sectionRange(syntax, other) ?? []);
  const previous = earlier.at(-1);
  if (previous) return unconditional(linesAfter(text, previous.end, ['', ...lines]));
  const [first] = tokens;
  if (first && first.kind !== 'end') return linesBefore(text, first.start, [...lines, '']);
  return insertion(text.length, `${text === '' || text.endsWith('\n') ? '' : '\n'}${lines.join('\n')}\n`);
}

function appendEntries(
  draft: Draft,
  name: SectionName,
  section: Section<Range> | undefined,
  entries: readonly string[],
): void {
  if (entries.length === 0) return;
  const { syntax, style } = draft;
  const last = section?.entries.at(-1);
  const model = last ?? syntax.attributes?.entries.at(-1);
  const indent = model && startsLine(syntax.text, model.start) ? indentAt(syntax.text, model.start) : '';
  const lines = entries.map((entry) => indent + entry);
  if (!section)
    return draft.apply([sectionInsertion(syntax, name, [style.word(name), ...lines, style.word('END')])]);
  const needsSemicolon = name === 'ATTRIBUTES' && last && syntax.text[last.end - 1] !== ';';
  draft.apply([
    ...(needsSemicolon ? [insertion(last.end, ';')] : []),
    unconditional(linesAfter(syntax.text, (last ?? section.keyword).end, lines)),
  ]);
}

/** New definitions always go last: programs bind by their order, and THRU ranges must not gain members. */
export function addDefinitions(draft: Draft, definitions: readonly string[]): void {
  appendEntries(draft, 'ATTRIBUTES', draft.syntax.attributes, inColumns(draft.syntax, definitions));
}

export function addRecords(draft: Draft, records: readonly string[]): void {
  appendEntries(draft, 'INSTRUCTIONS', draft.syntax.instructions, records);
}

export function addKeyLabels(draft: Draft, labels: readonly string[]): void {
  appendEntries(draft, 'KEYS', draft.syntax.keys, labels);
}

/** `entry` is a table's name, or `alias = table`. */
export function addTable(draft: Draft, entry: string): void {
  const { tables, text } = draft.syntax;
  const last = tables?.entries.at(-1);
  if (!tables || !last) return appendEntries(draft, 'TABLES', tables, [entry]);
  draft.apply([
    insertion(
      last.end,
      startsLine(text, last.start) ? `,\n${indentAt(text, last.start)}${entry}` : `, ${entry}`,
    ),
  ]);
}
