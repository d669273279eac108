import { bottomOf, rightOf } from '../../form/grid/shapes';
import { displayWidth } from '../../text/display-width';
import type { Draft } from '../draft';
import { grouped } from '../../text/grouped';
import type { IntentOf } from '../intent';
import { type Element, type ElementId, isGrid, isOnCells, withDescendants } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { boundsOf, type Figure, isGroupFigure, isListFigure, leftEdge, rightEdge } from '../sketch/figure';
import { FigureIndex } from '../sketch/figure-index';
import { insertRows } from '../sketch/open-rows';
import type { Sketch } from '../sketch/sketch';
import { isIdOfTag } from '../tag-id';
import { remove } from './remove';

// A lane is a row or a column of cells, across a whole grid.

function gridOf(draft: Draft, id: ElementId): Element {
  const element = draft.element(id);
  const grid = element.area ?? element;
  return isGrid(grid) ? grid : refuse('Rows and columns of cells belong to a grid.');
}

/** What moves as one across a lane: a list with its columns, a screen array with its copies, or a single figure. */
function unitsOf(sketch: Sketch): Figure[][] {
  const units = grouped(sketch.figures, (figure) =>
    isListFigure(figure.parent) ? figure.parent : (figure.array ?? figure),
  );
  return [...units.values()];
}

export function insertLane(draft: Draft, { id, axis, at }: IntentOf<'insertLane'>): ElementId[] {
  const grid = gridOf(draft, id);
  editArea(draft, grid.id, (sketch) => {
    if (axis === 'x') return shiftColumns(sketch, at, 1);
    if (at >= sketch.rows.length) return void sketch.rows.push(undefined);
    const spanning = unitsOf(sketch).filter(
      (unit) => !unit.some(isGroupFigure) && boundsOf(unit).y < at && at < bottomOf(boundsOf(unit)),
    );
    const moved = insertRows(sketch, Math.max(0, at), 1);
    const repeating = spanning.filter((unit) => repeatsRow(unit, at));
    for (const unit of repeating) addRowTo(sketch, unit, at);
    const whole = spanning[0]?.[0];
    if (whole && moved.length === 0 && repeating.length === 0)
      refuse(`This row is part of ${whole.name}. Make that higher instead.`);
  });
  draft.hasPushed = true;
  return [isIdOfTag(id) ? id : grid.id];
}

function shiftColumns(sketch: Sketch, at: number, dx: 1 | -1): void {
  for (const unit of unitsOf(sketch)) {
    const [first] = unit;
    if (!first) continue;
    const left = Math.min(...unit.map(leftEdge));
    if (dx < 0 && left === at) refuse(`${first.name} starts in this column.`);
    if (left >= at) for (const figure of unit) figure.x += dx;
    else if (isGroupFigure(first) && at < rightOf(first) - Number(dx < 0)) first.width += dx;
  }
  if (dx < 0) narrowCrossedTags(sketch, at);
  const cramped = sketch.figures.find(
    (figure) => figure.parent && isGroupFigure(figure.parent) && rightEdge(figure) > rightEdge(figure.parent),
  );
  if (cramped) refuse(`${cramped.name} needs this column.`);
}

/** A tag that a deleted column went through keeps its width, unless that leaves no room for what follows it. */
function narrowCrossedTags(sketch: Sketch, at: number): void {
  const index = new FigureIndex(sketch.figures);
  for (const tag of sketch.figures) {
    const { is, x, width, lines, parent } = tag;
    if (is !== 'tag' || isListFigure(parent) || at < x || at >= rightOf(tag)) continue;
    const isCramped = index.collisionsOf(tag).length > 0 || (parent && rightEdge(tag) > rightEdge(parent));
    if (isCramped && width > 1 && lines.every((line) => displayWidth(line) < width))
      for (const copy of index.copiesOf(tag)) copy.width--;
  }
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
    else if (repeatsRow(unit, at)) dropRowOf(sketch, unit, at);
    else if (unit.length > 1 || isListFigure(first))
      refuse(`This row is part of ${first.name}. Set its number of rows instead.`);
    else if (first.is === 'region' && (at === first.y || (first.isClosed && at === bottomOf(first) - 1)))
      refuse(`This row is the edge of ${first.name}.`);
    else first.height--;
  }
  if (sketch.rows.length > 1) sketch.rows.splice(at, 1);
}

/** Whether all that a list or a screen array has on a row is also on the row above or below it. */
function repeatsRow(unit: readonly Figure[], at: number): boolean {
  const onRow = unit.filter((figure) => figure.is !== 'region' && figure.y <= at && at < bottomOf(figure));
  const repeated = new Set(unit.filter(({ y }) => Math.abs(y - at) === 1).map(({ array }) => array));
  return onRow.length > 0 && onRow.every(({ array, height }) => array && height === 1 && repeated.has(array));
}

function addRowTo(sketch: Sketch, unit: readonly Figure[], at: number): void {
  sketch.add(unit.filter(({ y }) => y === at).map((figure) => ({ ...figure })));
  for (const figure of unit) {
    if (figure.y >= at) figure.y++;
    else if (figure.is === 'region') figure.height++;
  }
}

function dropRowOf(sketch: Sketch, unit: readonly Figure[], at: number): void {
  sketch.figures = sketch.without(unit.filter(({ y }) => y === at));
  for (const figure of unit) {
    if (figure.y > at) figure.y--;
    else if (figure.is === 'region') figure.height--;
  }
}
