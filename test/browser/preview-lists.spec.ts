import { expect, expectBox, gridForm, layoutForm, programWith, test } from './previewing';

const record = 'INSTRUCTIONS SCREEN RECORD sr(FORMONLY.*); END';
const table = (attributes = '') =>
  layoutForm(
    `TABLE (AGGREGATETEXT = "All"${attributes})\n{\n Name     Amount         Paid\n${'[name    |amount        |paid ]\n'.repeat(5)}         [total         |count]\n}\nEND`,
    [
      'EDIT name = FORMONLY.name',
      'EDIT amount = FORMONLY.amount TYPE INTEGER, COLOR = RED WHERE amount < 0',
      'CHECKBOX paid = FORMONLY.paid, UNSORTABLE, UNHIDABLE',
      'AGGREGATE total = FORMONLY.total, AGGREGATETEXT = "Sum:"',
      'AGGREGATE count = FORMONLY.count, AGGREGATETYPE = COUNT',
    ],
    'INSTRUCTIONS SCREEN RECORD sr(name, amount, paid); END',
  );
const listOf = (length, dialog) =>
  programWith(
    `FOR i = 1 TO ${length} LET a[i].name = "row ", i USING "<<<<<<" LET a[i].amount = 3 - i LET a[i].paid = 0 END FOR\n${dialog}`,
    'DEFINE i INTEGER, a DYNAMIC ARRAY OF RECORD name STRING, amount INTEGER, paid SMALLINT END RECORD',
  );
const displayed =
  'DISPLAY ARRAY a TO sr.* ATTRIBUTES(DOUBLECLICK = open) ON ACTION open MESSAGE a[arr_curr()].name END DISPLAY';
const cells = (preview, column) => preview.form.locator(`[role=row] > [data-column=${column}]`);
const currentRow = (preview) => preview.form.getByRole('row', { selected: true });

test('a table sorts, resizes, moves and hides columns, and has a summary line', async ({ preview, page }) => {
  await preview.run({
    'main.4gl': listOf(4, displayed),
    'form.per': table(),
    'default.4st':
      '<StyleList><Style name="Table:summaryLine"><StyleAttribute name="textColor" value="#102030"/></Style></StyleList>',
  });
  const header = (name) => preview.form.getByRole('columnheader', { name });
  const summary = preview.form.getByRole('row', { name: 'Summary' });
  await expect(summary.getByRole('gridcell')).toHaveText(['All', '2Sum:', '4']);
  await expect(summary).toHaveCSS('color', 'rgb(16, 32, 48)');
  await expect(cells(preview, 'amount').last()).toHaveCSS('color', 'rgb(209, 47, 47)');

  await header('Amount').click();
  await expect(cells(preview, 'amount')).toHaveText(['-1', '0', '1', '2']);
  await header('Paid').click();
  await header('Amount').click();
  await expect(header('Amount')).toHaveAttribute('aria-sort', 'descending');
  await cells(preview, 'name').nth(2).dblclick();
  await expect(preview.message).toHaveText('row 3');

  const { width } = await header('Name').boundingBox();
  await preview.drag(header('Name').locator('.run-column-edge'), -30, 0);
  await expectBox(header('Name'), 'width').toBe(Math.round(width - 30));
  await header('Amount').dragTo(header('Name'));
  await expect(preview.form.getByRole('columnheader')).toHaveText(['Amount', 'Name', 'Paid']);
  await header('Name').click({ button: 'right' });
  await expect(page.getByRole('menuitemcheckbox', { name: 'Paid' })).toBeDisabled();
  await page.getByRole('menuitemcheckbox', { name: 'Amount' }).click();
  await expect(preview.form.getByRole('columnheader')).toHaveText(['Name', 'Paid']);
});

for (const [value, place] of [
  ['no', 'follows the last row'],
  ['yes', 'stays at the bottom'],
]) {
  test(`with summaryLineAlwaysAtBottom="${value}" the summary ${place}`, async ({ preview }) => {
    await preview.run({
      'main.4gl': listOf(1, displayed),
      'form.per': table(),
      'default.4st': `<StyleList><Style name="Table"><StyleAttribute name="summaryLineAlwaysAtBottom" value="${value}"/></Style></StyleList>`,
    });
    const summary = preview.form.getByRole('row', { name: 'Summary' });
    const rowsBelowFirst = async () => {
      const row = await currentRow(preview).boundingBox();
      return Math.round(((await summary.boundingBox()).y - row.y) / row.height);
    };
    await expect.poll(rowsBelowFirst).toBe(value === 'yes' ? 5 : 1);
  });
}

