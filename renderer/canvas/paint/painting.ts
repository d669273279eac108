import Konva from 'konva/lib/Core';
import { inset, intersects, type Rect, unionOf } from '../scene/geometry';
import { drawStrokes, isSameStroke, type Stroke } from './strokes';

/** How far ink may reach beyond the rectangle of its stroke, as tall letters do. */
const bleed = 8;

/** The strokes of both pictures that lie between what the two start and end with. */
function differing(before: readonly Stroke[], now: readonly Stroke[]): Stroke[] {
  const shorter = Math.min(before.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSameStroke(before[head], now[head])) head++;
  while (head + tail < shorter && isSameStroke(before.at(-1 - tail), now.at(-1 - tail))) tail++;
  return [...before.slice(head, before.length - tail), ...now.slice(head, now.length - tail)];
}

/** Clears a part of the scene and confines drawing to it, on whole pixels so that no seam shows. */
function openPatch(context: CanvasRenderingContext2D, rect: Rect | undefined): void {
  const transform = context.getTransform();
  const from = rect ? transform.transformPoint({ x: rect.left, y: rect.top }) : { x: 0, y: 0 };
  const to = rect
    ? transform.transformPoint({ x: rect.right, y: rect.bottom })
    : { x: context.canvas.width, y: context.canvas.height };
  const [x, y] = [Math.floor(from.x), Math.floor(from.y)];
  const pixels = [x, y, Math.ceil(to.x) - x, Math.ceil(to.y) - y] as const;
  context.resetTransform();
  context.beginPath();
  context.rect(...pixels);
  context.clip();
  context.clearRect(...pixels);
  context.setTransform(transform);
}

/** A layer that draws only the part of its picture that has changed: for a keystroke, one row. */
export class Painting {
  readonly layer = new Konva.Layer({ listening: false, clearBeforeDraw: false });
  readonly shape: InstanceType<typeof Konva.Shape>;
  private shown?: { readonly view: string; readonly strokes: readonly Stroke[] };

  constructor(name: string, picture: () => readonly Stroke[]) {
    this.shape = new Konva.Shape({ name, sceneFunc: ({ _context }) => this.show(_context, picture()) });
    this.layer.add(this.shape);
  }

  /** For when the same strokes would give other pixels, or the pixels are gone. */
  forget(): void {
    this.shown = undefined;
  }

  /** Konva keeps the density that the page had when it loaded. */
  followDensity(): void {
    const canvas = this.layer.getCanvas();
    if (canvas.getPixelRatio() !== devicePixelRatio) canvas.setPixelRatio(devicePixelRatio);
  }

  private show(context: CanvasRenderingContext2D, strokes: readonly Stroke[]): void {
    const view = `${context.canvas.width} ${context.canvas.height} ${context.getTransform().toString()}`;
    const changed = this.shown?.view === view ? differing(this.shown.strokes, strokes) : undefined;
    this.shown = { view, strokes };
    if (changed?.length === 0) return;
    const patch = changed && inset(changed.map(({ rect }) => rect).reduce(unionOf), -bleed);
    // The patch grows to whole pixels, which are large when the form is zoomed out.
    const reach = patch && inset(patch, -bleed - 1 / context.getTransform().a);
    context.save();
    openPatch(context, patch);
    drawStrokes(context, reach ? strokes.filter(({ rect }) => intersects(rect, reach)) : strokes);
    context.restore();
  }
}
