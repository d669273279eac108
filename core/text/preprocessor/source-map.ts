import type { Location, Range } from '../range';

/** A stretch of the expanded text and where it came from. */
export interface Segment extends Range {
  readonly from: Location;
  /** False for a macro's expansion, where `from` is the whole call. */
  readonly isVerbatim: boolean;
  /** For an expansion: the macro's `&define`. */
  readonly macro?: Location;
  /** For included text: the `&include` line of the main file that led to it. */
  readonly via?: Range;
}

/** Leads from offsets in the expanded text back to what the user wrote. */
export class SourceMap {
  constructor(
    readonly path: string,
    readonly segments: readonly Segment[],
  ) {}

  /** Whether offsets in the expanded text are offsets in the file. */
  get isIdentity(): boolean {
    const [only] = this.segments;
    return this.segments.length === 1 && only?.isVerbatim === true && !only.via && only.from.start === 0;
  }

  /** Where a range was written, in whichever file. */
  locate(range: Range): Location {
    const first = this.segmentAt(range.start);
    if (!first) return { path: this.path, start: 0, end: 0 };
    const last = this.segmentAt(Math.max(range.start, range.end - 1)) ?? first;
    const start = startIn(first, range.start);
    const end = last.from.path === first.from.path ? endIn(last, range.end) : first.from.end;
    return { path: first.from.path, start, end: Math.max(start, end) };
  }

  /** The same in the main file, where included text is represented by its `&include` line. */
  locateInMain(range: Range): Range {
    const first = this.segmentAt(range.start);
    if (!first) return { start: 0, end: 0 };
    const last = this.segmentAt(Math.max(range.start, range.end - 1)) ?? first;
    const start = first.via?.start ?? startIn(first, range.start);
    return { start, end: Math.max(start, last.via?.end ?? endIn(last, range.end)) };
  }

  /** The range of the main file that holds exactly this text, if it was written there in one piece. */
  editableRange(range: Range): Range | undefined {
    const candidates = [this.segmentAt(range.start), this.segmentAt(range.start - 1)];
    const segment = candidates.find((at) => at && at.isVerbatim && !at.via && range.end <= at.end);
    return segment && { start: startIn(segment, range.start), end: endIn(segment, range.end) };
  }

  segmentAt(offset: number): Segment | undefined {
    let low = 0;
    let high = this.segments.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.segments[middle]?.start ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return this.segments[low];
  }
}

function startIn(segment: Segment, offset: number): number {
  return segment.isVerbatim ? segment.from.start + offset - segment.start : segment.from.start;
}

function endIn(segment: Segment, offset: number): number {
  return segment.isVerbatim ? segment.from.start + offset - segment.start : segment.from.end;
}
