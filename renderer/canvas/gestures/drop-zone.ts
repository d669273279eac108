import { isOnCells } from '../../../core/edit/outline/element';
import { useDragHint } from '../../designer/drag';
import type { DropZone, Load } from '../../designer/drop-zones';
import { isInside, scrollAtEdge } from '../../designer/pointer';
import type { CanvasView } from '../canvas-view';
import type { Point } from '../scene/geometry';
import { dropAt } from './drop';
import { landingOf } from './landing';

/** How long a tab is held under a load before its page comes up. */
const tabDelay = 500;

export function canvasDropZone(view: CanvasView): DropZone {
  let carried: { load: Load; grip?: Point } | undefined;
  let isOver = false;
  let heldTab: { id: string; since: number } | undefined;

  /** Measured when the drag starts, since the view may scroll afterwards. */
  const gripOf = (load: Load): Point | undefined => {
    if (!load.elements || !load.grabbedAt) return undefined;
    const rects = load.elements
      .filter((element) => isOnCells(element) || element.part)
      .flatMap(({ id }) => view.scene.boxesOf(id))
      .map(({ rect }) => rect);
    const { left, top } = view.pointOf(load.grabbedAt);
    return rects.length > 0
      ? {
          left: left - Math.min(...rects.map((rect) => rect.left)),
          top: top - Math.min(...rects.map((rect) => rect.top)),
        }
      : undefined;
  };

  const raiseHeldTab = (point: Point, load: Load): void => {
    const tab = view.scene.pathAt(point).findLast(({ look }) => look === 'tab');
    if (tab?.element.id !== heldTab?.id) heldTab = tab && { id: tab.element.id, since: performance.now() };
    const isPage = (load.elements ? load.elements[0]?.kind : load.kind) === 'PAGE';
    if (tab?.isSecondary && heldTab && !isPage && performance.now() - heldTab.since > tabDelay)
      view.designer.showPage(tab.element);
  };

  return {
    over(pointer, load) {
      if (carried?.load !== load) carried = { load, grip: gripOf(load) };
      isOver = isInside(pointer, view.scroller);
      if (!isOver) {
        view.showFeedback(undefined);
        return undefined;
      }
      scrollAtEdge(pointer, view.scroller);
      const point = view.pointOf(pointer);
      raiseHeldTab(point, load);
      const drop = dropAt(view.scene, point, load, { grip: carried.grip, isAlone: pointer.altKey });
      view.showFeedback(drop && (landingOf(view.scene, drop, useDragHint.getState().trial) ?? drop.feedback));
      return drop?.target;
    },
    leave() {
      // The keys go on with what was dropped, not with the palette.
      if (isOver) view.scroller.focus({ preventScroll: true, focusVisible: false });
      isOver = false;
      carried = heldTab = undefined;
      view.showFeedback(undefined);
    },
  };
}
