import type { UserEvent } from '../../../core/dialog/protocol';
import { ScriptRecorder } from '../../../core/dialog/script/recorder';
import type { Observer, Session } from './session';

/** What the user does in one run, with what the screen showed after each thing that was not mere typing. */
export class Recording implements Observer {
  private readonly recorder: ScriptRecorder;
  private isCheckDue = false;

  constructor(readonly session: Session) {
    this.recorder = new ScriptRecorder(session.screen);
    session.observer = this;
  }

  sent(event: UserEvent): void {
    this.recorder.record(event);
    if (!/^(scroll|screen-size)$/.test(event.kind)) this.isCheckDue = event.kind !== 'edit';
  }

  settled(): void {
    if (this.isCheckDue) this.recorder.expect();
    this.isCheckDue = false;
  }

  /** The script so far. */
  text(): string {
    const { update, outcome } = this.session.state;
    if (!outcome && update?.isIdle && this.endsInTyping()) this.recorder.expect();
    return this.recorder.text;
  }

  private endsInTyping(): boolean {
    return /(^|\n)set .*\n$/.test(this.recorder.text);
  }
}
