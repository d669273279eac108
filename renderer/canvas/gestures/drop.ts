import { isEmptyGrid } from '../../../core/edit/commands/insert-container';
import type { Side } from '../../../core/edit/intent';
import { captionBefore } from '../../../core/edit/outline/caption';
import { isInStack } from '../../../core/edit/outline/element';
import { itemTypes, namedKinds } from '../../../core/form/catalog/item-types';
import type { Load } from '../../designer/drag';
import type { Box } from '../scene/box';
import {
  centerOf,
  contains,
  distanceTo,
  heightOf,
  inset,
  type Point,
  type Rect,
  widthOf,
} from '../scene/geometry';
import type { Scene } from '../scene/scene';
import { carriedCaption, type Drop, dropOnCells, type Hold } from './drop-on-cells';

/** How far outside a grid an item still goes to it, and how near its edge a list or a group goes beside it. */
const gridReach = 120;
const edgeWidth = 10;

/** Where a load would go if it were dropped at a point. */
export function dropAt(scene: Scene, point: Point, load: Load, hold: Hold = {}): Drop | undefined {
  const isCarried = ({ element, look }: Box): boolean =>
    load.elements?.includes(element) === true && look !== 'tab';
  const path = scene.pathAt(point, isCarried);
  const first = load.elements?.[0];
  const kind = load.elements ? first?.kind : load.kind;
  const role = kind && kind !== 'TEXT' && kind !== 'LINE' ? itemTypes[kind].role : undefined;
  const isContainer = first ? first.role === 'container' : role === 'box' || role === 'area';
  const find = (...looks: Box['look'][]): Box | undefined =>
    path.findLast(({ look }) => looks.includes(look));
  const [tab, grid] = [find('tab'), find('grid')];

  if (first?.role === 'menu')
    return (
      first.parent &&
      between(
        path.find(({ element }) => element === first.parent),
        'entry',
        point,
        load,
      )
    );
  if (kind === 'STACK' && !first)
    return (
      path[0] && {
        target: { into: path[0].element.id },
        feedback: { ghosts: [path[0].rect], label: 'As the whole layout' },
      }
    );
  if (kind === 'PAGE')
    return (
      between(find('folder'), 'tab', point, load, tab === undefined && !first) ?? beside(scene, path, point)
    );
  if (tab)
    return {
      target: { into: tab.element.id, takesCaption: carriedCaption(load, hold) !== undefined },
      feedback: { ghosts: [tab.rect], label: 'Into this page' },
    };
  if (isContainer) {
    const fitsInGrid =
      !first &&
      namedKinds.has(kind ?? '') &&
      grid?.element.kind === 'GRID' &&
      !isEmptyGrid(grid.element) &&
      contains(inset(grid.rect, edgeWidth), point);
    return fitsInGrid ? dropOnCells(grid, point, load, hold, isCarried) : beside(scene, path, point);
  }

  const isField = load.elements
    ? load.elements.every(
        (element) =>
          element.item?.definition.field ??
          (element.role === 'text' && load.elements.some((other) => captionBefore(other) === element)),
      )
    : role === 'field' || role === 'static';
  const list = isField ? find('list') : undefined;
  if (list) {
    const drop = between(list, 'column', point, load);
    return drop?.target && carriedCaption(load, hold)
      ? { ...drop, target: { ...drop.target, takesCaption: true } }
      : drop;
  }
  const hbox = find('hbox');
  if (
    hbox &&
    (load.elements ? load.elements.length === 1 && first?.role !== 'region' && first?.role !== 'hbox' : role)
  )
    return between(hbox, undefined, point, load);
  const holder = path.findLast(({ element }) => element.role === 'container' && isInStack(element));
  if (holder) return between(holder, 'stacked', point, load);
  const nearest = grid ?? nearestGrid(scene, point);
  if (nearest) return dropOnCells(nearest, point, load, hold, isCarried);
  const container = path.findLast(({ element }) => element.role === 'container');
  return container && { target: { into: container.element.id }, feedback: { ghosts: [container.rect] } };
}

function nearestGrid(scene: Scene, point: Point): Box | undefined {
  // Rows and columns can be added below a grid and to its right, but not above it or to its left.
  const grids = scene.boxes.filter(
    ({ look, rect }) =>
      look === 'grid' &&
      distanceTo(rect, point) < (point.top > rect.top && point.left > rect.left ? gridReach : edgeWidth * 2),
  );
  return grids.sort((a, b) => distanceTo(a.rect, point) - distanceTo(b.rect, point))[0];
}

/** A place among the children of a box, which are side by side unless they are stacked items. */
function between(
  parent: Box | undefined,
  look: Box['look'] | undefined,
  point: Point,
  load: Load,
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
  const index = next ? children.indexOf(next.element) : last ? children.indexOf(last.element) + 1 : 0;
  const [moved, another] = load.elements ?? [];
  const isHome = moved && !another && (children[index] === moved || children[index - 1] === moved);
  return isHome ? { feedback } : { target: { into: parent.element.id, index }, feedback };
}

/** A container goes beside the innermost one under the point, on its nearest side. */
function beside(scene: Scene, path: readonly Box[], point: Point): Drop | undefined {
  const { root } = scene;
  const inner = path.findLast(
    ({ element, look }) => element.role === 'container' && element.kind !== 'PAGE' && look !== 'window',
  );
  const box =
    inner ??
    (distanceTo(root.rect, point) < gridReach
      ? root.children.findLast(({ look }) => look !== 'bar')
      : undefined);
  if (!box)
    return path.length > 0
      ? { target: { into: root.element.id }, feedback: { ghosts: [root.rect] } }
      : undefined;
  const { rect, element } = box;
  if (
    isEmptyGrid(element) &&
    element.parent?.children.length === 1 &&
    contains(inset(rect, edgeWidth * 2, edgeWidth * 1.5), point)
  ) {
    return {
      target: { into: element.id },
      feedback: { ghosts: [rect], label: 'In place of the empty grid' },
    };
  }
  // In the gap between the children of a box, the place is between them.
  const isGap = (element.kind === 'VBOX' || element.kind === 'HBOX') && inner;
  const near = isGap
    ? (box.children.toSorted((a, b) => distanceTo(a.rect, point) - distanceTo(b.rect, point))[0] ?? box)
    : box;
  const side = nearestSide(near.rect, point, isInStack(element));
  return {
    target: { into: near.element.id, side },
    feedback: { bar: edgeOf(near.rect, side), label: sideLabels[side] },
  };
}

const sideLabels: Record<Side, string> = {
  top: 'Above',
  bottom: 'Below',
  left: 'On the left',
  right: 'On the right',
};

function nearestSide(rect: Rect, { left, top }: Point, isUpOrDown: boolean): Side {
  const across = (left - rect.left) / widthOf(rect) - 0.5;
  const down = (top - rect.top) / heightOf(rect) - 0.5;
  // Forms mostly grow downward, so only the outer fifths mean left and right.
  if (!isUpOrDown && Math.abs(across) > Math.max(0.3, Math.abs(down))) return across < 0 ? 'left' : 'right';
  return down < 0 ? 'top' : 'bottom';
}

function edgeOf(rect: Rect, side: Side): Rect {
  const at = rect[side] + (side === 'top' || side === 'left' ? -4 : 4);
  return side === 'top' || side === 'bottom'
    ? { ...rect, top: at - 2, bottom: at + 2 }
    : { ...rect, left: at - 2, right: at + 2 };
}
