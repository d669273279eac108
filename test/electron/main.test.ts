import { readdirSync, readFileSync } from 'node:fs';
import { normalize } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import configuration from '../../build/electron-builder.js';
import { scratch } from '../host/scratch';
import { emitCancellable } from './fake-electron';
import { launch as launchAnywhere, loadPreload, startMain } from './launch';

/** Closing writes to the data folder, which must not be that of whoever runs the tests. */
const launch = (args, { home = scratch(), ...options } = {}) =>
  launchAnywhere(args, { ...options, env: { FORMWRIGHT_HOME: home } });

async function eventsOf(host) {
  const events = [];
  host.desktop.listen((...received) => events.push(...received));
  await host.startup();
  return events;
}
const unsaved = { title: '● a.per', path: '/forms/a.per', hasUnsavedWork: true };

describe('opening files', () => {
  test('macOS may name a file before the application is ready', async () => {
    const main = startMain([], { platform: 'darwin' });
    expect(emitCancellable(main.app, 'open-file', '/forms/a.per')).toBe(true);
    await main.becomeReady();
    expect((await loadPreload(main).startup()).files).toEqual(['/forms/a.per']);
  });

  test('a second instance hands over its paths and quits; they wait until the page listens', async () => {
    const first = await launch(['/forms/a.per']);
    const second = startMain(['--switch', '/forms/b.per'], { hasLock: false });
    await second.becomeReady();
    expect(second.seen).toMatchObject({ hasQuit: true, windows: [] });
    first.app.emit('second-instance', {}, [], '/', second.seen.handedOver);
    expect(await eventsOf(first.host)).toEqual([
      { type: 'open', paths: [expect.stringMatching(/\/forms\/b.per$/)] },
    ]);
    expect(first.window.isFocused).toBe(true);
  });

  test('an installed application is given a path by Windows, and an address by a Linux desktop', async () => {
    const onWindows = await launch(['c:\\My Forms\\é.per'], { platform: 'win32', isPackaged: true });
    expect((await onWindows.host.startup()).files).toEqual(['C:/My Forms/é.per']);
    expect(onWindows.seen.appId).toBe(configuration.appId);
    const path = `${scratch()}/é a.per`;
    const onLinux = await launch([pathToFileURL(path).href], { isPackaged: true });
    expect((await onLinux.host.startup()).files).toEqual([path]);
  });

  test('a dropped file gives its path, and a shown one joins the recent documents once', async () => {
    const { host, seen } = await launch(['/forms/a.per']);
    expect([host.desktop.pathOf({ path: '/forms/b.per' }), host.desktop.pathOf({})]).toEqual([
      '/forms/b.per',
      '',
    ]);
    await host.desktop.setWindowState(unsaved);
    await host.desktop.setWindowState({ ...unsaved, hasUnsavedWork: false });
    expect(seen.recent).toEqual([normalize('/forms/a.per')]);
  });

  test('dialogs start in the given folder, and give paths with forward slashes', async () => {
    const { host, seen } = await launch(['/forms/a.per']);
    seen.answers.push(
      { canceled: false, filePaths: ['C:\\forms\\é a.per'] },
      { canceled: true, filePath: '' },
    );
    const question = { title: 'Choose', folder: '/forms' };
    expect(await host.desktop.choosePaths({ ...question, purpose: 'open' })).toEqual(['C:/forms/é a.per']);
    expect(await host.desktop.choosePaths({ ...question, purpose: 'save', name: 'a.per' })).toEqual([]);
    expect(seen.dialogs.map(({ defaultPath }) => defaultPath)).toEqual(
      ['/forms', '/forms/a.per'].map(normalize),
    );
  });

  test('the open dialog lists every file when the page asks for that', async () => {
    const { host, seen } = await launch(['/forms/a.per']);
    seen.answers.push({ canceled: true, filePaths: [] });
    await host.desktop.choosePaths({
      purpose: 'open',
      title: 'Choose',
      folder: '/forms',
      showsAllFiles: true,
    });
    expect(seen.dialogs.map(({ filters }) => filters)).toEqual([[]]);
  });
});

describe('closing', () => {
  test('with nothing unsaved, closing the window quits', async () => {
    const { window, seen } = await launch(['/forms/a.per']);
    window.close();
    expect(seen.hasQuit).toBe(true);
  });

  test('with unsaved work, a quit waits for the answer of the page', async () => {
    const { app, host, seen, window } = await launch(['/forms/a.per'], { platform: 'darwin' });
    const events = await eventsOf(host);
    await host.desktop.setWindowState(unsaved);
    expect(window).toMatchObject({ title: '● a.per', isEdited: true, representedFile: '/forms/a.per' });
    app.quit();
    app.quit();
    await host.desktop.answerClose(false);
    expect([events, seen.hasQuit]).toEqual([[{ type: 'close' }], false]);
    expect(emitCancellable(window, 'query-session-end')).toBe(true);
    await host.desktop.answerClose(true);
    expect([events.length, seen.hasQuit]).toEqual([2, true]);
  });

  test('a page that hangs or dies does not keep the window open for ever', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { host, seen, window } = await launch(['/forms/a.per']);
    seen.answers.push({ response: 0 }, { response: 1 });
    window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
    await expect.poll(() => window.reloads).toBe(1);
    await host.desktop.setWindowState(unsaved);
    window.emit('unresponsive');
    window.close();
    await expect.poll(() => seen.hasQuit).toBe(true);
  });
});

