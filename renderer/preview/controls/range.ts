import type { Attributes } from '../look/use-look';

export interface ValueRange {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

export function rangeOf({ valueMin, valueMax, step }: Attributes, min: number, max: number): ValueRange {
  return { min: Number(valueMin ?? min), max: Number(valueMax ?? max), step: Number(step) || 1 };
}

export function within({ min, max }: ValueRange, value: number): number {
  return Math.min(Math.max(value, min), max);
}
