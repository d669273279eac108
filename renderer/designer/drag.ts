import { create } from 'zustand';
import type { Intent } from '../../core/edit/intent';
import { type Applied, runCommand } from '../../core/edit/run-command';
import { attempt } from '../ui/notices';
import type { Designer } from './designer';
import type { Pointer } from './pointer';

/** What happens between pressing and releasing the button. */
export interface Gesture {
  /** Shows where things would go, and gives what releasing here would do. */
  move(pointer: Pointer): Intent | undefined;
  /** Takes away what `move` showed. */
  end(isCancelled: boolean): void;
  /** For a press that never moved. */
  click?(): void;
  /** Shown beside the pointer while there is nothing to do at its place. */
  readonly label?: string;
}

export interface DragHint {
  readonly pointer?: Pointer;
  readonly text?: string;
  readonly isRefusal?: boolean;
  /** What releasing here would do, once that has been tried. */
  readonly trial?: { readonly intent: Intent; readonly result: Applied };
}

export const useDragHint = create<DragHint>(() => ({}));

const startDistance = 4;
/** Trying a command costs as much as doing it, so it waits for the pointer to rest. */
const restTime = 70;

let running: { cancel(): unknown } | undefined;

/** For when the form that a drag began on goes out of view. */
export function cancelDrag(): void {
  running?.cancel();
  running = undefined;
}

/** Follows the pointer until it is released, then performs the gesture's intent. Escape cancels. */
export function trackDrag(designer: Designer, start: Pointer, gesture: Gesture): void {
  const stop = new AbortController();
  let pointer: Pointer | undefined;
  let intent: Intent | undefined;
  let trial: number | undefined;

  const update = (): void => {
    if (!pointer) return;
    const next = gesture.move(pointer);
    if (next && JSON.stringify(next) === JSON.stringify(intent)) return useDragHint.setState({ pointer });
    intent = next;
    useDragHint.setState({
      pointer,
      text: next ? undefined : gesture.label,
      isRefusal: false,
      trial: undefined,
    });
    clearTimeout(trial);
    trial = window.setTimeout(() => {
      if (!next) return;
      const result = runCommand(designer.state.outline.form, next);
      useDragHint.setState(
        'refusal' in result ? { text: result.refusal, isRefusal: true } : { trial: { intent: next, result } },
      );
    }, restTime);
  };
  // The view can scroll, and a page can come up, under a pointer that stands still.
  const ticker = setInterval(update, 30);
  const finish = (isCancelled: boolean): void => {
    stop.abort();
    clearInterval(ticker);
    clearTimeout(trial);
    useDragHint.setState({}, true);
    gesture.end(isCancelled);
    if (!isCancelled) attempt(() => (pointer ? intent && designer.perform(intent) : gesture.click?.()));
  };
  const follow = ({ clientX, clientY, altKey }: PointerEvent): void => {
    if (pointer ?? Math.hypot(clientX - start.clientX, clientY - start.clientY) >= startDistance)
      pointer = { clientX, clientY, altKey };
    update();
  };
  const options = { capture: true, signal: stop.signal };
  window.addEventListener('pointermove', follow, options);
  window.addEventListener('pointerup', (event) => (follow(event), finish(false)), options);
  window.addEventListener('pointercancel', () => finish(true), options);
  window.addEventListener('blur', () => finish(true), { signal: stop.signal });
  const followKeys = (event: KeyboardEvent): void => {
    // Alt by itself would go to the menu bar.
    if (event.key === 'Alt') event.preventDefault();
    if (event.type === 'keydown') event.stopPropagation();
    if (event.key === 'Escape') finish(true);
    else pointer &&= { ...pointer, altKey: event.altKey };
  };
  window.addEventListener('keydown', followKeys, options);
  window.addEventListener('keyup', followKeys, options);
  running = { cancel: () => stop.signal.aborted || finish(true) };
  // An edit during the drag, such as an undo, leaves the dragged elements behind.
  const { text } = designer.state.outline.form;
  stop.signal.addEventListener(
    'abort',
    designer.store.subscribe(({ outline }) => outline.form.text !== text && finish(true)),
  );
}
