import Konva from 'konva/lib/Core';
import type { ElementId } from '../../core/edit/outline/element';
import { typedItem } from '../../core/edit/outline/typed-item';
import { typedRow } from '../../core/edit/outline/typed-row';
import type { Designer, DesignerState } from '../designer/designer';
import { useDragHint } from '../designer/drag';
import type { Pointer } from '../designer/pointer';
import type { Strings } from '../designer/use-strings';
import { ImageLoader } from '../images/image-loader';
import { usePreferences } from '../ui/preferences';
import { useTheme } from '../ui/theme';
import type { Feedback } from './gestures/feedback';
import { onWholePixels, watchDensity } from './paint/density';
import { paintMarks } from './paint/paint-marks';
import { paintOverlay } from './paint/paint-overlay';
import { paintBox } from './paint/paint-scene';
import { Painting } from './paint/painting';
import { Pen, readTheme } from './paint/pen';
import { sceneContext } from './paint/scene-context';
import type { Box } from './scene/box';
import { heightOf, inset, intersects, type Point, type Rect, rectAt, widthOf } from './scene/geometry';
import { retypeItem } from './scene/retype-item';
import { retypeRow } from './scene/retype-row';
import { Scene } from './scene/scene';

/** The free space around the form, in screen pixels. */
const margin = 28;
/** So many screen pixels of an element must be in view for it to count as seen. */
const leastSeen = 8;
const zoomLimits = { least: 0.1, most: 3, leastUnasked: 0.7 };

/**
 * The picture of a form. The stage is only as large as the view and stays put while an empty sheet of the form's
 * size scrolls, so that a large form costs no more to paint than a small one. Gestures paint on a layer of their own.
 */
export class CanvasView {
  scene: Scene;
  isSpaceHeld = false;
  cuts: Pen['cuts'] = [];
  private readonly stage: InstanceType<typeof Konva.Stage>;
  private readonly form: Painting;
  private readonly overlay: Painting;
  private readonly stops: (() => void)[];
  private theme = readTheme();
  private strings: Strings = new Map();
  private images: ImageLoader;
  private stopImages: () => void;
  private feedback?: Feedback;
  private hovered?: Box;
  /** Nothing is painted until the stage has its size. */
  private isResizing = true;
  /** Whether the scene has a row or an item that is newer than its form. */
  private isAhead = false;
  private viewport = { width: 0, height: 0 };
  private scrolled: Point = { left: 0, top: 0 };
  /** Where the form's top left is on the sheet. */
  private offset: Point = { left: margin, top: margin };

  constructor(
    readonly designer: Designer,
    readonly scroller: HTMLElement,
    private readonly sheet: HTMLElement,
    stageHost: HTMLDivElement,
  ) {
    this.stage = new Konva.Stage({ container: stageHost, width: 1, height: 1, listening: false });
    this.images = ImageLoader.of(designer.document.state.environment);
    this.stopImages = this.images.subscribe(() => this.repaint());
    this.form = this.painting('form', (pen) => {
      paintBox(pen, this.scene.root, this.visibleRect);
      paintMarks(pen, this.scene, this.visibleRect);
      this.cuts = pen.cuts;
    });
    this.overlay = this.painting('overlay', (pen) => {
      const { scene, feedback, hovered } = this;
      paintOverlay(pen, {
        ...designer.state,
        scene,
        feedback,
        hovered,
        isRefused: useDragHint.getState().isRefusal === true,
      });
    });
    this.scene = this.layOut();
    this.stage.add(this.form.layer, this.overlay.layer);

    const resizes = new ResizeObserver(() => this.measure());
    resizes.observe(scroller);
    const listeners = new AbortController();
    scroller.addEventListener('scroll', () => this.followScrolling(), { signal: listeners.signal });
    document.fonts.addEventListener('loadingdone', () => this.startAfresh(), { signal: listeners.signal });
    stageHost.addEventListener('contextrestored', () => this.startAfresh(), {
      signal: listeners.signal,
      capture: true,
    });
    watchDensity(() => this.measure(), listeners.signal);
    this.stops = [
      () => resizes.disconnect(),
      () => listeners.abort(),
      designer.store.subscribe((state, before) => this.follow(state, before)),
      designer.document.typed.subscribe((text) => this.drawAhead(text)),
      useDragHint.subscribe(
        ({ isRefusal }, before) => isRefusal !== before.isRefusal && this.overlay.layer.batchDraw(),
      ),
      usePreferences.subscribe(
        ({ hasUniformCells }, before) => hasUniformCells !== before.hasUniformCells && this.refit(),
      ),
      useTheme.subscribe(() => {
        this.theme = readTheme();
        this.repaint();
      }),
    ];
  }

