import { isList, itemTypes } from '../../form/catalog/item-types';
import { bottomOf, rightOf } from '../../form/grid/shapes';
import type { Draft } from '../draft';
import type { Target } from '../intent';
import { nameInSentence } from '../outline/describe';
import { type Element, isGrid, isInStack, withDescendants } from '../outline/element';
import { refuse } from '../refusal';
import { boundsOf, type Figure, isGroupFigure, leftEdge, leftLimit, withoutCopies } from '../sketch/figure';
import { makeRoom, stepAside } from '../sketch/make-room';
import { reorderRows } from '../sketch/reorder-rows';
import type { Sketch } from '../sketch/sketch';
import { containerLines, insertContainer } from './insert-container';

/** Where an item can go, worked out from a target. */
export type Place =
  | { readonly in: 'grid'; readonly area: Element; readonly region?: Element; readonly cell?: Target['cell'] }
  | { readonly in: 'list' | 'hbox' | 'stack'; readonly element: Element; readonly index?: number };

/** A container without cells passes an item on to its first grid, and gets one if it has none. */
export function placeFor(draft: Draft, target: Target): Place {
  const element = draft.element(target.into);
  const { role, kind, area, parent } = element;
  const { cell, index } = target;
  if (isInStack(element)) return stackPlace(element, index);
  if (isList(kind ?? '')) return { in: 'list', element, index };
  if (role === 'hbox') return { in: 'hbox', element, index };
  if (isGrid(element)) return { in: 'grid', area: element, cell };
  if (role === 'region' && area) return { in: 'grid', area, region: element, cell };
  if (role !== 'container') {
    if (!parent || role === 'menu') refuse(`${nameInSentence(element)} cannot hold items.`);
    return placeFor(draft, { into: parent.id, index: parent.children.indexOf(element) + 1 });
  }
  const inside = withDescendants(element).filter(({ scope }) => scope === element.scope);
  const holder = inside.find((other) => isGrid(other) || other.kind === 'STACK');
  return placeFor(draft, {
    into: holder?.id ?? insertContainer(draft, { into: element.id }, 'GRID', containerLines(draft, 'GRID')),
  });
}

function stackPlace(element: Element, index: number | undefined): Place {
  const { parent } = element;
  if (element.role === 'stacked' && parent)
    return { in: 'stack', element: parent, index: parent.children.indexOf(element) + 1 };
  const holdsItems = ({ kind }: Element): boolean => kind === 'GROUP' || isList(kind ?? '');
  const holder = withDescendants(element).find(holdsItems) ?? element;
  if (holder.kind === 'FOLDER') refuse('Drop the item on a page of the folder.');
  return { in: 'stack', element: holder, index: holder === element ? index : undefined };
}

/**
 * Puts figures on a grid with their top left at the place's cell, or else below what is there. They may be
 * new to the sketch, or already in it. They give way to a neighbour on their left, unless `pushesLeft`.
 */
export function dropFigures(
  sketch: Sketch,
  dropped: readonly Figure[],
  place: Extract<Place, { in: 'grid' }>,
  pushesLeft = false,
): Figure[] {
  const named = place.region && sketch.of(place.region)[0];
  const region = place.cell ? regionFor(sketch, dropped, place.cell) : named;
  const drawn = new Set(sketch.figures);
  // A scrollgrid repeats what is new to it on its own rows, however many it had elsewhere.
  const takesNewRows = !dropped.some((figure) => drawn.has(figure)) && rowTemplate(sketch, region, []);
  const figures = takesNewRows ? withoutCopies(dropped) : dropped;
  const all = new Set(figures);
  const leaders = figures.filter(({ parent }) => !parent || !all.has(parent));
  const bounds = boundsOf(leaders);
  const cell = place.cell ?? cellBelow(sketch, named, figures, bounds.x - Math.min(...leaders.map(leftEdge)));
  checkRegions(sketch, leaders, region);
  const isAtHome = leaders[0] !== undefined && drawn.has(leaders[0]) && leaders[0].parent === region;
  const staysInParent = leaders.every((leader) => drawn.has(leader) && leader.parent === region);
  sketch.add(figures.filter((figure) => !drawn.has(figure)));
  for (const leader of leaders) leader.parent = region;
  const dx = Math.max(cell.x - bounds.x, ...leaders.map((leader) => leftLimit(leader) - leader.x));
  const dy = Math.max(0, cell.y) - bounds.y;
  sketch.shift(leaders, dx, dy);
  if (staysInParent) reorderRows(sketch, leaders, dy);
  const need = pushesLeft ? 'drop' : stepAside(sketch, leaders);
  const placed = [...leaders, ...(isAtHome ? [] : repeatInRows(sketch, leaders, region))];
  makeRoom(sketch, placed, need);
  return leaders;
}

