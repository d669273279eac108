import type { ValueContext } from '../../values/context';
import { FatalError, RuntimeError, unsupported } from '../../values/errors';
import { anyType, type Type } from '../../values/types';
import type { Reference, Value } from '../../values/value';
import type { Code, Evaluate, Label, Recovery, Step } from '../machine/code';
import type { Frame } from '../machine/frame';
import type { Expression } from '../syntax/ast';
import { type Module, Scope } from './module';

/** A compiled expression. */
export interface Operand {
  readonly run: Evaluate;
  /** Absent where only the run can tell. */
  readonly type?: Type;
  /** Present for a variable, a member or an element. */
  readonly place?: Evaluate<Reference>;
  readonly write?: (cells: Value[], value: Value) => void;
  /** No call can change it: a constant or a temporary. */
  readonly isStable?: boolean;
}

/** A statement that EXIT or CONTINUE can name: a loop or CASE with its labels, or a dialog with its depth. */
export interface Enclosure {
  readonly word: string;
  readonly exit?: Label;
  readonly continue?: Label;
  readonly depth?: number;
}

export function constant(value: Value, type?: Type): Operand {
  return { run: () => value, type, isStable: true };
}

/** Collects the steps of one function. */
export class Builder {
  readonly context: ValueContext;
  readonly scope = new Scope();
  readonly scopes: readonly Scope[];
  readonly enclosures: Enclosure[] = [];
  /** The labels of GOTO. */
  readonly labels = new Map<string, Label>();
  slotCount = 0;
  depth = 0;
  /** These four describe the statement being compiled. */
  at = 0;
  recovery: Recovery = { action: 'stop' };
  /** Whether a failed conversion is an error, as under TRY and WHENEVER ANY ERROR. */
  isStrict = false;
  catcher?: Label;

  constructor(
    readonly module: Module,
    readonly code: Code,
    /** Given from outside, since calls and expressions hold each other. */
    private readonly compileExpression: (builder: Builder, expression: Expression) => Operand,
  ) {
    this.context = module.program.context;
    this.scopes = [this.scope, ...module.scopes];
  }

  compile(expression: Expression): Operand {
    return this.compileExpression(this, expression);
  }

  emit(step: Step): void {
    this.code.sites.push({ at: this.at, recovery: this.recovery });
    this.code.steps.push(this.isStrict ? this.raisingFaults(step) : step);
  }

  label(): Label {
    return { step: -1, depth: this.depth };
  }

  mark(label: Label): void {
    label.step = this.code.steps.length;
  }

  jump(label: Label): void {
    this.emit(
      label.depth === this.depth
        ? (frame) => void (frame.next = label.step)
        : (frame) => frame.machine.jump(frame, label),
    );
  }

  /** Computes a value now, in a step of its own, and keeps it in a temporary. */
  hoist(compute: (frame: Frame) => Value, type?: Type): Operand {
    const slot = this.slotCount++;
    this.emit((frame) => void (frame.cells[slot] = compute(frame)));
    return { run: (cells) => cells[slot] ?? null, type, isStable: true };
  }

  stabilize(operand: Operand): Operand {
    const { run, type, isStable } = operand;
    return isStable ? operand : { ...operand, ...this.hoist((frame) => run(frame.cells), type) };
  }

  /** A mistake in the program. */
  mistake(at: number, code: number | null, message: string): Operand {
    this.module.report(at, code, message);
    return failing(new FatalError(message));
  }

  /** Valid code that cannot run: a warning now, and an error if it is reached. */
  unsupported(at: number, what: string): Operand {
    const error = unsupported(what);
    this.module.warn(at, `${error.message} The program stops if it gets here.`);
    return failing(error);
  }

  private raisingFaults(step: Step): Step {
    const { context } = this;
    const next = this.code.steps.length + 1;
    return (frame) => {
      context.fault = 0;
      step(frame);
      if (context.fault === 0) return;
      frame.machine.frame = frame;
      frame.next = next;
      throw new RuntimeError(context.fault);
    };
  }
}

export function failing(error: Error | (() => Error)): Operand {
  const fail = (): never => {
    throw error instanceof Error ? error : error();
  };
  return { run: fail, place: fail, write: fail, isStable: true, type: anyType };
}