  dispose(): void {
    for (const stop of [...this.stops, this.stopImages]) stop();
    this.stage.destroy();
  }

  setStrings(strings: Strings): void {
    this.strings = strings;
    this.refit();
  }

  showFeedback(feedback: Feedback | undefined): void {
    if (JSON.stringify(feedback) === JSON.stringify(this.feedback)) return;
    this.feedback = feedback;
    this.overlay.shape.setAttr('feedback', feedback);
    this.overlay.layer.batchDraw();
  }

  showHover(box: Box | undefined): void {
    if (box !== this.hovered) this.overlay.layer.batchDraw();
    this.hovered = box;
  }

  pointOf({ clientX, clientY }: Pointer): Point {
    const { left, top } = this.sheet.getBoundingClientRect();
    const { zoom } = this.designer.state;
    return {
      left: (clientX - left - this.offset.left) / zoom,
      top: (clientY - top - this.offset.top) / zoom,
    };
  }

  /** Where a part of the scene is on the scrolling sheet, in screen pixels. */
  onSheet(rect: Rect): Rect {
    const { zoom } = this.designer.state;
    return rectAt(
      { left: this.offset.left + rect.left * zoom, top: this.offset.top + rect.top * zoom },
      widthOf(rect) * zoom,
      heightOf(rect) * zoom,
    );
  }

  /** Keeps the part of the form under `pointer`, or else in the middle of the view, where it is. */
  zoomTo(wanted: number, pointer?: Pointer): void {
    const { left, top, width, height } = this.scroller.getBoundingClientRect();
    const fixed = pointer ?? { clientX: left + width / 2, clientY: top + height / 2 };
    const before = this.pointOf(fixed);
    const zoom = Math.min(zoomLimits.most, Math.max(zoomLimits.least, wanted));
    this.designer.store.setState({ zoom, hasZoomed: true });
    const after = this.pointOf(fixed);
    this.scroller.scrollBy((before.left - after.left) * zoom, (before.top - after.top) * zoom);
    this.followScrolling();
  }

  zoomToFit(): void {
    const { width, height } = this.scroller.getBoundingClientRect();
    const { rect } = this.scene.root;
    this.zoomTo(
      Math.floor(
        100 * Math.min((width - 2 * margin) / widthOf(rect), (height - 2 * margin) / heightOf(rect), 1.5),
      ) / 100,
    );
  }

  private get visibleRect(): Rect {
    const { zoom } = this.designer.state;
    const { x, y } = this.stage.position();
    return rectAt(
      { left: -x / zoom, top: -y / zoom },
      this.viewport.width / zoom,
      this.viewport.height / zoom,
    );
  }

  private painting(name: string, paint: (pen: Pen) => void): Painting {
    return new Painting(name, () => {
      const pen = new Pen(this.theme, this.strings, this.images, this.visibleRect);
      if (!this.isResizing) paint(pen);
      return pen.strokes;
    });
  }

  private follow(state: DesignerState, before: DesignerState): void {
    const images = ImageLoader.of(this.designer.document.state.environment);
    if (images !== this.images) {
      this.stopImages();
      [this.images, this.stopImages] = [images, images.subscribe(() => this.repaint())];
    }
    if (state.outline !== before.outline || state.pages !== before.pages) this.rebuild();
    else if (state.zoom !== before.zoom) this.place();
    else this.overlay.layer.batchDraw();
    const last = state.selection.at(-1)?.id;
    const isOneMore = state.selection.length === before.selection.length + 1;
    // A selection that grows item by item is followed. Of any other, it is enough to see a part.
    if (last && (last !== before.selection.at(-1)?.id || state.outline !== before.outline))
      this.reveal(isOneMore ? [last] : this.designer.ids);
  }

