import { cellsOf, type Element } from '../../../core/edit/outline/element';
import type { Box, SceneContext } from './box';
import { cellWidth, leftOfColumn } from './geometry';

/** How the columns of a drawing make room for its captions. */
export interface Columns {
  /** See `Origin`. */
  readonly edges?: readonly number[];
  /** How far from column 0 the captions at the ends of the rows reach. */
  readonly reach: number;
}

/** A caption on the columns `from` to `to`, which may run on `until` a later one. */
interface Span {
  readonly from: number;
  readonly to: number;
  readonly until: number;
  readonly width: number;
}

/** What is widened anyway need not be tight. */
const spare = 4;

function hasLongCaption(element: Element, context: SceneContext): boolean {
  const width = context.needOf(element)?.width ?? 0;
  if (width > 0 && width > (cellsOf(element)?.width ?? 0) * cellWidth) return true;
  return element.children.some((child) => hasLongCaption(child, context));
}

function spansOf(boxes: readonly Box[], context: SceneContext): Span[] {
  return boxes.flatMap(({ element, rect, freeUntil = rect.right, children }) => {
    const need = context.needOf(element);
    const inner = spansOf(children, context);
    if (!need) return inner;
    const until = need.mayRunOn ? freeUntil : rect.right;
    const span = { from: rect.left / cellWidth, to: rect.right / cellWidth, until: until / cellWidth };
    return [...inner, { ...span, width: need.width }];
  });
}

/** What each column gains. A column of a list ends halfway through a delimiter, which gains nothing by it. */
function gainsOf(spans: readonly Span[]): number[] {
  const gains: number[] = [];
  for (const { from, to, until, width } of spans.toSorted((a, b) => a.until - b.until)) {
    const [first, end] = [Math.ceil(from), Math.floor(to)];
    const gained = gains.slice(first, Math.floor(until)).reduce((sum, gain) => sum + gain, 0);
    const lack = width - (until - from) * cellWidth - gained;
    if (lack <= 0) continue;
    while (gains.length < end) gains.push(0);
    // Whole pixels keep lines sharp.
    for (let x = first, rest = Math.ceil(lack) + spare; x < end; x++) {
      const share = Math.ceil(rest / (end - x));
      gains[x] = (gains[x] ?? 0) + share;
      rest -= share;
    }
  }
  return gains;
}

/**
 * Cells are uniform, except under a caption that has no other room: `[l1 ][f1    ]` with a long TEXT is how many
 * forms are written. `uniformBoxes` lays the area out from 0, 0 with no limit on the right.
 */
export function widenColumns(
  area: Element,
  context: SceneContext,
  uniformBoxes: () => readonly Box[],
): Columns {
  if (!area.children.some((child) => hasLongCaption(child, context))) return { reach: 0 };
  const spans = spansOf(uniformBoxes(), context);
  const edges = [0];
  for (const gain of gainsOf(spans.filter(({ until }) => until < Infinity)))
    edges.push((edges.at(-1) ?? 0) + cellWidth + gain);
  const origin = { left: 0, top: 0, edges };
  const reach = spans.reduce(
    (most, { from, width }) => Math.max(most, leftOfColumn(origin, from) + width),
    0,
  );
  return { edges, reach: Math.ceil(reach) };
}
