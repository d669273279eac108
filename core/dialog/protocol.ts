/**
 * What passes between the runtime and a front end: the preview in the window, or the script runner.
 * Every message is plain data, so it survives `postMessage`.
 *
 * The runtime owns all state: focus, values, validation, tab order, accelerators, sorting. A front end draws
 * what `Update`s say and reports what the user did. `Screen` (screen.ts) folds updates into the current
 * picture, and `run-request.ts` says how a run starts.
 *
 * The tree is the form tree (docs/form-tree.md) under these nodes:
 *
 *     UserInterface  text image
 *       StyleList, ActionDefaultList   the project's default files, or empty, until the program loads others
 *       ToolBar, TopMenu               if the program loaded them
 *       Window  name text style image  in the order opened; `style` is the program's, else `windowStyle`
 *         Form ...                     absent in a window that only shows a MENU or a PROMPT
 *
 * Localized texts arrive translated. While a form runs, these attributes come and go:
 *
 *     on a field      value            the text to show, formatted; for CHECKBOX, COMBOBOX and RADIOGROUP the
 *                                      item's key (in CONSTRUCT: keys joined by `|`, or `=` and `!=` for null
 *                                      and not null); for IMAGE the resource name. Lists use `ListView`.
 *                     imageBytes       base64 content of a BYTE value, which then outranks `value`
 *                     active="1"       takes the focus now; without it the field is read-only
 *                     dialogType       Input, Construct, InputArray or DisplayArray, while one controls it
 *                     maxLength        how many characters may be typed; absent for no limit
 *                     numAlign="1"     holds a number
 *                     display          colour and emphasis from ATTRIBUTES or COLOR WHERE, as "red reverse"
 *     on TableColumn  aggregateValue   the text of its summary cell
 *     on Folder       currentPage      id of the Page on top; absent means the first that is not hidden
 *     on a view of an action (Button, ButtonEdit, Image, Page, ToolBarItem, TopMenuCommand)
 *                     actionActive="1" a click would be handled
 *                     actionText, actionImage, actionComment   from action defaults, for what it lacks itself
 */

export type NodeId = number;

export interface NodeData {
  readonly id: NodeId;
  readonly tag: string;
  readonly attributes: Record<string, string>;
  readonly children: NodeData[];
}

/** The root has id 0 and exists from the start. In `set`, null removes an attribute. */
export type Patch =
  | { readonly op: 'insert'; readonly parent: NodeId; readonly index: number; readonly node: NodeData }
  | { readonly op: 'remove'; readonly id: NodeId }
  | { readonly op: 'set'; readonly id: NodeId; readonly attributes: Record<string, string | null> };

/** A 1-based line of a program. */
export interface SourceLine {
  readonly path: string;
  readonly line: number;
}

// From the front end

/** What `@SMALL`, `@MEDIUM` and `@LARGE` select by. A run starts with `large`. */
export type ScreenSize = 'small' | 'medium' | 'large';

/**
 * What the user did. `field` is the id of a field node (not of its widget), `list` a `ListView.id`, and `row`
 * a `ListRow.position`. An event that is out of date is acknowledged and has no effect.
 *
 * Typing: while every unacknowledged event is an `edit` or a `pause`, the focus cannot have moved, so let the
 * control take the key and send `edit`. Otherwise (just after a Tab, say) keep the key from the control and
 * send `type`, or `key` for Backspace: the runtime applies it to whichever field has the focus by then. Take
 * the focused field's text from an update only when that update acknowledges the last event sent.
 */
