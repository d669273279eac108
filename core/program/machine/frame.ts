import type { Value } from '../../values/value';
import type { Code, Step } from './code';
import type { Machine } from './machine';
import type { Task } from './task';

/** A running function, a control block (which shares its function's cells), or a task. */
export class Frame {
  next = 0;
  /** How many dialog blocks deep in its function. */
  depth = 0;
  task: Task<unknown> | undefined = undefined;
  readonly height: number;

  constructor(
    readonly machine: Machine,
    readonly code: Code,
    readonly steps: readonly Step[],
    readonly cells: Value[],
    readonly caller: Frame | undefined,
  ) {
    this.height = caller ? caller.height + 1 : 0;
  }
}
