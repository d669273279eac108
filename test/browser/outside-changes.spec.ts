import { chmodSync, existsSync, linkSync, renameSync, rmSync } from 'node:fs';
import { expect, test } from './fixture';
import { commented, formWith, typeComment } from './forms';

const shows = (designer, text) => expect.poll(() => designer.shownText()).toBe(text);

test('a file without changes follows the disk, however it is written', async ({ designer, page }) => {
  await designer.open({ 'app/a.per': formWith() });
  await designer.caretTo(9, 3);
  designer.write({ 'app/a.per': formWith('In place') });
  await shows(designer, formWith('In place'));
  designer.write({ draft: formWith('Renamed') });
  renameSync(`${designer.folder}/draft`, `${designer.folder}/app/a.per`);
  await shows(designer, formWith('Renamed'));
  // No event comes from the file's own folder.
  linkSync(`${designer.folder}/app/a.per`, `${designer.folder}/link`);
  designer.write({ link: formWith('Linked') });
  await shows(designer, formWith('Linked'));
  await expect(designer.tab('a.per')).toHaveAccessibleName('a.per');
  await expect(designer.status).toContainText('Ln 9, Col 3');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a change by another program is shown before it is overwritten or taken', async ({ designer, page }) => {
  const dialog = page.getByRole('dialog');
  await designer.open({ 'a.per': formWith() });
  await typeComment(designer, 'mine');
  designer.write({ 'a.per': formWith('Theirs') });
  await expect(dialog).toContainText('+Theirs');
  await page.keyboard.press('Enter');
  await expect(dialog).toHaveCount(0);
  await shows(designer, commented(formWith(), 'mine'));

  await page.keyboard.press('ControlOrMeta+S');
  await expect(dialog).toContainText('+Theirs');
  await designer.answer('Reload');
  await shows(designer, formWith('Theirs'));
  await page.keyboard.press('ControlOrMeta+Z');
  designer.write({ 'a.per': formWith('Again') });
  await expect(dialog).toContainText('+Again');
  designer.write({ 'a.per': formWith('Unseen') });
  await designer.answer('Overwrite');
  await expect(dialog).toContainText('+Unseen');
  await designer.answer('Overwrite');
  await expect.poll(() => designer.read('a.per')).toBe(commented(formWith(), 'mine'));
});

test('the text of a deleted file stays, and can be saved again', async ({ designer }) => {
  await designer.open({ 'a.per': formWith() });
  rmSync(`${designer.folder}/a.per`);
  await expect(designer.notices).toContainText('a.per was deleted');
  await expect(designer.tab('a.per, not saved')).toBeVisible();
  designer.write({ 'a.per': formWith() });
  await expect(designer.tab('a.per')).toHaveAccessibleName('a.per');
  rmSync(`${designer.folder}/a.per`);
  await expect(designer.tab('a.per, not saved')).toBeVisible();
  await designer.save();
  expect(designer.read('a.per')).toBe(formWith());
});

test('a changed include and a new schema are noticed', async ({ designer }) => {
  await designer.open({ 'a.per': 'SCHEMA arrival\n&include "form.inc"\n', 'form.inc': formWith() });
  await expect(designer.status).toContainText('arrival.sch not found');
  designer.write({ 'arrival.sch': 'client^id^258^4^1^\n' });
  await expect(designer.status.getByRole('button', { name: 'errors 0, warnings 0' })).toBeVisible();
  designer.write({ 'form.inc': formWith('[x]') });
  await expect(designer.status.getByRole('button', { name: 'errors 1, warnings 0' })).toBeVisible();
});

for (const [reason, spoil] of [
  ['it is read-only', (folder) => chmodSync(`${folder}/app/a.per`, 0o444)],
  ['its folder does not exist', (folder) => rmSync(`${folder}/app`, { recursive: true })],
]) {
  test(`a save that fails as ${reason} keeps the text and offers Save As`, async ({ designer, page }) => {
    await designer.open({ 'app/a.per': formWith() });
    await typeComment(designer, 'kept');
    spoil(designer.folder);
    await page.keyboard.press('ControlOrMeta+S');
    await expect(page.getByRole('dialog')).toContainText(reason);
    await designer.answer('Save As…');
    await page.getByRole('textbox', { name: 'Name', exact: true }).fill('b');
    await page.keyboard.press('Enter');
    await expect(designer.tab('b.per')).toHaveAccessibleName('b.per');
    const hasFolder = existsSync(`${designer.folder}/app`);
    expect(designer.read(hasFolder ? 'app/b.per' : 'b.per')).toBe(commented(formWith(), 'kept'));
    if (hasFolder) expect(designer.read('app/a.per')).toBe(formWith());
  });
}
