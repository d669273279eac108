export const menuNames = ['File', 'Edit', 'Design', 'View', 'Run'] as const;

/** Something that the user can do, from a menu, a button, a shortcut or the command palette. */
export interface Action {
  readonly id: string;
  readonly label: string;
  /** The name of a codicon. */
  readonly icon?: string;
  /**
   * Such as `Mod+Shift+S`, `F5` or `Delete`; the first is the one shown. `Mod` is Command on macOS and
   * Ctrl elsewhere. Keys that edit text are left to a text field that has the focus.
   */
  readonly shortcuts?: readonly string[];
  /** The menu and the group within it; groups go in rising order. */
  readonly menu?: readonly [name: (typeof menuNames)[number], group: number];
  /** Call `notifyActions` when an answer changes for a reason outside the workspace and its documents. */
  readonly isEnabled?: () => boolean;
  readonly isChecked?: () => boolean;
  readonly run: () => unknown;
}