export type UserEvent =
  /** The whole new text of the focused field. The runtime applies shifts, PICTURE, length and AUTONEXT. */
  | { readonly kind: 'edit'; readonly field: NodeId; readonly text: string; readonly caret?: number }
  /** Characters for the focused field; they replace its text if it is still selected. */
  | { readonly kind: 'type'; readonly text: string }
  /** Typing stopped for `completerDelay` ms in a COMPLETER field; its ON CHANGE runs. */
  | { readonly kind: 'pause' }
  /** A proposal of the completer was chosen. */
  | { readonly kind: 'pick'; readonly text: string }
  /** A widget's own control gave a value (box, list, picker, spinner, slider). Takes the focus first. */
  | { readonly kind: 'choose'; readonly field: NodeId; readonly row?: number; readonly value: string }
  /** A click on a field or an editable cell. */
  | { readonly kind: 'focus'; readonly field: NodeId; readonly row?: number }
  /**
   * A key that the control does not use itself: `[Control-][Shift-][Alt-]Name`, in any case, such as Tab,
   * Shift-Tab, Return, Escape, Up, Down, Left, Right, Prior, Next, Home, End, Backspace, F5, Control-Z.
   */
  | { readonly kind: 'key'; readonly key: string }
  /**
   * A click on a view of an action, by the name that the view carries. A window's cross sends `close`. If a
   * COMMAND of a DIALOG handles it, its BUTTON takes the focus first.
   */
  | { readonly kind: 'action'; readonly name: string }
  /** A click on the button of a BUTTONEDIT, or on an IMAGE field with an ACTION. */
  | { readonly kind: 'button'; readonly field: NodeId; readonly row?: number }
  | { readonly kind: 'page'; readonly page: NodeId }
  /** A click on a row. `select` is what Control (toggle) or Shift (extend) asks of a multiple selection. */
  | {
      readonly kind: 'row';
      readonly list: NodeId;
      readonly row: number;
      readonly field?: NodeId;
      readonly select?: 'toggle' | 'extend';
    }
  | { readonly kind: 'double-click'; readonly list: NodeId; readonly row: number }
  /** Opens or closes a node of a tree. */
  | { readonly kind: 'toggle'; readonly list: NodeId; readonly row: number }
  /** Starts to drag a row, with the others that are selected. */
  | { readonly kind: 'drag'; readonly list: NodeId; readonly row: number }
  /** The rows are before `row` now, or onto that node of a tree. Without `list`, they are over none. */
  | {
      readonly kind: 'drag-over';
      readonly list?: NodeId;
      readonly row?: number;
      readonly isOnto?: boolean;
      readonly isCopy?: boolean;
    }
  | { readonly kind: 'drag-end'; readonly isDropped: boolean }
  /** Sorts by a column; without `field`, goes back to the program's order. */
  | { readonly kind: 'sort'; readonly list: NodeId; readonly field?: NodeId; readonly descending?: boolean }
  /** Asks for the rows from `offset` on: those in sight and a margin. `pageSize` is how many are in sight. */
  | {
      readonly kind: 'scroll';
      readonly list: NodeId;
      readonly offset: number;
      readonly count: number;
      readonly pageSize?: number;
    }
  /** The user hid or showed a column, which changes the tab order. */
  | { readonly kind: 'hide-column'; readonly field: NodeId; readonly hidden: boolean }
  /** The user put the columns of a table in this order, which Tab follows under FIELD ORDER FORM. */
  | { readonly kind: 'move-columns'; readonly fields: readonly NodeId[] }
  /** The window has another size, at which other fields may be hidden and so leave the tab order. */
  | { readonly kind: 'screen-size'; readonly size: ScreenSize }
  /** Lets time pass, in a run with a virtual clock. */
  | { readonly kind: 'wait'; readonly seconds: number };

export const completerDelay = 200;

export type FrontEndMessage =
  /** `sequence` counts from 1. Events wait their turn and are handled in order, however busy the program is. */
  | { readonly type: 'event'; readonly sequence: number; readonly event: UserEvent }
  /** Answered by a `snapshot` message, also after the run has ended. */
  | { readonly type: 'snapshot' }
  /** Answered by `end`, even in an endless loop. Only one long SQL statement or regular expression delays it. */
  | { readonly type: 'stop' };

// From the runtime

