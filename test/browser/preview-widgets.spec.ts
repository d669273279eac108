import { expect, expectBox, gridForm, programWith, test } from './previewing';

/** A form with one field on each line, each given as `TYPE name, attributes` and drawn 12 cells wide. */
function fields(...definitions) {
  const parts = definitions.map((definition) => /^(\w+) (\w+)(.*)/.exec(definition));
  return gridForm(
    parts.map(([, , name]) => `[${name.padEnd(12)}]`),
    parts.map(([, type, name, rest]) => `${type} ${name} = FORMONLY.${name}${rest}`),
  );
}

test('EDIT: PICTURE, shifts, AUTONEXT, INVISIBLE, length, PLACEHOLDER, COMMENT and COLOR WHERE', async ({
  preview,
}) => {
  await preview.run(
    fields(
      'EDIT code, PICTURE = "AA-###", UPSHIFT, AUTONEXT',
      'EDIT low, DOWNSHIFT, PLACEHOLDER = "small", COMMENT = "Only small letters"',
      'EDIT secret, INVISIBLE',
      'EDIT long, SCROLL',
      'EDIT sum TYPE DECIMAL(8,2), FORMAT = "---&.&&", COLOR = RED WHERE sum < 0',
    ),
  );
  await preview.type('a1b12x3');
  await expect(preview.field('code')).toHaveValue('AB-123');
  await expect(preview.form.getByPlaceholder('small')).toBeFocused();
  await expect(preview.message).toHaveText('Only small letters');
  await preview.type('ABCDEFGHIJKLMNOP{Tab}hidden{Tab}ABCDEFGHIJKLMNOP{Tab}-5{Tab}');
  await expect(preview.field('low')).toHaveValue('abcdefghijkl');
  await expect(preview.field('secret')).toHaveAttribute('type', 'password');
  await expect(preview.field('long')).toHaveValue('ABCDEFGHIJKLMNOP');
  await expect(preview.field('sum')).toHaveValue('-5.00');
  await expect(preview.field('sum')).toHaveCSS('color', 'rgb(209, 47, 47)');
  await expect(preview.field('sum')).toHaveCSS('text-align', 'right');
  // A shifted key goes in at the caret.
  await preview.type('{Tab}{Home}{Delete}{ArrowRight}Z{Backspace}Y');
  await expect(preview.field('low')).toHaveValue('bycdefghijkl');

  await preview.mode('Construct');
  await preview.type('a*');
  await expect(preview.condition).toHaveText("code matches 'A*'");
});

test('an input method composes undisturbed, and the shift applies to its result', async ({
  preview,
  page,
}) => {
  await preview.run(fields('EDIT word, UPSHIFT'));
  const browser = await page.context().newCDPSession(page);
  await browser.send('Input.imeSetComposition', { text: 'ni', selectionStart: 2, selectionEnd: 2 });
  await expect(preview.field('word')).toHaveValue('ni');
  await browser.send('Input.insertText', { text: '你a' });
  await expect(preview.field('word')).toHaveValue('你A');
  await expect(preview.buffer('word')).toHaveText('你A');
});

test('BUTTONEDIT fires its action, also when NOTEDITABLE, and is greyed when NOENTRY', async ({
  preview,
}) => {
  await preview.run(
    fields(
      'EDIT first',
      'BUTTONEDIT city, ACTION = zoom, NOTEDITABLE',
      'BUTTONEDIT shut, ACTION = peek, NOENTRY',
    ),
  );
  await expect(preview.button('peek')).toBeDisabled();
  await preview.button('zoom').click();
  await expect(preview.message).toHaveText('Action zoom');
  await expect(preview.field('city')).toBeFocused();
  await expect(preview.field('city')).not.toBeEditable();
});

test('TEXTEDIT takes Return and, with WANTTABS, Tab; WANTNORETURNS leaves Return to the dialog', async ({
  preview,
}) => {
  await preview.run(fields('TEXTEDIT notes, WANTTABS', 'TEXTEDIT line, WANTNORETURNS'));
  await preview.type('a{Enter}b{Tab}c{ArrowUp}{End}!');
  await expect(preview.field('notes')).toHaveValue('a!\nb\tc');
  await preview.field('line').click();
  await preview.type('one{Enter}');
  await expect(preview.output).toContainText('line=one');
});

