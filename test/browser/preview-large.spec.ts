import { expect, gridForm, programWith, test } from './previewing';

const numbers = Array.from({ length: 120 }, (_, index) => index + 1);
const form = gridForm(
  numbers.map((number) => `[${`f${number}`.padEnd(8)}]`),
  numbers.map((number) => `EDIT f${number} = FORMONLY.item${number}`),
);

test('the inspectors draw only the rows near those in sight, and follow the focus and the wheel', async ({
  preview,
  page,
}) => {
  await preview.run(form);
  const fields = preview.inspector('Fields');
  await expect(preview.buffer('item1')).toBeInViewport();
  await expect(fields.getByRole('table')).toHaveAttribute('aria-rowcount', '121');
  expect(await fields.getByRole('row').count()).toBeLessThan(60);
  await preview.type('first{Shift+Tab}last');
  await expect(preview.buffer('item120')).toHaveText('last');
  await expect(preview.buffer('item120')).toBeInViewport({ ratio: 0.9 });
  await preview.type('{Tab}');
  await expect(preview.buffer('item1')).toHaveText('first');
  // Not under the heading, which stays at the top.
  await preview.buffer('item1').click({ trial: true });

  const variables = page.getByRole('tabpanel', { name: 'Variables' });
  await variables.hover();
  await page.mouse.wheel(0, 10_000);
  await expect(variables.getByRole('row', { name: 'item120' })).toHaveText('item120lastSTRING');
  await expect(variables.getByRole('rowheader', { name: 'item1', exact: true })).toHaveCount(0);
  await page.mouse.wheel(0, -10_000);
  await variables.getByRole('button', { name: 'entry_rec' }).click();
  await expect(variables.getByRole('rowheader', { name: 'item' })).toHaveCount(0);
});

test('the rows of a wide query show its first columns and those with a criterion', async ({
  preview,
  page,
}) => {
  await preview.run(form);
  await preview.mode('Construct');
  const query = page.getByRole('tabpanel', { name: 'Query' });
  await expect(query).toContainText('50 of 120 columns');
  await preview.type('{Shift+Tab}Oak*');
  await expect(query).toContainText('51 of 120 columns');
  await expect(query.getByRole('columnheader').last()).toHaveText('item120');
  await expect(query.getByRole('row').nth(1).getByRole('cell').last()).toHaveText('Oak shelf');
});

const slowProgram = (body) => ({
  'main.4gl': programWith('INPUT BY NAME item1', `DEFINE item1 STRING\n${body}`),
  'form.per': form,
});

test('a restart that is slow to show its form says so, and still keeps the controls', async ({
  preview,
  page,
}) => {
  await preview.run(slowProgram('SLEEP 1'));
  const control = await preview.field('item1').elementHandle();
  await preview.restartBy(async () => {
    await page.keyboard.press('F5');
    await expect(preview.form.getByText('Starting…')).toBeVisible();
  });
  await expect(preview.form.getByText('Starting…')).toHaveCount(0);
  await expect(preview.field('item1')).toBeFocused();
  expect(await control.evaluate((element) => element.isConnected)).toBe(true);
});

test('a slow restart shows what the program displays on its way', async ({ preview, page }) => {
  await preview.run(slowProgram('DISPLAY "loading" SLEEP 2 DISPLAY "loaded"'));
  await expect(preview.output).toContainText('loaded');
  await page.keyboard.press('F5');
  await expect(preview.output).toHaveText('loading');
});
