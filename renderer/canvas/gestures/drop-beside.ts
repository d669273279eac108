import { isEmptyGrid } from '../../../core/edit/commands/insert-container';
import type { Side } from '../../../core/edit/intent';
import { isInStack } from '../../../core/edit/outline/element';
import type { Box } from '../scene/box';
import { contains, distanceTo, heightOf, inset, type Point, type Rect, widthOf } from '../scene/geometry';
import type { Scene } from '../scene/scene';
import type { Drop } from './drop-on-cells';

/** How far outside a container a load still goes to it, and how near its edge a load goes beside it. */
export const containerReach = 120;
export const edgeWidth = 10;

/** A container goes beside the innermost one under the point, on its nearest side. */
export function dropBeside(scene: Scene, path: readonly Box[], point: Point): Drop | undefined {
  const { root } = scene;
  const inner = path.findLast(
    ({ element, look }) => element.role === 'container' && element.kind !== 'PAGE' && look !== 'window',
  );
  const box =
    inner ??
    (distanceTo(root.rect, point) < containerReach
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
