import { findAttribute } from '../../form/catalog/attributes';
import { itemTypes } from '../../form/catalog/item-types';
import type { CompiledForm } from '../../form/compile-form';
import { stringValue } from '../../form/syntax/lexer';
import { allBlocks } from '../../form/syntax/syntax';
import { touches } from '../../text/range';
import { expandedOffset } from '../expanded-offset';
import type { Explanation } from '../help';
import { type Mention, mentionAt, tableAt } from './mentions';

/** What the word at `offset` means. */
export function explainInForm(form: CompiledForm, offset: number): Explanation | undefined {
  const { map } = form.main.unit.preprocessed;
  const at = expandedOffset(map, offset);
  if (at === undefined) return undefined;
  const mention = mentionAt(form, offset);
  const found = mention ? explainMention(mention) : (explainTable(form, at) ?? explainKeyword(form, at));
  return found && { ...found, range: map.locateInMain(found.range) };
}

function explainMention({ range, element: { item, record, kind, node } }: Mention): Explanation | undefined {
  if (record) {
    const names = record.fields.map(({ holder }) => holder.attributes.colName);
    return { range, title: `SCREEN RECORD ${record.name}`, text: names.join(', ') };
  }
  if (!kind) return undefined;
  const { name = '', sqlType, notNull } = node?.attributes ?? {};
  const type = [sqlType, notNull && 'NOT NULL'].filter(Boolean).join(' ');
  const { keyword, summary } = itemTypes[kind];
  const title = `${keyword} ${name}${type && `: ${type}`}`;
  return { range, title, text: summary, image: (item?.widget ?? node)?.attributes.image };
}

function explainTable(form: CompiledForm, at: number): Explanation | undefined {
  const [name = '', range] = tableAt(form, at) ?? [];
  const columns = form.schema?.tables.get(name);
  return range && columns && { range, title: `Table ${name}`, text: [...columns.keys()].join(', ') };
}

function explainKeyword({ main: { unit, index } }: CompiledForm, at: number): Explanation | undefined {
  const { roots, menus } = unit.syntax;
  for (const owner of [
    ...allBlocks([...roots, ...menus]),
    ...index.items.map(({ definition }) => definition),
  ]) {
    if (owner.keyword && touches(owner.keyword, at)) {
      const { keyword, summary } = itemTypes[owner.kind];
      return { range: owner.keyword, title: keyword, text: summary };
    }
    const attribute = owner.attributes.find((candidate) => touches(candidate, at));
    const spec = attribute && findAttribute(attribute.keyword);
    if (!spec) continue;
    const { shape } = spec;
    const value = attribute.value.find(({ kind }) => kind === 'string');
    const image =
      shape.kind === 'string' && shape.suggests === 'image' && value ? stringValue(value.text) : undefined;
    const title = shape.kind === 'choice' ? `${spec.keyword} = ${shape.options.join(' | ')}` : spec.keyword;
    return { range: attribute, title, text: spec.summary, image };
  }
  return undefined;
}
