import { gridForm } from '../form/forms';
import { expect, fields, grid, person, rows, test } from './designing';

test('the palette drops widgets with or without a caption, text, a line and a layout tag', async ({
  open,
  page,
}) => {
  const canvas = await open(person);
  await canvas.drag(canvas.tool('DateEdit'), canvas.cell(grid, 0, 4));
  await page.getByRole('switch', { name: 'With caption' }).click();
  await canvas.drag(canvas.tool('ComboBox'), canvas.cell(grid, 18, 1));
  await canvas.drag(canvas.tool('Line'), canvas.cell(grid, 0, 2));
  await canvas.drag(canvas.tool('Text'), canvas.cell(grid, 29, 3));
  await canvas.drag(canvas.tool('Group'), canvas.cell(grid, 2, 4));
  expect(await rows(canvas)).toEqual([
    'Name [a       ]      Age [b   ]',
    'City [c       ]  [f2              ]',
    '--------------------',
    'Note [d             ]        Text',
    '  <G g1                         >',
    '',
    '',
    '  <                             >',
    'Date 1     [f1          ]',
  ]);
});

test('a drag moves and pushes, handles resize, and each gesture is one undo step', async ({ open, page }) => {
  const canvas = await open(person);
  await canvas.dragBy('tag:c', 12);
  await canvas.click('tag:a');
  await canvas.dragBy(canvas.at('tag:a', 1), 9);
  await canvas.click('tag:d');
  await canvas.dragBy(canvas.at('tag:d', 1, 0.92), -4, 2);
  expect(await rows(canvas)).toEqual([
    'Name [a                ] Age [b   ]',
    'City             [c       ]',
    '',
    'Note [d         ]',
    '     [          ]',
    '     [          ]',
  ]);
  await expect(canvas.designer.notices).toContainText('d now takes only 10 characters');
  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+Z');
  expect(await canvas.text()).toBe(person);
});

test('a drop that cannot work shows its reason first, and Escape cancels a drag', async ({
  open,
  page,
  designer,
}) => {
  const tall = gridForm('[a          ] [b  ]\n[           ]\n[           ]', fields('a', 'b'));
  const canvas = await open(tall);
  await canvas.carry('tag:b', canvas.cell(grid, 6, 1));
  await expect(page.locator('.drag-hint')).toHaveText(/b would cut through a/);
  await page.mouse.up();
  await expect(designer.notices).toContainText('b would cut through a');
  await canvas.carry('tag:b', canvas.cell(grid, 17, 2));
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(designer.tab(/not saved/)).toHaveCount(0);
});

test('several are selected by marquee or by click, and move, align and match together', async ({
  open,
  page,
}) => {
  const canvas = await open(person);
  await canvas.drag(canvas.cell(grid, 18, 1), canvas.cell(grid, 29, 0));
  await expect(canvas.selection).toHaveText('2 selected');
  await canvas.dragBy('tag:b', 0, 1);
  await canvas.click('tag:d');
  await canvas.click('tag:a', { key: 'Shift' });
  await canvas.menu('tag:a', 'Arrange', 'Same Width');
  await canvas.click('tag:d');
  await canvas.click('tag:c', { key: 'Shift' });
  await page.keyboard.press('Delete');
  expect(await rows(canvas)).toEqual([
    'Name [a             ]',
    'City                 Age [b   ]',
    '',
    'Note',
  ]);
});