test('AGGREGATETEXT stands left of its value, and gives way to a long or left-aligned one', async ({
  preview,
}) => {
  const names = ['roomy', 'tight', 'lefty'];
  await preview.run({
    'main.4gl': programWith(
      'DISPLAY 1, "1234567890123456", 1 TO roomy, tight, lefty MENU COMMAND "x" END MENU',
    ),
    'form.per': layoutForm(
      'TABLE\n{\n[a           |b          |c           ]\n[roomy       |tight      |lefty       ]\n}\nEND',
      names.flatMap((name, at) => [
        `EDIT ${'abc'[at]} = FORMONLY.${'abc'[at]}, JUSTIFY = ${name === 'lefty' ? 'LEFT' : 'RIGHT'}`,
        `AGGREGATE ${name} = FORMONLY.${name}, AGGREGATETYPE = PROGRAM, AGGREGATETEXT = "Sum:"`,
      ]),
      'INSTRUCTIONS SCREEN RECORD sr(a, b, c); END',
    ),
  });
  const [text, value] = ['Sum:', '1'].map((shown) => preview.field('roomy').getByText(shown));
  await expect(text).toBeInViewport({ ratio: 0.9 });
  await expectBox(text, 'x').toBeLessThan((await value.boundingBox()).x);
  await expect(preview.field('tight').getByText('1234567890123456')).toBeInViewport();
  await expect(preview.field('tight').getByText('Sum:')).not.toBeInViewport();
  await expect(preview.field('lefty')).toHaveText('1');
});

test('a row is dragged to where the marker shows, or nowhere', async ({ preview, page }) => {
  const dialog = `VAR dnd ui.DragDrop DISPLAY ARRAY a TO sr.* ON DRAG_START(dnd) ON DROP(dnd) CALL dnd.dropInternal()
    ON DRAG_FINISHED(dnd) MESSAGE NVL(dnd.getOperation(), "nothing") END DISPLAY`;
  await preview.run({ 'main.4gl': listOf(3, dialog), 'form.per': table() });
  const third = await cells(preview, 'name').nth(2).boundingBox();
  const dragFirstRowTo = async (y) => {
    await cells(preview, 'name').first().hover();
    await page.mouse.down();
    await page.mouse.move(third.x + 9, y, { steps: 4 });
  };
  await dragFirstRowTo(third.y + 2);
  await expectBox(preview.form.locator('.run-drop'), 'y').toBe(Math.round(third.y));
  await page.mouse.up();
  await expect(preview.message).toHaveText('move');
  await expect(cells(preview, 'name')).toHaveText(['row 2', 'row 1', 'row 3']);
  await dragFirstRowTo(third.y + 220);
  await page.mouse.up();
  await expect(preview.message).toHaveText('nothing');
});

test('a table of 100,000 rows draws only those in sight, by scroll bar and by keys', async ({ preview }) => {
  await preview.run({ 'main.4gl': listOf(100_000, displayed), 'form.per': table() });
  await preview.form
    .getByRole('grid')
    .evaluate((grid) => (grid.scrollTop = grid.querySelector('[role=rowgroup]').offsetHeight / 2));
  await expect(preview.form.getByText('row 50002', { exact: true })).toBeInViewport();
  expect(await preview.form.getByRole('row').count()).toBeLessThan(30);
  await preview.type('{End}{ArrowUp}');
  await expect(currentRow(preview)).toContainText('row 99999');
  await expect(currentRow(preview)).toBeInViewport();
  await preview.type('{Home}{PageDown}');
  await expect(currentRow(preview)).toContainText('row 6');
  await expect(currentRow(preview)).toBeInViewport();
});

test('a table is edited in place, and its summary follows', async ({ preview }) => {
  await preview.run({
    'main.4gl': listOf(2, 'INPUT ARRAY a WITHOUT DEFAULTS FROM sr.* ATTRIBUTES(UNBUFFERED)'),
    'form.per': table(),
  });
  await preview.type('first{Tab}10{ArrowDown}20{Tab}{Tab}third{Tab}30{Tab}');
  await expect(preview.field('total')).toContainText('60');
  await expect(cells(preview, 'name')).toHaveText(['first', 'row 2', 'third']);
  await preview.form.getByRole('checkbox').first().click();
  await expect(preview.form.getByRole('checkbox').first()).toBeChecked();
  await cells(preview, 'name').nth(1).click();
  await expect(preview.field('name')).toBeFocused();
  const { width } = await cells(preview, 'name').nth(1).boundingBox();
  await expectBox(preview.field('name'), 'width').toBeGreaterThan(width - 8);
  await preview.type('{F4}');
  await expect(preview.field('total')).toContainText('40');
});

test('List shows sample rows, and Construct takes criteria in a table’s first row', async ({ preview }) => {
  await preview.run(table());
  await preview.mode('List');
  await expect(cells(preview, 'name')).toHaveCount(5);
  await expect(preview.form.getByRole('grid')).toBeFocused();
  await preview.mode('Construct');
  await cells(preview, 'amount').first().click();
  await preview.type('>5');
  await expect(preview.condition).toHaveText('amount>5');
});

