import { type Element, tagOf } from '../../../core/edit/outline/element';
import type { TypedRow } from '../../../core/edit/outline/typed-row';
import { idOf } from '../../../core/form/grid/shapes';
import { cellBox, shareFreeRoom } from './area-boxes';
import type { Box } from './box';
import { cellHeight, rectOfCells } from './geometry';
import type { Scene } from './scene';

/**
 * Changes what a scene paints on one row, for the one frame before its form is compiled again. It stays as it is
 * where the row holds more than texts and the same items as before, since only the compiler can tell what those are.
 * Items keep their heights.
 */
export function retypeRow(scene: Scene, { grid, y, shapes }: TypedRow): boolean {
  const [gridBox] = scene.boxesOf(grid.id);
  if (!gridBox?.origin) return false;
  const { origin } = gridBox;
  const top = origin.top + y * cellHeight;
  const holder = holderOfRow(gridBox, top);
  if (!holder) return false;
  const isOnRow = ({ rect }: Box): boolean => rect.top === top;
  const items = holder.children.filter((box) => isOnRow(box) && box.look !== 'text');
  const boxes: Box[] = [];
  for (const shape of shapes) {
    if (shape.is !== 'tag') {
      const text: Element = { id: '', role: 'text', scope: grid.scope, shapes: [shape], children: [] };
      boxes.push(cellBox(text, shape, origin));
    } else if (shape.isHbox || shape.parts[0]?.is !== 'spacer') {
      const item = items.shift();
      if (item?.look !== 'widget' || tagOf(item.element)?.key !== idOf(shape)?.key) return false;
      boxes.push({ ...item, rect: { ...rectOfCells(origin, shape), bottom: item.rect.bottom } });
    }
  }
  if (items.length > 0) return false;
  shareFreeRoom(boxes, holder.rect.right);
  const others = holder.children.filter((box) => !isOnRow(box));
  // In their old place, the strokes of the other rows compare equal and are not drawn again.
  const below = others.findIndex(({ rect }) => rect.top > top);
  holder.children = others.toSpliced(below < 0 ? others.length : below, 0, ...boxes);
  return true;
}

/** The grid, or the one layout tag that has all that is on the row. Nothing where the row crosses a list. */
function holderOfRow(box: Box, top: number): Box | undefined {
  const crossed = box.children.filter(({ rect }) => rect.top <= top && top < rect.bottom);
  const region = crossed.find(({ element }) => element.role === 'region');
  if (!region) return box;
  return crossed.length === 1 && region.look === 'frame' ? holderOfRow(region, top) : undefined;
}
