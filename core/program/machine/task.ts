import type { Value } from '../../values/value';
import type { Code, Label } from './code';

/** Where a control block of a dialog starts, with the variables of the function that holds it. */
export interface BlockEntry {
  readonly code: Code;
  readonly cells: Value[];
  readonly label: Label;
}

/** How a control block ended, if not by its last line. */
export interface Signal {
  readonly verb: 'exit' | 'continue' | 'accept' | 'cancel' | 'next field';
  readonly target: string;
}

export type Request =
  | { readonly kind: 'wait'; readonly promise: Promise<unknown> }
  | { readonly kind: 'call'; readonly code: Code; readonly values: readonly Value[] }
  | { readonly kind: 'block'; readonly entry: BlockEntry }
  /** From a dynamic dialog to `nextEvent`; it never reaches the machine. */
  | { readonly kind: 'trigger'; readonly name: string };

/**
 * Runtime code that waits or runs 4GL code, such as a dialog. It lives on the machine's stack like a function.
 * When the program jumps out of it, only its `finally` clauses run, and those must not yield.
 */
export type Task<Result = void> = Generator<Request, Result, unknown>;

export function isTask(value: unknown): value is Task<unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    Symbol.toStringTag in value &&
    value[Symbol.toStringTag] === 'Generator'
  );
}

export function* waitFor<Result>(promise: Promise<Result>): Task<Result> {
  return (yield { kind: 'wait', promise }) as Result;
}

export function* callFunction(code: Code, values: readonly Value[]): Task<readonly Value[]> {
  return (yield { kind: 'call', code, values }) as readonly Value[];
}

export function* runBlock(entry: BlockEntry): Task<Signal | undefined> {
  return (yield { kind: 'block', entry }) as Signal | undefined;
}
