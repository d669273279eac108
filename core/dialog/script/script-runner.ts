import { dirname } from 'pathe';
import { fieldTypeOf } from '../../form/catalog/item-types';
import { FileCache } from '../../resources/file-cache';
import { describeImageSource, lookUpImage } from '../../resources/images/look-up-image';
import type { Outcome, RuntimeMessage, Update, UserEvent } from '../protocol';
import type { Run, RunHost, RunRequest } from '../run-request';
import { Screen } from '../screen';
import { startRun } from '../start-run';
import { checkExpectation } from './expectations';
import { findField, itemsOf, StepFailure, widgetNode } from './find-on-screen';
import type { Step } from './parse-script';
import { eventOf } from './step-events';

export interface ScriptResult {
  /** `stopped` when the steps ran out, or one failed, while the program waited for the user. */
  readonly outcome: Outcome;
  readonly failure?: { readonly step: Step; readonly reason: string };
}

export interface ScriptObserver {
  update?(update: Update): void;
  step?(step: Step): void;
  /** A step that the program ignored, as it would a user's click on a greyed field. */
  ignored?(step: Step, reason: string): void;
}

/** A front end without a window: it does what a script says, through the same messages as the preview. */
export class ScriptRunner {
  readonly screen = new Screen();
  outcome?: Outcome;
  readonly run: Run;
  private sequence = 0;
  private wake?: () => void;
  private readonly images: FileCache;

  constructor(
    private readonly request: RunRequest,
    host: Omit<RunHost, 'post'>,
    private readonly observer: ScriptObserver = {},
  ) {
    this.images = new FileCache(host.files);
    this.run = startRun(
      { ...request, clock: 'virtual' },
      { ...host, post: (message) => this.receive(message) },
    );
  }

  /** Does the steps, and then stops the program if it still runs. */
  async play(steps: readonly Step[]): Promise<ScriptResult> {
    const failure = await this.perform(steps);
    this.run.send({ type: 'stop' });
    return { outcome: this.outcome ?? { reason: 'stopped' }, failure };
  }

  /** Does the steps up to the first that fails, and leaves the program waiting. */
  async perform(steps: readonly Step[]): Promise<ScriptResult['failure']> {
    await this.idle();
    for (const step of steps) {
      if (this.outcome && this.outcome.reason !== 'finished') break;
      this.observer.step?.(step);
      try {
        await (step.verb.startsWith('expect')
          ? checkExpectation(step, this.screen, (image) => this.resolveImage(image))
          : this.act(step));
      } catch (error) {
        if (!(error instanceof StepFailure)) throw error;
        return { step, reason: error.message };
      }
    }
    return undefined;
  }

  /** Sends an event, waits until the dialog is idle, and gives why the event had no effect, if it had none. */
  async send(event: UserEvent): Promise<string | undefined> {
    if (this.outcome) return undefined;
    this.run.send({ type: 'event', sequence: ++this.sequence, event });
    await this.idle();
    return this.screen.latest?.refusal;
  }

  private receive(message: RuntimeMessage): void {
    if (message.type === 'update') {
      this.screen.apply(message);
      this.observer.update?.(message);
    } else if (message.type === 'end') this.outcome = message.outcome;
    this.wake?.();
  }

  private async idle(): Promise<void> {
    while (
      !this.outcome &&
      !(this.screen.latest?.isIdle && this.screen.latest.acknowledged === this.sequence)
    ) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  private async demand(event: UserEvent): Promise<void> {
    const refusal = await this.send(event);
    if (refusal) throw new StepFailure(refusal);
  }

  private async act(step: Step): Promise<void> {
    const [name = '', operand = ''] = step.operands;
    if (this.outcome) throw new StepFailure('The program has ended.');
    if (step.verb === 'set') return this.set(name, operand);
    const refusal = await this.send(eventOf(step, this.screen));
    if (refusal && step.verb === 'focus') this.observer.ignored?.(step, refusal);
    else if (refusal) throw new StepFailure(refusal);
    if (step.verb === 'type') await this.demand({ kind: 'pause' });
  }

  private async set(name: string, text: string): Promise<void> {
    const { screen } = this;
    const field = findField(screen, name);
    await this.demand({ kind: 'focus', field: field.id });
    if (this.outcome) return;
    const { focus, error } = screen.latest ?? {};
    if (focus?.node !== field.id) {
      const cause = error?.sequence === this.sequence ? ` ${error.text}` : '';
      throw new StepFailure(
        `The focus did not get there; it is in ${screen.node(focus?.node)?.attributes.colName ?? 'no field'}.${cause}`,
      );
    }
    const { tag, attributes } = widgetNode(field);
    const isTyped = field.attributes.dialogType === 'Construct' && attributes.queryEditable;
    if (!fieldTypeOf(tag)?.isChoice || isTyped) {
      await this.demand({ kind: 'edit', field: field.id, text });
      return this.demand({ kind: 'pause' });
    }
    const items = itemsOf(field);
    const item = items.find(({ key }) => key === text) ?? items.find((each) => each.text === text);
    return this.demand({ kind: 'choose', field: field.id, value: item?.key ?? text });
  }

  private async resolveImage(image: { name: string; isFieldValue?: boolean }): Promise<string | undefined> {
    const { project, target } = this.request;
    const { source } = await this.images.settle((files) =>
      lookUpImage({ project, files }, { ...image, directory: dirname(target.path) }),
    );
    return source && describeImageSource(source, project.root);
  }
}