export interface Focus {
  /** A field, or a Button that a COMMAND handles; for a DISPLAY ARRAY its first column. */
  readonly node: NodeId;
  readonly list?: NodeId;
  /** Grows at each entry into a field. When it changes, focus the control and select its text. */
  readonly visit: number;
  /** Whether the whole text is still selected, so that typing replaces it. */
  readonly isSelected: boolean;
  /** Where the caret belongs, when the runtime changed the text that was typed or the program placed it. */
  readonly caret?: number;
}

export interface ActionView {
  /** What to send in an `action` event. */
  readonly name: string;
  readonly text: string;
  readonly image?: string;
  readonly comment?: string;
  /** In lower case, as `control-s`. Send them as `key` events. */
  readonly accelerators: readonly string[];
  readonly isEnabled: boolean;
  /** Whether the action panel, or the ring menu, shows a button for it. */
  readonly hasButton: boolean;
  readonly isInContextMenu: boolean;
}

/** The dialog that waits for the user. */
export interface DialogView {
  readonly kind: 'input' | 'construct' | 'input-array' | 'display-array' | 'dialog' | 'menu' | 'prompt';
  readonly actions: readonly ActionView[];
  /** A MENU. Style `dialog` is a message box (also fgl_winmessage and its kin), `popup` a context menu. */
  readonly menu?: {
    readonly title: string;
    readonly style: string;
    readonly comment?: string;
    readonly image?: string;
    /** The action whose button has the focus. */
    readonly current?: string;
  };
}

export interface ListRow {
  /** 0-based, in the order shown: after sorting, and without the children of closed nodes. */
  readonly position: number;
  /** One text for each of `ListView.columns`. */
  readonly cells: readonly string[];
  /** For each column, like a field's `display`. */
  readonly displays?: readonly string[];
  /** For each column, the value of its IMAGECOLUMN. */
  readonly images?: readonly string[];
  readonly isSelected?: boolean;
  readonly tree?: { readonly depth: number; readonly isNode: boolean; readonly isExpanded: boolean };
}

/**
 * The rows of a Table, a ScrollGrid or a screen array of Matrix fields. Only a window of rows is sent, which
 * follows the current row when that moves, and otherwise `scroll` events. A PHANTOM column is never sent.
 */
export interface ListView {
  /** The Table or ScrollGrid node; for a screen array, its first Matrix. */
  readonly id: NodeId;
  readonly record: string;
  readonly columns: readonly NodeId[];
  readonly length: number;
  /** The position of `rows[0]`. A screen array shows exactly `rows`, from its first line. */
  readonly offset: number;
  readonly rows: readonly ListRow[];
  /** The position of the current row; -1 for none. */
  readonly current: number;
  /** Whether a dialog controls the list now. */
  readonly isActive: boolean;
  readonly sort?: { readonly field: NodeId; readonly descending: boolean };
  /** Under FOCUSONFIELD. */
  readonly focusesOnField?: boolean;
  readonly isDraggable?: boolean;
  /** Where it would take the rows being dragged: before a row, onto it, or anywhere. */
  readonly drop?: { readonly position: number; readonly feedback: 'insert' | 'select' | 'all' };
}

/** What MESSAGE, ERROR or a failed check shows. */
export interface Notice {
  readonly text: string;
  /** The vendor's number of a failed check. */
  readonly code?: number;
  readonly display?: string;
  /** The event that was being handled. Fade an error once a later event is acknowledged. */
  readonly sequence: number;
}

/** Show proposals only if the update acknowledges the last event sent: then no late answer wins. */
export interface Completer {
  readonly field: NodeId;
  /** The text that they answer. */
  readonly typed: string;
  readonly items: readonly string[];
}

/**
 * A control block as it fires, such as `AFTER FIELD city`. Blocks that the program lacks are listed only while
 * inspecting, with line 0.
 */
export interface TraceEntry extends SourceLine {
  readonly block: string;
}

export interface VariableView {
  readonly name: string;
  readonly type: string;
  /** Null for NULL; for a record or an array, a summary. */
  readonly value: string | null;
  /** The members, or the first hundred elements. */
  readonly children?: readonly VariableView[];
}