test('a tree opens and closes by mouse and keys', async ({ preview }) => {
  const tree =
    'TREE (IDCOLUMN = id, PARENTIDCOLUMN = parent, EXPANDEDCOLUMN = open, IMAGELEAF = "file")\n{\n Name\n[name        ]\n[name        ]\n}\nEND';
  await preview.run(
    layoutForm(
      tree,
      [
        'EDIT name = FORMONLY.name',
        'PHANTOM FORMONLY.id',
        'PHANTOM FORMONLY.parent',
        'PHANTOM FORMONLY.open',
      ],
      record,
    ),
  );
  const children = preview.form.getByRole('treegrid').locator('[aria-level="2"]');
  await expect(children).toHaveCount(3);
  await expect(children.first().locator('[data-image=file]')).toBeVisible();
  await preview.form.getByRole('row', { expanded: true }).first().locator('.run-twisty').click();
  await expect(children).toHaveCount(1);
  await preview.type('{ArrowRight}');
  await expect(children).toHaveCount(3);
});

const plain = ['EDIT name = FORMONLY.name', 'EDIT amount = FORMONLY.amount', 'EDIT paid = FORMONLY.paid'];

test('a screen array shows a page of rows, and scrolls by keys and wheel', async ({ preview, page }) => {
  await preview.run({
    'main.4gl': listOf(9, displayed),
    'form.per': gridForm(Array(3).fill('[name   ][amount][paid]'), plain, record),
  });
  await preview.type('{ArrowDown}{ArrowDown}{ArrowDown}');
  await expect(preview.field('name').first()).toHaveValue('row 2');
  await expect(preview.field('name').last()).toBeFocused();
  await preview.field('name').first().hover();
  await page.mouse.wheel(0, 100);
  await expect(preview.field('name').first()).toHaveValue('row 3');
  await preview.field('amount').last().dblclick();
  await expect(preview.message).toHaveText('row 5');
});

test('a SCROLLGRID repeats its template, scrolls and is edited', async ({ preview }) => {
  const rows = 'Name [name   ] [paid]\nSum  [amount ]\n'.repeat(2);
  await preview.run({
    'main.4gl': listOf(
      500,
      'INPUT ARRAY a WITHOUT DEFAULTS FROM sr.* BEFORE ROW MESSAGE a[1].name, arr_curr() END INPUT',
    ),
    'form.per': layoutForm(`SCROLLGRID\n{\n${rows}}\nEND`, plain, record),
  });
  const current = preview.form.locator('[role=listitem][aria-current=true]');
  await preview.type('new{ArrowDown}{ArrowDown}{ArrowDown}');
  await expect(preview.message).toHaveText(/new\s*4/);
  await expect(current.getByRole('textbox', { name: 'Name' })).toHaveValue('row 4');
  await expect(current.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await expect(current).toBeInViewport({ ratio: 0.9 });
  expect(await preview.form.getByRole('listitem').count()).toBeLessThan(15);
});

test('the text of a reversed cell is black or white, whichever can be read on its colour', async ({
  preview,
  page,
}) => {
  const colored = `DISPLAY ARRAY a TO sr.* BEFORE DISPLAY
    CALL DIALOG.setCellAttributes(["lightYellow reverse", "red reverse", "#000080 reverse", "yellow reverse"]) END DISPLAY`;
  await preview.run({ 'main.4gl': listOf(4, colored), 'form.per': table() });
  const [black, white] = ['oklch(0 0 0)', 'oklch(1 0 0)'];
  const colors = () =>
    cells(preview, 'name').evaluateAll((all) => all.map((cell) => getComputedStyle(cell).color));
  await expect.poll(colors).toEqual([black, white, white, black]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(colors).toEqual([white, white, white, white]);
});

test('under FOCUSONFIELD the current cell is marked in place of its row, by keys and by mouse', async ({
  preview,
}) => {
  await preview.run({
    'main.4gl': listOf(3, 'DISPLAY ARRAY a TO sr.* ATTRIBUTES(FOCUSONFIELD)'),
    'form.per': table(),
  });
  const marked = preview.form.locator('[data-highlighted]');
  await expect(marked).toHaveText('row 1');
  await preview.type('{ArrowRight}{ArrowDown}');
  await expect(marked).toHaveText('1');
  await cells(preview, 'name').last().click();
  await expect(marked).toHaveText('row 3');
  await expect(marked).not.toHaveCSS('box-shadow', 'none');
});

test('a column takes the styles highlightCurrentCell and textFormat', async ({ preview }) => {
  const style = (name, attribute, value) =>
    `<Style name="${name}"><StyleAttribute name="${attribute}" value="${value}"/></Style>`;
  await preview.run({
    'main.4gl': listOf(2, 'LET a[1].name = "<b>one</b><img src=x>" INPUT ARRAY a WITHOUT DEFAULTS FROM sr.*'),
    'form.per': table().replace('EDIT name', 'LABEL name'),
    'default.4st': `<StyleList>${style('Label', 'textFormat', 'html')}${style('Table', 'highlightCurrentCell', 'yes')}</StyleList>`,
  });
  await expect(cells(preview, 'name').first().locator('b')).toHaveText('one');
  await expect(preview.form.locator('img')).toHaveCount(0);
  await expect(preview.form.locator('[data-highlighted]').getByRole('textbox')).toBeFocused();
});
