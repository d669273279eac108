import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Desktop, DesktopEvent } from '../core/host/desktop';
import { servicesOver, type Host } from '../core/host/host';
import { callChannel, eventChannel } from './channels';

function call<Result>(name: string, args: unknown[]): Promise<Result> {
  return ipcRenderer.invoke(callChannel, name, args) as Promise<Result>;
}

const desktop: Desktop = {
  choosePaths: (question) => call('choosePaths', [question]),
  setMenus: (menus) => call('setMenus', [menus]),
  setWindowState: (state) => call('setWindowState', [state]),
  answerClose: (mayClose) => call('answerClose', [mayClose]),
  listen(listener) {
    // Electron's own event object would hand the page `ipcRenderer`.
    ipcRenderer.on(eventChannel, (_event, message: DesktopEvent) => listener(message));
    void call('listen', []);
  },
  pathOf: (file) => webUtils.getPathForFile(file as Parameters<typeof webUtils.getPathForFile>[0]),
};

contextBridge.exposeInMainWorld('formwrightHost', { ...servicesOver(call), desktop } satisfies Host);
