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

function partHeader({ style }: Draft, kind: ItemKind, names: NamePool): string {
  let header = style.kind(kind);
  if (kind === 'AUTOITEMS' || kind === 'AUTOCOMMANDS')
    header += ` (${attributeText(style, 'CONTENT', 'ACTIONS')})`;
  else if (['MENU_GROUP', 'COMMAND', 'ITEM', 'ACTION'].includes(kind)) {
    const stem = kind === 'MENU_GROUP' ? 'Menu' : 'Action';
    const name = names.name(stem.toLowerCase());
    header += ` ${name} (${attributeText(style, 'TEXT', quoteString(`${stem} ${name.slice(stem.length)}`))})`;
  }
  return header;
}

function partLines(draft: Draft, kind: ItemKind, names: NamePool): string[] {
  const header = partHeader(draft, kind, names);
  const entry = firstEntries[kind];
  return hasBody(kind) && entry ? blockLines(draft.style, header, partLines(draft, entry, names)) : [header];
}

/** The bar of a top menu gets only menus, though the grammar allows commands there too. */
export function holdsEntry(holder: ItemKind | undefined, kind: ItemKind): boolean {
  return (
    holder !== undefined &&
    childKinds(holder, false).includes(kind) &&
    (holder !== 'TOPMENU' || kind === 'MENU_GROUP')
  );
}

function sectionOf(kind: ItemKind): MenuSection {
  return sections.find((other) => other === kind || childKinds(other, false).includes(kind)) ?? 'TOPMENU';
}

/** Adds a toolbar, a top menu, action defaults, or an entry of one. */
export function addMenuPart(draft: Draft, kind: ItemKind, target: Target): ElementId {
  const section = sectionOf(kind);
  const lines = partLines(draft, kind, new NamePool(draft.form));
  if (kind !== section) return insertEntry(draft, kind, lines, target);
  if (draft.outline.menus.some((menu) => menu.kind === section))
    refuse(`The form has its ${itemTypes[kind].label.toLowerCase()} already.`);
  draft.apply([sectionInsertion(draft.syntax, section, lines)]);
  return section.toLowerCase();
}

/** Puts the lines of an entry at a target, with the section and the menu that it needs. */
export function insertEntry(
  draft: Draft,
  kind: ItemKind,
  lines: readonly string[],
  target: Target,
): ElementId {
  const { style } = draft;
  const section = sectionOf(kind);
  const existing = draft.outline.menus.find((menu) => menu.kind === section);
  if (!existing) {
    const needsMenu = section === 'TOPMENU' && kind !== 'MENU_GROUP';
    const content = needsMenu
      ? blockLines(style, partHeader(draft, 'MENU_GROUP', new NamePool(draft.form)), lines)
      : lines;
    draft.apply([sectionInsertion(draft.syntax, section, blockLines(style, style.kind(section), content))]);
    return `${section.toLowerCase()}/0${needsMenu ? '/0' : ''}`;
  }
  const into = draft.element(target.into);
  const lineage = [...ancestorsOf(into), into];
  const parent =
    lineage.findLast((element) => element.role === 'menu' && holdsEntry(element.kind, kind)) ??
    [existing, ...existing.children].findLast((element) => holdsEntry(element.kind, kind));
  if (!parent?.block) return refuse('Add a menu first: commands go inside one.');
  const after = lineage.find((element) => element.parent === parent);
  const index = after
    ? parent.children.indexOf(after) + 1
    : Math.min((parent === into ? target.index : undefined) ?? Infinity, parent.children.length);
  draft.apply([childInsertion(draft, parent.block, index, lines)]);
  return `${parent.id}/${index}`;
}
