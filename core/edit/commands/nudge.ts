import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import { nameInSentence } from '../outline/describe';
import { type ElementId, isOnCells, outermost } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { boundsOf, leftLimit } from '../sketch/figure';
import { move } from './move';
import { dropFigures } from './place';

/** Moves by a step: on a grid by cells, elsewhere past the neighbour. */
export function nudge(draft: Draft, { ids, dx, dy }: IntentOf<'nudge'>): ElementId[] {
  const elements = outermost(ids.map((id) => draft.element(id)));
  const [first] = elements;
  if (!first?.parent) return refuse('There is nothing here to move.');
  if (!elements.every(isOnCells)) {
    const chosen = new Set(elements);
    const positions = first.parent.children.flatMap((child, position) => (chosen.has(child) ? position : []));
    const index = dx + dy < 0 ? Math.min(...positions) - 1 : Math.max(...positions) + 2;
    const count = first.parent.children.filter(({ role }) => role === first.role).length;
    if (positions.length < elements.length) refuse('These are not in one container.');
    if (index < 0 || index > count)
      refuse(`${nameInSentence(first)} is the ${index < 0 ? 'first' : 'last'} already.`);
    return move(draft, { do: 'move', ids, target: { into: first.parent.id, index } });
  }
  const area = first.area ?? first;
  if (elements.some((element) => element.area !== area))
    refuse('Items of different grids are moved one grid at a time.');
  return editArea(draft, area.id, (sketch) => {
    const leaders = elements.flatMap((element) => sketch.of(element));
    const { x, y } = boundsOf(leaders);
    const blocked = leaders.find((figure) => figure.x + dx < leftLimit(figure) || figure.y + dy < 0);
    if (blocked) refuse(`${blocked.name} is at the ${dx < 0 ? 'left edge' : 'top'} already.`);
    return dropFigures(
      sketch,
      sketch.withFollowers(leaders),
      { in: 'grid', area, cell: { x: x + dx, y: y + dy } },
      true,
    );
  });
}
