import type { Element, ElementId } from '../../../core/edit/outline/element';
import type { Outline } from '../../../core/edit/outline/outline';
import { addTo } from '../../../core/text/add-to';
import type { Box, SceneContext } from './box';
import { imageOf } from './captions';
import { ContainerLayout } from './container-boxes';
import { contains, type Point, type Rect, rectAt } from './geometry';

export const titleHeight = 34;
const barHeight = 30;
const padding = 14;
const leastWidth = 300;

/** Where everything of a form is on the canvas. The window's top left is at 0, 0. */
export class Scene {
  readonly root: Box;
  /** Parents before their children. */
  readonly boxes: Box[] = [];
  private readonly byId = new Map<ElementId, Box[]>();

  constructor(
    readonly outline: Outline,
    readonly context: SceneContext,
  ) {
    const layout = new ContainerLayout(context);
    const { children } = outline.root;
    const content = layout.sizeOfAll(children, false);
    const menus = outline.menus.filter(({ kind }) => kind !== 'ACTION_DEFAULTS');
    const entries = menus.map((menu, row) => this.entriesOf(menu, titleHeight + row * barHeight));
    const width = Math.max(
      leastWidth,
      content.width + 2 * padding,
      // The title of the window is in a larger type than the others.
      Math.ceil(1.05 * context.textWidth(context.titleOf(outline.root))) + 2 * padding,
      ...entries.map((row) => (row.at(-1)?.rect.right ?? 0) + padding),
    );
    const bars = menus.map((element, row): Box => {
      const rect = rectAt({ left: 0, top: titleHeight + row * barHeight }, width, barHeight);
      return { element, look: 'bar', rect, children: entries[row] ?? [] };
    });
    const inside = rectAt(
      { left: padding, top: titleHeight + bars.length * barHeight + padding },
      width - 2 * padding,
      content.height,
    );
    const rect = rectAt({ left: 0, top: 0 }, width, inside.bottom + padding);
    this.root = {
      element: outline.root,
      look: 'window',
      rect,
      children: [...bars, ...layout.arrange(children, inside, false)],
    };
    this.index(this.root);
  }

  /** The boxes that show an element. A page is shown by its tab. */
  boxesOf(id: ElementId): readonly Box[] {
    return this.byId.get(id) ?? [];
  }

  rectOf(id: ElementId): Rect | undefined {
    return this.boxesOf(id)[0]?.rect;
  }

  /** The boxes under a point, outermost first. */
  pathAt(point: Point, isSkipped: (box: Box) => boolean = () => false): Box[] {
    // A summary cell lies below its column, not in it.
    const isUnder = (box: Box): boolean =>
      !isSkipped(box) && (contains(box.rect, point) || (box.look === 'column' && box.children.some(isUnder)));
    const path: Box[] = [];
    for (let box = [this.root].find(isUnder); box; box = box.children.findLast(isUnder)) path.push(box);
    return path;
  }

  private index(box: Box): void {
    const { element, look, children } = box;
    this.boxes.push(box);
    const isShownOtherwise = look === 'newTab' || (element.kind === 'PAGE' && look !== 'tab');
    if (!isShownOtherwise) addTo(this.byId, element.id, box);
    for (const child of children) this.index(child);
  }

  private entriesOf(menu: Element, top: number): Box[] {
    let left = 8;
    return menu.children.map((element) => {
      const caption = element.kind === 'SEPARATOR' ? '' : this.context.captionOf(element);
      const width =
        caption === '' ? 11 : Math.ceil(this.context.textWidth(caption)) + (imageOf(element) ? 38 : 18);
      const rect = rectAt({ left, top: top + 2 }, width, barHeight - 4);
      left = rect.right;
      return { element, look: 'entry', rect, children: [] };
    });
  }
}
