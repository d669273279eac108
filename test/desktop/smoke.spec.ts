import { readFileSync, rmSync } from 'node:fs';
import { _electron, expect, test } from '@playwright/test';
import { root } from '../../build/root.js';
import { formWith } from '../browser/forms';
import { trySample } from '../browser/try-sample';
import { createFolder } from '../temporary-folder';

test('Electron shows the sample, runs it, opens a file from outside, saves and quits', async () => {
  const folder = createFolder({ 'a.per': formWith() });
  const application = await _electron.launch({
    // A profile of its own keeps this from handing over to a Formwright that is running.
    args: [root, `--user-data-dir=${folder}/profile`],
    env: { ...process.env, FORMWRIGHT_HOME: `${folder}/home` },
  });
  const page = await application.firstWindow();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const title = () =>
    application.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());

  await trySample(page);
  expect(page.url()).toBe('app://formwright/');
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);

  await application.evaluate(
    ({ app }, path) => app.emit('open-file', { preventDefault() {} }, path),
    `${folder}/a.per`,
  );
  await expect.poll(title).toMatch(/^a.per/);
  await page.getByRole('radio', { name: 'Source', exact: true }).click();
  await page.getByRole('region', { name: 'Source' }).locator('.view-line', { hasText: '[f1' }).click();
  await page.keyboard.press('Home');
  await page.keyboard.type('x');
  await expect.poll(title).toMatch(/^● a.per/);
  await application.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('file.save').click());
  await expect.poll(title).toMatch(/^a.per/);
  expect(readFileSync(`${folder}/a.per`, 'utf8')).toBe(formWith('xName'));

  await application.close();
  expect(JSON.parse(readFileSync(`${folder}/home/window.json`, 'utf8')).version).toBe(1);
  expect(errors).toEqual([]);
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});
