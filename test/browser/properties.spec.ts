import { gridForm, shopSchema } from '../form/forms';
import { expect, fields, person, test } from './designing';

const definition = async (canvas, tag = 'a') =>
  new RegExp(`^\\w+ ${tag}\\b.*`, 'm').exec(await canvas.text())[0];
const suggestions = (input) => input.evaluate(({ list }) => [...list.options].map(({ value }) => value));

test('values are set, stand out, are reset and are undone, with the focus in the panel', async ({
  open,
  page,
}) => {
  const canvas = await open(person);
  await canvas.click('tag:a');
  await canvas.property('Required').click();
  await canvas.property('Justify').selectOption('RIGHT');
  await canvas.setProperty('Default', '007');
  await canvas.setProperty('Comment', 'Say "hi"');
  expect(await definition(canvas)).toBe(
    'EDIT a = FORMONLY.a, REQUIRED, JUSTIFY = RIGHT, DEFAULT = "007", COMMENT = "Say \\"hi\\"";',
  );
  await expect(canvas.properties.getByText('Justify', { exact: true })).toHaveCSS('font-weight', '600');
  await expect(canvas.properties.getByText('Picture', { exact: true })).toHaveCSS('font-weight', '400');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(canvas.property('Comment')).toHaveValue('');
  await canvas.property('Reset Justify').click();
  expect(await definition(canvas)).toBe('EDIT a = FORMONLY.a, REQUIRED, DEFAULT = "007";');
});

test('a wrong value stays in its field with the reason, and typing is not lost to a click elsewhere', async ({
  open,
  page,
}) => {
  const canvas = await open(person);
  await canvas.click('tag:a');
  await canvas.setProperty('Tab index', 'first');
  await expect(canvas.properties.getByRole('alert')).toContainText('a whole number');
  await expect(canvas.property('Tab index')).toHaveValue('first');
  await page.keyboard.press('Escape');
  await canvas.property('Placeholder').fill('Your name');
  await canvas.click('tag:c');
  await expect(canvas.selection).toHaveText(/^Edit c/);
  expect(await definition(canvas)).toBe('EDIT a = FORMONLY.a, PLACEHOLDER = "Your name";');
});

test('several items are edited at once, and a new widget keeps what applies', async ({ open }) => {
  const canvas = await open(person.replace('FORMONLY.a;', 'FORMONLY.a, PICTURE = "##", COMMENT = "x";'));
  await canvas.click('tag:a');
  await canvas.click('tag:c', { key: 'Shift' });
  await expect(canvas.property('Comment')).toHaveAttribute('placeholder', 'mixed');
  await canvas.property('Not null').click();
  await canvas.property('Widget').selectOption('COMBOBOX');
  expect([await definition(canvas), await definition(canvas, 'c')]).toEqual([
    'COMBOBOX a = FORMONLY.a, COMMENT = "x", NOT NULL;',
    'COMBOBOX c = FORMONLY.c, NOT NULL;',
  ]);
});

test('items and accepted values are edited as lists, and a size variant is added', async ({
  open,
  page,
  designer,
}) => {
  const canvas = await open(gridForm('[a        ]', 'COMBOBOX a = FORMONLY.a, ITEMS = ("x");'));
  await canvas.click('tag:a');
  await canvas.property('Items').click();
  await page.getByLabel('Value 2').fill('2');
  await page.getByLabel('Caption 2').fill('two');
  await page.getByLabel('Translate 2').check();
  await page.getByRole('button', { name: 'Move row 2 up' }).click();
  await designer.answer('OK');
  await canvas.property('Include').click();
  await page.getByLabel('Value 1').fill('1');
  await page.getByLabel('Up to 1').fill('9');
  await page.getByLabel('Value 2').fill('NULL');
  await page.keyboard.press('Enter');
  await canvas.property('Hidden for one screen size').click();
  await page.getByRole('menuitem', { name: 'On small screens' }).click();
  expect(await definition(canvas)).toBe(
    'COMBOBOX a = FORMONLY.a, ITEMS = ((2, %"two"), ("x", "x")), INCLUDE = (1 TO 9, NULL), HIDDEN@SMALL;',
  );
});

test('the focus stays in the panel when an item is renamed there', async ({ open }) => {
  const canvas = await open(person);
  await canvas.click('tag:a');
  await canvas.property('Tag').fill('surname');
  await canvas.property('Tag').press('Tab');
  await expect(canvas.row(/^a Edit/)).toHaveAttribute('aria-selected', 'true');
  await canvas.box('tag:surname');
  await expect(canvas.property('Tag')).toHaveValue('surname');
  await expect(canvas.property('Column')).toBeFocused();
});

