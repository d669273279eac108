import { completerDelay, type Update, type UserEvent } from '../../../core/dialog/protocol';

const incidental = new Set<UserEvent['kind']>(['pause', 'scroll', 'screen-size']);

/**
 * Keeps what the user does in order. After a Tab, only the program knows which field the next key belongs
 * to, so keys and clicks are held until it has answered, and are then played to the controls.
 */
export class InputOrder {
  /** The last event that the user made; the others only follow from scrolling, resizing or a pause. */
  lastByUser = 0;
  private sent = 0;
  private acknowledged = 0;
  /** The last event that may move the focus, and the last after which the program was seen waiting. */
  private moved = 0;
  private rested = -1;
  private readonly held: (() => void)[] = [];
  private isReleasing = false;
  private isPlaying = false;
  private pauseTimer?: number;

  constructor(private readonly post: (sequence: number, event: UserEvent) => void) {}

  /** Whether the runtime has taken every event, so that its text for the focused field is the newest. */
  get isCaughtUp(): boolean {
    return this.acknowledged === this.sent;
  }

  /** Whether the runtime's focus is final for the events sent. */
  get isFocusKnown(): boolean {
    return this.rested >= this.moved;
  }

  /** Whether a key must wait its turn. */
  get mustHold(): boolean {
    return !this.isPlaying && (this.held.length > 0 || !this.isFocusKnown);
  }

  hold(play: () => void): void {
    this.held.push(play);
  }

  /** Runs `act` now if the program has answered everything sent, and otherwise as soon as it has. */
  whenAnswered(act: () => void): void {
    this.moved = this.sent;
    if (this.isFocusKnown && !this.mustHold) act();
    else if (this.isPlaying) this.held.unshift(act);
    else this.hold(act);
  }

  send(event: UserEvent, mayMoveFocus: boolean): void {
    if (this.held.length > 0 && !this.isPlaying) return this.hold(() => this.send(event, mayMoveFocus));
    this.sent++;
    if (!incidental.has(event.kind)) {
      this.lastByUser = this.sent;
      if (mayMoveFocus || event.kind !== 'edit') this.moved = this.sent;
      clearTimeout(this.pauseTimer);
    }
    this.post(this.sent, event);
  }

  /** Tells the program when typing has stopped, unless something else is sent first. */
  awaitPause(): void {
    clearTimeout(this.pauseTimer);
    this.pauseTimer = window.setTimeout(() => this.send({ kind: 'pause' }, false), completerDelay);
  }

  acknowledge({ acknowledged, isIdle }: Update): void {
    this.acknowledged = acknowledged;
    if (isIdle) this.rested = acknowledged;
  }

  /** Plays what was held, as far as the next event that the program must answer first. */
  async release(): Promise<void> {
    if (this.isReleasing) return;
    this.isReleasing = true;
    try {
      while (this.held.length > 0 && this.isFocusKnown) {
        this.isPlaying = true;
        this.held.shift()?.();
        this.isPlaying = false;
        // Lets React draw what the key did, such as opening a list, before the next one.
        await Promise.resolve();
      }
    } finally {
      this.isReleasing = this.isPlaying = false;
    }
  }

  close(): void {
    clearTimeout(this.pauseTimer);
    this.held.length = 0;
  }
}
