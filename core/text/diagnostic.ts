import type { Location } from './range';

export type Severity = 'error' | 'warning';

export interface Diagnostic {
  readonly severity: Severity;
  /** The vendor's number, such as -6803, where one exists. */
  readonly code: number | null;
  readonly message: string;
  readonly location: Location;
}