test('the editors offer what the project has: columns, actions, styles, strings, pictures and glyphs', async ({
  open,
  page,
}) => {
  const canvas = await open(
    `SCHEMA shop\n${gridForm('[a          ]', 'BUTTONEDIT a = FORMONLY.a, COMMENT = %"old";')}`,
    {
      'shop.sch': shopSchema,
      'default.4st': '<StyleList><Style name="Edit.important:focus"/></StyleList>',
      'default.4ad': '<ActionDefaultList><ActionDefault name="lookup"/></ActionDefaultList>',
      'default.str': '"city.help" = "Where they live"',
      'images/pin.svg':
        '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle cx="4" cy="4" r="4"/></svg>',
    },
  );
  await canvas.click('tag:a');
  for (const [label, offered] of Object.entries({
    Field: 'customer.city',
    Action: 'lookup',
    Style: 'important',
    Comment: 'city.help',
  })) {
    await canvas.property(label).focus();
    await expect.poll(() => suggestions(canvas.property(label))).toContain(offered);
    await canvas.setProperty(label, offered);
  }
  await canvas.property('Choose Image').click();
  await expect(page.getByRole('button', { name: 'images/pin' }).locator('img')).toBeVisible();
  await page.getByLabel('Search images').fill('map-mark');
  await page.getByRole('button', { name: 'fa-map-marker' }).click();
  expect(await definition(canvas, 'city')).toBe(
    'BUTTONEDIT city = customer.city, COMMENT = %"city.help", ACTION = lookup, STYLE = "important", IMAGE = "fa-map-marker";',
  );
  await canvas.properties.getByLabel('Filter properties').fill('tooltip');
  await expect(canvas.properties.locator('.property > label')).toHaveText(['Comment']);
});

test('the toolbar, the top menu, action defaults and records have editors', async ({ open, page }) => {
  const canvas = await open(gridForm('[a  ] [b  ]', fields('a', 'b')));
  const add = (title) => canvas.tree.getByTitle(title).click();
  const button = (name) => canvas.properties.getByRole('button', { name, exact: true }).click();
  await add('Add toolbar');
  await button('Add Separator');
  await button('Add Toolbar button');
  await canvas.setProperty('Action', 'print');
  await canvas.drag('toolbar/2', canvas.at('toolbar/0', 0.1));
  await add('Add top menu');
  await canvas.typeOn('topmenu/0', 'File');
  await add('Add action defaults');
  await page.getByRole('region', { name: 'Entries' }).getByRole('button').first().click();
  await canvas.setProperty('Key', 'Control-P');
  await add('Add a record');
  await canvas.properties.getByLabel('Add a field').selectOption('formonly.b');
  await button('Move formonly.b up');
  await canvas.setProperty('Name', 'pair');
  const text = await canvas.text();
  expect(text).toMatch(
    /^ACTION DEFAULTS\n\s*ACTION action\d \(TEXT = "Action \d", ACCELERATOR = Control-P\)\nEND\n\nTOPMENU\n\s*GROUP file \(TEXT = "File"\)/,
  );
  expect(text).toMatch(/TOOLBAR\n\s*ITEM print .*\n\s*ITEM action1 .*\n\s*SEPARATOR\nEND/);
  expect(text).toContain('SCREEN RECORD pair(b, a);');
});

test('an edit keeps what a field cannot show: a backslash before n, and empty captions', async ({
  open,
  designer,
  page,
}) => {
  const combo = String.raw`COMBOBOX a = FORMONLY.a, COMMENT = "C:\\new", ITEMS = ((NULL, ""), ("x", ""));`;
  const canvas = await open(person.replace('EDIT a = FORMONLY.a;', combo));
  await canvas.click('tag:a');
  await expect(canvas.property('Comment')).toHaveValue(String.raw`C:\\new`);
  await canvas.setProperty('Comment', String.raw`C:\\new\nD:\old`);
  await canvas.property('Items').click();
  await page.getByLabel('Value 3').fill('y');
  await designer.answer('OK');
  await expect
    .poll(async () => (await canvas.text()).replace(/,\n\s+/g, ', '))
    .toContain(String.raw`COMMENT = "C:\\new\nD:\\old", ITEMS = ((NULL, ""), ("x", ""), ("y", "y"));`);
});

test('an emptied position is refused, and a filter that leaves nothing says so', async ({ open, page }) => {
  const canvas = await open(person);
  await canvas.click('tag:b');
  await canvas.setProperty('Column', '');
  await expect(canvas.properties.getByRole('alert')).toContainText('whole numbers');
  expect(await canvas.text()).toBe(person);
  await page.getByLabel('Filter properties').fill('justify');
  await expect(page.getByText('No property matches.')).toBeHidden();
  await page.getByLabel('Filter properties').fill('qqq');
  await expect(page.getByText('No property matches.')).toBeVisible();
});
