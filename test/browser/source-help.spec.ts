import { gridForm } from '../form/forms';
import { clientForm } from '../help/client-form';
import { expect, test } from './fixture';

const form = clientForm.replace('REQUIRED', '').replace('logo', 'fa-camera');
const files = { 'client.per': form, 'shop.sch': 'client^num^258^4^1^\nclient^name^13^30^2^\n' };
const program = 'MAIN\nOPEN WINDOW w WITH FORM "client"\nDISPLAY 1 TO cod\nEND MAIN\n';
const shows = (designer, text) => expect.poll(() => designer.shownText()).toContain(text);

test('a form has completion, hover, an outline and definitions in other files', async ({
  designer,
  page,
}) => {
  await designer.open(files);
  await designer.caretTo(11, 24);
  await page.keyboard.type('UPS');
  await page.keyboard.press('Control+Space');
  await expect(page.locator('.suggest-widget')).toContainText('UPSHIFT');
  await page.keyboard.press('Enter');
  await shows(designer, 'client.name, UPSHIFT;');

  await designer.source.getByText('"fa-camera"').hover();
  await expect(page.locator('.monaco-hover img')).toBeVisible();

  await designer.command('Go to Symbol');
  await expect(page.locator('.quick-input-list')).toContainText('ATTRIBUTES');
  await page.keyboard.press('Escape');

  await designer.caretTo(11, 19);
  await page.keyboard.press('F12');
  await expect(designer.tab('shop.sch')).toHaveAttribute('aria-selected', 'true');
  await expect(designer.status).toContainText('Ln 2');
});

test('a section folds, and references list the tag and its definition', async ({ designer, page }) => {
  await designer.open({ 'a.per': gridForm('[a   ]', 'EDIT a = FORMONLY.a;') });
  await designer.caretTo(4, 2);
  await page.keyboard.press('Shift+F12');
  await expect(page.locator('.ref-tree .referenceMatch').first()).toContainText('[a');
  await expect(page.locator('.ref-tree')).toContainText('EDIT a');
  await page.keyboard.press('Escape');
  await designer.source.locator('.margin').first().hover();
  await designer.source.locator('.codicon-folding-expanded').first().click();
  await expect.poll(() => designer.shownText()).toMatch(/^LAYOUT\n(END\n)?\s*ATTRIBUTES/);
});

test('a quick fix defines a tag, and typing can keep the columns', async ({ designer, page }) => {
  await designer.open({ 'a.per': gridForm('No    [a   ] [b   ]', 'EDIT a = FORMONLY.a;') });
  await designer.caretTo(4, 15);
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.getByText('Define b as FORMONLY.b')).toBeVisible();
  await page.keyboard.press('Enter');
  await shows(designer, 'EDIT b = FORMONLY.b;');

  await designer.command('Keep Grid Columns');
  await designer.caretTo(4, 3);
  await page.keyboard.type('tes');
  await shows(designer, 'Notes [a   ] [b   ]');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => designer.shownText()).toMatch(/^(?=No\w{0,2} ).{6}\[a/m);
});

test('a program is checked against its form, and follows a renamed field', async ({ designer, page }) => {
  await designer.open(
    { ...files, 'client.per': clientForm, 'main.4gl': program },
    { paths: ['client.per', 'main.4gl'] },
  );
  await expect(designer.status.getByRole('button', { name: /errors 1/ })).toBeVisible();
  await designer.caretTo(3, 17);
  await page.keyboard.press('Control+Space');
  await expect(page.locator('.suggest-widget')).toContainText('code');
  await page.keyboard.press('Enter');
  await expect(designer.status.getByRole('button', { name: /errors 0/ })).toBeVisible();

  await designer.tab('client.per').click();
  await designer.caretTo(12, 27);
  await page.keyboard.press('F2');
  await page.locator('.rename-input').fill('zone');
  await page.keyboard.press('Enter');
  await shows(designer, 'FORMONLY.zone');
  await designer.notices.getByRole('button', { name: 'Rename There' }).click();
  await designer.tab('main.4gl').click();
  await shows(designer, 'DISPLAY 1 TO zone');
});

test('keywords, strings and names of a program have their own colours', async ({ designer }) => {
  await designer.open({ 'main.4gl': program });
  const colourOf = (text) =>
    designer.source
      .locator('.view-line span span', { hasText: text })
      .evaluate((span) => getComputedStyle(span).color);
  await expect
    .poll(async () => new Set(await Promise.all(['DISPLAY', '"client"', 'cod'].map(colourOf))).size)
    .toBe(3);
});
