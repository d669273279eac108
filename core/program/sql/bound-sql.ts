import type { Value } from '../../values/value';

/** A statement with a `?` for each of its values. */
export interface BoundSql {
  readonly text: string;
  readonly values: readonly Value[];
}
