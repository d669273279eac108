import type { SourceMap } from '../text/preprocessor/source-map';

/** Where an offset of the user's text is after preprocessing. Nothing in a directive, a macro call or a dead branch. */
export function expandedOffset({ segments }: SourceMap, offset: number): number | undefined {
  const segment = segments.findLast(
    ({ from, via, isVerbatim }) => isVerbatim && !via && from.start <= offset && offset <= from.end,
  );
  if (segment) return segment.start + offset - segment.from.start;
  return segments.length === 0 ? 0 : undefined;
}
