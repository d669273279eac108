/**
 * - `box` holds other containers, `area` holds a drawing between braces.
 * - `field` is bound to program variables, `static` is not.
 * - `menu` is a part of ACTION DEFAULTS, TOPMENU or TOOLBAR.
 */
export type ItemRole = 'root' | 'box' | 'area' | 'field' | 'static' | 'menu';

/** What a new item is given, so that it works as it is. */
interface Starter {
  /** The start of its name and of its tag. */
  readonly stem: string;
  readonly letter?: string;
  readonly type?: string;
  /** `%` stands for its caption. */
  readonly attributes?: Readonly<Record<string, string>>;
}

export interface ItemType {
  /** The word that introduces it in the source. */
  readonly keyword: string;
  /** Its element in the form tree. */
  readonly node: string;
  readonly label: string;
  readonly role: ItemRole;
  readonly summary: string;
  /** The cells that a new one takes. */
  readonly size: readonly [width: number, height: number];
  /** Two cells of its tag go to a button. */
  readonly hasButton?: boolean;
  /** Its value is chosen, not typed. */
  readonly isChoice?: boolean;
  /** A table draws it in every row. Other cells are plain text until they are edited. */
  readonly isDrawnInCells?: boolean;
  readonly starter?: Starter;
  /** What it has in the form tree without saying so, on the field and on the widget. */
  readonly impliedOnField?: Readonly<Record<string, string>>;
  readonly implied?: Readonly<Record<string, string>>;
}

function item(
  keyword: string,
  node: string,
  role: ItemRole,
  summary: string,
  more: Partial<ItemType> = {},
): ItemType {
  return { keyword, node, label: node, role, summary, size: [16, 1], ...more };
}

const shownOnly = { impliedOnField: { noEntry: '1' } };
const choices = { ITEMS: '("One", "Two")' };

