import { gridForm } from '../form/forms';
import { drawings, expect, fields, folder, grid, outline, person, rows, table, test } from './designing';

const header = (canvas, id, across = 0.5) => canvas.at(id, across, 0.15);

test('columns are added, titled, reordered, resized and deleted at their headers', async ({ open, page }) => {
  const canvas = await open(table);
  await canvas.drag(canvas.tool('DateEdit'), header(canvas, 'tag:b', 0.1));
  await canvas.typeOn(header(canvas, 'tag:c1'), 'Due');
  await canvas.drag(header(canvas, 'tag:a'), header(canvas, 'tag:b', 0.9));
  await canvas.dragBy(header(canvas, 'tag:c1', 1), -2);
  expect((await rows(canvas)).slice(0, 2)).toEqual([
    ' Due        Name       Code',
    '[c1        |b         |a      ]',
  ]);
  await canvas.click(header(canvas, 'tag:b'));
  await page.keyboard.press('Delete');
  expect(await canvas.text()).toContain('SCREEN RECORD r(a, due);');
});

test('a list gets rows by its handle, and a summary and a phantom by its menu', async ({ open, page }) => {
  const canvas = await open(table);
  await canvas.click(canvas.at(grid, 0.5, 0.85));
  await canvas.dragBy(canvas.at(grid, 0.5, 1), 0, 1);
  await canvas.menu(header(canvas, 'tag:b'), 'Add Summary Cell');
  await canvas.menu(header(canvas, 'tag:a'), 'Add Phantom Column');
  expect((await rows(canvas)).slice(3)).toEqual(['[a      |b         ]', '        [s1        ]']);
  expect(await canvas.text()).toContain('SCREEN RECORD r(a, b, hidden1);');
  await page.keyboard.press('Delete');
  await canvas.menu('tag:s1', 'Delete');
  await canvas.click(canvas.row('Table'));
  await canvas.setProperty('Rows', '2');
  expect(await canvas.text()).toBe(table);
});

test('pages are added, renamed, reordered and deleted on the tab strip', async ({ open, page }) => {
  const canvas = await open(folder);
  await canvas.click(canvas.at(grid, 0.5, 0.5, 'newTab'));
  await canvas.typeOn('form/0/2', 'Third');
  await canvas.drag('form/0/2', canvas.at('form/0/0', 0.1));
  await canvas.setProperty('Image', 'fa-star');
  await canvas.setProperty('Action', 'third');
  await canvas.click('form/0/2');
  await page.keyboard.press('Delete');
  const text = await canvas.text();
  expect(outline(text)).toBe('FOLDER PAGE third GRID PAGE one GRID');
  expect(text).toContain('PAGE third (TEXT = "Third", IMAGE = "fa-star", ACTION = third)');
  expect(text).not.toContain('FORMONLY.c');
});

test('an item goes to another page by its tab, or to a cell there once the page has come up', async ({
  open,
  page,
}) => {
  const canvas = await open(folder);
  await canvas.drag('tag:b', 'form/0/1');
  expect(drawings(await canvas.text())).toEqual([['[a       ]'], ['[c       ]', '[b       ]']]);
  await canvas.click('form/0/0');
  await canvas.carry('tag:a', 'form/0/1');
  const { x, y } = await canvas.cell('form/0/1/0', 17, 0);
  await page.mouse.move(x, y, { steps: 3 });
  await page.mouse.up();
  expect(drawings(await canvas.text())[1][0]).toBe('[c       ]   [a       ]');
});

test('containers are dropped beside each other, nested, reordered, wrapped, converted and unwrapped', async ({
  open,
}) => {
  const canvas = await open(person);
  await canvas.drag(canvas.tool('Folder'), canvas.at(grid, 0.5, 0.95));
  expect(outline(await canvas.text())).toBe('VBOX GRID FOLDER PAGE page1 GRID');
  await canvas.drag(canvas.tool('Folder'), 'form/0/1/0/0');
  await canvas.drag(canvas.tool('Table'), canvas.at('form/0/0', 0.99));
  expect(outline(await canvas.text())).toBe('VBOX HBOX GRID TABLE FOLDER PAGE page1 FOLDER PAGE page2 GRID');
  await canvas.drag(canvas.at('form/0/0/1', 0.5, 0.9), canvas.at('form/0/0/0', 0.02));
  await canvas.menu(canvas.at('form/0/0/0', 0.5, 0.9), 'Wrap in', 'Group');
  await canvas.menu(canvas.row('HBox'), 'Change to', 'VBox');
  await canvas.menu(canvas.row('VBox').last(), 'Unwrap');
  expect(outline(await canvas.text())).toBe('VBOX GROUP TABLE GRID FOLDER PAGE page1 FOLDER PAGE page2 GRID');
});

