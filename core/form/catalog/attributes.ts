import { type ItemKind, kindsWithRole } from './item-types';

/** How an attribute's value is written, which also picks its editor. */
export type ValueShape =
  | { readonly kind: 'flag'; readonly options?: Readonly<Record<string, string>> }
  | { readonly kind: 'choice'; readonly options: readonly string[]; readonly isQuoted?: boolean }
  | { readonly kind: 'string'; readonly suggests?: 'image' | 'style'; readonly words?: readonly string[] }
  | { readonly kind: 'name'; readonly suggests?: 'action' | 'field' }
  | { readonly kind: 'size'; readonly units: Readonly<Record<string, string>> }
  | { readonly kind: 'text' | 'integer' | 'literal' | 'accelerator' | 'column' | 'keyLabel' }
  | { readonly kind: 'items' | 'include' | 'properties' | 'color' };

type AttributeGroup = 'Content' | 'Action' | 'Input' | 'Look' | 'Size' | 'Column' | 'List' | 'Legacy';

export interface AttributeSpec {
  readonly keyword: string;
  readonly label: string;
  readonly group: AttributeGroup;
  readonly shape: ValueShape;
  /** The items for which the manual lists it. */
  readonly items: ReadonlySet<ItemKind>;
  readonly summary: string;
  /** Its name in the form tree. */
  readonly xml: string;
  /** Stored on the field's node, not on its widget. */
  readonly isOnField?: boolean;
  /** May be written as `NAME@SMALL`. */
  readonly takesSize?: boolean;
  /** What a flag stores, where that is not "1"; null removes what the item type implies. */
  readonly flagValue?: string | null;
  /** Accepted from old forms, without effect. */
  readonly isIgnored?: boolean;
  /** Means something only on a table column. */
  readonly isForColumns?: boolean;
}

const flag: ValueShape = { kind: 'flag' };
const text: ValueShape = { kind: 'text' };
const string: ValueShape = { kind: 'string' };
const integer: ValueShape = { kind: 'integer' };
const literal: ValueShape = { kind: 'literal' };
const image: ValueShape = { kind: 'string', suggests: 'image' };
const style: ValueShape = { kind: 'string', suggests: 'style' };
const action: ValueShape = { kind: 'name', suggests: 'action' };
const fieldName: ValueShape = { kind: 'name', suggests: 'field' };
const accelerator: ValueShape = { kind: 'accelerator' };
const choice = (options: string): ValueShape => ({ kind: 'choice', options: options.split(' ') });
const size = (units: Record<string, string>): ValueShape => ({
  kind: 'size',
  units: { CHARACTERS: '', ...units, POINTS: 'pt', PIXELS: 'px' },
});

type Kinds = readonly ItemKind[];
const without = (kinds: Kinds, ...left: Kinds): Kinds => kinds.filter((kind) => !left.includes(kind));
const fields = without(kindsWithRole('field'), 'AGGREGATE', 'PHANTOM');
const inputs = without(fields, 'LABEL', 'IMAGE', 'PROGRESSBAR');
const edits: Kinds = ['EDIT', 'BUTTONEDIT'];
const pickers: Kinds = ['DATEEDIT', 'TIMEEDIT', 'DATETIMEEDIT', 'SPINEDIT'];
const lines: Kinds = [...edits, ...pickers, 'COMBOBOX'];
const lists: Kinds = ['TABLE', 'TREE'];
const boxes: Kinds = ['VBOX', 'HBOX'];
const containers: Kinds = [...boxes, 'GROUP', 'FOLDER', 'GRID', 'SCROLLGRID', ...lists];
const pictures: Kinds = ['IMAGE', 'STATIC_IMAGE'];
const entries: Kinds = ['MENU_GROUP', 'COMMAND', 'ITEM'];
const separators: Kinds = ['SEPARATOR', 'MENU_SEPARATOR'];
const widgets: Kinds = [...fields, 'STATIC_LABEL', 'STATIC_IMAGE', 'BUTTON'];
const elements: Kinds = [...widgets, ...containers, 'PAGE', 'STACK', ...entries];
const styled: Kinds = [...elements, ...separators, 'LAYOUT', 'TOPMENU', 'TOOLBAR'];
const onField = { isOnField: true };
const onColumn = { isOnField: true, isForColumns: true };
const sized = { takesSize: true };
const ignored = { isIgnored: true };

/** The keyword is the tree's name in capitals, unless the last cell says otherwise. */
type Row = [
  xml: string,
  label: string,
  ValueShape,
  items: Kinds,
  summary: string,
  more?: Partial<AttributeSpec>,
];

