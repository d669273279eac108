import type { Desktop, DesktopEvent } from '../../core/host/desktop';
import { runAction, watchActions } from '../actions/action-table';
import { menuModels } from '../actions/menus';
import { isDialogOpen } from '../ui/dialog';
import { attempt, notify } from '../ui/notices';
import { hasUnsavedWork, mayCloseWindow } from './close';
import { openPaths } from './open';
import { activeDocument } from './workspace';

/** Native menus know nothing of the page's dialogs, whose fields need only these. */
const actionsInDialogs = ['edit.undo', 'edit.redo', 'edit.selectAll'];

/** Calls `send` only when the value differs from the one sent last. */
function whenChanged<Value>(send: (value: Value) => Promise<void>): (value: Value) => void {
  let last = '';
  return (value) => {
    const current = JSON.stringify(value);
    if (current !== last) attempt(() => send(value));
    last = current;
  };
}

async function answerClose(desktop: Desktop): Promise<void> {
  let mayClose = false;
  try {
    mayClose = await mayCloseWindow();
  } finally {
    await desktop.answerClose(mayClose);
  }
}

function handle(event: DesktopEvent, desktop: Desktop): unknown {
  if (event.type === 'open') return openPaths(event.paths);
  if (event.type === 'problem') return notify({ severity: 'warning', message: event.message });
  if (event.type === 'close') return answerClose(desktop);
  return (!isDialogOpen() || actionsInDialogs.includes(event.id)) && runAction(event.id);
}

/** Keeps native menus and the window's frame in step with the page, and takes their events. */
export function connectDesktop(desktop: Desktop): void {
  const sendMenus = whenChanged(desktop.setMenus.bind(desktop));
  const sendState = whenChanged(desktop.setWindowState.bind(desktop));
  const send = (): void => {
    sendMenus(menuModels());
    sendState({
      title: document.title,
      path: activeDocument()?.state.file?.path,
      hasUnsavedWork: hasUnsavedWork(),
    });
  };
  watchActions(send);
  send();
  desktop.listen((event) => attempt(() => handle(event, desktop)));
}
