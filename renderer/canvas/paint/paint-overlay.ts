import { tabStops } from '../../../core/edit/commands/tab-order';
import { ownName, typeLabel } from '../../../core/edit/outline/describe';
import { cellsOf, type Element } from '../../../core/edit/outline/element';
import { elementAt, foreignSourceOf } from '../../../core/edit/outline/locate';
import type { Feedback } from '../gestures/feedback';
import { gripOf, handlesOf } from '../gestures/handles';
import type { Box } from '../scene/box';
import { centerOf, inset, intersects, type Point, type Rect, rectAt } from '../scene/geometry';
import type { Scene } from '../scene/scene';
import { widgetRect } from './paint-scene';
import type { Color, Pen } from './pen';

export interface Overlay {
  readonly scene: Scene;
  readonly selection: readonly Element[];
  readonly hovered?: Box;
  readonly feedback?: Feedback;
  readonly isRefused: boolean;
  readonly nextTabStop?: number;
}

const mostMarkedErrors = 30;

function outlineOf({ rect, look }: Box): Rect {
  return look === 'widget'
    ? widgetRect(rect)
    : look === 'text'
      ? inset(rect, -2, 2)
      : look === 'hbox'
        ? inset(rect, -2, 0)
        : rect;
}

function badge(pen: Pen, text: string, { left, top }: Point, fill: Color): void {
  const style = { color: 'on-accent', isMono: true, size: 10.5, align: 'center' } as const;
  const rect = rectAt({ left, top }, Math.max(17, pen.textWidth(text, style) + 10), 17);
  pen.box(rect, { fill });
  pen.text(text, rect, style);
}

/** Marks on the form itself: what has an error, and what is written somewhere else. */
export function paintMarks(pen: Pen, scene: Scene, visible: Rect): void {
  const { outline } = scene;
  const { diagnostics, path, main, subforms } = outline.form;
  const errors = diagnostics
    .filter(({ severity, location }) => severity === 'error' && location.path === path)
    .slice(0, mostMarkedErrors);
  for (const { location } of errors) {
    const [box] = scene.boxesOf(elementAt(outline, location.start)?.id ?? '');
    if (box && box.look !== 'window') pen.box(inset(outlineOf(box), -1), { stroke: 'error', radius: 5 });
  }
  if (main.unit.preprocessed.map.isIdentity && subforms.size === 0) return;
  for (const { element, rect, look } of scene.boxes) {
    if (
      element.scope !== main ||
      look === 'newTab' ||
      !intersects(rect, visible) ||
      !foreignSourceOf(element, outline)
    )
      continue;
    const corner =
      look === 'subform'
        ? { left: rect.right - 13, top: rect.top + 12 }
        : { left: rect.right - 2, top: rect.top + 3 };
    pen.box(rectAt({ left: corner.left - 7, top: corner.top - 7 }, 14, 14), { fill: 'surface' });
    pen.mark('link', corner, 'syntax-tag');
  }
}

function describe(element: Element): string {
  const name = element.item?.definition.field
    ? element.node?.attributes.name?.replace(/^formonly\./, '')
    : element.role === 'text'
      ? undefined
      : ownName(element);
  const cells = cellsOf(element);
  const size =
    cells && (cells.height > 1 ? `${cells.width} × ${cells.height} cells` : `${cells.width} cells`);
  return [name ?? typeLabel(element), size].filter(Boolean).join(' · ');
}

/** The selection and whatever a gesture shows, which change far more often than the form. */
export function paintOverlay(
  pen: Pen,
  { scene, selection, hovered, feedback, isRefused, nextTabStop }: Overlay,
): void {
  if (hovered && !feedback && hovered.look !== 'window')
    pen.faded(0.45, () => pen.box(outlineOf(hovered), { stroke: 'accent' }));
  for (const { id } of selection)
    for (const box of scene.boxesOf(id))
      pen.box(outlineOf(box), { stroke: 'accent', lineWidth: 1.5, radius: box.look === 'window' ? 8 : 4 });
  const selected =
    feedback || nextTabStop !== undefined ? [] : selection.flatMap(({ id }) => scene.boxesOf(id));
  for (const grip of selected.flatMap((each) => gripOf(each) ?? [])) {
    pen.box(grip, { fill: 'accent' });
    pen.mark('move', centerOf(grip), 'on-accent');
  }
  const [only, another] = selection;
  const [box] = only && !another ? scene.boxesOf(only.id) : [];
  if (nextTabStop !== undefined) {
    for (const [index, { id }] of tabStops(scene.outline).entries()) {
      const rect = scene.rectOf(id);
      if (rect)
        badge(
          pen,
          String(index + 1),
          { left: rect.left - 4, top: rect.top - 3 },
          index < nextTabStop ? 'accent' : 'muted',
        );
    }
  } else if (box && !feedback) {
    for (const { at } of handlesOf(box))
      pen.box(rectAt({ left: at.left - 3.5, top: at.top - 3.5 }, 7, 7), {
        fill: 'surface',
        stroke: 'accent',
        radius: 2,
      });
    // The badge covers the next row, so it makes way when the pointer goes elsewhere.
    if (box.look !== 'window' && (hovered ?? box).element === box.element)
      badge(pen, describe(box.element), { left: box.rect.left, top: box.rect.bottom + 4 }, 'accent');
  }
  if (feedback) paintFeedback(pen, feedback, isRefused ? 'error' : 'accent');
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
