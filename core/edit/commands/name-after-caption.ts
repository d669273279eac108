import { blockKeywords } from '../../form/syntax/block-grammar';
import type { Draft } from '../draft';
import { fieldAfter } from '../outline/caption';
import { type Element, ownerOf, staticTextOf, valueOf } from '../outline/element';
import { NamePool } from '../source/names';
import { setHeader } from './set-header';

const longestName = 24;

/** "Date of birth:" gives `date_of_birth`. Nothing for a caption that makes no name. */
function nameFor(caption: string): string | undefined {
  const words =
    caption
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const name = words.join('_');
  const isKeyword = name === 'end' || blockKeywords.has(name.toUpperCase());
  return /^[a-z]/.test(name) && name.length <= longestName && !isKeyword ? name : undefined;
}

/**
 * A new item is called `field1` and captioned "Field 1". This gives the item while both are so. `shown` is what
 * has the caption: the item itself, or the text before it.
 */
export function madeWith(shown: Element): Element | undefined {
  const [, stem, number] =
    /^([A-Z][a-z]+) (\d+)$/.exec(staticTextOf(shown) ?? valueOf(shown, 'text') ?? '') ?? [];
  const name = stem && `${stem}${number}`.toLowerCase();
  const item = name && (shown.role === 'text' ? fieldAfter(shown) : shown);
  if (!item) return undefined;
  return item.node?.attributes.name === `formonly.${name}` || ownerOf(item)?.name?.key === name
    ? item
    : undefined;
}

/** The first real caption of a new item also names it. */
export function nameAfterCaption(draft: Draft, shown: Element, caption: string): void {
  const named = madeWith(shown);
  const wanted = nameFor(caption);
  if (!named || !wanted) return;
  const isAction = ['BUTTON', 'ITEM', 'COMMAND'].includes(named.kind ?? '');
  const value = isAction ? wanted : new NamePool(draft.form).name(wanted, true);
  setHeader(draft, {
    do: 'setHeader',
    id: named.id,
    part: named.item?.definition.field ? 'field' : 'name',
    value,
  });
}
