import { type Task, waitFor } from '../program/machine/task';
import type { UserEvent } from './protocol';

/** In seconds. `setTimeout` fires at once for more than some weeks. */
const longestDelay = 86_400;

/** The user's events in the order that they came, and the clock that timers go by. */
export class EventQueue {
  /** The sequence number of the last event taken. */
  acknowledged = 0;
  /** Why that event had no effect. */
  refusal?: string;
  /** Whether the program waits for the user, or in a SLEEP. */
  isIdle = false;
  isSleeping = false;
  /** The virtual clock, in seconds. Beside a real one, it shows what a replay of the run would. */
  elapsed = 0;
  /** How long a script must wait in all, for the timers to fire that a real clock has fired. */
  waited = 0;
  /** How much of that it must have waited before the last event. */
  waitedBeforeEvent = 0;
  /** Seconds that scripts have let pass. */
  private granted = 0;
  private readonly queue: { sequence: number; event: UserEvent }[] = [];
  private wake?: () => void;
  private hasScrolled = false;

  constructor(
    private readonly isVirtual: boolean,
    private readonly delay: (milliseconds: number) => Promise<void>,
    private readonly onIdle: () => void,
  ) {}

  /** In seconds. */
  get now(): number {
    return this.isVirtual ? this.elapsed : Date.now() / 1000;
  }

  /** What TODAY and CURRENT go by. */
  get date(): Date {
    return new Date(Date.now() + (this.isVirtual ? this.elapsed * 1000 : 0));
  }

  push(sequence: number, event: UserEvent): void {
    this.queue.push({ sequence, event });
    this.isIdle = false;
    this.wake?.();
  }

  /** The rest of the event being handled, to come next. */
  putBack(event: UserEvent): void {
    this.queue.unshift({ sequence: this.acknowledged, event });
  }

  /** Moves the virtual clock on to where a timer is due. */
  reach(due: number): void {
    this.waited += Math.max(due - this.elapsed, 0);
    this.elapsed = Math.max(due, this.elapsed);
  }

  /** Likewise, for time that passed before the event being handled. */
  pauseUntil(time: number): void {
    if (time <= this.elapsed) return;
    this.reach(time);
    this.waitedBeforeEvent = this.waited;
  }

  *sleep(seconds: number): Task {
    this.elapsed += seconds;
    if (this.isVirtual) {
      this.granted = Math.max(this.granted, this.elapsed);
      return;
    }
    this.isSleeping = true;
    yield* waitFor(this.realDelay(seconds));
    this.isSleeping = false;
  }

  /** The next event, or undefined when `deadline` comes first. */
  *next(deadline = Infinity): Task<UserEvent | undefined> {
    for (;;) {
      if (this.isVirtual) this.elapsed = Math.max(this.elapsed, Math.min(this.granted, deadline));
      if (this.now >= deadline && (this.isVirtual || this.queue.length === 0)) return undefined;
      const head = this.queue.shift();
      if (head) {
        this.acknowledged = head.sequence;
        this.refusal = undefined;
        this.hasScrolled = head.event.kind === 'scroll';
        if (head.event.kind !== 'wait') return head.event;
        if (this.isVirtual) this.granted += head.event.seconds;
        continue;
      }
      // The lists of a form all ask for rows at once, and one update should answer them all.
      if (this.hasScrolled) {
        this.hasScrolled = false;
        yield* waitFor(this.delay(0));
        continue;
      }
      const arrival = new Promise<void>((resolve) => (this.wake = resolve));
      this.isIdle = true;
      this.onIdle();
      const isTimed = !this.isVirtual && deadline !== Infinity;
      yield* waitFor(isTimed ? Promise.race([arrival, this.realDelay(deadline - this.now)]) : arrival);
      this.isIdle = false;
    }
  }

  private realDelay(seconds: number): Promise<void> {
    return this.delay(Math.min(seconds, longestDelay) * 1000);
  }
}
