import { readFileSync, utimesSync } from 'node:fs';
import { expect, test } from './fixture';
import { commented, formWith, typeComment } from './forms';

const shows = (designer, text) => expect.poll(() => designer.shownText()).toBe(text);

async function killAndRestart(designer, pageErrors, files = {}) {
  await designer.shell.kill();
  await designer.page.goto('about:blank');
  // The page's calls to the dead host.
  pageErrors.length = 0;
  await designer.open(files, { paths: ['a.per'] });
}

test.beforeEach(({ page }) => page.on('dialog', (dialog) => dialog.accept()));

test('unsaved text and an untitled form come back after a kill', async ({ designer, page, pageErrors }) => {
  await designer.open({ 'a.per': formWith().replaceAll('\n', '\r\n') });
  await typeComment(designer, 'typed');
  await designer.command('New Untitled Form');
  await expect(designer.tab('untitled.per')).toBeVisible();
  await typeComment(designer, 'new');
  await expect.poll(() => designer.keptTexts().join()).toMatch(/typed[^]*new|new[^]*typed/);
  await killAndRestart(designer, pageErrors);

  await expect(designer.notices).toContainText('Unsaved text has been recovered');
  await designer.tab('untitled.per, not saved').click();
  await expect.poll(() => designer.shownText()).toContain('LAYOUT -- new');
  await designer.command('Close Tab');
  await designer.answer('Don’t Save');
  await shows(designer, commented(formWith(), 'typed'));
  await page.keyboard.press('ControlOrMeta+Z');
  await shows(designer, formWith());
  await page.keyboard.press('ControlOrMeta+Y');
  await designer.save();
  expect(designer.read('a.per')).toBe(commented(formWith(), 'typed').replaceAll('\n', '\r\n'));
  await expect.poll(() => designer.keptTexts()).toEqual([]);
});

test('recovered text is not saved unseen over a file that has changed or is torn', async ({
  designer,
  page,
  pageErrors,
}) => {
  await designer.open({ 'a.per': formWith() });
  await typeComment(designer, 'typed');
  await expect.poll(() => designer.keptTexts()).toHaveLength(1);
  await killAndRestart(designer, pageErrors, { 'a.per': 'LAYOUT -- ty' });
  await expect(page.getByRole('dialog')).toContainText('+LAYOUT -- ty');
  await designer.answer('Overwrite');
  await expect.poll(() => designer.read('a.per')).toBe(commented(formWith(), 'typed'));
});

test('the last keys before the page is left come back, but not in a second tab', async ({
  designer,
  page,
}) => {
  await designer.open({ 'a.per': formWith() });
  await designer.caretTo(1, 7);
  // No frame and no timer comes between the keys and the leaving.
  await page.evaluate(() => (globalThis.requestAnimationFrame = globalThis.setTimeout = () => 0));
  await page.keyboard.insertText(' -- typed');
  await page.goto('about:blank');
  await page.goto(designer.shell.url);
  await shows(designer, commented(formWith(), 'typed'));

  const second = await page.context().newPage();
  const answer = second.waitForResponse('**/api/recover');
  await second.goto(designer.shell.url);
  expect((await (await answer).json()).result.texts).toEqual([]);
  expect(designer.keptTexts()).toEqual([commented(formWith(), 'typed')]);
});

test('a window whose host has stopped says so, and hands out its text', async ({
  designer,
  page,
  pageErrors,
}) => {
  await designer.open({ 'a.per': formWith() });
  await designer.shell.kill();
  await typeComment(designer, 'late');
  const download = page.waitForEvent('download');
  await designer.notices.getByRole('button', { name: 'Download Unsaved Text' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toBe(commented(formWith(), 'late'));
  await page.goto('about:blank');
  pageErrors.length = 0;
});

test('a damaged recovery file is reported and set aside, and the others are used', async ({ designer }) => {
  const whole = JSON.stringify({ version: 1, path: `${designer.folder}/new.per`, text: formWith('Kept') });
  const files = { '.home/recovery/w.1.json': whole.slice(0, 30), '.home/recovery/w.2.json': whole };
  designer.write(files);
  for (const name of Object.keys(files)) utimesSync(`${designer.folder}/${name}`, 0, 0);
  await designer.open({ 'a.per': formWith() });
  await shows(designer, formWith('Kept'));
  const [aside] = /w\.1\.json\.\d+\.damaged/.exec(await designer.notices.textContent());
  expect(designer.read(`.home/recovery/${aside}`)).toBe(whole.slice(0, 30));
});

test('where nothing can be kept, the user is told and saving works', async ({ designer, pageErrors }) => {
  await designer.open({ 'a.per': formWith(), '.home/recovery': 'a file in place of the folder' });
  await typeComment(designer, 'typed');
  await expect(designer.notices).toContainText('Unsaved text would not survive a crash');
  await designer.save();
  expect(designer.read('a.per')).toBe(commented(formWith(), 'typed'));
  await designer.page.goto('about:blank');
  pageErrors.length = 0;
});
