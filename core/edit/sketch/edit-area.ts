import { allShapes, type Area, bottomOf, byPosition, rightOf, type Shape } from '../../form/grid/shapes';
import type { Draft } from '../draft';
import { grouped } from '../../text/grouped';
import { type Element, type ElementId, withDescendants } from '../outline/element';
import { refuse } from '../refusal';
import { replacement, tokensIn } from '../source/lines';
import { collides, type Figure, isListFigure } from './figure';
import { FigureIndex } from './figure-index';
import { insertRows } from './open-rows';
import { renderRows, rowEdits } from './render';
import { Sketch } from './sketch';

/** Works on a sketch, and gives the figures to select. */
type Change = (sketch: Sketch) => readonly Figure[] | void;

/** Changes the drawing of a container and checks that it reads back as it was meant. Gives the ids to select. */
export function editArea(draft: Draft, containerId: ElementId, change: Change): ElementId[] {
  return editAreas(draft, [containerId], change);
}

/** The same for the drawings that hold `elements`. `change` gets each sketch with the elements that are in it. */
export function editAreasOf(
  draft: Draft,
  elements: readonly Element[],
  change: (sketch: Sketch, own: readonly Element[]) => ReturnType<Change>,
): ElementId[] {
  const byArea = grouped(elements, (element) => (element.area ?? element).id);
  return editAreas(draft, [...byArea.keys()], (sketch) =>
    change(sketch, byArea.get(sketch.container.id) ?? []),
  );
}

/** All the drawings are written in one step, since each step reads the whole form again. */
function editAreas(draft: Draft, containerIds: readonly ElementId[], change: Change): ElementId[] {
  const drawings = containerIds.map((id) => {
    const sketch = new Sketch(draft.element(id), draft.outline);
    const before = renderRows(sketch.figures, sketch.rows.length);
    return { id, sketch, before, chosen: change(sketch) ?? [] };
  });
  const start = draft.form;
  for (let readsBack = false; !readsBack;) {
    draft.form = start;
    draft.apply(
      drawings.flatMap(({ sketch, before }) => rowEdits(sketch, before, withoutEmptiedEnd(sketch, before))),
    );
    readsBack = true;
    for (const { id, sketch } of drawings) {
      const misread = misreadFigures(sketch, draft.element(id).block?.area?.shapes ?? []);
      if (!misread) continue;
      readsBack = false;
      // A layout tag without a closing tag ends wherever the next thing makes it end.
      if (!closeRegionAbove(sketch, misread[0])) refuse(whyUnreadable(sketch));
    }
  }
  return drawings.flatMap(({ id, sketch, chosen }) => {
    growScreenSize(draft, id, sketch.area);
    draft.hasPushed ||= sketch.hasPushed;
    return idsOfFigures(draft.element(id), chosen);
  });
}

function idsOfFigures(container: Element, figures: readonly Figure[]): ElementId[] {
  const placeOf = ({ is, x, y }: Figure | Shape): string => `${is} ${x},${y}`;
  const ids = new Map<string, ElementId>();
  for (const { id, part, shapes } of withDescendants(container))
    if (!part) for (const shape of shapes) ids.set(placeOf(shape), id);
  return [...new Set(figures.flatMap((figure) => ids.get(placeOf(figure)) ?? []))];
}

/** SCREEN SIZE cuts off what is drawn beyond it, so it grows with a drawing that it held before. */
function growScreenSize(draft: Draft, containerId: ElementId, old: Area): void {
  const { block } = draft.element(containerId);
  if (!block?.screenSize || !block.area) return;
  const { area, start, headerEnd } = block;
  const numbers = tokensIn(draft.syntax, { start, end: headerEnd }).filter(({ kind }) => kind === 'number');
  draft.apply(
    numbers.flatMap((token, index) => {
      const size = index === 0 ? 'height' : 'width';
      const written = Number(token.text);
      return old[size] <= written && written < area[size] ? replacement(token, String(area[size])) : [];
    }),
  );
}

/** Rows at the bottom that the change left blank are dropped. */
function withoutEmptiedEnd(sketch: Sketch, before: readonly string[]): string[] {
  const rows = renderRows(sketch.figures, sketch.rows.length);
  const wasEmptied = (y: number): boolean => rows[y] === '' && Boolean(before[sketch.rows[y] ?? -1]);
  while (rows.length > 1 && wasEmptied(rows.length - 1)) rows.pop();
  return rows;
}

/** Nothing when the shapes are exactly the figures. */
function misreadFigures({ figures }: Sketch, shapes: readonly Shape[]): Figure[] | undefined {
  const describe = ({ is, x, y, width, height }: Figure | Shape, parent?: Figure | Shape): string =>
    [is, x, y, width, is === 'region' ? '' : height, parent?.x, parent?.y].join();
  const parents = new Map(
    allShapes(shapes).flatMap((shape) =>
      shape.is === 'region' ? shape.children.map((child) => [child, shape] as const) : [],
    ),
  );
  const read = new Set(allShapes(shapes).map((shape) => describe(shape, parents.get(shape))));
  const misread = figures.filter((figure) => !read.has(describe(figure, figure.parent)));
  return misread.length > 0 || read.size !== figures.length ? misread.sort(byPosition) : undefined;
}

/** Closes the nearest unclosed region above a figure. False when there is none. */
function closeRegionAbove(sketch: Sketch, figure: Figure | undefined): boolean {
  const isAbove = (region: Figure): boolean =>
    !figure || (region.y < figure.y && region.x < rightOf(figure) && figure.x < rightOf(region));
  const open = sketch.figures
    .filter((other) => other.is === 'region' && !other.isClosed && isAbove(other))
    .sort(byPosition);
  // A group's closing tag also ends the lists in it.
  const region =
    open.findLast(({ parent }) => !parent || parent.isClosed || parent === figure?.parent) ?? open.at(-1);
  if (region) {
    const contentEnd = sketch
      .childrenOf(region)
      .reduce((last, child) => Math.max(last, bottomOf(child)), region.y + 1);
    const row = isListFigure(region) ? contentEnd : Math.max(contentEnd, bottomOf(region) - 1);
    const closer = { ...region, y: row, height: 1 };
    const isTaken = sketch
      .childrenOf(region.parent)
      .some((other) => other !== region && collides(closer, other));
    const isOutside = region.parent?.isClosed && row >= bottomOf(region.parent) - 1;
    if ((isTaken || isOutside) && insertRows(sketch, row, 1).length > 0) sketch.hasPushed = true;
    Object.assign(region, { isClosed: true, height: row - region.y + 1 });
  }
  return region !== undefined;
}

function whyUnreadable({ figures }: Sketch): string {
  const index = new FigureIndex(figures);
  for (const figure of figures) {
    const [other] = index.collisionsOf(figure);
    if (other) return `${figure.name} would run into ${other.name}.`;
  }
  return 'The compiler would read this drawing differently from how it looks.';
}
