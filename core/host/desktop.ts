/** An action as a menu shows it. */
export interface MenuEntry {
  readonly id: string;
  readonly label: string;
  /** Such as `Mod+Shift+S`, where `Mod` is Command on macOS and Ctrl elsewhere. */
  readonly shortcut?: string;
  readonly isEnabled: boolean;
  readonly isChecked?: boolean;
}

export interface MenuModel {
  readonly label: string;
  /** Separators go between the groups. */
  readonly groups: readonly (readonly MenuEntry[])[];
}

export interface WindowState {
  readonly title: string;
  readonly path?: string;
  readonly hasUnsavedWork: boolean;
}

export interface PathQuestion {
  readonly purpose: 'open' | 'save' | 'folder';
  readonly title: string;
  readonly folder: string;
  /** The proposed name of a file to save. */
  readonly name?: string;
  /** Lists every file, and not only forms and programs. */
  readonly showsAllFiles?: boolean;
}

export type DesktopEvent =
  | { readonly type: 'action'; readonly id: string }
  | { readonly type: 'open'; readonly paths: readonly string[] }
  /** Something to tell the user, which stops nothing. */
  | { readonly type: 'problem'; readonly message: string }
  /** The user wants to close a window that has unsaved work. `answerClose` replies. */
  | { readonly type: 'close' };

/** What only a native shell can do. */
export interface Desktop {
  /** Empty when the user cancels. */
  choosePaths(question: PathQuestion): Promise<readonly string[]>;
  setMenus(menus: readonly MenuModel[]): Promise<void>;
  setWindowState(state: WindowState): Promise<void>;
  answerClose(mayClose: boolean): Promise<void>;
  /** Events are held back until this is called. */
  listen(listener: (event: DesktopEvent) => void): void;
  /** The path of a dropped `File`, or an empty string when it is not on disk. */
  pathOf(file: unknown): string;
}

/** The files that the designer edits. */
export const sourceExtensions = ['per', '4gl', '4fd'];
