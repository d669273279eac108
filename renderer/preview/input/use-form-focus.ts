import { useCallback, useLayoutEffect, type RefObject } from 'react';
import { useRefOfRun, useRun, useSession } from '../run/use-run';
import { isTextControl } from './play-key';

let isPlacing = false;

/** Whether a focus event comes from the program, and so is no news to it. */
export function isPlacingFocus(): boolean {
  return isPlacing;
}

/**
 * Keeps the page's focus on the control that has the program's, unless the user is working elsewhere in the
 * window. Gives the function that does so, for after a click on something that takes no focus.
 */
export function useFormFocus(form: RefObject<HTMLElement | null>, startsFocused: boolean): () => void {
  const session = useSession();
  const update = useRun((state) => state.update);
  const visit = useRefOfRun<number | undefined>(undefined);
  const isWanted = useRefOfRun(startsFocused);

  const place = useCallback(() => {
    const focus = session.state.update?.focus;
    const { activeElement: active, body } = document;
    const top = [...(form.current?.querySelectorAll<HTMLElement>('.run-window') ?? [])].at(-1);
    // Taking the focus would close a menu or a dialog that the user opened while the run was starting.
    const mayTake = isWanted.current && !active?.closest('[role=menu], [role=dialog]');
    const isOurs = mayTake || active === body || form.current?.contains(active);
    if (!top || !isOurs || !session.input.isFocusKnown) return;
    // A cell's editor comes after its table.
    const marked = [...top.querySelectorAll<HTMLElement>('[data-focused]')].at(-1);
    const control = marked?.checkVisibility({ visibilityProperty: true }) ? marked : top;
    const isEntry = visit.current !== focus?.visit;
    visit.current = focus?.visit;
    isWanted.current = false;
    // A click has put the caret where the user wants it.
    const wasClicked = control === active && control.dataset.clicked !== undefined;
    delete control.dataset.clicked;
    isPlacing = true;
    control.focus({ preventScroll: true });
    isPlacing = false;
    if (isEntry) control.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (!isTextControl(control) || wasClicked || (!isEntry && control === active)) return;
    const caret = focus?.caret ?? control.value.length;
    control.setSelectionRange(focus?.isSelected && !control.readOnly ? 0 : caret, caret);
  }, [session, form, visit, isWanted]);

  useLayoutEffect(place, [place, update]);
  return place;
}
