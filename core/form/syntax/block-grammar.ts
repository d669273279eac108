import { type ItemKind, itemTypes } from '../catalog/item-types';

const containers: readonly ItemKind[] = [
  'VBOX',
  'HBOX',
  'GROUP',
  'FOLDER',
  'GRID',
  'SCROLLGRID',
  'TABLE',
  'TREE',
  'FORM',
];
const stackContainers: readonly ItemKind[] = ['GROUP', 'FOLDER', 'TABLE', 'TREE'];
const menuLines: readonly ItemKind[] = ['MENU_GROUP', 'COMMAND', 'MENU_SEPARATOR', 'AUTOCOMMANDS'];

const children: Partial<Record<ItemKind, readonly ItemKind[]>> = {
  LAYOUT: [...containers, 'STACK'],
  VBOX: containers,
  HBOX: containers,
  GROUP: containers,
  PAGE: containers,
  FOLDER: ['PAGE'],
  ACTION_DEFAULTS: ['ACTION'],
  TOPMENU: menuLines,
  MENU_GROUP: menuLines,
  TOOLBAR: ['ITEM', 'SEPARATOR', 'AUTOITEMS'],
};

/** The blocks that may stand directly inside a block. */
export function childKinds(parent: ItemKind, isInStack: boolean): readonly ItemKind[] {
  if (parent === 'FOLDER' || !(isInStack || parent === 'STACK')) return children[parent] ?? [];
  return parent === 'TABLE' || parent === 'TREE' ? [] : stackContainers;
}

/** Whether a block is closed by END. The others are single entries. */
export function hasBody(kind: ItemKind): boolean {
  return kind in children || kind === 'STACK' || itemTypes[kind].role === 'area';
}

/** Where only one container fits, several need a VBOX or an HBOX around them. */
export function holdsOneContainer(kind: ItemKind): boolean {
  return kind === 'LAYOUT' || kind === 'GROUP' || kind === 'PAGE';
}

export const blockKeywords: ReadonlySet<string> = new Set([...containers, 'PAGE', 'STACK']);
