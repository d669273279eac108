import { elementAt, foreignSourceOf } from '../../../core/edit/outline/locate';
import { inset, intersects, type Rect, rectAt } from '../scene/geometry';
import type { Scene } from '../scene/scene';
import { frameOf } from './paint-scene';
import type { Pen } from './pen';

const mostMarkedErrors = 30;

/** Marks on the form itself: what has an error, and what is written somewhere else. */
export function paintMarks(pen: Pen, scene: Scene, visible: Rect): void {
  const { outline } = scene;
  const { diagnostics, path, main, subforms } = outline.form;
  const errors = diagnostics
    .filter(({ severity, location }) => severity === 'error' && location.path === path)
    .slice(0, mostMarkedErrors);
  for (const { location } of errors) {
    const [box] = scene.boxesOf(elementAt(outline, location.start)?.id ?? '');
    if (box && box.look !== 'window') pen.box(inset(frameOf(box), -1), { stroke: 'error', radius: 5 });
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
