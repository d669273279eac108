import { expect, gridForm, layoutForm, test } from './previewing';

test('a restart keeps the controls, and nothing that the user did to them', async ({ preview, page }) => {
  await preview.run(
    layoutForm('GROUP g (TEXT = "More")\nGRID\n{\n[a    ] [b     ]\n}\nEND\nEND', [
      'EDIT a = FORMONLY.name',
      'COMBOBOX b = FORMONLY.kind, ITEMS = ("one", "two")',
    ]),
  );
  const control = await preview.field('name').elementHandle();
  await preview.type('Ann{Tab}');
  await preview.field('kind').click();
  await expect(page.getByRole('option', { name: 'two' })).toBeVisible();
  await preview.restartBy(() => page.keyboard.press('F5'));
  await expect(page.getByRole('option')).toHaveCount(0);
  await expect(preview.field('name')).toBeFocused();
  await expect(preview.field('name')).toHaveValue('');
  await preview.type('Bob');
  await expect(preview.buffer('name')).toHaveText('Bob');
  expect(await control.evaluate((element) => element.isConnected)).toBe(true);
});

test('a run that starts again by itself, for a changed file, loses no key', async ({
  preview,
  designer,
  page,
}) => {
  const styled = (color) =>
    `<StyleList><Style name="Edit"><StyleAttribute name="textColor" value="${color}"/></Style></StyleList>`;
  await preview.run({
    'form.per': gridForm([`[a${' '.repeat(120)}]`], ['EDIT a = FORMONLY.name']),
    'default.4st': styled('#0000ff'),
  });
  const text = 'abcdefghij'.repeat(10);
  designer.write({ 'default.4st': styled('#ff0000') });
  await page.keyboard.type(text, { delay: 15 });
  await expect(preview.field('name')).toHaveCSS('color', 'rgb(255, 0, 0)');
  await expect(preview.field('name')).toHaveValue(text);
});
