import { type ItemKind, itemTypes } from '../../form/catalog/item-types';
import { childKinds, hasBody } from '../../form/syntax/block-grammar';
import { quoteString } from '../../form/syntax/lexer';
import type { Draft } from '../draft';
import type { Target } from '../intent';
import { ancestorsOf, type ElementId } from '../outline/element';
import { refuse } from '../refusal';
import { attributeText } from '../source/attribute-edits';
import { blockLines, childInsertion } from '../source/blocks';
import { NamePool } from '../source/names';
import { sectionInsertion } from '../source/sections';

type MenuSection = 'ACTION_DEFAULTS' | 'TOPMENU' | 'TOOLBAR';

const sections: readonly MenuSection[] = ['ACTION_DEFAULTS', 'TOPMENU', 'TOOLBAR'];
const firstEntries: Partial<Record<ItemKind, ItemKind>> = {
  ACTION_DEFAULTS: 'ACTION',
  TOPMENU: 'MENU_GROUP',
  MENU_GROUP: 'COMMAND',
  TOOLBAR: 'ITEM',
};

function partLines(draft: Draft, kind: ItemKind, names: NamePool): string[] {
  const { style } = draft;
  let header = style.kind(kind);
  if (kind === 'AUTOITEMS' || kind === 'AUTOCOMMANDS')
    header += ` (${attributeText(style, 'CONTENT', 'ACTIONS')})`;
  else if (['MENU_GROUP', 'COMMAND', 'ITEM', 'ACTION'].includes(kind)) {
    const stem = kind === 'MENU_GROUP' ? 'Menu' : 'Action';
    const name = names.name(stem.toLowerCase());
    header += ` ${name} (${attributeText(style, 'TEXT', quoteString(`${stem} ${name.slice(stem.length)}`))})`;
  }
  const entry = firstEntries[kind];
  return hasBody(kind) && entry ? blockLines(style, header, partLines(draft, entry, names)) : [header];
}

/** Adds a toolbar, a top menu, action defaults, or an entry of one, with the section that the entry needs. */
export function addMenuPart(draft: Draft, kind: ItemKind, target: Target): ElementId {
  const section =
    sections.find((other) => other === kind || childKinds(other, false).includes(kind)) ?? 'TOPMENU';
  const names = new NamePool(draft.form);
  const existing = draft.outline.menus.find((menu) => menu.kind === section);
  if (existing && kind === section)
    refuse(`The form has its ${itemTypes[kind].label.toLowerCase()} already.`);
  if (!existing) {
    draft.apply([sectionInsertion(draft.syntax, section, partLines(draft, section, names))]);
    return section === kind ? section.toLowerCase() : `${section.toLowerCase()}/0`;
  }
  const into = draft.element(target.into);
  const canHold = (holder: ItemKind | undefined): boolean =>
    holder !== undefined &&
    childKinds(holder, false).includes(kind) &&
    (holder !== 'TOPMENU' || kind === 'MENU_GROUP');
  const lineage = [...ancestorsOf(into), into];
  const parent =
    lineage.findLast((element) => element.role === 'menu' && canHold(element.kind)) ??
    [existing, ...existing.children].findLast((element) => canHold(element.kind));
  if (!parent?.block) return refuse('Add a menu first: commands go inside one.');
  const after = lineage.find((element) => element.parent === parent);
  const index = after
    ? parent.children.indexOf(after) + 1
    : Math.min((parent === into ? target.index : undefined) ?? Infinity, parent.children.length);
  draft.apply([childInsertion(draft, parent.block, index, partLines(draft, kind, names))]);
  return `${parent.id}/${index}`;
}
