import { takeClipboardEvents } from '../designer/clipboard';
import { cancelDrag } from '../designer/drag';
import { addDropZone } from '../designer/drop-zones';
import { attempt } from '../ui/notices';
import type { CanvasView } from './canvas-view';
import { canvasDropZone } from './gestures/drop-zone';
import { keyPressed, selectAll } from './gestures/keyboard';
import { doubleClicked, hovered, pressed } from './gestures/pointer';

/** Hands the pointer, the keys, the wheel and the clipboard to the gestures, until the returned function is called. */
export function connectInput(view: CanvasView): () => void {
  const { scroller, designer } = view;
  const listeners = new AbortController();
  const listen = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => void,
  ): void => {
    // The field for typing in place has its own input, and the scroll bars theirs.
    const isOwn = ({ target }: Event): boolean =>
      !(target instanceof HTMLInputElement) && (type !== 'pointerdown' || target !== scroller);
    scroller.addEventListener(type, (event) => isOwn(event) && attempt(() => handle(event)), {
      signal: listeners.signal,
      passive: false,
    });
  };
  const holdSpace = (isHeld: boolean): void => {
    view.isSpaceHeld = isHeld;
    scroller.style.cursor = isHeld ? 'grab' : '';
  };

  listen('pointerdown', (event) => {
    // Taking the focus makes a field hand over its text, which has to happen before the gesture reads the form.
    scroller.focus({ preventScroll: true, focusVisible: false });
    pressed(view, event);
  });
  listen('pointermove', (event) => hovered(view, event));
  listen('pointerleave', () => view.showHover(undefined));
  listen('dblclick', (event) => doubleClicked(view, event));
  listen('keydown', (event) => {
    if (event.key === ' ') holdSpace(true);
    if (event.key === ' ' || keyPressed(view, event)) event.preventDefault();
  });
  listen('keyup', ({ key }) => key === ' ' && holdSpace(false));
  listen('blur', () => holdSpace(false));
  listen('wheel', (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    view.zoomTo(designer.state.zoom * Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 250), event);
  });

  scroller.addEventListener('selectall', (event) => (event.preventDefault(), selectAll(view)), {
    signal: listeners.signal,
  });

  const stops = [
    () => listeners.abort(),
    cancelDrag,
    addDropZone(canvasDropZone(view)),
    takeClipboardEvents(designer, scroller),
    designer.store.subscribe(
      ({ nextTabStop }, before) => nextTabStop === 0 && before.nextTabStop === undefined && scroller.focus(),
    ),
  ];
  return () => stops.forEach((stop) => stop());
}