test('the context menu aligns, distributes, and inserts and deletes rows and columns', async ({
  open,
  page,
}) => {
  const canvas = await open(gridForm('[a  ]\n  [b  ]\n\n\n    [c  ]', fields('a', 'b', 'c')));
  await canvas.click('tag:a');
  await page.keyboard.press('ControlOrMeta+A');
  await canvas.menu('tag:a', 'Arrange', 'Align Right');
  await canvas.menu('tag:a', 'Arrange', 'Distribute Down');
  expect(await rows(canvas)).toEqual(['    [a  ]', '', '    [b  ]', '', '    [c  ]']);
  await canvas.menu(canvas.cell(grid, 1, 1), 'Rows and Columns', 'Delete Row');
  await canvas.menu(canvas.cell(grid, 1, 0), 'Rows and Columns', 'Insert Row Above');
  await canvas.menu(canvas.cell(grid, 1, 0), 'Rows and Columns', 'Delete Cell Column');
  expect(await rows(canvas)).toEqual(['', '   [a  ]', '   [b  ]', '', '   [c  ]']);
});

test('text is typed in place, on a caption, a free cell or a field', async ({ open, page }) => {
  const canvas = await open(person);
  await canvas.typeOn(`${grid}@0,1`, 'Home town');
  await canvas.typeOn(canvas.cell(grid, 2, 2), 'in <brackets>');
  await canvas.typeOn('tag:a', 'surname');
  await canvas.click(`${grid}@0,0`, { clickCount: 2 });
  await page.keyboard.type('never');
  await page.keyboard.press('Escape');
  expect(await rows(canvas)).toEqual([
    'Name [surname ]      Age [b   ]',
    'Home town [c       ]',
    '  in \\<brackets\\>',
    'Note [d             ]',
  ]);
  expect(await canvas.text()).toContain('EDIT surname = FORMONLY.surname;');
});

test('all of it works from the keyboard', async ({ open, page, designer }) => {
  const canvas = await open(person);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await canvas.element.focus();
  await press('ArrowDown', 'Alt+ArrowRight', 'Alt+ArrowDown');
  await expect(canvas.selection).toHaveText('Edit c, column 6, row 1, 8 by 1 cells');
  await press('ArrowRight', 'Shift+ArrowRight', 'ControlOrMeta+D', 'F2');
  await page.keyboard.type('zip');
  await press('Enter', 'Escape');
  await expect(canvas.selection).toHaveText('Grid');
  await canvas.tool('Button').focus();
  await press('Enter');
  await designer.command('Wrap in Group');
  expect(await rows(canvas)).toEqual([
    'Name [a       ]      Age [b   ]',
    'City  [c        ]',
    '      [zip      ]',
    'Note [d             ]',
    '<G g1       >',
    ' [b1        ]',
    '<           >',
  ]);
  expect(await canvas.text()).toContain('EDIT zip = FORMONLY.zip;');
  await canvas.element.focus();
  await press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: /Unwrap/ })).toBeVisible();
});

test('a gesture lands on the right cell when zoomed and scrolled, and scrolls at the edge', async ({
  open,
  page,
  designer,
}) => {
  const wide = gridForm(
    `Top\n${'\n'.repeat(50)}${' '.repeat(70)}[a       ]${'\n'.repeat(40)}End`,
    fields('a'),
  );
  const canvas = await open(wide);
  await canvas.click(`${grid}@0,0`);
  await page.keyboard.press('ControlOrMeta+0');
  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+=');
  await expect(designer.status).toContainText('150%');
  await canvas.click(canvas.row(/^a Edit/));
  expect(
    await canvas.element.evaluate(({ scrollLeft, scrollTop }) => Math.min(scrollLeft, scrollTop)),
  ).toBeGreaterThan(300);
  await canvas.dragBy('tag:a', -7, 3);
  await expect(canvas.selection).toHaveText('Edit a, column 64, row 54, 8 by 1 cells');

  const view = await canvas.element.boundingBox();
  const scrollTop = () => canvas.element.evaluate((element) => element.scrollTop);
  const before = await scrollTop();
  await canvas.carry('tag:a', { x: (await canvas.at('tag:a')).x, y: view.y + view.height - 20 });
  await expect.poll(scrollTop).toBeGreaterThan(before + 400);
  await page.mouse.up();
  expect((await rows(canvas)).findIndex((row) => row.includes('[a'))).toBeGreaterThan(68);
});

