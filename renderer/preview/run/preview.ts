import { basename } from 'pathe';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Problem, Snapshot } from '../../../core/dialog/protocol';
import { LineIndex } from '../../../core/text/line-index';
import { notifyActions } from '../../actions/action-table';
import type { OpenDocument } from '../../document/open-document';
import { notify } from '../../ui/notices';
import type { Frame } from '../frame/devices';
import { defaultOptions, requestFor, type RunOptions } from './options';
import { Recording } from './recording';
import { Session } from './session';

export interface PreviewState {
  readonly options: RunOptions;
  readonly frame: Frame;
  /** The run on screen. It stays there until its successor has something to show. */
  readonly session?: Session;
  /** Whether that run takes the keyboard when it appears. One that follows an edit must not. */
  readonly startsFocused: boolean;
  /** Whether the user has asked for a run that is not on screen yet. */
  readonly isStarting?: boolean;
  /** The errors of the present text. */
  readonly problems: readonly Problem[];
  /** Whether the run on screen is of an earlier text that had none. */
  readonly isOutdated?: boolean;
  readonly recording?: Recording;
  /** Whether the running form has the whole window, without the source and the inspectors. */
  readonly isEnlarged?: boolean;
}

interface Launch {
  readonly startsFocused: boolean;
  readonly keepsLastGood: boolean;
  readonly resume?: Snapshot;
  /** Asked when the run is ready to be shown. True if another will take its place. */
  readonly yields?: () => boolean;
}

/**
 * How long a compiled run may work unseen before it replaces the old one. After an edit, a gap would distract. In a
 * restart, one would lose the controls that the new run is about to need.
 */
const patience = { asked: 400, beforeGap: 3000 };

/** Whether a run has something for the user before its first dialog. A generated program never has. */
function showsSomething({ request, state: { root, output } }: Session): boolean {
  const hasForm = root.children.some(({ children }) => children.some(({ tag }) => tag === 'Form'));
  return request.target.kind === 'program' && (hasForm || output.length > 0);
}

function errorsOf({ state: { path, text, diagnostics } }: OpenDocument): Problem[] {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const lines = new LineIndex(errors.length > 0 ? text : '');
  return errors.map(({ code, message, location }) =>
    location.path === path
      ? { code, message, at: { path, ...lines.positionAt(location.start) } }
      : { code, message: `${basename(location.path)}: ${message}` },
  );
}

function runsTheSame(...sessions: [Session, Session]): boolean {
  const [a, b] = sessions.map(({ request }) => JSON.stringify({ ...request, resume: undefined }));
  return a === b;
}

/** The preview of one form or program: its options, and the runs that follow one another in it. */
export class Preview {
  readonly store: StoreApi<PreviewState>;
  /** Documents that the user went to from this preview, which stays on screen beside them. */
  private readonly visited = new WeakSet<OpenDocument>();
  private isVisiting = false;
  private next?: Session;
  private starts = 0;
  /** Whether the text or the options have changed during the recording. */
  private isBehind = false;

  constructor(readonly document: OpenDocument) {
    this.store = createStore<PreviewState>(() => ({
      options: defaultOptions(document),
      frame: { device: 'desktop' },
      startsFocused: true,
      problems: [],
    }));
  }

  get state(): PreviewState {
    return this.store.getState();
  }

  get isRunning(): boolean {
    const { session } = this.state;
    return this.next !== undefined || (session !== undefined && !session.state.outcome);
  }

  /** Runs from the beginning. A script always starts there, so a recording starts again too. */
  start(changes: Partial<RunOptions> = {}, records = this.state.recording !== undefined): void {
    if (Object.keys(changes).length > 0)
      this.store.setState({ options: { ...this.state.options, ...changes } });
    const session = this.launch({ startsFocused: true, keepsLastGood: false });
    this.store.setState({ isStarting: true, recording: records ? new Recording(session) : undefined });
  }

  record(): void {
    this.start({}, true);
  }

  endRecording(): void {
    this.store.setState({ recording: undefined });
    if (this.isBehind) void this.refresh();
  }

  staysBeside(document: OpenDocument): boolean {
    const isOwn = document === this.document || document.state.path === this.state.options.program;
    return isOwn || this.isVisiting || this.visited.has(document);
  }

  /** Lets `open` bring another document to the front without ending the run. */
  async visit(open: () => Promise<OpenDocument | undefined>): Promise<OpenDocument | undefined> {
    this.isVisiting = true;
    this.store.setState({ startsFocused: false, isEnlarged: false });
    const document = await open().finally(() => (this.isVisiting = false));
    if (document) this.visited.add(document);
    return document;
  }

  /** Runs the present texts, from where the user is. */
  async refresh(changes?: Partial<RunOptions>): Promise<void> {
    this.store.setState({ options: { ...this.state.options, ...changes } });
    const { session } = this.state;
    const problems = errorsOf(this.document);
    const start = ++this.starts;
    const isLastGood = session && (this.state.isOutdated || this.state.problems.length === 0);
    if (isLastGood && problems.length > 0 && !changes)
      return this.store.setState({ problems, isOutdated: true });
    // A script cannot start in the middle, so what was recorded stays as it is, to be saved.
    if (this.state.recording) {
      this.isBehind = true;
      return notify({
        severity: 'info',
        message: 'The preview follows changes once the recording is saved or discarded.',
      });
    }
    const lastEvent = session?.input.lastByUser;
    const resume = await session?.snapshot();
    // What the user does meanwhile is not in the snapshot, and would be lost with the old run.
    const yields = (): boolean => {
      if (session?.input.lastByUser === lastEvent) return false;
      void this.refresh(changes);
      return true;
    };
    if (start === this.starts)
      this.launch({ startsFocused: changes !== undefined, keepsLastGood: true, resume, yields });
  }

  stop(): void {
    this.dropNext();
    this.state.session?.stop();
  }

  /** Frees the runs. The options stay, for when the preview is shown again. */
  close(): void {
    this.dropNext();
    this.state.session?.dispose();
    this.store.setState({ session: undefined, problems: [] });
  }

  private dropNext(): void {
    this.starts++;
    this.next?.dispose();
    this.next = undefined;
    this.store.setState({ isStarting: false });
  }

  private launch(how: Launch): Session {
    this.dropNext();
    this.isBehind = false;
    const { document } = this;
    const session = new Session(
      requestFor(document, this.state.options, how.resume),
      document.state.environment,
    );
    const problems = errorsOf(document);
    const last = this.state.session;
    if (last && runsTheSame(last, session)) session.lineage = last.lineage;
    this.next = session;
    const decide = (): void => {
      const { outcome } = session.state;
      unsubscribe();
      if (this.next !== session) return;
      if (outcome?.reason === 'not-started') {
        if (how.keepsLastGood) this.dropNext();
        else this.close();
        return this.store.setState({ problems: outcome.problems, isOutdated: true });
      }
      if (how.yields?.()) return;
      this.next = undefined;
      last?.dispose();
      const { startsFocused } = how;
      this.store.setState({ session, startsFocused, problems, isOutdated: false, isStarting: false });
    };
    let started: number | undefined;
    const unsubscribe = session.store.subscribe((run) => {
      const avoidsGap = how.keepsLastGood || (session.lineage === last?.lineage && !showsSomething(session));
      if (run.hasStarted) started ??= performance.now();
      const allowed = avoidsGap ? patience.beforeGap : patience.asked;
      if (run.outcome || run.update?.isIdle) decide();
      else if (started) setTimeout(decide, started + allowed - performance.now());
    });
    session.store.subscribe(({ outcome }) => outcome && notifyActions());
    return session;
  }
}
