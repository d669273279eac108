import type { Draft } from '../../edit/draft';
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
      .flatMap(({ shapes }) => shapes.map((copy) => ({ copy, model: modelOf(copy, shapes) })))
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

function modelOf(copy: Shape, copies: readonly Shape[]): Shape {
  const rowOf = (shape: Shape | undefined): Shape[] => copies.filter(({ y }) => y === shape?.y);
  return rowOf(copies[0])[rowOf(copy).indexOf(copy)] ?? copy;
}