// prettier-ignore
const table: Record<AttributeGroup, Row[]> = {
  Content: [
    ['text', 'Text', text, ['LAYOUT', 'GROUP', 'PAGE', 'CHECKBOX', 'STATIC_LABEL', 'BUTTON', 'ACTION', ...entries], 'The caption.'],
    ['text', 'Title', text, [...fields, 'SCREEN'], 'The heading of a column, or the caption of a stacked field.', { ...onColumn, keyword: 'TITLE' }],
    ['image', 'Image', image, ['LAYOUT', 'PAGE', 'BUTTONEDIT', 'STATIC_IMAGE', 'BUTTON', 'ACTION', ...entries], 'A file, a font glyph or a URL.'],
    ['items', 'Items', { kind: 'items' }, ['COMBOBOX', 'RADIOGROUP'], 'The values to choose from, with their captions.'],
    ['initializer', 'Initializer', { kind: 'name' }, ['COMBOBOX'], 'A function that fills the list when the form opens.'],
    ['valueChecked', 'Checked', literal, ['CHECKBOX'], 'The value when ticked; 1 if not given.'],
    ['valueUnchecked', 'Unchecked', literal, ['CHECKBOX'], 'The value when not ticked; 0 if not given.'],
    ['valueMin', 'Minimum', integer, ['SPINEDIT', 'SLIDER', 'PROGRESSBAR'], 'The lowest value.'],
    ['valueMax', 'Maximum', integer, ['SPINEDIT', 'SLIDER', 'PROGRESSBAR'], 'The highest value.'],
    ['step', 'Step', integer, ['SPINEDIT', 'SLIDER'], 'How much one click or key changes the value.'],
    ['componentType', 'Component', string, ['WEBCOMPONENT'], 'The folder of the web component; without it the value is a URL.'],
    ['properties', 'Properties', { kind: 'properties' }, ['WEBCOMPONENT'], 'Settings handed to the web component.'],
    ['aggregateType', 'Function', choice('SUM AVG MIN MAX COUNT PROGRAM'), ['AGGREGATE'], 'How the summary is computed.'],
    ['aggregateText', 'Sum caption', text, ['AGGREGATE', ...lists], 'The caption of the summary.'],
    ['content', 'Content', choice('ACTIONS PROGRAMS WINDOWS'), ['AUTOITEMS', 'AUTOCOMMANDS'], 'What the entries are made from.'],
    ['version', 'Version', { kind: 'string', words: ['TIMESTAMP'] }, ['LAYOUT'], 'A change of it makes front ends forget stored sizes.'],
  ],
  Action: [
    ['action', 'Action', action, ['BUTTONEDIT', 'PAGE', ...pictures], 'The action that a click fires.'],
    ['notEditable', 'Not editable', flag, ['BUTTONEDIT', 'TEXTEDIT'], 'Blocks typing but keeps the focus and any button.'],
    ['doubleClick', 'Double click', action, [...lists, 'SCROLLGRID'], 'The action that choosing a row fires.'],
    ['acceleratorName', 'Key', accelerator, ['ACTION', 'COMMAND'], 'A key that fires the action, such as Control-S.', { keyword: 'ACCELERATOR' }],
    ['acceleratorName2', 'Second key', accelerator, ['ACTION'], 'Another key that fires the action.', { keyword: 'ACCELERATOR2' }],
    ['acceleratorName3', 'Third key', accelerator, ['ACTION'], 'Another key that fires the action.', { keyword: 'ACCELERATOR3' }],
    ['acceleratorName4', 'Fourth key', accelerator, ['ACTION'], 'Another key that fires the action.', { keyword: 'ACCELERATOR4' }],
    ['defaultView', 'Own button', choice('AUTO YES NO'), ['ACTION'], 'Whether the action panel shows a button for it.'],
    ['contextMenu', 'Context menu', choice('AUTO YES NO'), ['ACTION'], 'Whether the context menu lists it.'],
    ['validate', 'Validate', choice('NO YES'), ['ACTION'], 'NO fires the action without checking the current field.'],
    ['autohide', 'Hide if off', flag, ['COMMAND', 'ITEM'], 'Hides the entry while its action is disabled.'],
  ],
  Input: [
    ['completer', 'Completer', flag, edits, 'Fires ON CHANGE while typing, so that the program can propose values.'],
    ['required', 'Required', flag, without(inputs, 'SLIDER'), 'A new record needs an entry here.', onField],
    ['notNull', 'Not null', flag, without(inputs, 'SLIDER'), 'The field cannot be left empty.', { ...onField, keyword: 'NOT NULL' }],
    ['noEntry', 'No entry', flag, inputs, 'INPUT skips the field; CONSTRUCT does not.', onField],
    ['defaultValue', 'Default', literal, inputs, 'The value in a new record; also TODAY or CURRENT.', { ...onField, keyword: 'DEFAULT' }],
    ['include', 'Include', { kind: 'include' }, inputs, 'The values and ranges that are accepted.', onField],
    ['placeholder', 'Placeholder', text, [...lines, 'TEXTEDIT'], 'A hint shown while the field is empty.'],
    ['tabIndex', 'Tab index', integer, [...inputs, 'BUTTON'], 'The place in the tab order; 0 leaves the item out.', onField],
    ['picture', 'Picture', string, edits, 'An input mask: A for a letter, # for a digit, X for anything.'],
    ['shift', 'Upper case', flag, [...edits, 'TEXTEDIT', 'COMBOBOX'], 'Turns typed letters into capitals.', { keyword: 'UPSHIFT', flagValue: 'up' }],
    ['shift', 'Lower case', flag, [...edits, 'TEXTEDIT', 'COMBOBOX'], 'Turns typed capitals into small letters.', { keyword: 'DOWNSHIFT', flagValue: 'down' }],
    ['scroll', 'Scroll', flag, [...edits, 'TEXTEDIT', 'COMBOBOX'], 'Accepts more characters than the tag is wide.'],
    ['autoNext', 'Auto next', flag, lines, 'Moves on when the field is full.'],
    ['isPassword', 'Invisible', flag, edits, 'Hides what is typed.', { keyword: 'INVISIBLE' }],
    ['verify', 'Verify', flag, edits, 'The value has to be typed twice.', onField],
    ['century', 'Century', { kind: 'choice', options: ['R', 'C', 'F', 'P'], isQuoted: true }, [...edits, 'DATEEDIT'], 'For short years: the current century, or the closest, next or last such year.'],
    ['keyboardHint', 'Keyboard', choice('DEFAULT NUMBER NUMERIC DECIMAL PHONE URL EMAIL SEARCH TEXT NONE'), edits, 'The on-screen keyboard to offer.'],
    ['queryEditable', 'Query typing', flag, ['COMBOBOX'], 'Lets CONSTRUCT take typed criteria.'],
    ['wantTabs', 'Takes Tab', flag, ['TEXTEDIT'], 'Tab inserts a character instead of leaving.'],
    ['wantReturns', 'No returns', flag, ['TEXTEDIT'], 'Return accepts the dialog instead of starting a line.', { keyword: 'WANTNORETURNS', flagValue: null }],
    ['validateLike', 'Validate like', { kind: 'column' }, inputs, "Takes a column's rules from the schema's .val file.", { keyword: 'VALIDATE LIKE' }],
  ],
  Look: [
    ['style', 'Style', style, styled, 'Names of presentation styles, separated by blanks.'],
    ['windowStyle', 'Window style', style, ['LAYOUT'], 'The style of the window around the form.'],
    ['justify', 'Justify', choice('LEFT CENTER RIGHT'), [...fields, 'STATIC_LABEL'], 'Aligns the text in the item.'],
    ['format', 'Format', string, [...edits, 'DATEEDIT', 'LABEL'], 'A mask for numbers or dates, such as ---,--&.&& or dd/mm/yyyy.'],
    ['comment', 'Comment', text, [...elements, 'CANVAS', 'ACTION'], 'The tooltip.'],
    ['hidden', 'Hidden', { kind: 'flag', options: { USER: '2' } }, [...elements, ...separators, 'CANVAS'], 'Hides the item; with USER, the user may show it.', { ...onField, ...sized }],
    ['color', 'Color', { kind: 'color' }, [...fields, 'STATIC_LABEL'], 'The colour of the text, always or WHERE a condition holds.'],
    ['reverse', 'Reverse', flag, [...lines, 'TEXTEDIT', 'LABEL', 'STATIC_LABEL'], 'Swaps the colours of text and background.'],
    ['fontPitch', 'Font pitch', choice('FIXED VARIABLE'), [...without(widgets, 'STATIC_IMAGE'), ...containers], 'A fixed-width or a proportional font.'],
    ['orientation', 'Orientation', choice('VERTICAL HORIZONTAL'), ['RADIOGROUP', 'SLIDER', ...boxes], 'The direction in which it is laid out.', sized],
    ['scrollBars', 'Scroll bars', choice('NONE VERTICAL HORIZONTAL BOTH'), ['TEXTEDIT', 'WEBCOMPONENT'], 'Which scroll bars may appear.'],
    ['buttonTextHidden', 'Icons only', flag, ['TOOLBAR'], 'Leaves out the captions of the buttons.'],
    ['spacing', 'Spacing', choice('NORMAL COMPACT'), ['LAYOUT'], 'The distance between items.'],
    ['displayLike', 'Display like', { kind: 'column' }, edits, "Takes a column's look from the schema's .att file.", { keyword: 'DISPLAY LIKE' }],
    ['tag', 'Program tag', string, [...styled, 'CANVAS', 'SCREEN'], 'Free text that programs can search the form for.'],
  ],
  Size: [
    ['stretch', 'Stretch', choice('NONE X Y BOTH'), [...widgets, ...lists, 'LAYOUT'], 'Grows with the window.', sized],
    ['stretchMin', 'Least width', integer, without(fields, 'WEBCOMPONENT'), 'The fewest characters that a stretching item shrinks to.', sized],
    ['stretchMax', 'Most width', integer, without(fields, 'WEBCOMPONENT'), 'The most characters that a stretching column grows to.', sized],
    ['sizePolicy', 'Size policy', choice('INITIAL FIXED DYNAMIC'), ['TEXTEDIT', 'COMBOBOX', 'CHECKBOX', 'RADIOGROUP', 'WEBCOMPONENT', 'LABEL', 'STATIC_LABEL', 'BUTTON', ...pictures], 'Whether the size follows the first content, the form or every content.'],
    ['autoScale', 'Auto scale', flag, pictures, 'Fits the picture into the item, keeping its proportions.'],
    ['width', 'Own width', size({ COLUMNS: 'co' }), [...pictures, 'WEBCOMPONENT', ...lists], 'A width other than the drawn one.'],
    ['height', 'Own height', size({ LINES: 'ln' }), [...pictures, 'WEBCOMPONENT', 'TEXTEDIT', ...lists], 'A height other than the drawn one.'],
    ['minWidth', 'Least width', integer, ['LAYOUT'], 'The narrowest window, in cells.'],
    ['minHeight', 'Least height', integer, ['LAYOUT'], 'The lowest window, in cells.'],
    ['sample', 'Sample', string, [...without(fields, 'WEBCOMPONENT'), 'BUTTON'], 'Characters by which the width is measured.'],
    ['splitter', 'Splitter', flag, boxes, 'Lets the user move the borders between the children.'],
    ['split', 'One at a time', flag, boxes, 'Shows one child at a time.', sized],
    ['noSwipe', 'No swipe', flag, [...boxes, 'FOLDER'], 'Turns off changing pages by swiping.'],
    ['gridChildrenInParent', 'Shares cells', flag, ['GROUP', 'SCROLLGRID'], "Lines its items up with the outer grid's."],
  ],
  Column: [
    ['imageColumn', 'Icon field', fieldName, ['EDIT', ...pickers, 'LABEL'], 'The field that names an icon for each row.', { isForColumns: true }],
    ['unsortable', 'Unsortable', flag, fields, 'The user cannot sort by this column.', onColumn],
    ['unsizable', 'Unsizable', flag, fields, 'The user cannot resize this column.', onColumn],
    ['unhidable', 'Unhidable', flag, fields, 'The user cannot hide this column.', onColumn],
    ['unmovable', 'Unmovable', flag, fields, 'The user cannot move this column.', onColumn],
  ],
  List: [
    ['idColumn', 'Id field', fieldName, ['TREE'], "The field that holds a row's id."],
    ['parentIdColumn', 'Parent field', fieldName, ['TREE'], "The field that holds the id of a row's parent."],
    ['expandedColumn', 'Open field', fieldName, ['TREE'], 'The field that says whether a row is open.'],
    ['isNodeColumn', 'Node field', fieldName, ['TREE'], 'The field that says whether a row has children.'],
    ['imageExpanded', 'Open icon', image, ['TREE'], 'The icon of an open row.'],
    ['imageCollapsed', 'Closed icon', image, ['TREE'], 'The icon of a closed row.'],
    ['imageLeaf', 'Leaf icon', image, ['TREE'], 'The icon of a row without children.'],
    ['wantFixedPageSize', 'Fixed rows', { kind: 'flag', options: { NO: '0', YES: '1' } }, [...lists, 'SCROLLGRID'], 'Keeps the number of visible rows when the window is resized.'],
    ['initialPageSize', 'First rows', integer, ['SCROLLGRID'], 'How many rows a resizable list starts with.'],
    ['unsortableColumns', 'Unsortable', flag, lists, 'The user cannot sort the rows.'],
    ['unsizableColumns', 'Unsizable', flag, lists, 'The user cannot resize the columns.'],
    ['unhidableColumns', 'Unhidable', flag, lists, 'The user cannot hide columns.'],
    ['unmovableColumns', 'Unmovable', flag, lists, 'The user cannot move the columns.'],
    ['stretchColumns', 'Stretch all', flag, lists, 'Every column grows with the list.'],
    ['flipped', 'Flipped', flag, ['TABLE'], 'Shows the columns of each row one below the other.', sized],
  ],
  Legacy: [
    ['key', 'Key label', { kind: 'keyLabel' }, [...edits, 'TEXTEDIT', 'COMBOBOX', 'CHECKBOX', 'RADIOGROUP', 'DATEEDIT'], 'The caption of a key while the field has the focus.'],
    ['program', 'Program', string, [...edits, 'TEXTEDIT'], 'An outside editor for a TEXT or BYTE value.'],
    ['wordWrap', 'Word wrap', { kind: 'flag', options: { COMPRESS: '1', NONCOMPRESS: '1' } }, ['EDIT'], 'Joins repeated tags of a SCREEN into one text area.'],
    ['widget', 'Old widget', string, ['EDIT'], 'The widget, as forms before Genero chose it.'],
    ['config', 'Old settings', string, ['EDIT'], 'The settings of WIDGET, separated by blanks.'],
    ['class', 'Old class', string, ['EDIT'], 'KEY or PASSWORD, for WIDGET.'],
    ['options', 'Old options', string, ['EDIT'], '"-nolist" keeps a screen array from being drawn as one list.'],
    ['width', 'Width in pixels', { kind: 'size', units: { CHARACTERS: 'px' } }, pictures, 'The old way to write WIDTH in PIXELS.', { keyword: 'PIXELWIDTH' }],
    ['height', 'Height in pixels', { kind: 'size', units: { CHARACTERS: 'px' } }, pictures, 'The old way to write HEIGHT in PIXELS.', { keyword: 'PIXELHEIGHT' }],
    ['unmovableColumns', 'Anchored', flag, ['TABLE'], 'The old spelling of UNMOVABLECOLUMNS.', { keyword: 'WANTCOLUMNSANCHORED' }],
    ['unhidableColumns', 'Always visible', flag, ['TABLE'], 'The old spelling of UNHIDABLECOLUMNS.', { keyword: 'WANTCOLUMNSVISIBLE' }],
    ['disclosureIndicator', 'Disclosure', flag, ['BUTTON'], 'Shows that the button leads to another screen, on phones.'],
    ['blink', 'Blink', flag, ['EDIT'], 'Blinks on a terminal.'],
    ['underline', 'Underline', flag, ['EDIT'], 'Underlines the text.'],
    ['left', 'Left', flag, ['EDIT'], 'Has no effect in Genero.', ignored],
    ['right', 'Right', flag, ['EDIT'], 'Has no effect in Genero.', ignored],
    ['queryClear', 'Query clear', flag, ['EDIT'], 'Has no effect in Genero.', ignored],
    ['noUpdate', 'No update', flag, ['EDIT'], 'Has no effect in Genero.', ignored],
    ['zeroFill', 'Zero fill', flag, ['EDIT'], 'Has no effect in Genero.', ignored],
  ],
};

export const attributeSpecs: readonly AttributeSpec[] = Object.entries(table).flatMap(([group, rows]) =>
  rows.map(([xml, label, shape, items, summary, more]) => ({
    keyword: xml.toUpperCase(),
    group: group as AttributeGroup,
    items: new Set(items),
    ...{ xml, label, shape, summary },
    ...more,
  })),
);

const specsByKeyword = new Map(attributeSpecs.map((spec) => [spec.keyword, spec]));

export function findAttribute(keyword: string): AttributeSpec | undefined {
  return specsByKeyword.get(keyword === 'COMMENTS' ? 'COMMENT' : keyword);
}

/**
 * Whether the compiler takes the attribute on this item. It takes more than the manual lists, as converted
 * and generated forms rely on: what an EDIT may have passes on every field, and sizing on every widget.
 */
export function isAccepted(spec: AttributeSpec, kind: ItemKind): boolean {
  if (spec.items.has(kind)) return true;
  if (spec.group === 'Size' && spec.items.has('IMAGE')) return widgets.includes(kind);
  return spec.items.has('EDIT') && fields.includes(kind);
}
