import { FatalError, RuntimeError } from '../../values/errors';
import type { Value } from '../../values/value';
import type { Runtime } from '../runtime';
import type { Code, Label, Recovery, Step } from './code';
import { Frame } from './frame';
import type { Request, Signal, Task } from './task';

const maximumHeight = 100_000;

/** Runs steps on an explicit stack, so that a program can pause, or be stopped, between any two of them. */
export class Machine {
  /** Undefined once the program has ended. */
  frame: Frame | undefined;
  /** What the last call returned. */
  results: readonly Value[] = [];
  /** Set when `run` returned because a task waits for it. */
  waiting: Promise<void> | undefined;
  private reply: unknown;
  private rejection: { error: unknown } | undefined;

  constructor(readonly runtime: Runtime) {}

  /** Throws an error that the program does not handle, and leaves the stack as it was then. */
  run(budget: number): void {
    this.waiting = undefined;
    for (let left = budget; left > 0;) {
      try {
        for (let frame; left > 0; left--) {
          if (!(frame = this.frame) || this.waiting) return;
          (frame.steps[frame.next++] as Step)(frame);
        }
      } catch (error) {
        left--;
        this.recover(error);
      }
    }
  }

  call(code: Code, values: readonly Value[]): void {
    if (this.frame && this.frame.height >= maximumHeight) {
      throw new FatalError(
        `Calls nest more than ${maximumHeight} deep: ${code.name}() may recurse without end.`,
      );
    }
    this.frame = new Frame(this, code, code.steps, code.enter(values), this.frame);
  }

  /** Runs a task on behalf of `code`. What it returns, if anything, becomes the `results`. */
  start(task: Task<readonly Value[] | void>, code: Code): void {
    this.frame = new Frame(this, code, this.taskSteps, [], this.frame);
    this.frame.task = task;
  }

  /** Leaves the dialogs of the running function until `depth` blocks remain, and gives that frame. */
  unwind(from: Frame, depth: number): Frame {
    let frame = from;
    while (frame.caller && (frame.task || frame.depth > depth)) {
      frame.task?.return(undefined);
      frame = frame.caller;
    }
    return (this.frame = frame);
  }

  jump(from: Frame, label: Label): void {
    this.unwind(from, label.depth).next = label.step;
  }

  /** Ends the control block at `depth`; its dialog goes on with the signal. */
  endBlock(from: Frame, depth: number, signal?: Signal): void {
    this.frame = this.unwind(from, depth).caller;
    this.reply = signal;
  }

  /** The frames of 4GL code, innermost first. */
  *stack(): Generator<Frame> {
    let shown: Value[] | undefined;
    for (let frame = this.frame; frame; frame = frame.caller) {
      if (frame.task || frame.cells === shown) continue;
      shown = frame.cells;
      yield frame;
    }
  }

  /** The first step resumes a task; the second does so with the results of the function that it called. */
  private readonly taskSteps: readonly Step[] = [
    (frame) => this.resume(frame, this.reply),
    (frame) => this.resume(frame, this.results),
  ];

  private resume(frame: Frame, reply: unknown): void {
    const { rejection } = this;
    this.rejection = undefined;
    const outcome = rejection ? frame.task?.throw(rejection.error) : frame.task?.next(reply);
    if (outcome && !outcome.done) return this.serve(frame, outcome.value);
    this.results = (outcome?.value as readonly Value[] | undefined) ?? [];
    this.frame = frame.caller;
  }

  private serve(frame: Frame, request: Request): void {
    frame.next = request.kind === 'call' ? 1 : 0;
    if (request.kind === 'call') this.call(request.code, request.values);
    else if (request.kind === 'block') {
      const { code, cells, label } = request.entry;
      this.frame = Object.assign(new Frame(this, code, code.steps, cells, frame), {
        next: label.step,
        depth: label.depth,
      });
    } else if (request.kind === 'wait') {
      this.waiting = request.promise.then(
        (reply) => void (this.reply = reply),
        (error: unknown) => void (this.rejection = { error }),
      );
    }
  }

  private recover(error: unknown): void {
    if (!(error instanceof RuntimeError) || !error.isTrappable) throw error;
    let owner = this.frame;
    const recoveryAt = (frame: Frame): Recovery | undefined =>
      frame.task ? undefined : frame.code.sites[frame.next - 1]?.recovery;
    while (owner && (recoveryAt(owner)?.action ?? 'raise') === 'raise') owner = owner.caller;
    const recovery = owner && recoveryAt(owner);
    if (!owner || recovery?.action !== 'jump') throw error;
    for (let frame = this.frame; frame && frame !== owner; frame = frame.caller)
      frame.task?.return(undefined);
    this.runtime.noteError(error);
    this.jump(owner, recovery.label);
    if (recovery.handler) this.call(recovery.handler, []);
  }
}
