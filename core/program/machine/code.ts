import type { Type } from '../../values/types';
import { ObjectValue, type Value } from '../../values/value';
import type { Module } from '../compile/module';
import type { Frame } from './frame';

/**
 * A function is a flat list of steps. Expressions are closures over resolved slots; whatever may have to wait
 * (a call, a dialog, a file) is a step of its own, so no JavaScript stack is alive between two steps.
 */
export type Step = (frame: Frame) => void;

/** Computes an expression from the cells of the running function. */
export type Evaluate<Result = Value> = (cells: Value[]) => Result;

/** `depth` counts the dialog blocks around the step. */
export interface Label {
  step: number;
  readonly depth: number;
}

/** What an error does: WHENEVER and TRY hold for the lines that they cover, so this is known when compiling. */
export type Recovery =
  | { readonly action: 'stop' | 'raise' }
  | { readonly action: 'jump'; readonly label: Label; readonly handler?: Code };

export interface Site {
  readonly at: number;
  readonly recovery: Recovery;
}

export interface Variable {
  readonly name: string;
  readonly type: Type;
  /** The cells of its module; absent for a local variable. */
  readonly cells?: Value[];
  readonly index: number;
}

export class Code {
  readonly steps: Step[] = [];
  readonly sites: Site[] = [];
  readonly locals = new Map<string, Variable>();
  /** The types after RETURNS. */
  results?: readonly Type[];
  /** Makes the cells for a call, with the arguments in place. */
  enter: (values: readonly Value[]) => Value[] = () => [];

  constructor(
    readonly name: string,
    readonly module: Module,
    readonly isPrivate = false,
  ) {}
}

export class FunctionReference extends ObjectValue {
  readonly className = 'FUNCTION';
  constructor(readonly code: Code) {
    super();
  }
}
