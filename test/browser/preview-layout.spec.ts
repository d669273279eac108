import { layoutFaults } from './layout-faults';
import { expect, expectBox, gridForm, layoutForm, programWith, test } from './previewing';

const edits = (...names) => names.map((name) => `EDIT ${name[0]} = FORMONLY.${name}`);
const styles = (entries) =>
  `<StyleList>${Object.entries(entries)
    .map(([name, attributes]) => {
      const inner = Object.entries(attributes).map(
        ([key, value]) => `<StyleAttribute name="${key}" value="${value}"/>`,
      );
      return `<Style name="${name}">${inner.join('')}</Style>`;
    })
    .join('')}</StyleList>`;
const boxOf = async (preview, name) => {
  const box = await preview.field(name).boundingBox();
  return { ...box, right: box.x + box.width };
};

test('cells grow to their content, empty rows collapse, and hbox tags flow and align', async ({
  preview,
  page,
}) => {
  await preview.run(
    gridForm(
      [
        '[l][a    ]',
        '',
        '',
        '',
        'x  [b    ]',
        '[c                           ]',
        '[                     :d     ]',
        '[e  :"to":f  :               ]',
      ],
      ['LABEL l: TEXT = "A caption far wider than its tag"', ...edits(...'abcdef')],
    ),
  );
  const [a, b, c, d, e, f] = await Promise.all([...'abcdef'].map((name) => boxOf(preview, name)));
  expect(b.x).toBe(a.x);
  expect(b.y - a.y).toBeCloseTo(c.y - b.y, 0);
  expect(d.right).toBeCloseTo(c.right, 0);
  expect(e.x).toBe(c.x);
  expect(f.right).toBeLessThan(a.x);
  await expect(preview.form.getByRole('textbox', { name: 'to', exact: true })).toHaveAttribute(
    'data-field',
    'f',
  );
  expect(await page.evaluate(layoutFaults)).toEqual([]);

  // The check of real forms relies on this function to see faults.
  await page.addStyleTag({
    content: '.run-grid { grid-template-columns: repeat(40, 4px) !important } .run-label { width: 20px }',
  });
  expect((await page.evaluate(layoutFaults)).join()).toMatch(/overlaps.*far wider than its tag" is cut off/);
});

test('STRETCH takes the room when the frame is dragged, and a splitter shares it out', async ({
  preview,
}) => {
  const area = (tag) => `GRID\n{\n[${tag}       ]\n[        ]\n}\nEND`;
  await preview.run(
    layoutForm(`VBOX\nGRID\n{\n[a   ][b   ]\n}\nEND\nHBOX (SPLITTER)\n${area('c')}\n${area('d')}\nEND\nEND`, [
      ...edits('a', 'b, STRETCH = X'),
      ...[...'cd'].map((tag) => `TEXTEDIT ${tag} = FORMONLY.${tag}, STRETCH = BOTH`),
    ]),
  );
  const [a, b, c] = await Promise.all([...'abc'].map((name) => boxOf(preview, name)));
  await preview.drag(preview.form.locator('.run-grip'), 190, 60);
  await expectBox(preview.field('b'), 'width').toBeGreaterThan(b.width + 370);
  await expectBox(preview.field('a'), 'width').toBe(Math.round(a.width));
  await expectBox(preview.field('c'), 'height').toBeGreaterThan(c.height + 110);
  const before = await boxOf(preview, 'c');
  await preview.drag(preview.form.getByRole('separator'), 50, 0);
  await expectBox(preview.field('c'), 'width').toBe(Math.round(before.width + 50));
});

test('GRIDCHILDRENINPARENT lines up the fields of two groups', async ({ preview }) => {
  const group = (id, row) => [`<G ${id}        >`, row, '<           >'];
  await preview.run(
    gridForm(
      [...group('g', ' [k][a    ]'), ...group('h', ' [l][b    ]')],
      [
        ...[...'gh'].map((id) => `GROUP ${id}: TEXT = "${id}", GRIDCHILDRENINPARENT`),
        'LABEL k: TEXT = "A long caption"',
        'LABEL l: TEXT = "x"',
        ...edits('a', 'b'),
      ],
    ),
  );
  expect((await boxOf(preview, 'b')).x).toBe((await boxOf(preview, 'a')).x);
});

test('SIZEPOLICY: FIXED never grows, INITIAL once, DYNAMIC each time', async ({ preview }) => {
  const policies = ['fixed', 'initial', 'dynamic'];
  const show = (count) =>
    `ON ACTION show${count} DISPLAY ${Array(3)
      .fill(`"${'m'.repeat(count)}"`)
      .join()} TO ${policies.join()}`;
  await preview.run({
    'main.4gl': programWith(`MENU ${show(10)} ${show(20)} END MENU`),
    'form.per': gridForm(
      policies.map((name) => `[${name[0]} :          ]`),
      policies.map((name) => `LABEL ${name[0]} = FORMONLY.${name}, SIZEPOLICY = ${name}`),
    ),
  });
  const widths = async (count) => {
    await preview.button(`show${count}`).click();
    await expect(preview.field('fixed')).toHaveText('m'.repeat(count));
    return Promise.all(policies.map(async (name) => (await boxOf(preview, name)).width));
  };
  const [first, second] = [await widths(10), await widths(20)];
  expect(first[0]).toBeLessThan(first[1]);
  expect(second.slice(0, 2)).toEqual(first.slice(0, 2));
  expect(second[2]).toBeGreaterThan(first[2] * 1.9);
});

test('SIZEPOLICY = FIXED cuts the caption of a label, a button, a check box and a radio group', async ({
  preview,
}) => {
  const text = '"A caption that is far too long"';
  const items = [
    `LABEL a: TEXT = ${text}`,
    `BUTTON b: go, TEXT = ${text}`,
    `CHECKBOX c = FORMONLY.c, TEXT = ${text}`,
    `RADIOGROUP d = FORMONLY.d, ITEMS = (${text})`,
  ];
  await preview.run(
    gridForm(
      [...'abcd'].map((tag) => `[${tag}     ]`),
      items.map((item) => `${item}, SIZEPOLICY = FIXED`),
    ),
  );
  const widths = await preview.form
    .getByText('far too long')
    .evaluateAll((captions) => captions.map(({ clientWidth }) => clientWidth > 40 && clientWidth < 100));
  expect(widths).toEqual([true, true, true, true]);
});

test('a form wider than the preview shrinks to fit, with its tabs in one row and several columns of each table', async ({
  preview,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const table = (tags) => `TABLE\n{\n[${[...tags].map((tag) => tag.padEnd(9)).join('|')}]\n}\nEND`;
  const pages = [...'uvwxy'].map((tag) => `PAGE (TEXT = "Another page") GRID\n{\n${tag}\n}\nEND END`);
  await preview.run(
    layoutForm(
      `FOLDER PAGE (TEXT = "Tables") HBOX\n${table('abcd')}\n${table('efgh')}\nEND END ${pages.join('\n')} END`,
      edits(...'abcdefgh'),
      'INSTRUCTIONS SCREEN RECORD one(a THRU d); SCREEN RECORD two(e THRU h); END',
    ),
  );
  const tabs = preview.form.getByRole('tab');
  await expect(tabs.last()).toBeInViewport({ ratio: 1 });
  await expectBox(tabs.last(), 'y').toBe(Math.round((await tabs.first().boundingBox()).y));
  const header = preview.form.getByRole('columnheader', { name: 'g' });
  await expect(header).toBeInViewport({ ratio: 0.9 });
  const { width } = await header.boundingBox();
  await preview.drag(header.locator('.run-column-edge'), -30, 0);
  await expectBox(header, 'width').toBe(Math.round(width - 30));
  await expect(preview.inspector('Fields').getByText('touched')).toBeInViewport({ ratio: 1 });
});

test('in a small window the sample runs whole, and the Fields inspector shows a whole date', async ({
  preview,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await preview.run({});
  await expect(preview.form.getByRole('row', { name: 'Summary' })).toBeInViewport({ ratio: 1 });
  const overflowOf = (locator) =>
    locator.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);
  await expect(preview.buffer('since')).toHaveText(/^\d\d.\d\d.\d{4}$/);
  expect(await overflowOf(preview.buffer('since'))).toBe(0);
  expect(await overflowOf(preview.inspector('Fields').locator('.inspector-body'))).toBe(0);
});

test('containers side by side stay in sight when another page makes the form scroll', async ({ preview }) => {
  const grid = (row) => `GRID\n{\n${row}\n}\nEND`;
  const pages = [`HBOX ${grid('[a   ]')} ${grid('[b   ]')} END`, grid(`[${'c'.padEnd(400)}]`)];
  const folder = `FOLDER ${pages.map((page) => `PAGE (TEXT = "Page") ${page} END`).join('\n')} END`;
  await preview.run(layoutForm(folder, edits('a', 'b', 'c')));
  await expect(preview.field('b')).toBeInViewport({ ratio: 1 });
});

test('the phone preset applies @SMALL: hiding, orientation and the tab order', async ({ preview }) => {
  const layout =
    'HBOX (ORIENTATION@SMALL = VERTICAL)\nGRID\n{\n[a  ][b  ]\n}\nEND\nGRID\n{\n[c  ]\n}\nEND\nEND';
  await preview.run(layoutForm(layout, edits('a', 'b, HIDDEN@SMALL', 'c')));
  await preview.choose('Screen', 'Tablet');
  await expectBox(preview.form.getByRole('form'), 'width').toBe(768);
  expect((await boxOf(preview, 'c')).x).toBeGreaterThan((await boxOf(preview, 'b')).x);
  await preview.choose('Screen', 'Phone');
  await expect(preview.field('b')).toHaveCount(0);
  expect((await boxOf(preview, 'c')).x).toBe((await boxOf(preview, 'a')).x);
  await preview.field('a').click();
  await preview.type('{Tab}');
  await expect(preview.field('c')).toBeFocused();
});

test('a STACK puts titles above fields of full width', async ({ preview }) => {
  await preview.run(
    'LAYOUT\nSTACK\nGROUP g (TEXT = "Who")\nEDIT FORMONLY.a, TITLE = "Given name";\nDATEEDIT FORMONLY.b, TITLE = "Born";\nEND\nEND\nEND\n',
  );
  const group = preview.form.getByRole('group', { name: 'Who' });
  await expect(group.getByRole('textbox', { name: 'Given name' })).toBeFocused();
  expect((await boxOf(preview, 'a')).width).toBeGreaterThan((await group.boundingBox()).width - 40);
  await expectBox(group.getByText('Born'), 'y').toBeLessThan((await boxOf(preview, 'b')).y);
});

test('a folder shows a page without moving a focus that is outside it', async ({ preview }) => {
  const page = (tag) => `PAGE (TEXT = "Page ${tag}")\nGRID\n{\n[${tag}  ]\n}\nEND\nEND`;
  await preview.run(
    layoutForm(`VBOX\nGRID\n{\n[a  ]\n}\nEND\nFOLDER\n${page('b')}\n${page('c')}\nEND\nEND`, edits(...'abc')),
  );
  await preview.form.getByRole('tab', { name: 'Page c' }).click();
  await expect(preview.field('b')).toBeHidden();
  await expect(preview.field('a')).toBeFocused();
  await preview.field('c').click();
  await preview.type('{Alt+PageUp}');
  await expect(preview.field('b')).toBeFocused();
});

const gridOf = (tag) => `GRID\n{\n[${tag}     ]\n}\nEND`;

test('a group collapses, and an accordion opens one page at a time', async ({ preview }) => {
  const page = (tag) => `PAGE ${tag}p (TEXT = "Page ${tag}")\n${gridOf(tag)}\nEND`;
  const layout = `VBOX\n${gridOf('a')}\nGROUP (TEXT = "More")\n${gridOf('b')}\nEND\nFOLDER\n${page('c')}\n${page('d')}\nEND\nEND`;
  await preview.run({
    'form.per': layoutForm(layout, edits('a', 'b', 'c', 'd')),
    'default.4st': styles({ Group: { collapsible: 'yes' }, Folder: { position: 'accordion' } }),
  });
  await expect(preview.field('b')).toBeVisible();
  await preview.form.getByRole('button', { name: 'More' }).click();
  await expect(preview.field('b')).toHaveCount(0);
  const second = preview.form.getByRole('tab', { name: 'Page d' });
  await expectBox(second, 'y').toBeGreaterThan((await boxOf(preview, 'c')).y);
  await second.click();
  await expect(preview.field('d')).toBeVisible();
  await expect(preview.field('c')).toHaveCount(0);
});

test('SPLIT shows the child that has the focus, or the one that the user turns to', async ({ preview }) => {
  await preview.run(layoutForm(`HBOX (SPLIT)\n${gridOf('a')}\n${gridOf('b')}\nEND`, edits('a', 'b')));
  await expect(preview.field('b')).toHaveCount(0);
  await preview.type('{Tab}');
  await expect(preview.field('b')).toBeFocused();
  await expect(preview.field('a')).toHaveCount(0);
  await preview.button('Part 1').click();
  await expect(preview.field('a')).toBeVisible();
});

test('a FLIPPED table puts the columns of a row below one another', async ({ preview }) => {
  const table = 'TABLE (FLIPPED)\n{\n[a     |b     ]\n[a     |b     ]\n}\nEND';
  await preview.run(layoutForm(table, edits('a', 'b'), 'INSTRUCTIONS SCREEN RECORD r(a, b); END'));
  const cells = preview.form.getByRole('gridcell');
  const [first, second] = [await cells.nth(0).boundingBox(), await cells.nth(1).boundingBox()];
  expect(second.x).toBe(first.x);
  expect(second.y).toBeGreaterThan(first.y);
});

test('styles apply, with pseudo-selectors, and those that do not are named', async ({ preview, page }) => {
  await preview.run({
    'form.per': gridForm(['[a  ][b  ]'], edits('a', 'b, STYLE = "big"')),
    'default.4st': styles({
      'Edit:focus': { backgroundColor: '#ffff00' },
      'Edit:query': { textColor: '#008000' },
      '.big': { fontSize: '2em', fontWeight: 'bold' },
      Window: { actionPanelPosition: 'right', startMenuPosition: 'tree' },
      Table: { tableType: 'pictureFlow' },
    }),
  });
  const frame = (name) => preview.form.locator('.run-field', { has: page.locator(`[data-field=${name}]`) });
  await expect(frame('a')).toHaveCSS('background-color', 'rgb(255, 255, 0)');
  await preview.type('{Tab}');
  await expect(frame('a')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(preview.field('b')).toHaveCSS('font-size', '26px');
  await expectBox(preview.button('OK'), 'x').toBeGreaterThan((await boxOf(preview, 'b')).right);
  await preview.mode('Construct');
  await expect(preview.field('b')).toHaveCSS('color', 'rgb(0, 128, 0)');
  await page.getByRole('tab', { name: 'Output' }).click();
  await expect(preview.output).toContainText(
    'does not apply these style attributes: startMenuPosition, tableType="pictureFlow".',
  );
});

test('action defaults, a chosen toolbar and top menu, and the language apply to a form on its own', async ({
  preview,
  page,
}) => {
  await preview.run({
    'form.per': gridForm(['[l    ][a  ]'], ['LABEL l: TEXT = %"name"', ...edits('a')]),
    'default.4ad':
      '<ActionDefaultList><ActionDefault name="accept" text="Done"/><ActionDefault name="print" text="Print it" acceleratorName="F7"/></ActionDefaultList>',
    'tools.4tb': '<ToolBar><ToolBarItem name="print"/></ToolBar>',
    'menus.4tm':
      '<TopMenu><TopMenuGroup text="File"><TopMenuCommand name="export" text="Export"/></TopMenuGroup></TopMenu>',
    'default.str': '"name" = "Name"',
    'fr/default.str': '"name" = "Nom"',
  });
  await expect(preview.button('Done')).toBeVisible();
  await preview.type('Ann');
  await preview.restartBy(() => preview.choose('Language', 'French'));
  await expect(preview.form.getByRole('textbox', { name: 'Nom' })).toHaveValue('Ann');
  await preview.restartBy(() => preview.choose('Data and Resources', 'Toolbar', 'tools.4tb'));
  await preview.restartBy(() => preview.choose('Data and Resources', 'Top Menu', 'menus.4tm'));
  await preview.form.getByRole('toolbar').getByRole('button', { name: 'Print it' }).click();
  await expect(preview.message).toHaveText('Action print');
  await preview.form.getByRole('menuitem', { name: 'File' }).click();
  await page.getByRole('menuitem', { name: 'Export' }).click();
  await expect(preview.message).toHaveText('Action export');
  await expect(preview.field('a')).toBeFocused();
  await preview.type('{F7}');
  await expect(preview.message).toHaveText('Action print');
});

test('modal windows, message boxes and a PROMPT open over the form, and give the focus back', async ({
  preview,
  page,
}) => {
  const body = `INPUT BY NAME a
    ON ACTION choose ATTRIBUTES(ACCELERATOR = "F8")
      OPEN WINDOW w WITH FORM "other" ATTRIBUTES(STYLE = "dialog", TEXT = "Other")
      INPUT BY NAME b
      CLOSE WINDOW w
      PROMPT "Why?" FOR why
      MESSAGE b, why, fgl_winquestion("Sure", "Really?", "no", "yes|no", "question", 0)
    END INPUT`;
  await preview.run({
    'main.4gl': programWith(body, 'DEFINE a, b, why STRING'),
    'form.per': gridForm(['[a    ]'], edits('a')),
    'other.per': gridForm(['[b    ]'], edits('b')),
  });
  await preview.form.getByRole('form').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'choose' }).click();
  await expect(preview.form.getByRole('dialog').getByRole('textbox')).toBeFocused();
  await expect(preview.field('a')).toBeVisible();
  await preview.type('one{Enter}two{Enter}');
  await expect(preview.form.getByRole('dialog', { name: 'Sure' })).toContainText('Really?');
  await preview.button('Yes').click();
  await expect(preview.message).toHaveText('onetwoyes');
  await expect(preview.field('a')).toBeFocused();
  await preview.button('Close window').click();
  await expect(preview.form).toContainText('The program has ended.');
});

test('a table that is too high is lowered no further than its window needs', async ({ preview, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await preview.run(
    layoutForm(
      `TABLE\n{\n${'[a         ]\n'.repeat(30)}}\nEND`,
      edits('a'),
      'INSTRUCTIONS SCREEN RECORD one(a); END',
    ),
  );
  const heightOf = async (selector) => (await page.locator(selector).boundingBox()).height;
  await expect
    .poll(async () => (await heightOf('.run-stage')) - (await heightOf('.run-window')))
    .toBeLessThan(40);
  expect(await page.locator('.run-form').evaluate((form) => form.scrollHeight - form.clientHeight)).toBe(0);
});
