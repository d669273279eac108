import type { NewKind } from '../../core/edit/intent';
import type { Element } from '../../core/edit/outline/element';

// prettier-ignore
const icons: Record<NewKind, string> = {
  LAYOUT: 'window', SCREEN: 'terminal', VBOX: 'split-vertical', HBOX: 'split-horizontal', GROUP: 'group-by-ref-type',
  FOLDER: 'multiple-windows', PAGE: 'file', STACK: 'list-flat', FORM: 'file-symlink-file', GRID: 'layout',
  SCROLLGRID: 'list-unordered', TABLE: 'table', TREE: 'list-tree',
  EDIT: 'symbol-string', BUTTONEDIT: 'search', DATEEDIT: 'calendar', TIMEEDIT: 'watch', DATETIMEEDIT: 'history',
  COMBOBOX: 'chevron-down', CHECKBOX: 'check', RADIOGROUP: 'record', TEXTEDIT: 'note', SPINEDIT: 'unfold',
  SLIDER: 'settings', PROGRESSBAR: 'loading', WEBCOMPONENT: 'globe', LABEL: 'symbol-key', IMAGE: 'file-media',
  AGGREGATE: 'symbol-operator', PHANTOM: 'eye-closed',
  STATIC_LABEL: 'text-size', STATIC_IMAGE: 'file-media', BUTTON: 'inspect', CANVAS: 'paintcan',
  ACTION_DEFAULTS: 'symbol-event', ACTION: 'symbol-event', TOPMENU: 'menu', MENU_GROUP: 'menu', COMMAND: 'play',
  MENU_SEPARATOR: 'dash', AUTOCOMMANDS: 'sparkle', TOOLBAR: 'tools', ITEM: 'play', SEPARATOR: 'dash', AUTOITEMS: 'sparkle',
  TEXT: 'whole-word', LINE: 'dash',
};

/** The name of a codicon. */
export function iconOfKind(kind: NewKind): string {
  return icons[kind];
}

export function iconOf({ kind, role, shapes }: Element): string {
  if (kind) return icons[kind];
  if (role === 'record' || role === 'hbox') return role === 'record' ? 'symbol-structure' : icons.HBOX;
  return role === 'item' || role === 'column'
    ? 'question'
    : shapes[0]?.is === 'line'
      ? icons.LINE
      : icons.TEXT;
}
