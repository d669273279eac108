import type { Snapshot } from '../../../core/dialog/protocol';
import type { Dialect, DialogKind, Resources, RunRequest } from '../../../core/dialog/run-request';
import type { OpenDocument } from '../../document/open-document';
import { useWorkspace } from '../../workspace/workspace';

/** What the user chose for a document's preview. A change starts a new run. */
export interface RunOptions {
  /** The dialog that a form runs under, unless `program` names one to run instead. */
  readonly dialog: DialogKind;
  readonly program?: string;
  readonly dialect?: Dialect;
  readonly database?: string;
  readonly language?: string;
  readonly proposals: Readonly<Record<string, readonly string[]>>;
  readonly resources: Resources;
}

export function defaultOptions({ state }: OpenDocument): RunOptions {
  return {
    dialog: 'input',
    program: state.kind === 'program' ? state.path : undefined,
    proposals: {},
    resources: {},
  };
}

export function requestFor(document: OpenDocument, options: RunOptions, resume?: Snapshot): RunRequest {
  const { program, dialog, proposals, resources, dialect, database, language } = options;
  const { path, environment } = document.state;
  const texts = useWorkspace.getState().documents.map(({ state }) => [state.path, state.text] as const);
  return {
    target: program
      ? { kind: 'program', path: program }
      : { kind: 'form', path, dialog, proposals, resources, despiteErrors: true },
    project: environment.project,
    unsaved: Object.fromEntries(texts),
    dialect,
    database,
    language,
    resume,
  };
}
