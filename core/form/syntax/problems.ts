import type { Severity } from '../../text/diagnostic';
import type { Range } from '../../text/range';

/** A diagnostic whose range is still in the preprocessed text. */
export interface Problem {
  readonly severity: Severity;
  readonly code: number | null;
  readonly message: string;
  readonly range: Range;
}

export const syntaxError = -6803;

export class Problems {
  readonly list: Problem[] = [];
  private readonly errorStarts = new Set<number>();
  isMuted = false;

  /** A second error at one place is a consequence of the first, and is dropped. */
  error(code: number | null, range: Range, message: string): void {
    if (this.isMuted || this.errorStarts.has(range.start)) return;
    this.errorStarts.add(range.start);
    this.list.push({ severity: 'error', code, message, range });
  }

  warning(code: number | null, range: Range, message: string): void {
    this.list.push({ severity: 'warning', code, message, range });
  }

  refuse(range: Range, message: string): void {
    this.error(null, range, message);
    this.mute();
  }

  /** After a refusal, whatever is missing is missing because of it. */
  mute(): void {
    this.isMuted = true;
  }

  get errorCount(): number {
    return this.errorStarts.size;
  }
}
