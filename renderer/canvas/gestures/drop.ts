import { isEmptyGrid } from '../../../core/edit/commands/insert-container';
import { captionBefore } from '../../../core/edit/outline/caption';
import { isInStack } from '../../../core/edit/outline/element';
import { type ItemRole, itemTypes, namedKinds } from '../../../core/form/catalog/item-types';
import type { Load } from '../../designer/drop-zones';
import type { Box, Look } from '../scene/box';
import { centerOf, contains, distanceTo, inset, type Point } from '../scene/geometry';
import type { Scene } from '../scene/scene';
import { containerReach, dropBeside, edgeWidth } from './drop-beside';
import { carriedCaption, type Drop, dropOnCells, type Hold } from './drop-on-cells';

/** A load over a point of the scene. */
interface Aim {
  readonly scene: Scene;
  readonly point: Point;
  /** The boxes under the point, outermost first, without the load's own. */
  readonly path: readonly Box[];
  readonly load: Load;
  readonly hold: Hold;
  readonly isCarried: (box: Box) => boolean;
}

const innermost = ({ path }: Aim, wanted: Look): Box | undefined =>
  path.findLast(({ look }) => look === wanted);

/** Where a load would go if it were dropped at a point. */
export function dropAt(scene: Scene, point: Point, load: Load, hold: Hold = {}): Drop | undefined {
  const carried = new Set(load.elements);
  const isCarried = ({ element, look }: Box): boolean => carried.has(element) && look !== 'tab';
  const path = scene.pathAt(point, isCarried);
  const aim = { scene, point, path, load, hold, isCarried };
  const first = load.elements?.[0];
  const kind = load.elements ? first?.kind : load.kind;
  const tab = innermost(aim, 'tab');

  if (first?.role === 'menu')
    return between(
      path.find(({ element }) => element === first.parent),
      'entry',
      aim,
    );
  if (kind === 'STACK' && !first) return into(path[0], 'As the whole layout');
  if (kind === 'PAGE')
    return between(innermost(aim, 'folder'), 'tab', aim, !tab && !first) ?? dropBeside(scene, path, point);
  if (tab) return withCaption(into(tab, 'Into this page'), aim);
  const isContainer = first ? first.role === 'container' : ['box', 'area'].includes(roleOfNew(load) ?? '');
  return isContainer ? dropContainer(aim) : dropItems(aim);
}

/** Nothing for text, a line, and what is in the form already. */
function roleOfNew(load: Load): ItemRole | undefined {
  return load.elements || load.kind === 'TEXT' || load.kind === 'LINE'
    ? undefined
    : itemTypes[load.kind].role;
}

/** Well inside a grid, a new group or list becomes a layout tag. */
function dropContainer(aim: Aim): Drop | undefined {
  const { scene, path, point, load, hold, isCarried } = aim;
  const grid = innermost(aim, 'grid');
  const fitsInGrid =
    !load.elements &&
    namedKinds.has(load.kind) &&
    grid?.element.kind === 'GRID' &&
    !isEmptyGrid(grid.element) &&
    contains(inset(grid.rect, edgeWidth), point);
  return fitsInGrid ? dropOnCells(grid, point, load, hold, isCarried) : dropBeside(scene, path, point);
}

function dropItems(aim: Aim): Drop | undefined {
  const { scene, path, point, load, hold, isCarried } = aim;
  const list = innermost(aim, 'list');
  if (list && makesColumns(load)) return withCaption(between(list, 'column', aim), aim);
  const hbox = innermost(aim, 'hbox');
  if (hbox && fitsInHbox(load)) return between(hbox, undefined, aim);
  const containers = path.filter(({ element }) => element.role === 'container');
  const stack = containers.findLast(({ element }) => isInStack(element));
  if (stack) return between(stack, 'stacked', aim);
  const grid = innermost(aim, 'grid') ?? nearestGrid(scene, point);
  return grid ? dropOnCells(grid, point, load, hold, isCarried) : into(containers.at(-1));
}

/** Fields do, and their captions become the titles. */
function makesColumns(load: Load): boolean {
  if (!load.elements) return ['field', 'static'].includes(roleOfNew(load) ?? '');
  const captions = new Set(load.elements.map(captionBefore));
  return load.elements.every(
    (element) => element.item?.definition.field ?? (element.role === 'text' && captions.has(element)),
  );
}

function fitsInHbox(load: Load): boolean {
  if (!load.elements) return roleOfNew(load) !== undefined;
  const [only, another] = load.elements;
  return only !== undefined && !another && only.role !== 'region' && only.role !== 'hbox';
}

function into(box: Box | undefined, label?: string): Drop | undefined {
  return box && { target: { into: box.element.id }, feedback: { ghosts: [box.rect], label } };
}

function withCaption(drop: Drop | undefined, { load, hold }: Aim): Drop | undefined {
  return drop?.target && carriedCaption(load, hold)
    ? { ...drop, target: { ...drop.target, takesCaption: true } }
    : drop;
}

function nearestGrid(scene: Scene, point: Point): Box | undefined {
  // Rows and columns can be added below a grid and to its right, but not above it or to its left.
  const grids = scene.boxes.filter(
    ({ look, rect }) =>
      look === 'grid' &&
      distanceTo(rect, point) <
        (point.top > rect.top && point.left > rect.left ? containerReach : edgeWidth * 2),
  );
  return grids.sort((a, b) => distanceTo(a.rect, point) - distanceTo(b.rect, point))[0];
}

/** A place among the children of a box, which are side by side unless they are stacked items. */
function between(
  parent: Box | undefined,
  look: Look | undefined,
  { point, load }: Aim,
  isLast = false,
): Drop | undefined {
  if (!parent) return undefined;
  const siblings = parent.children.filter((box) => !look || box.look === look);
  const [axis, far] = look === 'stacked' ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const next = isLast ? undefined : siblings.find(({ rect }) => point[axis] < centerOf(rect)[axis]);
  const last = siblings.at(-1);
  const edge = next?.rect[axis] ?? last?.rect[far] ?? parent.rect[axis] + 24;
  const feedback = { bar: { ...(next ?? last ?? parent).rect, [axis]: edge - 1.5, [far]: edge + 1.5 } };
  const { children } = parent.element;
  const afterLast = last ? children.indexOf(last.element) + 1 : 0;
  const index = next ? children.indexOf(next.element) : afterLast;
  const [moved, another] = load.elements ?? [];
  const isHome = moved && !another && (children[index] === moved || children[index - 1] === moved);
  return isHome ? { feedback } : { target: { into: parent.element.id, index }, feedback };
}