/** An unclosed region takes in what is dropped right below it, unless that is a group, which ends it. */
function regionFor(
  sketch: Sketch,
  dropped: readonly Figure[],
  { x, y }: { x: number; y: number },
): Figure | undefined {
  const region = sketch.regionAt(x, y, dropped);
  return region && y >= bottomOf(region) && dropped.some(isGroupFigure) ? undefined : region;
}

function cellBelow(
  sketch: Sketch,
  region: Figure | undefined,
  ignored: readonly Figure[],
  inset: number,
): { x: number; y: number } {
  const others = sketch.without(ignored).filter(({ parent }) => parent === region);
  if (others.length === 0) return { x: (region ? region.x + 1 : 0) + inset, y: region ? region.y + 1 : 0 };
  const template = rowTemplate(sketch, region, ignored);
  const left = others.reduce((least, figure) => Math.min(least, leftEdge(figure)), Infinity);
  // The rows of a scrollgrid leave no room below the first, so the place is beside it.
  if (template) return { x: rightOf(boundsOf(others)) + 2 + inset, y: template.top };
  return { x: left + inset, y: bottomOf(boundsOf(others)) };
}

function checkRegions(sketch: Sketch, leaders: readonly Figure[], region: Figure | undefined): void {
  const nested = leaders.find(({ is }) => is === 'region');
  if (nested && sketch.isScreen) refuse('A SCREEN has no layout tags. Use a screen array, or a LAYOUT.');
  if (nested && (region ?? sketch.container).kind === 'SCROLLGRID')
    refuse('A scrollgrid cannot hold a group or a list.');
  const group = leaders.find(isGroupFigure);
  if (group?.kind && region)
    refuse(`A ${itemTypes[group.kind].label} tag cannot go inside another group tag.`);
  if (!sketch.isScreen && leaders.some(({ is }) => is === 'graphic'))
    refuse('Box characters work only in a SCREEN.');
}

interface RowTemplate {
  readonly top: number;
  readonly step: number;
  readonly count: number;
}

function rowTemplate(
  sketch: Sketch,
  region: Figure | undefined,
  ignored: readonly Figure[],
): RowTemplate | undefined {
  if ((region ?? sketch.container).kind !== 'SCROLLGRID') return undefined;
  const repeated = sketch.without(ignored).filter(({ parent, array }) => array && parent === region);
  const [first, second, ...more] = repeated.filter(({ array }) => array === repeated[0]?.array);
  return first && second && second.y > first.y
    ? { top: boundsOf(repeated).y, step: second.y - first.y, count: more.length + 2 }
    : undefined;
}

/** In a scrollgrid with several rows, what is dropped on one row is drawn on all. */
function repeatInRows(sketch: Sketch, leaders: Figure[], region: Figure | undefined): Figure[] {
  const template = rowTemplate(sketch, region, leaders);
  if (!template) return [];
  const { top, step, count } = template;
  if (leaders.some(({ array }) => array))
    refuse('A screen array cannot go into a scrollgrid that has rows of its own.');
  sketch.shift(leaders, 0, -Math.max(0, Math.floor((boundsOf(leaders).y - top) / step)) * step);
  if (boundsOf(leaders).height > step) refuse('This is higher than one row of the scrollgrid.');
  const copies = leaders.flatMap((leader) => {
    leader.array = {};
    return Array.from({ length: count - 1 }, (_, index) => ({ ...leader, y: leader.y + (index + 1) * step }));
  });
  sketch.add(copies);
  makeRoom(sketch, [...leaders, ...copies], 'wider');
  return copies;
}
