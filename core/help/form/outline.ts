import { itemTypes } from '../../form/catalog/item-types';
import type { CompiledForm } from '../../form/compile-form';
import type { Block, Definition, Section } from '../../form/syntax/syntax';
import type { Range } from '../../text/range';
import type { NameKind, OutlineEntry } from '../help';

/** The sections of a form with what they hold, in the order of the text. */
export function outlineOfForm({ main: { unit } }: CompiledForm): OutlineEntry[] {
  const { syntax, preprocessed } = unit;
  const entry = (
    kind: NameKind,
    name: string,
    detail: string,
    range: Range,
    children: OutlineEntry[] = [],
  ): OutlineEntry => ({ kind, name, detail, range: preprocessed.map.locateInMain(range), children });
  const part = (owner: Block | Definition): OutlineEntry => {
    const { keyword } = itemTypes[owner.kind];
    if (owner.is === 'block')
      return entry(
        'container',
        owner.name?.text ?? keyword,
        owner.name ? keyword : '',
        owner,
        owner.children.map(part),
      );
    const name = owner.field?.column ?? owner.name ?? owner.tag;
    return entry(owner.field ? 'field' : 'tag', name?.text || keyword, keyword, owner);
  };
  const section = <Entry>(
    name: string,
    written: Section<Entry> | undefined,
    describe: (entry: Entry) => OutlineEntry,
  ): OutlineEntry[] => (written ? [entry('keyword', name, '', written, written.entries.map(describe))] : []);
  return [
    ...[...syntax.menus, ...syntax.roots].map(part),
    ...section('TABLES', syntax.tables, (table) => entry('table', table.prefix.text, '', table)),
    ...section('ATTRIBUTES', syntax.attributes, part),
    ...section('INSTRUCTIONS', syntax.instructions, (record) =>
      entry('record', record.name.text, 'SCREEN RECORD', record),
    ),
  ];
}

/** What can be folded away: any entry of the outline. */
export function foldsOf(entries: readonly OutlineEntry[]): Range[] {
  return entries.flatMap(({ range, children }) => [range, ...foldsOf(children)]);
}
