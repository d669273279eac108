import { runBlock, type Signal, type Task } from '../../program/machine/task';
import type { Runtime } from '../../program/runtime';
import { addTo } from '../../text/add-to';
import { didYouMean } from '../../text/nearest-name';
import { RuntimeError } from '../../values/errors';
import { ObjectValue } from '../../values/value';
import {
  type BlockSpec,
  type DialogSpec,
  type FieldName,
  parseFieldName,
  type PartSpec,
  writeFieldName,
} from '../dialog-spec';
import type { Field } from '../ui/field';
import type { Form } from '../ui/form';
import type { UiNode } from '../ui/ui-node';
import type { Window } from '../ui/user-interface';
import { Actions } from './actions';
import type { Drag } from './drag';
import { flagOf, Part } from './part';
import type { Slot } from './slot';

/** Drops the blocks that were still to run: a control instruction, or a failed check that holds the focus in `slot`. */
export class Redirect extends Error {
  constructor(readonly signal: Signal | { readonly verb: 'stay'; readonly slot?: Slot }) {
    super(signal.verb);
  }
}

/** `leaving` lasts while the AFTER blocks run, any of which may still keep the user there. */
type Presence = 'outside' | 'inside' | 'leaving';

/** The state of an interactive statement. The files beside this one move it on. */
export class Dialog extends ObjectValue {
  readonly className = 'ui.dialog';
  readonly parts: Part[] = [];
  readonly actions = new Actions(this);
  readonly window?: Window;
  readonly form?: Form;
  slot?: Slot;
  /** A BUTTON that has the focus. `slot` is then where the focus came from. */
  button?: UiNode;
  readonly presence: Record<'part' | 'row' | 'field', Presence> = {
    part: 'outside',
    row: 'outside',
    field: 'outside',
  };
  hasEnded = false;
  /** What a method asked for, to be done when the block ends. */
  pending?: Redirect['signal'];
  /** The state of the current field's editor. */
  editor: { isSelected: boolean; isTouched: boolean; caret?: number; completed?: string } = {
    isSelected: true,
    isTouched: false,
  };
  /** The first of the two entries that VERIFY asks for. */
  firstEntry?: { readonly slot: Slot; readonly text: string };
  /** Grows when data may have changed, so that what is derived from it is computed again. */
  version = 0;
  drag?: Drag;
  /** Its node in the tree, once the program has looked for one. */
  node?: UiNode;
  /** The option of a MENU that has the focus. */
  option?: string;
  /** What the find action last looked for, in lower case. */
  sought?: string;
  readonly isUnbuffered: boolean;
  readonly followsFormOrder: boolean;
  private readonly allSlots: Slot[] = [];
  private readonly slotsByColumn = new Map<string, Slot[]>();
  private readonly fieldBlocks = new Map<Slot, Map<string, BlockSpec>>();

  constructor(
    readonly runtime: Runtime,
    readonly spec: DialogSpec,
    /** Asks the user for a text in a window of its own. Nothing means that they cancelled. */
    readonly ask: (question: string) => Task<string | undefined>,
    readonly isDynamic = false,
  ) {
    super();
    const { options, window } = runtime.ui;
    const attributes =
      spec.form === 'dialog' ? spec.attributes : (spec.parts[0]?.attributes ?? spec.attributes);
    this.window = window;
    this.form = window?.form;
    this.isUnbuffered = isDynamic || flagOf(attributes, 'unbuffered', options.isUnbuffered);
    this.followsFormOrder = flagOf(attributes, 'field order form', options.followsFormOrder);
    for (const part of spec.parts) this.addPart(part);
    for (const block of spec.blocks) this.actions.addBlock(block);
    this.actions.addAutomatic();
  }

  get part(): Part | undefined {
    return this.slot?.part;
  }

  get isSingular(): boolean {
    return this.spec.form !== 'dialog';
  }

  /** Whether Tab from the last field accepts it, as it does a lone INPUT or CONSTRUCT without INPUT WRAP. */
  get endsAfterLastField(): boolean {
    return this.isSingular && !this.parts[0]?.rows && !this.runtime.ui.options.wraps;
  }

  get slots(): readonly Slot[] {
    return this.allSlots;
  }

  /** The last, if the field is bound twice. */
  slotOf(field: Field): Slot | undefined {
    return this.slotsByColumn.get(field.column)?.findLast((slot) => slot.field === field);
  }