export interface Inspection {
  readonly fields: readonly {
    readonly node: NodeId;
    readonly name: string;
    readonly buffer: string;
    /** Absent in CONSTRUCT, null for NULL. */
    readonly variable?: string | null;
    readonly isTouched: boolean;
  }[];
  /** The running function, its module, and the globals. */
  readonly scopes: readonly { readonly name: string; readonly variables: readonly VariableView[] }[];
  /** While a CONSTRUCT runs: the condition for the text typed so far. */
  readonly query?: {
    readonly condition: string;
    /** Why a criterion was left out, or why no rows could be fetched. */
    readonly problem?: string;
    /** The first fifty, and any others that have a criterion. */
    readonly columns: readonly string[];
    readonly columnsLeftOut: number;
    /** The first hundred rows that match, of `count`. */
    readonly rows: readonly (readonly string[])[];
    readonly count: number;
    /** How many rows there are to match. */
    readonly total: number;
  };
}

/** The state is whole in every update, except for the tree, the lists and what accumulates. */
export interface Update {
  readonly type: 'update';
  /** The sequence number of the last event taken. */
  readonly acknowledged: number;
  /** True when the program waits for the user and no event is left; false for progress while it works. */
  readonly isIdle: boolean;
  /** The seconds that a script must have waited by now, for the same ON IDLE and ON TIMER blocks to run. */
  readonly waited: number;
  /** How many of those it must have waited before the last event. */
  readonly waitedBeforeEvent: number;
  readonly patches: readonly Patch[];
  /** The lists that changed. A list goes when its node does. */
  readonly lists: readonly ListView[];
  /** The current Window. One with a modal style is drawn over the window before it. */
  readonly window?: NodeId;
  readonly focus?: Focus;
  readonly dialog?: DialogView;
  readonly completer?: Completer;
  readonly message?: Notice;
  readonly error?: Notice;
  /** Why the last event had no effect, as a sentence; a script step fails on it. */
  readonly refusal?: string;
  /** New since the last update: lines of DISPLAY, blocks fired, and notes such as a missing schema. */
  readonly output: readonly string[];
  readonly trace: readonly TraceEntry[];
  readonly warnings: readonly Problem[];
  readonly inspection?: Inspection;
}

export interface Problem {
  /** The vendor's number, where one exists. */
  readonly code: number | null;
  readonly message: string;
  readonly at?: SourceLine & { readonly column: number };
}

/** What a user would hate to lose in a restart. Give it to the next run as `RunRequest.resume`. */
export interface Snapshot {
  readonly form?: string;
  /** The texts of the fields that the user changed, by full field name. */
  readonly typed: Readonly<Record<string, string>>;
  readonly focus?: string;
  /** The 1-based current row of each list, by screen record. */
  readonly rows: Readonly<Record<string, number>>;
  /** The pages on top, by name or else by text. */
  readonly pages: readonly string[];
}

export type Outcome =
  /** The program ended by itself; `status` is that of EXIT PROGRAM. */
  | { readonly reason: 'finished'; readonly status: number }
  | { readonly reason: 'stopped' }
  /** The program or the form does not compile. Nothing was shown, so a previous run may stay on screen. */
  | { readonly reason: 'not-started'; readonly problems: readonly Problem[] }
  /** A runtime error. The stack has the innermost call first. */
  | {
      readonly reason: 'failed';
      readonly problem: Problem;
      readonly stack: readonly (SourceLine & { readonly name: string })[];
    };

export type RuntimeMessage =
  /** First, once the program has compiled. `text` is given for a generated program, which has no file. */
  | { readonly type: 'started'; readonly path: string; readonly text?: string }
  | Update
  /** Last, after a final update. The tree stays as the program left it. */
  | { readonly type: 'end'; readonly outcome: Outcome }
  | { readonly type: 'snapshot'; readonly snapshot: Snapshot };
