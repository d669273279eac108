import iconv from 'iconv-lite';
import { expect, test } from './fixture';
import { commented, formWith, typeComment } from './forms';

test('an edit keeps the encoding and the line ends of every other line', async ({ designer, page }) => {
  const form = formWith('客戶編號').replace('GRID\n', 'GRID\r\n');
  designer.write({ 'a.per': iconv.encode(form, 'big5') });
  await designer.open({}, { paths: ['a.per'] });
  await expect(designer.status).toContainText(/Big5.*Mixed line ends/);
  await expect(designer.tab('a.per')).toHaveAccessibleName('a.per');
  await designer.caretTo(2, 5);
  await page.keyboard.press('Enter');
  await page.keyboard.insertText('-- 名');
  await expect(page).toHaveTitle(/^● a.per/);
  await designer.save();
  const expected = iconv.encode(form.replace('GRID\r\n', 'GRID\r\n-- 名\r\n'), 'big5');
  expect(designer.read('a.per', 'latin1')).toBe(expected.toString('latin1'));
});

test('a character that the encoding lacks stops the save with a choice', async ({ designer, page }) => {
  const form = formWith('Größe');
  await designer.open({ 'a.per': Buffer.from(form, 'latin1') });
  await typeComment(designer, '客');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByRole('dialog')).toContainText('Windows-1252 cannot hold “客”');
  await designer.answer('Show Character');
  await expect(designer.status).toContainText('Ln 1, Col 11');
  await expect(designer.source.getByRole('textbox')).toBeFocused();
  expect(designer.read('a.per', 'latin1')).toBe(form);
  await page.keyboard.press('ControlOrMeta+S');
  await designer.answer('Save as UTF-8');
  await expect(designer.status).toContainText('UTF-8');
  expect(designer.read('a.per')).toBe(commented(form, '客'));
});

test('the status bar reopens and saves with another encoding', async ({ designer, page }) => {
  await designer.open({ 'a.per': iconv.encode(formWith('Łódź'), 'iso-8859-2') });
  const choose = async (verb, encoding) => {
    await designer.status.getByRole('button', { name: 'Encoding' }).click();
    await page.getByRole('menuitem', { name: verb }).click();
    await page.getByRole('menuitemcheckbox', { name: encoding, exact: true }).press('Enter');
    await expect(designer.status).toContainText(encoding);
  };
  await choose('Reopen', 'ISO-8859-2');
  await expect.poll(() => designer.shownText()).toContain('Łódź');
  await choose('Save', 'UTF-8 with BOM');
  expect(designer.read('a.per')).toBe(`\uFEFF${formWith('Łódź')}`);
});

test('a new form has no problems, and replaces a file only after a question', async ({ designer, page }) => {
  await designer.open({ 'a.per': formWith(), 'sub/old.per': 'old' });
  await designer.command('New Untitled Form');
  await expect(designer.tab('untitled.per')).toBeVisible();
  await expect(designer.status.getByRole('button', { name: 'errors 0, warnings 0' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+S');
  await designer.answer('sub');
  await designer.answer('old.per');
  await designer.answer('Save');
  await expect(page.getByRole('dialog')).toContainText('old.per already exists');
  await designer.answer('Replace');
  await expect(designer.tab('old.per')).toBeVisible();
  expect(designer.read('sub/old.per')).toMatch(/^LAYOUT/);
});

test('Open adds a tab, and refuses a binary file by name', async ({ designer, page }) => {
  await designer.open({ 'a.per': formWith(), 'main.4gl': 'MAIN\nEND MAIN\n', 'zero.per': Buffer.alloc(64) });
  await page.keyboard.press('ControlOrMeta+O');
  await designer.answer('zero.per');
  await expect(designer.notices).toContainText('zero.per is a binary file');
  await page.keyboard.press('ControlOrMeta+O');
  await designer.answer('main.4gl');
  await expect.poll(() => designer.shownText()).toBe('MAIN\nEND MAIN\n');
  await expect(page.getByRole('radio', { name: 'Design' })).toBeDisabled();
});

test('unsaved work is not closed without a question', async ({ designer, page }) => {
  await designer.open({ 'a.per': formWith() });
  await typeComment(designer, 'kept');
  const leaving = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await leaving).dismiss();
  await designer.command('Close Tab');
  await designer.answer('Cancel');
  await designer.command('Close Tab');
  await designer.answer('Save');
  await expect(page.getByText('No form is open.')).toBeVisible();
  expect(designer.read('a.per')).toBe(commented(formWith(), 'kept'));
});

test('an include outside the project is read once its folder is allowed', async ({ designer, page }) => {
  await designer.open({ 'app/a.per': '&include "../lib/form.inc"\n', 'lib/form.inc': formWith() });
  await expect(designer.status.getByRole('button', { name: 'errors 0, warnings 0' })).toHaveCount(0);
  await designer.command('Allow a Folder');
  await expect(page.getByRole('dialog')).toBeVisible();
  await designer.answer('Parent Folder');
  await designer.answer('lib');
  await expect(page.getByRole('dialog')).toContainText(`${designer.folder}/lib`);
  await designer.answer('Choose Folder');
  await expect(designer.status.getByRole('button', { name: 'errors 0, warnings 0' })).toBeVisible();
});
