import { gridForm } from '../form/forms';
import { drawings, expect, fields, grid, person, rows, test } from './designing';

const three = gridForm('One   [a     ]\nTwo   [b     ]\nThree [c     ]', fields('a', 'b', 'c'));
const gridOf = (tag) => `GRID\n{\n[${tag}     ]                    x\n\n}\nEND\n`;
const boxes = `LAYOUT\nVBOX\n${['a', 'b', 'c'].map(gridOf).join('')}END\nEND\nATTRIBUTES\n${fields('a', 'b', 'c')}\nEND\n`;

test('a field takes its caption to another row unless Alt is held, and undo brings the selection back', async ({
  open,
  page,
}) => {
  const canvas = await open(three);
  await canvas.dragBy('tag:a', 0, 2);
  expect(await rows(canvas)).toEqual(['Two   [b     ]', 'Three [c     ]', 'One   [a     ]']);
  await canvas.carry('tag:a', canvas.cell(grid, 10, 3));
  await page.keyboard.down('Alt');
  await page.mouse.up();
  await page.keyboard.up('Alt');
  expect((await rows(canvas)).map((row) => row.replace(/ +/g, ' ')).slice(2)).toEqual(['One', ' [a ]']);
  await canvas.click('tag:b');
  await page.keyboard.press('Delete');
  await expect(canvas.selection).toContainText('Text Two');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(canvas.selection).toContainText('Edit b');
});

test('the ghost settles where the drop lands, and the keys go on with what was dropped', async ({
  open,
  page,
}) => {
  const canvas = await open(gridForm('Customer name     [a       ]', fields('a')));
  await canvas.carry(canvas.tool('Edit'), canvas.cell(grid, 0, 1));
  const label = () =>
    page.evaluate(() => globalThis.Konva.stages.at(-1).findOne('.overlay').getAttr('feedback')?.label);
  await expect.poll(label).toBe('0, 1 · 35 × 1 cells');
  await page.mouse.up();
  await page.keyboard.press('ArrowRight');
  expect((await rows(canvas))[1]).toBe('Field 1            [f1              ]');
});

test('containers are picked up by their grips, several at once', async ({ open }) => {
  const canvas = await open(boxes);
  await canvas.click(canvas.at('form/0/0', 0.5, 0.6));
  await canvas.click(canvas.at('form/0/1', 0.5, 0.6), { key: 'Shift' });
  const { x, y } = await canvas.box('form/0/1');
  await canvas.drag({ x: x - 5, y: y - 5 }, canvas.at('form/0/2', 0.5, 0.9));
  expect(drawings(await canvas.text()).map(([row]) => row[1])).toEqual(['c', 'a', 'b']);
  await expect(canvas.selection).toHaveText('2 selected');
});

test('the tree selects a range, and the breadcrumb of a deep form reaches its outer containers', async ({
  open,
  page,
}) => {
  const canvas = await open(
    three.replace('GRID', 'VBOX outer\nHBOX\nVBOX\nHBOX\nGRID').replace('}\n', `}\n${'END\n'.repeat(4)}`),
  );
  await canvas.click(canvas.row('One Text'));
  await canvas.click(canvas.row('b Edit'), { key: 'Shift' });
  await expect(canvas.selection).toHaveText('4 selected');
  await page.keyboard.press('Shift+ArrowUp');
  await expect(canvas.selection).toHaveText('3 selected');
  await page.getByRole('button', { name: 'Outer containers' }).click();
  await page.getByRole('menuitem', { name: 'outer' }).click();
  await expect(canvas.selection).toHaveText('VBox outer');
});

test('the panel sets the schema, the delimiters, key labels and a second colour, by the keys too', async ({
  open,
  page,
}) => {
  const canvas = await open(person.replace('FORMONLY.a', 'FORMONLY.a, COLOR = RED WHERE a < 0'));
  await canvas.setProperty('Schema', 'shop');
  await canvas.setProperty('Delimiters', '||');
  await canvas.setProperty('Label a key', 'F5');
  await canvas.setProperty('Key F5', 'Zoom');
  await canvas.click('tag:a');
  await canvas.property('Color 2').selectOption('BLUE');
  expect(await canvas.text()).toMatch(
    /^SCHEMA shop\n[^]*WHERE a < 0, COLOR = BLUE;[^]*DELIMITERS "\|\|"\nEND\n\nKEYS\nF5 = "Zoom"\nEND\n$/,
  );
  await page.keyboard.press('F4');
  await expect(page.getByLabel('Filter properties')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(canvas.element).toBeFocused();
});

test('a drag ends when its form goes out of view', async ({ open, page, designer }) => {
  const canvas = await open(three);
  await canvas.carry('tag:a', canvas.cell(grid, 10, 3));
  await page.getByRole('radio', { name: 'Source', exact: true }).dispatchEvent('click');
  await expect(canvas.element).toBeHidden();
  await page.getByRole('radio', { name: 'Design', exact: true }).dispatchEvent('click');
  const { x, y } = await canvas.cell(grid, 10, 3);
  await page.mouse.move(x, y);
  await page.mouse.up();
  await expect(designer.tab(/not saved/)).toHaveCount(0);
});

test('Select All leaves the view where it is', async ({ open, page }) => {
  const names = Array.from({ length: 80 }, (_, index) => `f${index}`);
  const canvas = await open(gridForm(names.map((name) => `[${name}  ]`).join('\n'), fields(...names)));
  await canvas.click('tag:f2');
  const before = await canvas.box('tag:f2');
  await page.keyboard.press('ControlOrMeta+A');
  await expect(canvas.selection).toHaveText('80 selected');
  expect(await canvas.box('tag:f2')).toEqual(before);
});
