import { createStore, type StoreApi } from 'zustand/vanilla';
import type { RuntimeMessage, Snapshot, Update, UserEvent } from '../../../core/dialog/protocol';
import type { RunRequest } from '../../../core/dialog/run-request';
import { Screen } from '../../../core/dialog/screen';
import type { ProjectEnvironment } from '../../document/project-environment';
import { InputOrder } from '../input/input-order';
import { withUpdate, type ImageUse, type RunState } from './run-state';
import { WorkerRun } from './worker-run';

const snapshotTime = 2000;
const imagesListed = 200;
let lastId = 0;

/** Hears of each event as it is sent, and of each state in which the program has handled them all. */
export interface Observer {
  sent(event: UserEvent): void;
  settled(): void;
}

/** One run as the page sees it: what is on its screen, and the way to act on it. */
export class Session {
  readonly id = ++lastId;
  /** The first of the runs of these same texts and options. They share their controls, which makes a restart quick. */
  lineage = this.id;
  readonly screen = new Screen();
  readonly store: StoreApi<RunState>;
  readonly input = new InputOrder((sequence, event) => {
    this.observer?.sent(event);
    this.run.send({ type: 'event', sequence, event });
  });
  /** The program that was written for a form. It has no file. */
  generated?: { readonly path: string; readonly text: string };
  observer?: Observer;
  private readonly run: WorkerRun;
  private onSnapshot?: (snapshot: Snapshot) => void;

  constructor(
    readonly request: RunRequest,
    readonly environment: ProjectEnvironment,
  ) {
    const { root } = this.screen;
    this.store = createStore<RunState>(() => ({
      root,
      lists: new Map(),
      output: [],
      warnings: [],
      blocks: [],
      fields: [],
      images: [],
    }));
    this.run = new WorkerRun({ ...request, isInspected: true }, environment, (message) =>
      this.receive(message),
    );
  }

  get state(): RunState {
    return this.store.getState();
  }

  /** `mayMoveFocus` marks an edit that the program can answer by leaving the field. */
  send(event: UserEvent, mayMoveFocus = false): void {
    if (!this.state.outcome) this.input.send(event, mayMoveFocus);
  }

  /** Undefined from a program that is too busy to answer. */
  snapshot(): Promise<Snapshot | undefined> {
    return new Promise((resolve) => {
      this.onSnapshot = resolve;
      if (this.state.outcome || !this.run.send({ type: 'snapshot' })) resolve(undefined);
      else setTimeout(() => resolve(undefined), snapshotTime);
    });
  }

  noteImage(use: ImageUse): void {
    const { images } = this.state;
    const isSame = ({ name, isFieldValue }: ImageUse): boolean =>
      name === use.name && isFieldValue === use.isFieldValue;
    if (!images.some(isSame)) this.store.setState({ images: [...images, use].slice(-imagesListed) });
  }

  stop(): void {
    this.run.stop();
  }

  dispose(): void {
    this.input.close();
    this.run.dispose();
  }

  private receive(message: RuntimeMessage): void {
    if (message.type === 'update') this.apply(message);
    else if (message.type === 'snapshot') this.onSnapshot?.(message.snapshot);
    else if (message.type === 'started') {
      if (message.text !== undefined) this.generated = { path: message.path, text: message.text };
      this.store.setState({ hasStarted: true });
    } else {
      this.input.close();
      this.store.setState({ outcome: message.outcome });
    }
  }

  private apply(update: Update): void {
    this.screen.apply(update);
    this.input.acknowledge(update);
    if (update.isIdle && this.input.isCaughtUp) this.observer?.settled();
    this.store.setState(withUpdate(this.state, update, this.screen));
    // React draws the update in a microtask, so by the next one the focus is where held keys belong.
    queueMicrotask(() => void this.input.release());
  }
}
