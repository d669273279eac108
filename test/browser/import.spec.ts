import { nameForm } from '../import/studio';
import { expect, test } from './fixture';

test('a Studio form opens as a new .per, with a list of what is left out', async ({ designer, page }) => {
  const xml = nameForm('glow="yes"');
  designer.write({ 'staff.4fd': xml, 'other.per': '' });
  await designer.open({}, { paths: ['other.per'] });
  await designer.command('Open…');
  await page.getByRole('dialog').getByText('staff.4fd').click();
  await expect(page.getByRole('list', { name: 'Differences' })).toHaveText(
    'Edit name: glow="yes" is left out.',
  );
  await designer.answer('OK');
  await expect(designer.tab('staff.per')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+S');
  await designer.answer('Save');
  await expect(() => expect(designer.read('staff.per')).toContain('Name [name      ]')).toPass();
  expect(designer.read('staff.4fd')).toBe(xml);
});
