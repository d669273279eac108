import { expect, test } from './fixture';
import { formWith } from './forms';

test('each tab has its own text and history, which Undo reaches from Design view', async ({
  designer,
  page,
}) => {
  await designer.open({ 'a.per': formWith('A'), 'b.per': formWith('B') }, { paths: ['a.per', 'b.per'] });
  for (const name of ['b.per', 'a.per']) {
    await designer.tab(name).click();
    await designer.caretTo(4, 2);
    await page.keyboard.type('x');
  }
  await designer.view('Design');
  await expect(designer.source).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(designer.tab(/not saved/)).toHaveAccessibleName('b.per, not saved');
  await page.getByRole('button', { name: 'Redo' }).click();
  await designer.view('Source');
  await expect.poll(() => designer.shownText()).toBe(formWith('Ax'));
});

test('an error is marked, counted and listed, and the list leads to it', async ({ designer, page }) => {
  await designer.open({ 'a.per': formWith() });
  await designer.caretTo(9, 24);
  await page.keyboard.type(', WIBBLE');
  await expect(designer.source.locator('.squiggly-error, .squiggly-warning')).toHaveCount(1);
  await designer.view('Design');
  await designer.status.getByRole('button', { name: 'Problems' }).click();
  await page.getByRole('menuitem', { name: 'WIBBLE' }).click();
  await expect(designer.source.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('X');
  await expect.poll(() => designer.shownText()).toContain('name, XWIBBLE');
});

test('a schema is found nearby, also when it is named or written later', async ({ designer, page }) => {
  const files = { 'src/a.per': formWith(), 'db/shop.sch': 'item^name^0^10^1^\n', 'formwright.json': '' };
  await designer.open(files);
  await designer.caretTo(1);
  await page.keyboard.insertText('SCHEMA shop\n');
  await expect(designer.status.getByText('shop.sch', { exact: true })).toBeVisible();
  await designer.caretTo(1, 12);
  await page.keyboard.type('2');
  await expect(designer.status).toContainText('shop2.sch not found');
  designer.write({ 'db/shop2.sch': files['db/shop.sch'] });
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(designer.status.getByText('shop2.sch', { exact: true })).toBeVisible();
});

test('braces are a drawing after an area, and a comment elsewhere', async ({ designer }) => {
  const form = formWith('-- END').replace('GRID', '{ GRID [old] }\nGRID').replace('name;', 'name { [why] };');
  await designer.open({ 'a.per': `-- remark\n${form}` });
  const colorOf = (text) =>
    designer.source
      .locator('.view-line span span', { hasText: text })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  await expect
    .poll(async () => new Set(await Promise.all(['remark', 'LAYOUT', '[f1', '-- END'].map(colorOf))).size)
    .toBe(4);
  expect([await colorOf('[old]'), await colorOf('[why]')]).toEqual(Array(2).fill(await colorOf('remark')));
});

test('F5 runs, and menus and the palette reach the same actions', async ({ designer, page }) => {
  await designer.open({ 'a.per': formWith() });
  await page.keyboard.press('F5');
  await expect(page.getByRole('region', { name: 'Preview' })).toBeVisible();
  await page.getByRole('button', { name: 'Menu', exact: true }).click();
  await page.getByRole('menuitem', { name: 'View' }).click();
  await expect(page.locator('.run-stage')).toHaveAttribute('aria-busy', 'false');
  await page.getByRole('menuitemcheckbox', { name: 'Split View' }).click();
  await expect(page.getByRole('region', { name: 'Canvas' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Shift+P');
  await page.keyboard.type('dark');
  await page.keyboard.press('Enter');
  await expect(designer.source.locator('.monaco-editor')).toHaveCSS('background-color', 'rgb(25, 28, 36)');
});

test('the focus ends up where the user expects after the palette and the menu', async ({
  designer,
  page,
}) => {
  await designer.open({ 'a.per': formWith() });
  await designer.caretTo(4);
  await page.keyboard.type('x');
  await designer.command('Undo');
  await expect.poll(() => designer.shownText()).toBe(formWith());
  await expect(designer.source.getByRole('textbox')).toBeFocused();
  await page.getByRole('button', { name: 'Menu', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Edit' }).click();
  await page.getByRole('menuitem', { name: 'Find' }).click();
  await expect(page.getByRole('menu')).toHaveCount(0);
  await page.keyboard.type('end');
  await expect(page.getByRole('textbox', { name: 'Find' })).toHaveValue('end');
});

test('a part that fails leaves the rest, and Save, working', async ({ designer, page, pageErrors }) => {
  await page.route('**/preview-pane-*.js', (route) => route.abort());
  await designer.open({ 'a.per': formWith() });
  await page.keyboard.press('F5');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Preview ran into a fault');
  await designer.caretTo(4);
  await page.keyboard.type('x');
  await designer.save();
  expect(designer.read('a.per')).toBe(formWith('xName'));
  expect(pageErrors.splice(0)).not.toEqual([]);
});

test('in a small window the sample is shown whole, until the user zooms', async ({ designer, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await designer.open();
  const canvas = page.getByRole('application', { name: 'Form' });
  const overflow = () => canvas.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);
  await expect.poll(overflow).toBe(0);
  await designer.view('Design');
  await expect(designer.status).toContainText('100%');
  await designer.command('Actual Size');
  await designer.view('Split');
  await expect.poll(overflow).toBeGreaterThan(0);
});

test('a dialog that fails closes with a notice, and Save goes on working', async ({
  designer,
  page,
  pageErrors,
}) => {
  await designer.open({ 'a.per': formWith() });
  await designer.caretTo(4);
  await page.keyboard.type('x');
  await page.route('**/api/browse', (route) => route.fulfill({ json: { result: { path: '/' } } }));
  await page.keyboard.press('ControlOrMeta+Shift+S');
  await expect(designer.notices).toContainText('A dialog ran into a fault');
  await designer.save();
  expect(designer.read('a.per')).toBe(formWith('xName'));
  expect(pageErrors.splice(0)).not.toEqual([]);
});

test('a line parts the panes, and tabs of one name show their folders', async ({ designer, page }) => {
  await designer.open(
    { 'old/a.per': formWith(), 'new/a.per': formWith() },
    { paths: ['old/a.per', 'new/a.per'] },
  );
  await expect(designer.tab('a.per')).toHaveText(['a.perold', 'a.pernew']);
  expect((await page.getByRole('separator', { name: 'Resize' }).first().boundingBox()).width).toBe(1);
});

test('the source scrolls back to the starts of its lines for an item that is near them', async ({
  designer,
  page,
}) => {
  await designer.open({ 'a.per': formWith(`Name${' '.repeat(12)}Near${' '.repeat(150)}`) });
  const keyword = designer.source.getByText('LAYOUT');
  await page.getByRole('treeitem', { name: 'name Edit' }).click();
  await expect(keyword).not.toBeInViewport();
  await page.getByRole('treeitem', { name: 'Near' }).click();
  await expect(keyword).toBeInViewport({ ratio: 1 });
});
