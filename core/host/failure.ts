import type { FileFailure } from '../text/file-source';

export function isFailure(result: unknown): result is FileFailure {
  return typeof result === 'object' && result !== null && 'failure' in result;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
