import type { FrontEndMessage, Outcome, RuntimeMessage } from '../../../core/dialog/protocol';
import type { RunRequest } from '../../../core/dialog/run-request';
import { messageOf } from '../../../core/host/failure';
import type { ProjectEnvironment } from '../../document/project-environment';
import type { FromWorker, ToWorker } from './worker-messages';

/** How long the worker may take to answer. One long SQL statement cannot be interrupted. */
const answerTime = 1500;
const answerTick = 100;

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

/** Ends the worker soon, unless the returned function is called first. */
function awaitAnswer(): () => void {
  let left = answerTime;
  // Counted in ticks, so that a busy page reads the answer before it gives the worker up.
  const timer = setInterval(() => (left -= answerTick) <= 0 && endWorker({ reason: 'stopped' }), answerTick);
  return () => clearInterval(timer);
}

/** The page's end of a run in the worker. */
export class WorkerRun {
  private readonly id = ++lastRun;
  private hasBegun = false;
  private hasEnded = false;
  private isDisposed = false;
  private isStopping = false;
  private endWaiting?: () => void;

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
    this.awaitBeginning();
  }

  /** The run that this one is to replace may be stuck, and would keep it waiting for ever. */
  private awaitBeginning(): void {
    if (this.hasBegun || this.isStopping) return;
    this.endWaiting?.();
    const hasRival = [...runs.values()].some((other) => other.hasBegun && !other.hasEnded);
    if (hasRival) this.endWaiting = awaitAnswer();
  }

  /** False when the worker that held the run is gone. */
  send(message: FrontEndMessage): boolean {
    if (runs.has(this.id)) post({ type: 'message', run: this.id, message });
    return runs.has(this.id);
  }

  stop(): void {
    if (this.hasEnded || this.isStopping || !this.send({ type: 'stop' })) return;
    this.isStopping = true;
    this.endWaiting?.();
    this.endWaiting = awaitAnswer();
  }

  dispose(): void {
    this.isDisposed = true;
    if (!this.hasEnded) this.stop();
    else if (runs.delete(this.id)) post({ type: 'forget', run: this.id });
  }

  /** The worker is gone. A run that only waited behind a stuck one starts in the next worker. */
  outlive(outcome: Outcome): void {
    this.endWaiting?.();
    if (outcome.reason === 'stopped' && !this.hasBegun && !this.isStopping) this.start();
    else if (!this.hasEnded)
      this.receive({ type: 'message', run: this.id, message: { type: 'end', outcome } });
  }

  receive(data: FromWorker): void {
    if (!this.isStopping) this.endWaiting?.();
    if (data.type === 'question') return void this.answer(data);
    this.hasBegun = true;
    if (data.message.type === 'end') {
      this.hasEnded = true;
      this.endWaiting?.();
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
    if (worker !== asker || !runs.has(this.id)) return;
    post({ type: 'answer', question, answer });
    this.awaitBeginning();
  }
}
