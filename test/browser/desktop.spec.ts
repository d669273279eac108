import { cpSync } from 'node:fs';
import { dirname } from 'pathe';
import { root } from '../../build/root.js';
import { launch } from '../electron/launch';
import { expect, test } from './fixture';
import { formWith } from './forms';
import { trySample } from './try-sample';

// Chromium knows no app: scheme, so the protocol handler's responses are given under this address.
const origin = 'https://formwright.test/';

/** The real page, protocol handler, main and preload, joined by the fake Electron. */
async function openOnDesktop(page, paths) {
  const application = await launch(paths, { env: { FORMWRIGHT_HOME: `${paths[0]}.home` } });
  const { host, seen, window } = application;
  await page.context().route(`${origin}**`, async (route) => {
    const response = await seen.protocolHandler({ url: route.request().url().replace(origin, window.url) });
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
  });
  await page.exposeFunction('callHost', (name, args) => {
    if (name !== 'listen') return (host[name] ?? host.desktop[name])(...args);
    host.desktop.listen((event) => page.evaluate((sent) => globalThis.desktopListener(sent), event));
  });
  await page.addInitScript((folder) => {
    const forwarding = (own) =>
      new Proxy(own, { get: (_, name) => own[name] ?? ((...args) => globalThis.callHost(name, args)) });
    const listen = (listener) => {
      globalThis.desktopListener = listener;
      globalThis.callHost('listen', []);
    };
    const pathOf = (file) => `${folder}/${file.name}`;
    globalThis.formwrightHost = forwarding({ desktop: forwarding({ listen, pathOf }) });
  }, dirname(paths[0]));
  await page.goto(origin);
  return application;
}

test('on the desktop, native menus, dialogs and closing work with the real page', async ({
  designer,
  page,
}) => {
  designer.write({ 'a.per': formWith() });
  const { seen, window } = await openOnDesktop(page, [`${designer.folder}/a.per`]);
  const menuItem = (id) => seen.menu.flatMap(({ submenu = [] }) => submenu).find((item) => item.id === id);
  await expect.poll(() => menuItem('edit.undo')?.enabled).toBe(false);

  await designer.caretTo(4);
  await page.keyboard.type('x');
  await expect.poll(() => window.title).toMatch(/^● a.per/);
  menuItem('edit.undo').click({});
  await expect.poll(() => window.title).toMatch(/^a.per/);

  seen.answers.push({ canceled: false, filePath: `${designer.folder}/b.per` });
  menuItem('file.saveAs').click({});
  await expect.poll(() => window.title).toMatch(/^b.per/);

  await page.keyboard.type('y');
  await expect.poll(() => window.title).toMatch(/^● b.per/);
  window.close();
  await designer.answer('Save');
  await expect.poll(() => seen.hasQuit).toBe(true);
  expect(designer.read('b.per')).toBe(formWith('yName'));
});

test('on the desktop, unsaved text comes back after a crash, until it is given up', async ({
  designer,
  page,
}) => {
  designer.write({ 'a.per': formWith() });
  const { seen, window } = await openOnDesktop(page, [`${designer.folder}/a.per`]);
  await designer.caretTo(4);
  await page.keyboard.type('x');
  await expect.poll(() => designer.keptTexts('a.per.home')).toEqual([formWith('xName')]);
  await page.reload();
  await expect.poll(() => designer.shownText()).toBe(formWith('xName'));
  await expect.poll(() => window.title).toMatch(/^● a.per/);
  window.close();
  await designer.answer('Don’t Save');
  await expect.poll(() => seen.hasQuit).toBe(true);
  expect(designer.keptTexts('a.per.home')).toEqual([]);
});

test('on the desktop, a dropped file opens, a preview runs, and a damaged place is told', async ({
  designer,
  page,
}) => {
  designer.write({ 'a.per': formWith(), 'a.per.home/window.json': '{' });
  cpSync(`${root}/templates/sample`, designer.folder, { recursive: true });
  await openOnDesktop(page, [`${designer.folder}/a.per`]);
  await expect(designer.notices).toContainText('window.json was damaged');
  await expect(designer.tab('a.per')).toBeVisible();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([], 'orders.per'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await trySample(page);
});