test('COMBOBOX: by mouse, arrows and letters; several items, null and typed criteria under CONSTRUCT', async ({
  preview,
  page,
}) => {
  const items = 'ITEMS = (("S", "Small"), ("M", "Medium"), ("L", "Large"))';
  await preview.run(fields(`COMBOBOX size, ${items}`, `COMBOBOX free, ${items}, QUERYEDITABLE, NOT NULL`));
  await preview.field('size').click();
  await expect(page.getByRole('option')).toHaveText(['Small', 'Medium', 'Large', '']);
  await page.getByRole('option', { name: 'Medium' }).click();
  await expect(preview.buffer('size')).toHaveText('M');
  await preview.type('{ArrowDown}{ArrowDown}{Enter}');
  await expect(preview.field('size')).toHaveText('Large');
  await preview.type('{Tab}s');
  await expect(preview.field('free')).toHaveText('Small');

  await preview.mode('Construct');
  await preview.field('size').click();
  await page.getByRole('option', { name: 'Small' }).click();
  await page.getByRole('option', { name: 'Large' }).click();
  await expect(preview.condition).toHaveText("size in ('S','L')");
  await page.getByRole('option', { name: 'Is empty' }).click();
  await preview.type('{Tab}>L');
  await expect(preview.condition).toHaveText("size is null and free>'L'");
});

test('CHECKBOX has two states once changed, and three under CONSTRUCT', async ({ preview }) => {
  await preview.run(
    fields('CHECKBOX vip, TEXT = "Important", VALUECHECKED = "Y", VALUEUNCHECKED = "N", NOT NULL'),
  );
  const box = preview.form.getByRole('checkbox', { name: 'Important' });
  await expect(box).toHaveAttribute('aria-checked', 'mixed');
  await preview.type('   ');
  await expect(preview.inspector('Events').getByText('ON CHANGE')).toHaveCount(3);
  await expect(preview.buffer('vip')).toHaveText('Y');
  await preview.mode('Construct');
  for (const condition of ["vip='Y'", "vip='N'", '1=1']) {
    await box.click();
    await expect(preview.condition).toHaveText(condition);
  }
});

test('RADIOGROUP chooses by mouse and arrows, and can be cleared under CONSTRUCT', async ({ preview }) => {
  await preview.run(
    fields('RADIOGROUP way, ITEMS = (("A", "Air"), ("S", "Sea"), (NULL, "None")), ORIENTATION = HORIZONTAL'),
  );
  const radio = (name) => preview.form.getByRole('radio', { name });
  await radio('Sea').click();
  await expect(radio('Sea')).toBeChecked();
  await preview.type('{ArrowLeft}');
  await expect(preview.buffer('way')).toHaveText('A');
  await expectBox(radio('Sea'), 'y').toBe(Math.round((await radio('Air').boundingBox()).y));
  await preview.mode('Construct');
  for (const [name, condition] of [
    ['Sea', "way='S'"],
    ['None', 'way is null'],
    ['None', '1=1'],
  ]) {
    await radio(name).click();
    await expect(preview.condition).toHaveText(condition);
  }
});

test('DATEEDIT picks in DBDATE order, by mouse and keys, and keeps an operator under CONSTRUCT', async ({
  preview,
  page,
}) => {
  await preview.run({
    'form.per': fields('DATEEDIT day TYPE DATE, DEFAULT = "31/01/2024"'),
    'formwright.json': '{"version": 1, "DBDATE": "DMY4/"}',
  });
  await preview.button('Calendar').click();
  await page.getByRole('button', { name: 'Next month' }).click();
  await page.getByRole('button', { name: 'February 14, 2024' }).click();
  await expect(preview.field('day')).toHaveValue('14/02/2024');
  await preview.type('{Alt+ArrowDown}{ArrowDown}{ArrowRight}{PageDown}{Enter}');
  await expect(preview.field('day')).toHaveValue('22/03/2024');
  await preview.mode('Construct');
  await preview.type('>=01/05/2023{Alt+ArrowDown}{ArrowRight}{Enter}');
  await expect(preview.condition).toHaveText("day>='02/05/2023'");
});

