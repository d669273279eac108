import type { NewKind } from '../../core/edit/intent';
import type { Element } from '../../core/edit/outline/element';
import { designOf } from '../widgets/designs';

/** A widget's icon is in its own folder. */
// prettier-ignore
const icons: Partial<Record<NewKind, string>> = {
  LAYOUT: 'window', SCREEN: 'terminal', VBOX: 'split-vertical', HBOX: 'split-horizontal', GROUP: 'group-by-ref-type',
  FOLDER: 'multiple-windows', PAGE: 'file', STACK: 'list-flat', FORM: 'file-symlink-file', GRID: 'layout',
  SCROLLGRID: 'list-unordered', TABLE: 'table', TREE: 'list-tree',
  AGGREGATE: 'symbol-operator', PHANTOM: 'eye-closed',
  ACTION_DEFAULTS: 'symbol-event', ACTION: 'symbol-event', TOPMENU: 'menu', MENU_GROUP: 'menu', COMMAND: 'play',
  MENU_SEPARATOR: 'dash', AUTOCOMMANDS: 'sparkle', TOOLBAR: 'tools', ITEM: 'play', SEPARATOR: 'dash', AUTOITEMS: 'sparkle',
  TEXT: 'whole-word', LINE: 'dash',
};

/** The name of a codicon. */
export function iconOfKind(kind: NewKind): string {
  return icons[kind] ?? designOf(kind)?.icon ?? 'question';
}

export function iconOf({ kind, role, shapes }: Element): string {
  if (kind) return iconOfKind(kind);
  if (role === 'record') return 'symbol-structure';
  if (role === 'hbox') return iconOfKind('HBOX');
  if (role === 'item' || role === 'column') return 'question';
  return iconOfKind(shapes[0]?.is === 'line' ? 'LINE' : 'TEXT');
}