test('the view pans, zooms around the pointer and fits the form', async ({ open, page }) => {
  const canvas = await open(gridForm(`${' '.repeat(200)}Far\n[a   ]${'\n'.repeat(60)}Low`, fields('a')));
  const start = await canvas.at('tag:a');
  await page.mouse.move(start.x + 200, start.y + 200);
  await page.mouse.down({ button: 'middle' });
  await page.mouse.move(start.x + 180, start.y + 170, { steps: 3 });
  await page.mouse.up({ button: 'middle' });
  await expect.poll(() => canvas.at('tag:a')).toEqual({ x: start.x - 20, y: start.y - 30 });

  await page.mouse.move(start.x - 20, start.y - 30);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect.poll(async () => (await canvas.box('tag:a')).zoom).toBeGreaterThan(1.1);
  expect(Math.abs((await canvas.at('tag:a')).x - start.x + 20)).toBeLessThan(2);

  await page.getByRole('button', { name: 'Zoom to Fit' }).click();
  const [form, view] = [await canvas.box('form'), await canvas.element.boundingBox()];
  expect([form.x >= view.x, form.x + form.width <= view.x + view.width, form.width > view.width / 2]).toEqual(
    [true, true, true],
  );
});

test('an hbox tag takes an item and gives one up, and a screen array moves whole', async ({ open }) => {
  const canvas = await open(
    gridForm('[a     :b     :        ]\n[c   ]\n[d   ]\n[d   ]', fields('a', 'b', 'c', 'd')),
  );
  await canvas.drag('tag:c', canvas.at('tag:b', 0.1));
  await canvas.dragBy('tag:a', 10, 1);
  await canvas.dragBy('tag:d', 20);
  expect(await rows(canvas)).toEqual([
    '[      :c   :b     :   ]',
    '          [a     ]',
    '                    [d   ]',
    '                    [d   ]',
  ]);
});

test('tab-order mode numbers the items that are clicked', async ({ open, page }) => {
  const canvas = await open(person);
  await page.getByRole('button', { name: 'Set Tab Order' }).click();
  for (const id of ['tag:a', 'tag:c', 'tag:d']) await canvas.click(id);
  await expect(page.getByText('Click stop 4.')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('navigation', { name: 'Path to the selection' })).toBeVisible();
  expect((await canvas.text()).match(/\w, TABINDEX = \d/g)).toEqual([
    'a, TABINDEX = 1',
    'c, TABINDEX = 2',
    'd, TABINDEX = 3',
  ]);
});

test('cut, copy and paste work within a form and between forms', async ({ open, page, designer }) => {
  const canvas = await open(person);
  await canvas.click('tag:b');
  await page.keyboard.press('ControlOrMeta+X');
  await canvas.click('tag:c');
  await page.keyboard.press('ControlOrMeta+V');
  expect((await rows(canvas)).slice(0, 3)).toEqual([
    'Name [a       ]      Age',
    'City [c       ]',
    '     [b   ]',
  ]);

  await canvas.drag(canvas.cell(grid, 18, 1), canvas.cell(grid, 1, 1));
  await page.keyboard.press('ControlOrMeta+C');
  await designer.command('New Untitled Form');
  await canvas.click(grid);
  await page.keyboard.press('ControlOrMeta+V');
  await expect.poll(() => designer.shownText()).toContain('{\nCity [c       ]\n');
  expect(await designer.shownText()).toContain('EDIT c = FORMONLY.c;');
});

test('captions that are aligned with blanks become labels', async ({ open }) => {
  const canvas = await open(gridForm('Customer: [a   ]\n    City: [b   ]', fields('a', 'b')));
  await canvas.menu('tag:a', 'Turn Right-Aligned Captions into Labels');
  expect(await canvas.text()).toContain('LABEL l2: label2, TEXT = "City:", JUSTIFY = RIGHT;');
});