test('TIMEEDIT steps the part at the caret, and DATETIMEEDIT picks a day and a time', async ({
  preview,
  page,
}) => {
  await preview.run(
    fields('TIMEEDIT at TYPE DATETIME HOUR TO SECOND', 'DATETIMEEDIT due TYPE DATETIME YEAR TO MINUTE'),
  );
  await preview.type('23:59:10{ArrowUp}{ArrowUp}{Home}{ArrowUp}');
  await expect(preview.buffer('at')).toHaveText('00:59:12');
  await preview.type('{Tab}2024-03-05 10:30');
  await preview.button('Calendar').click();
  await page.getByRole('button', { name: 'March 9, 2024' }).click();
  await page.getByRole('group', { name: 'Minutes' }).getByRole('button', { name: 'Decrease' }).click();
  await page.getByRole('button', { name: 'Set', exact: true }).click();
  await expect(preview.field('due')).toHaveValue('2024-03-09 10:29');
  await preview.mode('Construct');
  await preview.type('>10:00:00');
  await expect(preview.condition).toContainText(/^at>.*10:00:00/);
});

test('SPINEDIT and SLIDER step within their bounds, and give criteria under CONSTRUCT', async ({
  preview,
}) => {
  await preview.run(
    fields(
      'SPINEDIT count TYPE INTEGER, STEP = 5, VALUEMIN = 0, VALUEMAX = 12',
      'SLIDER level TYPE INTEGER, VALUEMIN = 0, VALUEMAX = 8, STEP = 2',
    ),
  );
  await preview.type('{ArrowUp}{ArrowUp}{ArrowUp}');
  await expect(preview.form.getByRole('spinbutton')).toHaveValue('12');
  await preview.button('Decrease').click();
  await expect(preview.buffer('count')).toHaveText('7');
  await preview.type('{Tab}{End}{ArrowLeft}{ArrowLeft}');
  await expect(preview.buffer('level')).toHaveText('4');
  await preview.form.getByRole('slider').click({ position: { x: 2, y: 8 } });
  await expect(preview.buffer('level')).toHaveText('0');
  await preview.mode('Construct');
  await preview.type('1:3{Tab}{End}');
  await expect(preview.condition).toHaveText('count between 1 and 3 and level=8');
});

test('PROGRESSBAR, LABEL, BUTTON and WEBCOMPONENT show what the program displays, as text', async ({
  preview,
}) => {
  const form = gridForm(
    ['[bar     ] [note    ]', '[go      ] [off     ]', '[web     ] [rich    ]'],
    [
      'PROGRESSBAR bar = FORMONLY.bar, VALUEMIN = 10, VALUEMAX = 20',
      'LABEL note = FORMONLY.note',
      'LABEL rich = FORMONLY.rich, STYLE = "rich"',
      'BUTTON go: go, TEXT = "&Go <i>on</i>"',
      'BUTTON off: off',
      'WEBCOMPONENT web = FORMONLY.web, COMPONENTTYPE = "chart"',
    ],
  );
  const markup = '<b>bold</b><img src=x><script>alert(1)</script>';
  await preview.run({
    'main.4gl': programWith(
      `MENU ON ACTION go DISPLAY 15, "${markup}", "${markup}" TO bar, note, rich END MENU`,
    ),
    'form.per': form,
    'default.4st':
      '<StyleList><Style name=".rich"><StyleAttribute name="textFormat" value="html"/></Style></StyleList>',
  });
  await expect(preview.button('off')).toBeDisabled();
  await preview.button('Go <i>on</i>').click();
  await expect(preview.form.getByRole('progressbar')).toHaveAttribute('aria-valuenow', '15');
  await expect(preview.field('note')).toHaveText(markup);
  await expect(preview.field('rich').locator('b')).toHaveText('bold');
  await expect(preview.form.locator('img, script')).toHaveCount(0);
  await expect(preview.form.getByRole('img', { name: 'Web component: chart' })).toBeVisible();
});

test('Tab reaches a BUTTON that a COMMAND handles, and Space presses it once', async ({ preview }) => {
  const body =
    'DIALOG INPUT BY NAME a END INPUT COMMAND "save" LET n = n + 1 MESSAGE a, n USING "&" END DIALOG';
  await preview.run({
    'main.4gl': programWith(body, 'DEFINE a STRING, n INT'),
    'form.per': gridForm(['[a     ][b     ]'], ['EDIT a = FORMONLY.a', 'BUTTON b: save, TEXT = "Save"']),
  });
  await preview.type('x{Tab}');
  await expect(preview.button('Save')).toBeFocused();
  await preview.type(' {Tab}y{Tab}{Enter}');
  await expect(preview.message).toHaveText('y2');
  await preview.field('a').click();
  await expect(preview.field('a')).toBeFocused();
});
