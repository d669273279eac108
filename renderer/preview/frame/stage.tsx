import './frame.css';
import {
  useEffect,
  useRef,
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { useStore } from 'zustand';
import { ContextMenu } from '../../ui/menu';
import { holdEarlyInput, sendKey } from '../input/form-input';
import { isTextControl } from '../input/play-key';
import { useFormFocus } from '../input/use-form-focus';
import { containers } from '../layout/containers';
import { ContainersContext } from '../layout/element';
import { SheetContext, SizeContext } from '../look/use-look';
import { useStyleSheet } from '../look/use-style-sheet';
import type { Preview } from '../run/preview';
import { useRefOfRun, useRun, useSession } from '../run/use-run';
import { menuItemsOf } from './action-items';
import { extentOf, screenSizeOf } from './devices';
import { Windows } from './windows';

/** The running program's windows, and the keyboard and mouse on them. */
export function Stage({ preview }: { preview: Preview }): ReactNode {
  const session = useSession();
  const stage = useRef<HTMLDivElement>(null);
  const frame = useStore(preview.store, (state) => state.frame);
  const size = screenSizeOf(frame);
  const hasEnded = useRun(({ outcome }) => outcome !== undefined);
  const isBusy = useRun(({ update, outcome }) => !outcome && !update?.isIdle);
  const placeFocus = useFormFocus(stage, preview.state.startsFocused);

  useEffect(() => {
    const listening = new AbortController();
    if (stage.current) holdEarlyInput(session, stage.current, listening.signal);
    return () => listening.abort();
  }, [session]);

  const told = useRefOfRun('large');
  useEffect(() => {
    if (told.current !== size) session.send({ kind: 'screen-size', size });
    told.current = size;
  }, [session, size, told]);

  // React brings events from menus and popups here too, though they are elsewhere in the page.
  const isInside = ({ target }: { target: EventTarget }): boolean =>
    stage.current?.contains(target as Node) === true;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (isInside(event)) sendKey(session, event.nativeEvent);
    // Tab belongs to the dialog, so the keyboard needs another way out.
    if (event.key === 'F6' && !event.nativeEvent.defaultPrevented) {
      event.preventDefault();
      document.querySelector<HTMLElement>('.preview-bar [aria-checked=true]')?.focus();
    }
    // The window's shortcuts have had the real key already.
    if (!event.isTrusted) event.stopPropagation();
  };
  // A click on a button leaves the focus in the field, as it does in Genero.
  const onMouseDown = (event: MouseEvent): void => {
    const button = isInside(event) && (event.target as Element).closest('button:not([role=menuitem])');
    if (button) event.preventDefault();
    if (button && !stage.current?.contains(document.activeElement)) stage.current?.focus();
  };
  const onClick = (event: MouseEvent): void => {
    const isCopying =
      isTextControl(event.target) && event.target.selectionStart !== event.target.selectionEnd;
    if (isInside(event) && !isCopying && !(event.target as Element).closest('[role=menubar]')) placeFocus();
  };
  const onFocus = (event: FocusEvent): void => {
    if (event.target === stage.current) placeFocus();
  };
  const contextActions = (): ReturnType<typeof menuItemsOf>[] => {
    const items = menuItemsOf(session, ({ isInContextMenu }) => isInContextMenu && !hasEnded);
    return [items.length > 0 ? items : [{ label: 'No action is available', isDisabled: true }]];
  };
  return (
    <SheetContext value={useStyleSheet()}>
      <SizeContext value={size}>
        <ContainersContext value={containers}>
          <ContextMenu groups={contextActions}>
            <div
              ref={stage}
              className="run-stage"
              data-own-keys
              data-run={session.id}
              data-ended={hasEnded ? '' : undefined}
              aria-busy={isBusy}
              tabIndex={-1}
              {...{ onKeyDown, onMouseDown, onClick, onFocus }}
            >
              <Windows
                extent={extentOf(frame)}
                resize={(dragged) => preview.store.setState({ frame: { ...frame, dragged } })}
              />
            </div>
          </ContextMenu>
        </ContainersContext>
      </SizeContext>
    </SheetContext>
  );
}
