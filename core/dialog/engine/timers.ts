import { toDouble } from '../../values/number';
import type { BlockSpec } from '../dialog-spec';
import type { EventQueue } from '../event-queue';
import type { UserEvent } from '../protocol';
import type { Dialog } from './dialog';

export interface Timer {
  readonly block: BlockSpec;
  readonly seconds: number;
  /** By the clock of the run. */
  due: number;
  /** By the clock of a replay, which has only the time that a recording waits. */
  virtualDue: number;
}

/** A recording notes the user's pauses in eighths of a second, whose sums a double holds exactly. */
const pauseStep = 1 / 8;

const isIdleTimer = ({ block }: Timer): boolean => block.event === 'on idle';

/** The ON IDLE and ON TIMER blocks of a dialog. They fire in the order that a replay of the run would give them. */
export class Timers {
  private readonly all: readonly Timer[];
  private readonly events: EventQueue;

  constructor({ spec, parts, runtime }: Dialog) {
    this.events = runtime.events;
    this.all = [spec, ...parts.map((part) => part.spec)]
      .flatMap(({ blocks }) => blocks)
      .filter(({ event }) => event === 'on idle' || event === 'on timer')
      .map((block) => ({
        block,
        seconds: toDouble(block.values[0] ?? null, runtime.context) ?? 0,
        due: 0,
        virtualDue: 0,
      }))
      .filter(({ seconds }) => seconds > 0);
    for (const timer of this.all) this.restart(timer);
  }

  get next(): Timer | undefined {
    return this.all.toSorted((a, b) => a.virtualDue - b.virtualDue)[0];
  }

  restart(timer: Timer): void {
    timer.due = this.events.now + timer.seconds;
    timer.virtualDue = this.events.elapsed + timer.seconds;
  }

  /** When the user acts decides whether ON IDLE or ON TIMER comes next, so a replay must pause as long. */
  beforeEvent(event: UserEvent): void {
    const { events, next, rival } = this;
    if (!rival || !next || !isRecorded(event)) return;
    const virtualNow = rival.virtualDue - (rival.due - events.now);
    const latest = next.virtualDue - pauseStep;
    events.pauseUntil(Math.floor(Math.min(virtualNow, latest) / pauseStep) * pauseStep);
  }

  afterEvent(event: UserEvent): void {
    if (this.rival && !isRecorded(event)) return;
    for (const timer of this.all.filter(isIdleTimer)) this.restart(timer);
  }

  /** The ON TIMER of a dialog that has an ON IDLE too. */
  private get rival(): Timer | undefined {
    return this.all.some(isIdleTimer) ? this.all.find((timer) => !isIdleTimer(timer)) : undefined;
  }
}

function isRecorded({ kind }: UserEvent): boolean {
  return kind !== 'pause' && kind !== 'scroll';
}
