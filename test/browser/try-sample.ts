import { expect } from '@playwright/test';

/** Uses each part that is loaded on its own: the page, the preview, its worker and SQLite. */
export async function trySample(page) {
  await expect(page.getByRole('tab', { name: 'orders.per' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Problems: errors 0, warnings 0' })).toBeVisible();
  await page.keyboard.press('F5');
  const name = page.getByRole('region', { name: 'Running form' }).locator('[data-field="name"]');
  await expect(name).toBeVisible();
  const firstRun = await page.locator('.run-stage').elementHandle();
  await page.getByRole('radio', { name: 'Construct', exact: true }).click();
  await page.waitForFunction((stage) => !stage.isConnected, firstRun);
  await name.click();
  await page.keyboard.type('*');
  await expect(page.getByRole('status', { name: 'Condition' })).toContainText("name matches '*'");
  await expect(page.getByText(/[1-9]\d* of \d+ rows match/)).toBeVisible();
}
