import { bottomOf, type Cells, rightOf } from '../../form/grid/shapes';
import type { Draft } from '../draft';
import type { Edge, IntentOf } from '../intent';
import { cellsOf, type Element, type ElementId, isOnCells, outermost } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { boundsOf } from '../sketch/figure';
import { makeRoom } from '../sketch/make-room';
import { resize } from './resize';

function neighbours(draft: Draft, ids: readonly ElementId[], least: number): Element[] {
  const elements = outermost(ids.map((id) => draft.element(id)));
  if (elements.length < least) refuse(`Select at least ${least === 2 ? 'two' : 'three'} items.`);
  if (elements.some((element) => !isOnCells(element) || element.parent !== elements[0]?.parent)) {
    refuse('Select items on the cells of one grid or one group.');
  }
  return elements;
}

/** Moves each element to the place that `arranged` gives for its bounds. */
function rearrange(
  draft: Draft,
  elements: readonly Element[],
  arranged: (bounds: readonly Cells[]) => readonly Cells[],
): ElementId[] {
  return editArea(draft, elements[0]?.area?.id ?? '', (sketch) => {
    const units = elements.map((element) => sketch.of(element));
    const bounds = units.map(boundsOf);
    for (const [index, { x, y }] of arranged(bounds).entries()) {
      sketch.shift(units[index] ?? [], x - (bounds[index]?.x ?? x), y - (bounds[index]?.y ?? y));
    }
    makeRoom(sketch, units.flat(), 'wider');
    return units.flat();
  });
}

export function align(draft: Draft, { ids, edge }: IntentOf<'align'>): ElementId[] {
  return rearrange(draft, neighbours(draft, ids, 2), (bounds) => {
    const all = boundsOf(bounds);
    const places: Record<Edge, (cells: Cells) => Partial<Cells>> = {
      left: () => ({ x: all.x }),
      right: ({ width }) => ({ x: rightOf(all) - width }),
      center: ({ width }) => ({ x: all.x + Math.floor((all.width - width) / 2) }),
      top: () => ({ y: all.y }),
      bottom: ({ height }) => ({ y: bottomOf(all) - height }),
    };
    return bounds.map((cells) => ({ ...cells, ...places[edge](cells) }));
  });
}

/** Makes the gaps equal, while the outer two stay. */
export function distribute(draft: Draft, { ids, axis }: IntentOf<'distribute'>): ElementId[] {
  const size = axis === 'x' ? 'width' : 'height';
  return rearrange(draft, neighbours(draft, ids, 3), (bounds) => {
    const all = boundsOf(bounds);
    const ordered = bounds.toSorted((a, b) => a[axis] - b[axis]);
    const sizeOf = (some: readonly Cells[]): number => some.reduce((sum, cells) => sum + cells[size], 0);
    const gap = (all[size] - sizeOf(bounds)) / (bounds.length - 1);
    if (gap < 0)
      refuse(
        `These items are not ${axis === 'x' ? 'side by side' : 'one below the other'}, so there are no gaps to even out.`,
      );
    return bounds.map((cells) => {
      const index = ordered.indexOf(cells);
      return { ...cells, [axis]: all[axis] + sizeOf(ordered.slice(0, index)) + Math.round(index * gap) };
    });
  });
}

/** The first of the elements sets the size. */
export function sameSize(draft: Draft, { ids, axis }: IntentOf<'sameSize'>): ElementId[] {
  const size = axis === 'x' ? 'width' : 'height';
  const [model, ...others] = ids.map((id) => draft.element(id)).filter(({ role }) => role !== 'text');
  const wanted = model && cellsOf(model)?.[size];
  if (!model || wanted === undefined || others.length === 0)
    return refuse('Select at least two items that have a size.');
  // An element without a tag is known by its place, so those go first, from the far end.
  const ordered = others.toSorted(
    (a, b) =>
      Number(a.id.startsWith('tag:')) - Number(b.id.startsWith('tag:')) ||
      (cellsOf(b)?.[axis] ?? 0) - (cellsOf(a)?.[axis] ?? 0),
  );
  const resized = ordered.flatMap(({ id }) => {
    const cells = cellsOf(draft.element(id)) ?? refuse('Select items that are drawn on cells.');
    return resize(draft, { do: 'resize', id, cells: { ...cells, [size]: wanted } });
  });
  return [model.id, ...resized];
}
