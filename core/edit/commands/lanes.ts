import { bottomOf, rightOf } from '../../form/grid/shapes';
import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import { type Element, type ElementId, isGrid, isOnCells, withDescendants } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { boundsOf, type Figure, isListFigure, leftEdge, rightEdge } from '../sketch/figure';
import { insertRows } from '../sketch/make-room';
import type { Sketch } from '../sketch/sketch';
import { remove } from './remove';

// A lane is a row or a column of cells, across a whole grid.

function gridOf(draft: Draft, id: ElementId): Element {
  const element = draft.element(id);
  const grid = element.area ?? element;
  return isGrid(grid) ? grid : refuse('Rows and columns of cells belong to a grid.');
}

/** What moves as one across a lane: a list with its columns, a screen array with its copies, or a single figure. */
function unitsOf(sketch: Sketch): Figure[][] {
  const units = new Map<object, Figure[]>();
  for (const figure of sketch.figures) {
    const key = figure.parent && isListFigure(figure.parent) ? figure.parent : (figure.array ?? figure);
    units.set(key, [...(units.get(key) ?? []), figure]);
  }
  return [...units.values()];
}

const isFrame = (figure: Figure): boolean => figure.is === 'region' && !isListFigure(figure);

export function insertLane(draft: Draft, { id, axis, at }: IntentOf<'insertLane'>): ElementId[] {
  const grid = gridOf(draft, id);
  editArea(draft, grid.id, (sketch) => {
    if (axis === 'x') return shiftColumns(sketch, at, 1);
    if (at >= sketch.rows.length) return void sketch.rows.push(undefined);
    const [spanning] =
      unitsOf(sketch).find(
        (unit) => !unit.some(isFrame) && boundsOf(unit).y < at && at < bottomOf(boundsOf(unit)),
      ) ?? [];
    const moved = insertRows(sketch, Math.max(0, at), 1);
    if (spanning && moved.length === 0)
      refuse(`This row is part of ${spanning.name}. Make that higher instead.`);
  });
  draft.hasPushed = true;
  return [id.startsWith('tag:') ? id : grid.id];
}

function shiftColumns(sketch: Sketch, at: number, dx: 1 | -1): void {
  for (const unit of unitsOf(sketch)) {
    const [first] = unit;
    if (!first) continue;
    const left = Math.min(...unit.map(leftEdge));
    if (dx < 0 && left === at) refuse(`${first.name} starts in this column.`);
    if (left >= at) for (const figure of unit) figure.x += dx;
    else if (isFrame(first) && at < rightOf(first) - Number(dx < 0)) first.width += dx;
  }
  const cramped = sketch.figures.find(
    (figure) => figure.parent && isFrame(figure.parent) && rightEdge(figure) > rightEdge(figure.parent),
  );
  if (cramped) refuse(`${cramped.name} needs this column.`);
}

/** What is drawn only on a deleted row goes with it. */
export function deleteLane(draft: Draft, { id, axis, at }: IntentOf<'deleteLane'>): ElementId[] {
  const { id: gridId } = gridOf(draft, id);
  if (axis === 'y') {
    const isOnlyHere = (element: Element): boolean =>
      isOnCells(element) && element.shapes.every(({ y, height }) => y === at && height === 1);
    const doomed = withDescendants(draft.element(gridId)).filter(isOnlyHere);
    if (doomed.length > 0) remove(draft, { do: 'remove', ids: doomed.map((element) => element.id) });
  }
  editArea(draft, gridId, (sketch) => (axis === 'x' ? shiftColumns(sketch, at, -1) : closeRow(sketch, at)));
  draft.hasPushed = true;
  return [gridId];
}

function closeRow(sketch: Sketch, at: number): void {
  for (const unit of unitsOf(sketch)) {
    const [first] = unit;
    const bounds = boundsOf(unit);
    if (!first || bottomOf(bounds) <= at) continue;
    if (bounds.y > at) for (const figure of unit) figure.y--;
    else if (unit.length > 1 || isListFigure(first))
      refuse(`This row is part of ${first.name}. Set its number of rows instead.`);
    else if (first.is === 'region' && (at === first.y || (first.isClosed && at === bottomOf(first) - 1)))
      refuse(`This row is the edge of ${first.name}.`);
    else first.height--;
  }
  if (sketch.rows.length > 1) sketch.rows.splice(at, 1);
}
