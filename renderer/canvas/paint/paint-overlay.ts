import { tabStops } from '../../../core/edit/commands/tab-order';
import { ownName, typeLabel } from '../../../core/edit/outline/describe';
import { cellsOf, type Element } from '../../../core/edit/outline/element';
import { counted } from '../../../core/text/counted';
import { designOf } from '../../widgets/designs';
import type { Feedback } from '../gestures/feedback';
import { gripOf, handlesOf } from '../gestures/handles';
import type { Box } from '../scene/box';
import { centerOf, inset, intersects, type Point, type Rect, rectAt } from '../scene/geometry';
import { type Scene, titleHeight } from '../scene/scene';
import { frameOf } from './paint-scene';
import type { Color, Pen } from './pen';

export interface Overlay {
  readonly scene: Scene;
  readonly selection: readonly Element[];
  readonly hovered?: Box;
  readonly feedback?: Feedback;
  readonly isRefused: boolean;
  readonly nextTabStop?: number;
}

const badgeStyle = { color: 'on-accent', isMono: true, size: 10.5, align: 'center' } as const;
const badgeHeight = 17;

const badgeWidth = (pen: Pen, text: string): number =>
  Math.max(badgeHeight, pen.textWidth(text, badgeStyle) + 10);

const badgeRect = (pen: Pen, text: string, corner: Point): Rect =>
  rectAt(corner, badgeWidth(pen, text), badgeHeight);

function badge(pen: Pen, text: string, corner: Point, fill: Color): void {
  const rect = badgeRect(pen, text, corner);
  pen.box(rect, { fill });
  pen.text(text, rect, badgeStyle);
}

function nameOf(element: Element): string | undefined {
  if (element.item?.definition.field) return element.node?.attributes.name?.replace(/^formonly\./, '');
  return element.role === 'text' ? undefined : ownName(element);
}

function describe(element: Element): string {
  const name = nameOf(element) ?? typeLabel(element);
  const cells = cellsOf(element);
  if (!cells) return name;
  return `${name} · ${cells.height > 1 ? `${cells.width} × ${cells.height} cells` : counted(cells.width, 'cell')}`;
}

/** The selection and whatever a gesture shows, which change far more often than the form. */
export function paintOverlay(
  pen: Pen,
  { scene, selection, hovered, feedback, isRefused, nextTabStop }: Overlay,
): void {
  if (hovered && !feedback && hovered.look !== 'window')
    pen.faded(0.45, () => pen.box(frameOf(hovered), { stroke: 'accent' }));
  const selected = selection.flatMap(({ id }) => scene.boxesOf(id));
  for (const box of selected)
    pen.box(frameOf(box), { stroke: 'accent', lineWidth: 1.5, radius: box.look === 'window' ? 8 : 4 });
  if (nextTabStop !== undefined) paintTabStops(pen, scene, nextTabStop);
  if (feedback) paintFeedback(pen, feedback, isRefused ? 'error' : 'accent');
  if (feedback || nextTabStop !== undefined) return;
  for (const grip of selected.flatMap((box) => gripOf(box) ?? [])) {
    pen.box(grip, { fill: 'accent' });
    pen.mark('move', centerOf(grip), 'on-accent');
  }
  if (selection.length === 1 && selected[0]) paintHandles(pen, scene, selected[0]);
}

function paintTabStops(pen: Pen, scene: Scene, next: number): void {
  for (const [index, { id }] of tabStops(scene.outline).entries()) {
    const rect = scene.rectOf(id);
    const color = index < next ? 'accent' : 'muted';
    if (rect) badge(pen, String(index + 1), { left: rect.left - 4, top: rect.top - 3 }, color);
  }
}

function paintHandles(pen: Pen, scene: Scene, box: Box): void {
  for (const { at } of handlesOf(box))
    pen.box(inset(rectAt(at, 0, 0), -3.5), { fill: 'surface', stroke: 'accent', radius: 2 });
  if (box.look === 'window') return;
  const text = describe(box.element);
  // Right of the form, the pane may end.
  const left = Math.min(box.rect.left, scene.root.rect.right - badgeWidth(pen, text));
  // The property panel says the same, so the badge is left out where it would hide something.
  const place = [box.rect.bottom + 4, box.rect.top - badgeHeight - 4]
    .map((top) => badgeRect(pen, text, { left, top }))
    .find((rect) => !scene.boxes.some((other) => hides(pen, rect, other)));
  if (place) badge(pen, text, place, 'accent');
}

/** Whether a badge at `place` would lie on something to read. */
function hides(
  pen: Pen,
  place: Rect,
  { element, look, rect, children, freeUntil = rect.right }: Box,
): boolean {
  if (!intersects(place, { ...rect, right: freeUntil })) return false;
  if (look === 'window') return place.top < titleHeight;
  if (look === 'frame') return place.top < rect.top + badgeHeight;
  if (look === 'grid' || look === 'plain' || (children.length > 0 && look !== 'column')) return false;
  const need = element.item && designOf(element.item.kind)?.need?.(pen, element);
  return place.left < Math.max(rect.right, rect.left + (need?.width ?? 0));
}

function paintFeedback(pen: Pen, { ghosts = [], bar, guides = [], label }: Feedback, color: Color): void {
  for (const [from, to] of guides) pen.faded(0.8, () => pen.line(from, to, 'syntax-tag'));
  for (const ghost of ghosts) {
    pen.faded(0.16, () => pen.box(ghost, { fill: color }));
    pen.box(ghost, { stroke: color });
  }
  if (bar) pen.box(bar, { fill: color, radius: 2 });
  const anchor = ghosts.at(-1) ?? bar;
  if (label && anchor) badge(pen, label, { left: anchor.left, top: anchor.top - 21 }, color);
}
