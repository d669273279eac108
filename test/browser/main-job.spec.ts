import { readdirSync, readFileSync } from 'node:fs';
import { Canvas } from './canvas';
import { expect, test } from './previewing';

const sample = new URL('../../templates/sample/', import.meta.url);
const sampleFile = (name) => readFileSync(new URL(name, sample), 'utf8');
const orders = sampleFile('orders.per');

test('the sample opens, stays in step with its source, is drawn on, runs and saves', async ({
  designer,
  preview,
  page,
}) => {
  test.slow();
  const canvas = new Canvas(designer);
  const savedText = () => {
    const copy = readdirSync(`${designer.folder}/.home`).find((name) => name.startsWith('sample'));
    return canvas.text(`.home/${copy}/orders.per`);
  };
  const errors = (count) => page.getByRole('button', { name: `Problems: errors ${count}, warnings 0` });

  await test.step('open and see', async () => {
    await designer.open();
    await expect(page.getByRole('radio', { name: 'Split' })).toBeChecked();
    await canvas.box('tag:c4');
    const looks = (await canvas.boxes()).map(({ look }) => look);
    expect(looks).toEqual(expect.arrayContaining(['grid', 'frame', 'text', 'widget', 'tab']));
    await expect(errors(0)).toBeVisible();
    await expect(designer.tab('orders.per')).toHaveAccessibleName('orders.per');
    expect(await savedText()).toBe(orders);
  });

  await test.step('sync both ways, also through an error', async () => {
    const before = await canvas.box('tag:disc');
    await designer.caretTo(11, 14);
    await expect(canvas.selection).toContainText('disc');
    await page.keyboard.type('x');
    await expect(designer.source.locator('.squiggly-error').first()).toBeVisible();
    await canvas.box('tag:dixsc');
    await page.keyboard.press('Backspace');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.type('  ');
    await expect(errors(0)).toBeVisible();
    await expect.poll(async () => (await canvas.box('tag:disc')).width).toBeGreaterThan(before.width);
    await canvas.click('tag:name');
    await expect(designer.status).toContainText('Ln 9,');
  });

  await test.step('draw, in one history with the typing', async () => {
    const typed = await savedText();
    await canvas.drag(canvas.tool('Edit'), canvas.cell('form/0/0', 1, 6));
    await canvas.dragBy('tag:f1', 2);
    await canvas.dragBy(canvas.at('tag:f1', 1), 3);
    await canvas.click('tag:vip');
    await page.keyboard.press('Delete');
    await canvas.click('tag:f1');
    await canvas.property('Required').click();
    for (let step = 0; step < 5; step++) await page.keyboard.press('ControlOrMeta+Z');
    expect(await savedText()).toBe(typed);
    await page.keyboard.press('ControlOrMeta+Z');
    expect(await savedText()).not.toBe(typed);
    for (let step = 0; step < 6; step++) await page.keyboard.press('ControlOrMeta+Shift+Z');
    expect(await savedText()).toBe(
      orders
        .replace('[disc  ] %      [vip         ]', '[disc    ] %')
        .replace('>\n}', '>\n Field 1    [f1                 ]\n}')
        .replace(/CHECKBOX vip[^;]*;\n/, '')
        .replace('BOTH;\n', 'BOTH;\nEDIT f1 = FORMONLY.field1, REQUIRED;\n'),
    );
  });

  await test.step('run under INPUT', async () => {
    await page.keyboard.press('F5');
    await preview.idle();
    await expect(preview.field('discount')).toHaveValue('0');
    await expect(preview.form.locator('[data-glyph]').first()).toBeVisible();
    const logo = preview.form.locator('img').first();
    await expect.poll(() => logo.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    await expect(preview.field('num')).toBeFocused();
    await preview.type('{Enter}');
    await expect(preview.error).toContainText('requires');
    await preview.type('x{Tab}');
    await expect(preview.error).toContainText('cannot take');
    await preview.type('{Control+a}7{Tab}{Tab}Ann{Tab}ber');
    await expect(page.getByRole('option')).toHaveText(['Bergen', 'Berlin']);
    await page.getByRole('option', { name: 'Berlin' }).click();
    await preview.type('{Tab}31{Tab}');
    await expect(preview.error).toContainText('valid');
    await preview.type('{Control+a}30{Enter}');
    await expect(preview.field('field1')).toBeFocused();
    await expect(preview.error).toContainText('requires');
    await preview.type('done{Enter}');
    await expect(preview.output).toContainText(/name=Ann\s+city=Berlin\s+discount=30/);
  });

  await test.step('run under CONSTRUCT', async () => {
    await preview.mode('Construct');
    await preview.type('>3{Tab}{Tab}A*');
    await expect(preview.condition).toHaveText("customer.num>3 and customer.name matches 'A*'");
  });
});

test('a gesture on a Windows-1252 file with CRLF changes its own line and no other byte', async ({
  designer,
}) => {
  const stored = orders.replace('"Customer"', '"Société"').replaceAll('\n', '\r\n');
  await designer.open({ 'orders.per': Buffer.from(stored, 'latin1'), 'shop.sch': sampleFile('shop.sch') });
  await new Canvas(designer).dragBy('tag:vip', 1);
  await designer.save();
  expect(designer.read('orders.per', 'latin1')).toBe(stored.replace(' [vip', '  [vip'));
});
