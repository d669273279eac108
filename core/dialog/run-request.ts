import type { SqlJsStatic } from 'sql.js';
import type { Project } from '../resources/project';
import type { ResourceKind } from '../resources/xml-resource';
import type { AsyncFileSource } from '../text/file-source';
import type { FrontEndMessage, RuntimeMessage, Snapshot } from './protocol';
import type { LoadedForm } from './ui/load-form';

export const dialogKinds = ['input', 'construct', 'input-array', 'display-array'] as const;
export type DialogKind = (typeof dialogKinds)[number];

export const dialects = ['informix', 'sqlite', 'postgresql', 'oracle', 'sqlserver', 'mysql'] as const;
export type Dialect = (typeof dialects)[number];

/** The names of resource files, by kind. */
export type Resources = Readonly<Partial<Record<ResourceKind, string>>>;

export type RunTarget =
  | { readonly kind: 'program'; readonly path: string; readonly arguments?: readonly string[] }
  /** A form under a generated program. */
  | {
      readonly kind: 'form';
      readonly path: string;
      readonly dialog: DialogKind;
      /** Proposals for COMPLETER fields, by column name. Other such fields propose their column's data. */
      readonly proposals?: Readonly<Record<string, readonly string[]>>;
      /** Styles, action defaults, a toolbar and a top menu for the generated program to load. */
      readonly resources?: Resources;
      /** Runs what is intact of a form that has errors, which then come as warnings. */
      readonly despiteErrors?: boolean;
    };

/** Plain data, so it can be posted to a worker. */
export interface RunRequest {
  readonly target: RunTarget;
  readonly project: Project;
  /** Texts of open editors by path, which outrank the disk. A form that was never saved needs only a path. */
  readonly unsaved?: Readonly<Record<string, string>>;
  /** What CONSTRUCT writes for. By default the driver that CONNECT names, else Informix. */
  readonly dialect?: Dialect;
  /** A SQLite file to use a copy of, whichever database the program asks for. */
  readonly database?: string;
  /** The language of localized strings, as the folder of their `.str` files is called. */
  readonly language?: string;
  /** With a virtual clock, ON IDLE and ON TIMER follow `wait` events and SLEEP takes no time. */
  readonly clock?: 'real' | 'virtual';
  /** Asks for `Update.inspection`, and for the events that have no block. */
  readonly isInspected?: boolean;
  /** Applied to the first dialog on the same form, as far as its fields, rows and pages still exist. */
  readonly resume?: Snapshot;
}

/** A form with the program that was written for it. `key` stands for the texts and options that they came from. */
export interface PreparedForm {
  readonly key: string;
  readonly form: LoadedForm;
  readonly generated?: string;
}

/** What the runtime needs of its surroundings, since core has neither DOM nor Node. */
export interface RunHost {
  /** It applies the trust rules for reading; the runtime never writes through it. */
  readonly files: AsyncFileSource;
  /** Called only when a program first uses a database. */
  loadSql(): Promise<SqlJsStatic>;
  /** `setTimeout` as a promise. A busy program calls it with 0 now and then, so that messages get in. */
  delay(milliseconds: number): Promise<void>;
  post(message: RuntimeMessage): void;
  /** Runs whose `files` give the same answers may share one, so that a restart need not compile its form again. */
  readonly memory?: { last?: PreparedForm };
}

export interface Run {
  send(message: FrontEndMessage): void;
}

/**
 * The type of `startRun` in start-run.ts. It never throws: every failure is an `end` message. Runs change no
 * shared state, so one worker can start the next run before it stops the last.
 *
 *     const run = startRun(request, { files, loadSql, delay, post: (message) => postMessage(message) });
 *     onmessage = ({ data }) => run.send(data);
 *
 * To record a script, give each event sent to a `ScriptRecorder` (script/recorder.ts).
 */
export type StartRun = (request: RunRequest, host: RunHost) => Run;
