import { blockKeywords } from '../../form/syntax/block-grammar';
import type { Draft } from '../draft';
import { captionBefore } from '../outline/caption';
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
 * A new item is called `field1` and captioned "Field 1". While both are so, the first real caption also names it.
 * `shown` is what has the caption: the item itself, or the text before it.
 */
export function nameAfterCaption(draft: Draft, shown: Element, caption: string): void {
  const old = /^([A-Z][a-z]+) (\d+)$/.exec(staticTextOf(shown) ?? valueOf(shown, 'text') ?? '');
  const wanted = nameFor(caption);
  if (!old || !wanted) return;
  const oldName = `${old[1]}${old[2]}`.toLowerCase();
  const named = [shown, ...(shown.parent?.children ?? [])].find((element) => {
    const { name } = element.node?.attributes ?? {};
    const isItsName = name === `formonly.${oldName}` || ownerOf(element)?.name?.key === oldName;
    return isItsName && (element === shown || captionBefore(element) === shown);
  });
  if (!named) return;
  const isAction = ['BUTTON', 'ITEM', 'COMMAND'].includes(named.kind ?? '');
  const value = isAction ? wanted : new NamePool(draft.form).name(wanted, true);
  setHeader(draft, {
    do: 'setHeader',
    id: named.id,
    part: named.item?.definition.field ? 'field' : 'name',
    value,
  });
}
