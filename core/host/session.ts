import type { Diagnostic } from '../text/diagnostic';

/** What a window had open, to come back to. */
export interface Session {
  readonly folder: string;
  readonly tabs: readonly { readonly path: string; readonly view: string }[];
  readonly active?: string;
}

/** The user's choices, which hold in every project. */
export interface Preferences {
  readonly theme: 'system' | 'light' | 'dark';
  readonly keepsColumns: boolean;
  readonly addsCaptions: boolean;
  readonly hasUniformCells: boolean;
}

/** What outlasts a run of Formwright. */
export interface Memory {
  readonly session?: Session;
  readonly recentFiles: readonly string[];
  readonly preferences: Partial<Preferences>;
  /** For each view, the share of the window that each of its panes takes. */
  readonly layouts: Readonly<Record<string, Readonly<Record<string, number>>>>;
}

export interface Recalled extends Memory {
  /** The folder that the user opened, now or in the session. */
  readonly folder?: string;
  /** Why nothing could be recalled. */
  readonly problem?: string;
}

/** A diagnostic of a file that need not be open. */
export interface ProjectProblem extends Diagnostic {
  readonly line: number;
}

export interface CheckedFile {
  readonly path: string;
  readonly errors: number;
  readonly warnings: number;
  /** Errors first. Of very many, the last stands for the rest. */
  readonly problems: readonly ProjectProblem[];
  /** The schemas, includes, modules and forms that the result depends on. */
  readonly reads: readonly string[];
}
