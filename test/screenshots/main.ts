// `npm run screenshots`: the pictures of the manual, taken of the sample project.
import { Pages } from '../bench/pages';
import { Canvas } from '../browser/canvas';

const pages = new Pages();
try {
  const page = await pages.open(await pages.product({}));
  const take = async (name) => {
    // Pictures and fonts arrive after the form does.
    await page.waitForTimeout(1500);
    await page.screenshot({ path: `docs/images/${name}.png` });
  };
  await new Canvas({ page }).click('tag:city');
  await take('design');

  await page.keyboard.press('F5');
  await page.locator('[data-field="num"]:focus').waitFor();
  for (const text of ['1042', '', 'Corner Bakery']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.type('ber');
  await page.getByRole('option').first().waitFor();
  await take('preview');
} finally {
  await pages.close();
}
