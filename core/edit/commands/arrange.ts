import { bottomOf, type Cells, rightOf } from '../../form/grid/shapes';
import type { Draft } from '../draft';
import type { Edge, IntentOf } from '../intent';
import { cellsOf, type Element, type ElementId, isOnCells, outermost } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { boundsOf } from '../sketch/figure';
import { FigureIndex } from '../sketch/figure-index';
import { makeRoom } from '../sketch/make-room';
import { resizeAll } from './resize';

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
    const places = arranged(bounds);
    const index = new FigureIndex(sketch.figures);
    for (const [position, [leader]] of units.entries()) {
      const [from, to] = [bounds[position], places[position]];
      if (!leader || !from || !to) continue;
      for (const figure of index.withFollowers(leader)) {
        figure.x += to.x - from.x;
        figure.y += to.y - from.y;
      }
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
    const gap = (all[size] - bounds.reduce((sum, cells) => sum + cells[size], 0)) / (bounds.length - 1);
    if (gap < 0)
      refuse(
        `These items are not ${axis === 'x' ? 'side by side' : 'one below the other'}, so there are no gaps to even out.`,
      );
    const starts = new Map<Cells, number>();
    let filled = 0;
    for (const [index, cells] of ordered.entries()) {
      starts.set(cells, all[axis] + filled + Math.round(index * gap));
      filled += cells[size];
    }
    return bounds.map((cells) => ({ ...cells, [axis]: starts.get(cells) }));
  });
}

/** The first of the elements sets the size. */
export function sameSize(draft: Draft, { ids, axis }: IntentOf<'sameSize'>): ElementId[] {
  const size = axis === 'x' ? 'width' : 'height';
  const [model, ...others] = ids.map((id) => draft.element(id)).filter(({ role }) => role !== 'text');
  const wanted = model && cellsOf(model)?.[size];
  if (!model || wanted === undefined || others.length === 0)
    return refuse('Select at least two items that have a size.');
  const sizes = others.map((element): [Element, Cells] => {
    const cells = cellsOf(element) ?? refuse('Select items that are drawn on cells.');
    return [element, { ...cells, [size]: wanted }];
  });
  return [model.id, ...resizeAll(draft, new Map(sizes))];
}
