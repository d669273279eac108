import { expect, test } from './fixture';
import { formWith } from './forms';

/** The shortcut of each command that can be run now, by its name. */
async function listedShortcuts(page) {
  await page.keyboard.press('F1');
  await page.getByRole('option').first().waitFor();
  const listed = await page
    .getByRole('dialog')
    .getByRole('option')
    .evaluateAll((options) =>
      options.map((option) => [
        option.dataset.value.replace('…', ''),
        option.querySelector('.hint').textContent,
      ]),
    );
  await page.keyboard.press('Escape');
  return new Map(listed);
}

for (const view of ['Design', 'Preview']) {
  test(`${view}: each button without a caption has a tooltip, with the shortcut of its command`, async ({
    designer,
    page,
  }) => {
    await designer.open();
    await designer.view(view);
    await page.locator(view === 'Design' ? '.konvajs-content' : '.run-stage input:focus').waitFor();
    const shortcuts = await listedShortcuts(page);
    const buttons = page
      .locator('button:enabled:visible:not([role=switch], .run-stage *)')
      .filter({ hasNotText: /\S/ });
    const told = [];
    for (const button of await buttons.all()) {
      const name = await button.getAttribute('aria-label');
      const shortcut = shortcuts.get(name) ?? '';
      await button.hover();
      await expect(page.getByRole('tooltip'), name).toContainText(`${name}${shortcut}`);
      await page.mouse.move(0, 0);
      if (shortcut) told.push(name);
    }
    expect(told).toEqual(expect.arrayContaining(['Open', view === 'Design' ? 'Zoom In' : 'Stop']));
  });
}

test('the keyboard brings up a tooltip too', async ({ designer, page }) => {
  await designer.open();
  await page.getByRole('radio', { name: 'Split' }).focus();
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByRole('tooltip')).toHaveText(/^Design(Ctrl\+|⌘)1$/);
});

test('the check of a project shows how far it is', async ({ designer, page }) => {
  const held = [];
  await page.route('**/api/checkFiles', (route) => held.push(route));
  const forms = Array.from({ length: 300 }, (_, index) => [`form${index}.per`, formWith()]);
  await designer.open(Object.fromEntries(forms), { paths: ['.'] });
  const count = designer.status.getByRole('button', { name: /^Project:/ });
  await expect(count).toHaveAccessibleName(/checking, 0 of 300$/);
  await expect.poll(() => held.length).toBe(1);
  const { length } = held[0].request().postDataJSON()[0];
  // Quicker steps than this are not shown one by one.
  await page.waitForTimeout(1000);
  await held[0].continue();
  await expect(count).toHaveAccessibleName(new RegExp(`checking, ${length} of 300$`));
  await expect(count.locator('progress')).toHaveJSProperty('position', length / 300);
  await expect.poll(() => held.length).toBe(2);
  await page.unrouteAll();
  await expect(count).toHaveAccessibleName('Project: 0 errors, 0 warnings in 300 files');
  await expect(count.locator('progress')).toHaveCount(0);
});