test('the structure tree selects, reorders and moves, by pointer and by keys', async ({ open, page }) => {
  const canvas = await open(folder);
  const edge = async (row, down) => {
    const { x, y, width, height } = await row.boundingBox();
    return { x: x + width / 2, y: y + height * down };
  };
  await canvas.drag(canvas.row(/^two/), edge(canvas.row(/^one/), 0.1));
  await expect(canvas.row(/Page$/)).toHaveText([/two/, /one/]);
  await canvas.drag(canvas.row(/^a Edit/), edge(canvas.row(/^two/), 0.5));
  expect(drawings(await canvas.text())).toEqual([['[c       ]', '[a       ]'], ['           [b       ]']]);
  await canvas.click(canvas.row(/^two/));
  await page.keyboard.press('Alt+ArrowDown');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect(canvas.selection).toHaveText(/^Edit c/);
  expect(outline(await canvas.text())).toBe('FOLDER PAGE one GRID PAGE two GRID');
  await page
    .getByRole('navigation', { name: 'Path to the selection' })
    .getByRole('button', { name: 'Folder' })
    .click();
  await expect(canvas.selection).toHaveText('Folder');
});

test('a STACK and a SCREEN are edited on the canvas too', async ({ open, designer }) => {
  const canvas = await open('LAYOUT\nSTACK\nGROUP\nEDIT FORMONLY.a;\nBUTTON go;\nEND\nEND\n', {
    'old.per': 'screen\n{\n[a  ]\n\n}\nattributes\na = formonly.a;\n',
  });
  await canvas.drag('form/0/0/1', canvas.at('form/0/0/0', 0.5, 0.1));
  await canvas.drag(canvas.tool('DateEdit'), canvas.at('form/0/0/1', 0.5, 0.1));
  expect(await canvas.text()).toContain(
    'GROUP\nBUTTON go;\nDATEEDIT FORMONLY.date1 TYPE DATE, TITLE = "Date 1";\nEDIT FORMONLY.a;\nEND',
  );
  await designer.command('Open');
  await designer.page.getByRole('dialog').getByText('old.per').dblclick();
  await canvas.dragBy('tag:a', 4, 1);
  expect(await canvas.text('old.per')).toContain('{\n\n    [a  ]\n}');
});

test('what comes from an include or a subform is marked and leads to its source', async ({
  open,
  designer,
}) => {
  const main =
    'LAYOUT\nVBOX\nGRID\n{\n[a     ]\n}\nEND\nFORM "part"\nEND\nEND\nATTRIBUTES\n&include "fields.inc"\nEND\n';
  const canvas = await open(main, {
    'fields.inc': `\n${fields('a')}\n`,
    'part.per': gridForm('[b     ]', fields('b')),
  });
  await expect(canvas.row(/^a Edit/).getByTitle('Written in an included file')).toBeVisible();
  await expect(canvas.row(/^b Edit/)).toBeVisible();
  const inSubform = (await canvas.boxes()).findLast(({ look }) => look === 'widget').id;
  await canvas.dragBy(inSubform, 5);
  await expect(designer.notices).toContainText('b is written in the subform part.per');
  await canvas.click('tag:a');
  await canvas.properties.getByRole('button', { name: 'Go to Source' }).click();
  await expect(designer.tab('fields.inc')).toHaveAttribute('aria-selected', 'true');
  await expect(designer.status).toContainText('Ln 2, Col 1');
  await designer.tab('form.per').click();
  await canvas.click(inSubform, { clickCount: 2 });
  await expect(designer.tab('part.per')).toHaveAttribute('aria-selected', 'true');
});
