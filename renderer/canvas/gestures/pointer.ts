import { takesFocus } from '../../../core/edit/commands/tab-order';
import type { Target } from '../../../core/edit/intent';
import { foreignSourceOf } from '../../../core/edit/outline/locate';
import { type Gesture, trackDrag } from '../../designer/drag';
import { carrying, selectionLoad } from '../../designer/drop-zones';
import type { Pointer } from '../../designer/pointer';
import { openSource } from '../../designer/open-source';
import { attempt } from '../../ui/notices';
import type { CanvasView } from '../canvas-view';
import type { Box } from '../scene/box';
import { cellAt, cellHeight, contains, type Point } from '../scene/geometry';
import { cursorOf, gripOf, type Handle, handlesOf } from './handles';
import { marquee } from './marquee';
import { resizing } from './resize';
import { setNextTabStop } from './tab-order';

/** In screen pixels. */
const handleReach = 5;

/** A handle of the selection, or the border of any column's header. */
function handleAt({ scene, designer }: CanvasView, point: Point): Handle | undefined {
  const { selection, zoom, nextTabStop } = designer.state;
  const reach = handleReach / zoom;
  const [selected] = selection.length === 1 ? scene.boxesOf(selection[0]?.id ?? '') : [];
  const columns = scene.pathAt(point).findLast(({ look }) => look === 'list')?.children ?? [];
  const isNear = ({ at, box }: Handle): boolean =>
    Math.abs(at.left - point.left) <= reach &&
    Math.abs(at.top - point.top) <= (box.look === 'column' ? cellHeight / 2 : reach);
  return nextTabStop === undefined
    ? [...(selected ? [selected] : []), ...columns].flatMap(handlesOf).find(isNear)
    : undefined;
}

function isOnGrip({ scene, designer }: CanvasView, point: Point): boolean {
  const grips = designer.ids.flatMap((id) => scene.boxesOf(id)).flatMap((box) => gripOf(box) ?? []);
  return designer.state.nextTabStop === undefined && grips.some((grip) => contains(grip, point));
}

/** What a click means. The rows of a list mean the list, while its header and first row mean a column. */
function boxAt(view: CanvasView, point: Point): Box | undefined {
  const path = view.scene.pathAt(point);
  const box = path.at(-1);
  return box?.look === 'column' && box.rows && point.top > box.rows.top + box.rows.step ? path.at(-2) : box;
}

/** Whether a drag from here selects what it passes over, rather than moving the box. */
function isBackground({ look, rect }: Box, point: Point): boolean {
  if (look === 'frame') return point.top - rect.top > cellHeight && rect.bottom - point.top > cellHeight / 2;
  return look === 'grid' || look === 'window' || look === 'plain' || look === 'bar';
}

function panning({ scroller }: CanvasView, start: Pointer): Gesture {
  const { scrollLeft, scrollTop } = scroller;
  return {
    move: ({ clientX, clientY }) =>
      void scroller.scrollTo(scrollLeft + start.clientX - clientX, scrollTop + start.clientY - clientY),
    end: () => undefined,
  };
}

function gestureFor(view: CanvasView, event: PointerEvent): Gesture | undefined {
  const { designer } = view;
  const point = view.pointOf(event);
  const adds = event.shiftKey || event.ctrlKey || event.metaKey;
  if (event.button === 1 || view.isSpaceHeld) return panning(view, event);
  if (isOnGrip(view, point)) return carrying(selectionLoad(designer, event));
  const handle = handleAt(view, point);
  if (handle) {
    designer.select([handle.box.element.id]);
    return resizing(view, handle, point);
  }
  const box = boxAt(view, point);
  if (!box) return marquee(view, point, adds, () => designer.select([]));
  const { element } = box;
  if (box.look === 'newTab')
    return void designer.perform({ do: 'add', kind: 'PAGE', target: { into: element.id } });
  if (designer.state.nextTabStop !== undefined) return void setNextTabStop(designer, element, adds);
  const choose = (): void => (adds ? designer.toggle(element.id) : designer.select([element.id]));
  if (isBackground(box, point)) return marquee(view, point, adds, choose);
  if (adds) return void choose();
  if (!designer.state.selection.includes(element)) choose();
  return carrying(selectionLoad(designer, event), undefined, choose);
}

export function pressed(view: CanvasView, event: PointerEvent): void {
  if (event.button > 1) return;
  // Otherwise the middle button would start the browser's own scrolling.
  if (event.button === 1) event.preventDefault();
  const gesture = gestureFor(view, event);
  if (gesture) trackDrag(view.designer, event, gesture);
}

function cursorAt(view: CanvasView, point: Point, box: Box | undefined): string {
  if (view.isSpaceHeld || isOnGrip(view, point)) return 'grab';
  const handle = handleAt(view, point);
  if (handle) return cursorOf(handle);
  const isTabStop = box && view.designer.state.nextTabStop !== undefined && takesFocus(box.element);
  return isTabStop || box?.look === 'tab' || box?.look === 'newTab' ? 'pointer' : '';
}

export function hovered(view: CanvasView, event: PointerEvent): void {
  if (event.buttons !== 0) return;
  const point = view.pointOf(event);
  const box = boxAt(view, point);
  view.scroller.style.cursor = cursorAt(view, point, box);
  view.scroller.title = view.cuts.findLast(({ rect }) => contains(rect, point))?.text ?? '';
  view.showHover(box);
}

/** The cell under the pointer, if that is on a grid. */
export function cellTarget(view: CanvasView, pointer: Pointer): Target | undefined {
  const point = view.pointOf(pointer);
  const grid = view.scene.pathAt(point).findLast(({ look }) => look === 'grid');
  return grid && { into: grid.element.id, cell: cellAt(grid.origin ?? grid.rect, point) };
}

export function doubleClicked(view: CanvasView, event: MouseEvent): void {
  const { designer } = view;
  const point = view.pointOf(event);
  const box = boxAt(view, point);
  if (!box || box.look === 'newTab' || designer.state.nextTabStop !== undefined || handleAt(view, point))
    return;
  const { element } = box;
  if (foreignSourceOf(element, designer.state.outline)) return attempt(() => openSource(designer, element));
  const isOnFreeCell = box.look === 'grid' || (element.role === 'region' && isBackground(box, point));
  const place = isOnFreeCell ? cellTarget(view, event) : undefined;
  designer.store.setState({ typing: place ? { id: place.into, cell: place.cell } : { id: element.id } });
}

/** A context menu is about what it is opened on, unless that is part of the selection. */
export function selectForMenu(view: CanvasView, pointer: Pointer): void {
  const element = boxAt(view, view.pointOf(pointer))?.element;
  if (!element || !view.designer.state.selection.includes(element))
    view.designer.select(element ? [element.id] : []);
}
