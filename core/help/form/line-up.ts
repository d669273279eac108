import type { Draft } from '../../edit/draft';
import { grouped } from '../../text/grouped';
import { firstRow, type Shape } from '../../form/grid/shapes';
import type { TextEdit } from '../../text/text-edit';

/** Adds blanks before an offset, or takes them away where there are enough. */
function padding(text: string, offset: number, count: number): TextEdit[] {
  if (count >= 0) return [{ start: offset, end: offset, text: ' '.repeat(count) }];
  return /^ +$/.test(text.slice(offset + count, offset))
    ? [{ start: offset + count, end: offset, text: '' }]
    : [];
}

/** Gives the copies of repeated tags the column and the width that they have in their first row. */
export function lineUpArrays(draft: Draft, areaId: string): void {
  // Mending one tag moves those to its right, so each round takes the leftmost fault of each row.
  for (let rounds = draft.outline.elements.size * 2; rounds > 0; rounds--) {
    const faults = [...draft.outline.elements.values()]
      .filter(({ area, shapes }) => area?.id === areaId && shapes.length > 1)
      .flatMap(({ shapes }) => withModels(shapes))
      .filter(({ copy, model }) => copy.x !== model.x || copy.width !== model.width)
      .sort((a, b) => b.copy.x - a.copy.x);
    const edits = [...new Map(faults.map((fault) => [fault.copy.y, fault])).values()].flatMap(
      ({ copy, model }) => {
        const { start, end } = firstRow(copy);
        return copy.x === model.x
          ? padding(draft.syntax.text, end - 1, model.width - copy.width)
          : padding(draft.syntax.text, start, model.x - copy.x);
      },
    );
    if (edits.length === 0) return;
    draft.apply(edits);
  }
}

/** Pairs each copy with the one that has its place in the first row. */
function withModels(copies: readonly Shape[]): { copy: Shape; model: Shape }[] {
  const rows = [...grouped(copies, ({ y }) => y).values()];
  return rows.flatMap((row) => row.map((copy, place) => ({ copy, model: rows[0]?.[place] ?? copy })));
}