  addPart(spec: PartSpec): Part {
    const { ui, context } = this.runtime;
    const part = new Part(spec, ui.form, context, this.isSingular, ui.lastList.nextCount);
    this.parts.push(part);
    for (const slot of part.slots) {
      this.allSlots.push(slot);
      addTo(this.slotsByColumn, slot.field.column, slot);
    }
    for (const block of spec.blocks) {
      this.actions.addBlock(block, part);
      if (!/^(on change|\w+ field)$/.test(block.event)) continue;
      for (const name of block.names) {
        // A block may name a field of the form that this dialog leaves out; it then never runs.
        const slots = this.match(parseFieldName(name), part);
        if (slots.length === 0 && !ui.form.find(parseFieldName(name)))
          throw new RuntimeError(-1129, this.describeMissing(name));
        for (const slot of slots.slice(0, name.endsWith('*') ? undefined : 1)) {
          this.fieldBlocks.set(
            slot,
            (this.fieldBlocks.get(slot) ?? new Map<string, BlockSpec>()).set(block.event, block),
          );
        }
      }
    }
    return part;
  }

  /** The slots that a name fits, those of the current sub-dialog first. */
  match({ prefix, name }: FieldName, only?: Part): Slot[] {
    const fits = ({ field, part }: Slot): boolean =>
      part === (only ?? part) &&
      (!prefix || part.name === prefix || (this.form?.isPrefixOf(prefix, field) ?? false));
    if (name === '*') return (only ?? this).slots.filter(fits);
    const named = this.slotsByColumn.get(name)?.filter(fits) ?? [];
    return named.sort((a, b) => Number(b.part === this.part) - Number(a.part === this.part));
  }

  /** One slot for a name, and all that fit for `*`. */
  resolve(names: readonly FieldName[], code = -1373): Slot[] {
    return names.flatMap((name) => {
      const slots = this.match(name);
      if (slots.length === 0) throw new RuntimeError(code, this.describeMissing(writeFieldName(name)));
      return name.name === '*' ? slots : slots.slice(0, 1);
    });
  }

  /** Runs the block for an event of the dialog, of a part or of a field, if the program has one. */
  *fire(event: string, subject?: Part | Slot): Task {
    const slot = subject && 'field' in subject ? subject : undefined;
    const part = subject && 'field' in subject ? subject.part : subject;
    const block = slot
      ? this.fieldBlocks.get(slot)?.get(event)
      : (part?.spec ?? this.spec).blocks.find((each) => each.event === event);
    const partName = this.isDynamic && !this.isSingular ? part?.name : undefined;
    if (block || this.isDynamic) yield* this.run(block, event, slot?.field.column ?? partName);
    else if (this.runtime.request.isInspected && slot?.part.kind !== 'display-array') {
      const title = `${event.toUpperCase()} ${slot?.field.column ?? ''}`.trim();
      this.runtime.presenter.trace.push({ block: title, path: '', line: 0 });
    }
  }

  *run(block: BlockSpec | undefined, event: string, subject?: string, isValidated = true): Task {
    const { runtime } = this;
    const title = [event.toUpperCase(), subject].filter(Boolean).join(' ');
    let signal: Signal | undefined;
    if (block?.entry) {
      runtime.trace(title, block.entry.code.module, block.at ?? 0);
      signal = yield* runBlock(block.entry);
    } else if (block?.handler) block.handler();
    else yield { kind: 'trigger', name: title };
    this.refresh(this.isUnbuffered && isValidated);
    const asked = signal && signal.verb !== 'continue' ? signal : (this.pending ?? signal);
    this.pending = undefined;
    // CONTINUE only ends its block, except where the dialog was about to end.
    if (asked && (asked.verb !== 'continue' || /^after (input|construct|display|dialog)$/.test(event)))
      throw new Redirect(asked);
  }

  /** Follows what the program may have done to its variables. */
  private refresh(showsVariables: boolean): void {
    this.version++;
    for (const part of this.parts) {
      const { rows } = part;
      if (rows) rows.rowBeforeRemoval = undefined;
      if (rows?.tree) rows.rearrange();
      const isLeaving = part === this.part && this.presence.row === 'leaving';
      if (rows && !isLeaving && (rows.current > rows.count || rows.current < 1)) rows.moveTo(rows.current);
      if (showsVariables || (rows && (part !== this.part || part.kind === 'display-array'))) part.pull();
    }
  }

  /** Shows the error of a failed check and holds the focus. */
  reject(code: number, slot?: Slot): never {
    this.runtime.showError(code);
    throw new Redirect({ verb: 'stay', slot });
  }

  private describeMissing(name: string): string {
    return `It is ${name}.${didYouMean(
      parseFieldName(name).name,
      this.slots.map(({ field }) => field.column),
    )}`;
  }
}