  /** Shows a key that was typed in a grid or a definition in the same frame as the source does. */
  private drawAhead(text: string): void {
    if (this.isAhead) this.rebuild();
    const row = typedRow(this.scene.outline, text);
    const item = row ? undefined : typedItem(this.scene.outline, text);
    this.isAhead = row ? retypeRow(this.scene, row) : item !== undefined && retypeItem(this.scene, item);
    if (this.isAhead) this.form.layer.batchDraw();
  }

  private layOut(): Scene {
    const pen = new Pen(this.theme, this.strings, this.images);
    const { outline, pages } = this.designer.state;
    const scene = new Scene(outline, sceneContext(pen, pages, usePreferences.getState().hasUniformCells));
    this.form.shape.setAttr('scene', scene);
    return scene;
  }

  private rebuild(): void {
    this.scene = this.layOut();
    this.hovered = undefined;
    this.isAhead = false;
    this.place();
  }

  /** For when the same form takes another width. */
  private refit(): void {
    this.rebuild();
    if (this.viewport.width > 0) this.fitWidth();
  }

  private startAfresh(): void {
    this.form.forget();
    this.overlay.forget();
    this.refit();
  }

  private measure(): void {
    this.viewport = { width: this.scroller.clientWidth, height: this.scroller.clientHeight };
    this.fitWidth();
    this.followScrolling();
    // Konva would paint once for the width and once for the height.
    this.isResizing = true;
    this.form.followDensity();
    this.overlay.followDensity();
    this.stage.size({
      width: onWholePixels(this.viewport.width),
      height: onWholePixels(this.viewport.height),
    });
    this.isResizing = false;
    // A resized canvas is blank, and would show so for a frame.
    this.stage.draw();
  }

  /** A form that is a little too wide for the view is shown whole. A much wider one would become unreadable. */
  private fitWidth(): void {
    const fitting =
      Math.floor((100 * (this.viewport.width - 2 * margin)) / widthOf(this.scene.root.rect)) / 100;
    const zoom = fitting >= zoomLimits.leastUnasked ? Math.min(1, fitting) : 1;
    if (!this.designer.state.hasZoomed && zoom !== this.designer.state.zoom)
      this.designer.store.setState({ zoom });
  }

  private followScrolling(): void {
    this.scrolled = { left: Math.round(this.scroller.scrollLeft), top: Math.round(this.scroller.scrollTop) };
    this.place();
  }

  private place(): void {
    const { zoom } = this.designer.state;
    const [width, height] = [widthOf(this.scene.root.rect) * zoom, heightOf(this.scene.root.rect) * zoom];
    this.offset = { left: Math.max(margin, Math.floor((this.viewport.width - width) / 2)), top: margin };
    Object.assign(this.sheet.style, {
      width: `${Math.ceil(width + 2 * margin)}px`,
      height: `${Math.ceil(height + 2 * margin)}px`,
    });
    this.stage.scale({ x: zoom, y: zoom });
    this.stage.position({
      x: this.offset.left - this.scrolled.left,
      y: this.offset.top - this.scrolled.top,
    });
    this.repaint();
  }

  private repaint(): void {
    this.stage.batchDraw();
  }

  /** Scrolls to the last of the elements, unless some of them can be seen. */
  private reveal(ids: readonly ElementId[]): void {
    const rects = ids.flatMap((id) => this.scene.rectOf(id) ?? []);
    const rect = rects.at(-1);
    // Asking the scroller would lay the whole page out in the middle of a keystroke.
    const seen = inset(this.visibleRect, leastSeen / this.designer.state.zoom);
    if (!rect || rects.some((each) => intersects(each, seen))) return;
    const { left, top, right, bottom } = this.onSheet(rect);
    const { scrollLeft, scrollTop } = this.scroller;
    const scrolled = (from: number, to: number, at: number, size: number): number =>
      to > at + leastSeen && from < at + size - leastSeen
        ? at
        : from - Math.max(margin, (size - (to - from)) / 2);
    this.scroller.scrollTo(
      scrolled(left, right, scrollLeft, this.viewport.width),
      scrolled(top, bottom, scrollTop, this.viewport.height),
    );
  }
}

let shown: CanvasView | undefined;

/** The canvas in the window, for the actions that zoom it. */
export function shownView(): CanvasView | undefined {
  return shown;
}

export function setShownView(view: CanvasView | undefined): void {
  shown = view;
}
