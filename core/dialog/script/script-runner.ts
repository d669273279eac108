import { fieldTypeOf } from '../../form/catalog/item-types';
import { dirname } from 'pathe';
import { isField } from '../../form/tree/form-node';
import { FileCache } from '../../resources/file-cache';
import { describeImageSource, lookUpImage } from '../../resources/images/look-up-image';
import type { Outcome, RuntimeMessage, ScreenSize, Update, UserEvent } from '../protocol';
import type { Run, RunHost, RunRequest } from '../run-request';
import { Screen } from '../screen';
import { startRun } from '../start-run';
import { checkExpectation, findButton } from './expectations';
import { findField, findList, findPage, itemsOf, StepFailure, widgetNode } from './find-on-screen';
import type { Step } from './parse-script';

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
    const { screen } = this;
    const [name = '', operand = '', mode] = step.operands;
    if (this.outcome) throw new StepFailure('The program has ended.');
    switch (step.verb) {
      case 'focus': {
        const refusal = await this.send({ kind: 'focus', field: findField(screen, name).id });
        return void (refusal && this.observer.ignored?.(step, refusal));
      }
      case 'type':
        await this.demand({ kind: 'type', text: name });
        return this.demand({ kind: 'pause' });
      case 'set':
        return this.set(name, operand);
      case 'page':
        return this.demand({ kind: 'page', page: findPage(screen, name).id });
      case 'row':
      case 'select':
        return this.demand({
          kind: 'row',
          list: findList(screen, name).id,
          row: Number(operand) - 1,
          select: mode as 'toggle' | 'extend' | undefined,
        });
      case 'toggle':
      case 'drag':
      case 'double-click':
        return this.demand({ kind: step.verb, list: findList(screen, name).id, row: Number(operand) - 1 });
      case 'columns':
        return this.demand({
          kind: 'move-columns',
          fields: step.operands.map((each) => findField(screen, each).id),
        });
      case 'column':
        return this.demand({
          kind: 'hide-column',
          field: findField(screen, name).id,
          hidden: operand === 'hidden',
        });
      case 'screen':
        return this.demand({ kind: 'screen-size', size: name as ScreenSize });
      case 'hover':
        return this.demand({
          kind: 'drag-over',
          list: findList(screen, name).id,
          row: Number(operand) - 1,
          isOnto: mode === 'onto',
          isCopy: step.operands[3] === 'copy',
        });
      case 'drop':
        return this.demand({ kind: 'drag-end', isDropped: name === 'here' });
      case 'sort': {
        const { id } = findField(screen, name);
        return this.demand({
          kind: 'sort',
          list: screen.listOf(id)?.id ?? id,
          field: operand === 'none' ? undefined : id,
          descending: operand === 'descending',
        });
      }
      case 'button': {
        const node = findButton(screen, name);
        return this.demand(
          isField(node)
            ? { kind: 'button', field: node.id }
            : { kind: 'action', name: node.attributes.action ?? name },
        );
      }
      case 'key':
        return this.demand({ kind: 'key', key: name });
      case 'action':
        return this.demand({ kind: 'action', name });
      case 'pick':
        return this.demand({ kind: 'pick', text: name });
      case 'wait':
        return this.demand({ kind: 'wait', seconds: Number(name) });
    }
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