// prettier-ignore
export const itemTypes = {
  LAYOUT: item('LAYOUT', 'Form', 'root', 'The window: its title and its one outer container.'),
  SCREEN: item('SCREEN', 'Screen', 'area', 'A text-mode layout, as Informix 4GL has it.'),
  VBOX: item('VBOX', 'VBox', 'box', 'Stacks containers from top to bottom.'),
  HBOX: item('HBOX', 'HBox', 'box', 'Sets containers side by side.'),
  GROUP: item('GROUP', 'Group', 'box', 'A titled frame around its content.', { size: [30, 4] }),
  FOLDER: item('FOLDER', 'Folder', 'box', 'Shows one of its pages at a time.'),
  PAGE: item('PAGE', 'Page', 'box', 'One tab of a folder.'),
  STACK: item('STACK', 'Stack', 'box', 'Items one below the other, without a drawing.'),
  FORM: item('FORM', 'Form', 'box', 'The layout of another form file.', { label: 'Subform' }),
  GRID: item('GRID', 'Grid', 'area', 'Items and text placed on cells.'),
  SCROLLGRID: item('SCROLLGRID', 'ScrollGrid', 'area', 'A list whose rows are small grids.', { size: [30, 5] }),
  TABLE: item('TABLE', 'Table', 'area', 'A list in columns.', { size: [30, 6] }),
  TREE: item('TREE', 'Table', 'area', 'A list in columns whose rows nest.', { label: 'Tree', size: [30, 6] }),

  EDIT: item('EDIT', 'Edit', 'field', 'A line of text.'),
  BUTTONEDIT: item('BUTTONEDIT', 'ButtonEdit', 'field', 'A line of text with a button that fires an action.', { hasButton: true, starter: { stem: 'field', attributes: { ACTION: 'zoom', IMAGE: '"zoom"' } } }),
  DATEEDIT: item('DATEEDIT', 'DateEdit', 'field', 'A date, with a calendar.', { hasButton: true, size: [12, 1], starter: { stem: 'date', type: 'DATE' } }),
  TIMEEDIT: item('TIMEEDIT', 'TimeEdit', 'field', 'A time of day.', { size: [10, 1], starter: { stem: 'time', type: 'DATETIME HOUR TO SECOND' } }),
  DATETIMEEDIT: item('DATETIMEEDIT', 'DateTimeEdit', 'field', 'A date and a time.', { size: [21, 1], starter: { stem: 'moment', type: 'DATETIME YEAR TO SECOND' } }),
  COMBOBOX: item('COMBOBOX', 'ComboBox', 'field', 'A choice from a drop-down list.', { hasButton: true, isChoice: true, starter: { stem: 'choice', attributes: choices } }),
  CHECKBOX: item('CHECKBOX', 'CheckBox', 'field', 'A choice between two values.', { size: [12, 1], isDrawnInCells: true, isChoice: true, starter: { stem: 'option', attributes: { TEXT: '%' } } }),
  RADIOGROUP: item('RADIOGROUP', 'RadioGroup', 'field', 'A choice among a few visible values.', { size: [16, 2], isChoice: true, starter: { stem: 'choice', attributes: choices } }),
  TEXTEDIT: item('TEXTEDIT', 'TextEdit', 'field', 'Several lines of text.', { size: [30, 3], implied: { wantReturns: '1', scroll: '1' }, starter: { stem: 'notes' } }),
  SPINEDIT: item('SPINEDIT', 'SpinEdit', 'field', 'A whole number, with up and down buttons.', { size: [8, 1], starter: { stem: 'number', type: 'INTEGER' } }),
  SLIDER: item('SLIDER', 'Slider', 'field', 'A whole number set by dragging.', { isDrawnInCells: true, isChoice: true, starter: { stem: 'level', type: 'INTEGER' } }),
  PROGRESSBAR: item('PROGRESSBAR', 'ProgressBar', 'field', 'Shows how far a value is between two bounds.', { ...shownOnly, isDrawnInCells: true, starter: { stem: 'progress', type: 'INTEGER' } }),
  WEBCOMPONENT: item('WEBCOMPONENT', 'WebComponent', 'field', 'An embedded web page.', { size: [30, 5] }),
  LABEL: item('LABEL', 'Label', 'field', 'Text that the program displays.', { ...shownOnly, label: 'Label field' }),
  IMAGE: item('IMAGE', 'Image', 'field', 'A picture that the program displays.', { ...shownOnly, label: 'Image field', size: [12, 3], isDrawnInCells: true, starter: { stem: 'picture' } }),
  AGGREGATE: item('AGGREGATE', 'Aggregate', 'field', 'A summary cell under a table column.'),
  PHANTOM: item('PHANTOM', 'PhantomEdit', 'field', 'A record member that is never shown.', { label: 'Phantom', starter: { stem: 'hidden' } }),

  STATIC_LABEL: item('LABEL', 'Label', 'static', 'Fixed text with a name, a style and a translation.', { size: [10, 1], starter: { stem: 'label', letter: 'l', attributes: { TEXT: '%' } } }),
  STATIC_IMAGE: item('IMAGE', 'Image', 'static', 'A fixed picture.', { size: [12, 3], starter: { stem: 'image', letter: 'i', attributes: { IMAGE: '"fa-image"' } } }),
  BUTTON: item('BUTTON', 'Button', 'static', 'Fires the action that it is named after.', { size: [10, 1], starter: { stem: 'action', letter: 'b', attributes: { TEXT: '%' } } }),
  CANVAS: item('CANVAS', 'Canvas', 'static', 'An area that the program draws on.', { size: [20, 5], starter: { stem: 'canvas' } }),

  ACTION_DEFAULTS: item('ACTION DEFAULTS', 'ActionDefaultList', 'menu', 'How actions look in this form.', { label: 'Action defaults' }),
  ACTION: item('ACTION', 'ActionDefault', 'menu', 'The text, image and keys of one action.', { label: 'Action' }),
  TOPMENU: item('TOPMENU', 'TopMenu', 'menu', 'The menu bar.', { label: 'Top menu' }),
  MENU_GROUP: item('GROUP', 'TopMenuGroup', 'menu', 'A menu or a submenu.', { label: 'Menu' }),
  COMMAND: item('COMMAND', 'TopMenuCommand', 'menu', 'A menu line that fires an action.', { label: 'Command' }),
  MENU_SEPARATOR: item('SEPARATOR', 'TopMenuSeparator', 'menu', 'A line between commands.', { label: 'Separator' }),
  AUTOCOMMANDS: item('AUTOCOMMANDS', 'TopMenuAutoCommands', 'menu', 'Menu lines made at run time.', { label: 'Automatic commands' }),
  TOOLBAR: item('TOOLBAR', 'ToolBar', 'menu', 'The row of buttons above the form.', { label: 'Toolbar' }),
  ITEM: item('ITEM', 'ToolBarItem', 'menu', 'A toolbar button that fires an action.', { label: 'Toolbar button' }),
  SEPARATOR: item('SEPARATOR', 'ToolBarSeparator', 'menu', 'A gap between toolbar buttons.', { label: 'Separator' }),
  AUTOITEMS: item('AUTOITEMS', 'ToolBarAutoItems', 'menu', 'Toolbar buttons made at run time.', { label: 'Automatic buttons' }),
} as const;

export type ItemKind = keyof typeof itemTypes;

export const itemKinds = Object.keys(itemTypes) as ItemKind[];

export function kindsWithRole(role: ItemRole): ItemKind[] {
  return itemKinds.filter((kind) => itemTypes[kind].role === role);
}

const fieldTypes = new Map(kindsWithRole('field').map((kind) => [itemTypes[kind].node, itemTypes[kind]]));

/** By the tag of the field's widget in the form tree. */
export function fieldTypeOf(tag: string): ItemType | undefined {
  return fieldTypes.get(tag);
}

/** The containers that can also be drawn inside a grid, as `<G name  >`. */
export type RegionKind = 'GROUP' | 'TABLE' | 'TREE' | 'SCROLLGRID';

const byKeyword = (kinds: readonly ItemKind[]): ReadonlyMap<string, ItemKind> =>
  new Map(kinds.map((kind) => [itemTypes[kind].keyword, kind]));

/** What a keyword means before `tag = field`, and before `tag : name`. */
export const fieldKinds = byKeyword(kindsWithRole('field'));
export const namedKinds = byKeyword([...kindsWithRole('static'), 'GROUP', 'TABLE', 'TREE', 'SCROLLGRID']);

export function isList(kind: string): kind is 'TABLE' | 'TREE' {
  return kind === 'TABLE' || kind === 'TREE';
}
