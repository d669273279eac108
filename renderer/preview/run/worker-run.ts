import type { FrontEndMessage, Outcome, RuntimeMessage } from '../../../core/dialog/protocol';
import type { RunRequest } from '../../../core/dialog/run-request';
import { messageOf } from '../../../core/host/failure';
import type { ProjectEnvironment } from '../../document/project-environment';
import type { FromWorker, ToWorker } from './worker-messages';

/** How long a run may take to stop by itself. One long SQL statement cannot be interrupted. */
const stopTime = 1500;
const stopTick = 100;

const runs = new Map<number, WorkerRun>();
let worker: Worker | undefined;
let lastRun = 0;

/** The worker is kept between runs, so that only the first pays for loading the runtime and SQLite. */
function post(message: ToWorker): void {
  if (!worker) {
    worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => runs.get(data.run)?.receive(data);
    worker.onerror = ({ message }) => {
      const problem = { code: null, message: `The runtime failed: ${message ?? 'it could not be loaded'}.` };
      endWorker({ reason: 'failed', problem, stack: [] });
    };
  }
  worker.postMessage(message);
}

function endWorker(outcome: Outcome): void {
  worker?.terminate();
  worker = undefined;
  const ended = [...runs.values()];
  runs.clear();
  for (const run of ended) run.outlive(outcome);
}

/** The page's end of a run in the worker. */
export class WorkerRun {
  private readonly id = ++lastRun;
  private hasBegun = false;
  private hasEnded = false;
  private isDisposed = false;
  private stopTimer?: number;

  constructor(
    private readonly request: RunRequest,
    private readonly environment: ProjectEnvironment,
    private readonly listener: (message: RuntimeMessage) => void,
  ) {
    this.start();
  }

  private start(): void {
    runs.set(this.id, this);
    post({ type: 'start', run: this.id, request: this.request, environment: this.environment.id });
  }

  /** False when the worker that held the run is gone. */
  send(message: FrontEndMessage): boolean {
    if (runs.has(this.id)) post({ type: 'message', run: this.id, message });
    return runs.has(this.id);
  }

  stop(): void {
    if (this.hasEnded || !this.send({ type: 'stop' })) return;
    // Counted in ticks, so that a busy page reads the run's answer before it gives the worker up.
    const wait = (left: number): void => {
      if (left > 0) this.stopTimer = window.setTimeout(wait, stopTick, left - stopTick);
      else endWorker({ reason: 'stopped' });
    };
    if (this.stopTimer === undefined) wait(stopTime);
  }

  dispose(): void {
    this.isDisposed = true;
    if (!this.hasEnded) this.stop();
    else if (runs.delete(this.id)) post({ type: 'forget', run: this.id });
  }

  /** The worker is gone. A run that only waited behind a stuck one starts in the next worker. */
  outlive(outcome: Outcome): void {
    if (outcome.reason === 'stopped' && !this.hasBegun && this.stopTimer === undefined) this.start();
    else if (!this.hasEnded)
      this.receive({ type: 'message', run: this.id, message: { type: 'end', outcome } });
  }

  receive(data: FromWorker): void {
    if (data.type === 'question') return void this.answer(data);
    this.hasBegun = true;
    if (data.message.type === 'end') {
      this.hasEnded = true;
      clearTimeout(this.stopTimer);
    }
    if (this.isDisposed) this.dispose();
    else this.listener(data.message);
  }

  /** From the document's own cache where it can, which makes a restart fast and shows when files change. */
  private async answer({ question, method, path }: FromWorker & { type: 'question' }): Promise<void> {
    const asker = worker;
    const { files, disk } = this.environment;
    const reading =
      method === 'readBytes' ? disk.readBytes(path) : files.settle((read) => read[method](path));
    const answer = await reading.catch((error: unknown) => ({
      failure: 'unreadable',
      message: `${path} could not be read: ${messageOf(error)}`,
    }));
    if (worker === asker && runs.has(this.id)) post({ type: 'answer', question, answer });
  }
}
