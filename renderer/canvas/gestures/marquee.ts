import { isOnCells } from '../../../core/edit/outline/element';
import type { Gesture } from '../../designer/drag';
import { scrollAtEdge } from '../../designer/pointer';
import type { CanvasView } from '../canvas-view';
import type { Box } from '../scene/box';
import { contains, intersects, type Point, type Rect } from '../scene/geometry';

/** Selects the items that a rectangle touches, and the layout tags that it holds whole. */
export function marquee(view: CanvasView, start: Point, keepsSelection: boolean, click: () => void): Gesture {
  const { designer } = view;
  const before = designer.ids;
  let band: Rect | undefined;
  const caught = (box: Box, rect: Rect): string[] => {
    if (!intersects(box.rect, rect)) return [];
    const isWhole =
      contains(rect, box.rect) && contains(rect, { left: box.rect.right, top: box.rect.bottom });
    const isTaken = isOnCells(box.element) && (box.element.role !== 'region' || isWhole);
    return isTaken ? [box.element.id] : box.children.flatMap((child) => caught(child, rect));
  };
  return {
    click,
    move(pointer) {
      scrollAtEdge(pointer, view.scroller);
      const { left, top } = view.pointOf(pointer);
      band = {
        left: Math.min(left, start.left),
        top: Math.min(top, start.top),
        right: Math.max(left, start.left),
        bottom: Math.max(top, start.top),
      };
      view.showFeedback({ ghosts: [band] });
      return undefined;
    },
    end(isCancelled) {
      view.showFeedback(undefined);
      if (band && !isCancelled)
        designer.select([...new Set([...(keepsSelection ? before : []), ...caught(view.scene.root, band)])]);
    },
  };
}
