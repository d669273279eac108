import { type Location, type Range, touches } from '../../text/range';
import type { Element } from './element';
import type { Outline } from './outline';

/** Where an element is written in the preprocessed text of its file: its drawing first, then its definition. */
function visitWritten(element: Element, visit: (element: Element, range: Range) => void): void {
  const { block, item, record, shapes, part, column } = element;
  if (part) visit(element, part);
  else
    for (const { rows } of column?.title ? [...shapes, column.title] : shapes)
      for (const row of rows) visit(element, row);
  if (block) visit(element, { start: block.start, end: block.headerEnd });
  if (item) visit(element, item.definition);
  if (record?.syntax) visit(element, record.syntax);
}

function writtenRanges(element: Element): Range[] {
  const ranges: Range[] = [];
  visitWritten(element, (_, range) => ranges.push(range));
  return ranges;
}

/** The same in the text that the user edits. What a subform holds is represented by its FORM line. */
export function sourceRanges(element: Element, outline: Outline): Range[] {
  const { main } = outline.form;
  if (element.scope !== main) return element.parent ? sourceRanges(element.parent, outline) : [];
  return writtenRanges(element).map((range) => main.unit.preprocessed.map.locateInMain(range));
}

/** In characters. The shortest range at the caret wins, after these are added to it. */
const handicap = { edge: 1000, block: 2000 };

/** The innermost element that is written at an offset of the user's text. */
export function elementAt(outline: Outline, offset: number): Element | undefined {
  const { main } = outline.form;
  const { map } = main.unit.preprocessed;
  let best: Element | undefined;
  let bestRank = Infinity;
  const consider = (element: Element, written: Range): void => {
    const range = map.isIdentity ? written : map.locateInMain(written);
    if (!touches(range, offset)) return;
    // Between two tags, the caret belongs to the one whose cells it is in.
    const isAtEdge = offset === range.start && element.shapes.length > 0;
    const rank =
      range.end - range.start + (isAtEdge ? handicap.edge : 0) + (element.block ? handicap.block : 0);
    if (rank < bestRank) [best, bestRank] = [element, rank];
  };
  for (const element of outline.elements.values()) {
    if (element.scope !== main) continue;
    if (element.block) consider(element, element.block);
    else visitWritten(element, consider);
  }
  return best;
}

/** Text that is not written in the form file itself. */
export interface ForeignSource {
  readonly from: 'subform' | 'include' | 'macro';
  readonly location: Location;
}

export function foreignSourceOf(element: Element, outline: Outline): ForeignSource | undefined {
  const { map } = element.scope.unit.preprocessed;
  const subform = element.block && outline.form.subforms.get(element.block);
  if (subform) return { from: 'subform', location: { path: subform.unit.path, start: 0, end: 0 } };
  if (element.scope === outline.form.main && map.isIdentity) return undefined;
  const ranges = writtenRanges(element);
  if (element.scope !== outline.form.main)
    return { from: 'subform', location: map.locate(ranges[0] ?? { start: 0, end: 0 }) };
  for (const range of ranges) {
    const foreign = map.segments.find(
      ({ start, end, via, isVerbatim }) => start < range.end && range.start < end && (via ?? !isVerbatim),
    );
    if (!foreign) continue;
    return foreign.via
      ? { from: 'include', location: map.locate(range) }
      : { from: 'macro', location: foreign.macro ?? foreign.from };
  }
  return undefined;
}