describe('the place of the window', () => {
  const laptop = { x: 0, y: 25, width: 1280, height: 695 };
  const monitor = { x: -2560, y: 0, width: 2560, height: 1440 };
  const onMonitor = { x: -2000, y: 100, width: 1600, height: 1000 };

  test('is the middle of the screen at first, and no larger than that', async () => {
    expect((await launch([])).window.bounds).toEqual({ x: 240, y: 90, width: 1440, height: 900 });
    expect((await launch([], { screens: [laptop] })).window.bounds).toEqual(laptop);
  });

  test('is remembered, and moves to a screen that is still there', async () => {
    const home = scratch();
    const { window } = await launch([], { home, screens: [laptop, monitor] });
    Object.assign(window, { bounds: onMonitor, maximized: true }).close();
    expect(JSON.parse(readFileSync(`${home}/window.json`, 'utf8')).version).toBe(1);
    const again = await launch([], { home, screens: [laptop, monitor] });
    expect(again.window).toMatchObject({ bounds: onMonitor, maximized: true });
    expect((await launch([], { home, screens: [laptop] })).window.bounds).toEqual(laptop);
  });

  test.each([
    ['{"version": 1, "bou', 'was damaged'],
    ['{"version": 1, "bounds": {"x": 1e30}, "isMaximized": false}', 'was damaged'],
    ['{"version": 2}', 'comes from another version'],
  ])('%s is reported and set aside', async (content, reason) => {
    const home = scratch({ 'window.json': content });
    const { host, window } = await launch(['/forms/a.per'], { home, screens: [laptop] });
    expect(await eventsOf(host)).toEqual([{ type: 'problem', message: expect.stringContaining(reason) }]);
    expect([window.bounds, readdirSync(home)]).toEqual([laptop, [expect.stringMatching(/\.damaged$/)]]);
  });
});

describe('menus', () => {
  const entry = (id, shortcut) => ({ id, label: id, shortcut, isEnabled: true });
  const menus = [{ label: 'Edit', groups: [[entry('undo', 'Mod+Z')], [entry('remove', 'Delete')]] }];

  test('Undo goes to the page, and the clipboard to its roles', async () => {
    const { host, seen } = await launch(['/forms/a.per']);
    const events = await eventsOf(host);
    await host.desktop.setMenus(menus);
    const { submenu } = seen.menu[0];
    expect(submenu.flatMap(({ id, role }) => id ?? role ?? [])).toEqual([
      'undo',
      'cut',
      'copy',
      'paste',
      'remove',
    ]);
    expect(submenu[0]).toMatchObject({ accelerator: 'CommandOrControl+Z', registerAccelerator: false });
    submenu[0].click({});
    expect(events).toEqual([{ type: 'action', id: 'undo' }]);
  });

  test('macOS gets its application menu and recent documents, and no plain key is bound', async () => {
    const { host, seen } = await launch(['/forms/a.per'], { platform: 'darwin' });
    await host.desktop.setMenus([{ label: 'File', groups: [] }, ...menus]);
    expect(seen.menu[0]).toEqual({ role: 'appMenu' });
    expect(seen.menu[1].submenu).toMatchObject([{ role: 'recentDocuments' }]);
    expect(seen.menu[2].submenu.at(-1).accelerator).toBeUndefined();
  });

  test.each([
    ['a text field', { isEditable: true, editFlags: { canPaste: false } }],
    ['the source', { isEditable: false, editFlags: { canPaste: true } }],
  ])('%s gets a context menu that can paste', async (_, place) => {
    const { window, seen } = await launch(['/forms/a.per']);
    window.webContents.emit('context-menu', {}, place);
    expect(seen.popup).toContainEqual({ role: 'paste' });
  });
});

describe('the sandbox', () => {
  test.each([null, 'https://formwright/', 'app://other/'])('a frame at %s gets no answer', async (url) => {
    await expect(loadPreload(await launch(['/forms/a.per']), url).startup()).rejects.toThrow('Only the page');
  });

  test('the page cannot leave, open windows or get permissions beyond the clipboard', async () => {
    const { window, seen } = await launch(['/forms/a.per']);
    expect(emitCancellable(window.webContents, 'will-navigate')).toBe(true);
    expect(seen.windowOpenHandler({})).toEqual({ action: 'deny' });
    const granted = ['media', 'clipboard-read'].map((name) => seen.checkPermission(null, name, window.url));
    seen.requestPermission(null, 'geolocation', (answer) => granted.push(answer), {
      requestingUrl: window.url,
    });
    expect(granted).toEqual([false, true, false]);
  });

  test('the scheme serves the built page under its policy, and nothing outside it', async () => {
    const { window, seen } = await launch(['/forms/a.per']);
    const get = (path) => seen.protocolHandler({ url: window.url + path });
    const page = await get('');
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
    const script = /src="\.\/(.*?\.js)"/.exec(await page.text())[1];
    expect((await get(script)).headers.get('content-type')).toContain('text/javascript');
    expect((await get('..%2f..%2fpackage.json')).status).toBe(403);
  });
});
