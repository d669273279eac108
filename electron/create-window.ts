import { join } from 'node:path';
import { BrowserWindow, nativeTheme } from 'electron';
import { pageUrl } from './app-scheme';
import { offerClipboardMenu } from './menus';
import { smallestSize, type Placement } from './window-bounds';

/** The sandboxed window, which shows its own page and can be led to no other. */
export function createWindow(installation: string, { bounds, isMaximized }: Placement): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Formwright',
    ...bounds,
    minWidth: smallestSize.width,
    minHeight: smallestSize.height,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#191c24' : '#ffffff',
    // The spelling checker would download dictionaries.
    webPreferences: { preload: join(installation, 'dist/electron/preload.cjs'), spellcheck: false },
  });
  if (isMaximized) window.maximize();
  const page = window.webContents;
  page.on('will-navigate', (event) => event.preventDefault());
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('preload-error', (_event, path, error) => console.error(`${path} failed:`, error));
  page.on('did-fail-load', (_event, _code, reason, url) => console.error(`${url} did not load: ${reason}`));
  offerClipboardMenu(window);
  // A failure is logged above.
  window.loadURL(pageUrl).catch(() => undefined);
  return window;
}
