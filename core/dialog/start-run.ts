import { messageOf } from '../host/failure';
import { ProgramExit } from '../program/library/program-commands';
import type { Runtime } from '../program/runtime';
import { RuntimeError } from '../values/errors';
import { prepareRun } from './prepare-run';
import type { FrontEndMessage, Outcome, Snapshot } from './protocol';
import type { RunHost, RunRequest, StartRun } from './run-request';
import { takeSnapshot } from './view/snapshot';

/** How long a busy program keeps messages waiting, and how often its progress is shown, in ms. */
const slice = 25;
const progressInterval = 100;
/** How many steps run between two looks at the clock. */
const stepsPerTurn = 2000;
/** So many lines of DISPLAY are sent without waiting for the next progress. */
const outputBatch = 10_000;
const maximumStack = 50;

export const startRun: StartRun = (request, host) => {
  const run = new ProgramRun(request, host);
  void run.start();
  return run;
};

class ProgramRun {
  private runtime?: Runtime;
  private hasEnded = false;
  /** What came before the program had compiled. */
  private readonly early: FrontEndMessage[] = [];
  private readonly host: RunHost;

  constructor(
    private readonly request: RunRequest,
    host: RunHost,
  ) {
    this.host = {
      files: host.files,
      memory: host.memory,
      loadSql: () => host.loadSql(),
      delay: (time) => host.delay(time),
      post: (message) => {
        if (!this.hasEnded || message.type === 'snapshot') host.post(message);
      },
    };
  }

  send(message: FrontEndMessage): void {
    const { runtime } = this;
    if (message.type === 'stop') this.end({ reason: 'stopped' });
    else if (message.type === 'snapshot') this.host.post({ type: 'snapshot', snapshot: this.snapshot() });
    else if (!runtime) this.early.push(message);
    else runtime.events.push(message.sequence, message.event);
  }

  async start(): Promise<void> {
    try {
      const prepared = await prepareRun(this.request, this.host);
      if ('problems' in prepared) return this.end({ reason: 'not-started', problems: prepared.problems });
      if (this.hasEnded) return;
      const { runtime, generated } = prepared;
      this.host.post({ type: 'started', path: runtime.program.main.path, text: generated });
      this.runtime = runtime;
      for (const message of this.early.splice(0)) this.send(message);
      await this.execute(runtime);
    } catch (error) {
      this.end(
        error instanceof ProgramExit ? { reason: 'finished', status: error.status } : this.failure(error),
      );
    }
  }

  /** A run that never got as far as the user's place passes it on to the next. */
  private snapshot(): Snapshot {
    const unused = this.runtime ? this.runtime.resume : this.request.resume;
    return unused ?? takeSnapshot(this.runtime?.ui.dialogs.findLast(({ parts }) => parts.length > 0));
  }

  private async execute({ machine, presenter, events }: Runtime): Promise<void> {
    let [paused, shown] = [Date.now(), Date.now()];
    while (machine.frame && !this.hasEnded) {
      machine.run(stepsPerTurn);
      if (machine.waiting) {
        const wasIdle = events.isIdle;
        // What a program shows before it sleeps must not wait for it to wake.
        if (events.isSleeping) this.host.post(presenter.update(false));
        await machine.waiting;
        if (wasIdle) paused = shown = Date.now();
      }
      const hasBatch = presenter.output.length >= outputBatch;
      if (Date.now() - paused < slice && !hasBatch) continue;
      if (Date.now() - shown >= progressInterval || hasBatch) {
        this.host.post(presenter.update(false));
        shown = Date.now();
      }
      await this.host.delay(0);
      paused = Date.now();
    }
    this.end({ reason: 'finished', status: 0 });
  }

  private failure(error: unknown): Outcome {
    const { runtime } = this;
    const frames = [];
    for (const frame of runtime?.machine.stack() ?? []) if (frames.push(frame) >= maximumStack) break;
    const stack = runtime
      ? frames.map((frame) => ({ name: frame.code.name, ...runtime.placeOf(frame) }))
      : [];
    const [at] = stack;
    const isOurs = !(error instanceof RuntimeError || error instanceof RangeError);
    const message = isOurs ? `Formwright itself failed here: ${messageOf(error)}` : messageOf(error);
    const place = at && { path: at.path, line: at.line, column: at.column };
    return {
      reason: 'failed',
      problem: { code: error instanceof RuntimeError ? error.code : null, message, at: place },
      stack,
    };
  }

  private end(outcome: Outcome): void {
    const { runtime, host } = this;
    if (this.hasEnded) return;
    let told = outcome;
    try {
      if (runtime) host.post(runtime.presenter.update(false));
    } catch (error) {
      told = this.failure(error);
    }
    host.post({ type: 'end', outcome: told });
    this.hasEnded = true;
    runtime?.databases.closeAll();
  }
}
