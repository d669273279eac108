import { formwright } from '../host/command-line';
import { expect, expectBox, gridForm, layoutForm, programWith, test } from './previewing';

const customer = gridForm(
  [' Number [num   ]', ' Name:  [name      ]', ' City   [city      ]', ' Rank   [rank]'],
  [
    'EDIT num = customer.num',
    'EDIT name = customer.name, REQUIRED',
    'EDIT city = customer.city, COMPLETER',
    'EDIT rank = FORMONLY.rank TYPE SMALLINT, DEFAULT = 2, INCLUDE = (1 TO 3)',
  ],
)
  .replace('LAYOUT', 'SCHEMA shop\nLAYOUT')
  .replace('ATTRIBUTES', 'TABLES customer END\nATTRIBUTES');
const shop = {
  'form.per': customer,
  'shop.sch': 'customer^num^258^4^1^\ncustomer^name^13^30^2^\ncustomer^city^13^30^3^\n',
};

test('INPUT with no program: tab order, types, NOT NULL, REQUIRED, INCLUDE and DEFAULT', async ({
  preview,
  designer,
}) => {
  await preview.run(shop);
  await expect(preview.form.getByRole('textbox', { name: 'Number', exact: true })).toBeFocused();
  await expect(preview.field('rank')).toHaveValue('2');
  await expect(designer.status).toContainText('INPUT running · num');
  await preview.type('{Enter}');
  await expect(preview.error).toContainText('requires');
  await preview.type('x{Tab}');
  await expect(preview.error).toContainText('cannot take');
  await expect(preview.field('num')).toBeFocused();
  await preview.type('{Control+a}7{Enter}');
  await expect(preview.form.getByRole('textbox', { name: 'Name', exact: true })).toBeFocused();
  await preview.type('Ann{Tab}{Tab}9{Tab}');
  await expect(preview.error).toContainText('valid');
  await preview.type('{Control+a}3');
  await expect(preview.error).toHaveCount(0);
  await preview.button('OK').click();
  await expect(preview.output).toHaveText(/num=7\s+name=Ann\s+city=\s+rank=3/);
  await expect(preview.form).toContainText('The program has ended.');
});

test('CONSTRUCT shows its condition and rows while typing, in the chosen dialect', async ({
  preview,
  page,
}) => {
  await preview.run(shop);
  await preview.mode('Construct');
  await preview.type('2:4');
  await expect(preview.condition).toHaveText('customer.num between 2 and 4');
  await expect(page.getByText('3 of 25 rows match')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Matching rows' }).getByRole('row')).toHaveCount(4);
  await preview.type("{Tab}O'B*");
  await expect(preview.condition).toContainText("customer.name matches 'O''B*'");
  await preview.restartBy(() => preview.choose('Dialect', 'PostgreSQL'));
  await expect(preview.condition).toContainText(/between 2 and 4 and customer.name like 'O''B%'/i);
});

test('a SQLite file that the user picks gives the rows', async ({ preview, designer, page }) => {
  const { default: startSql } = await import('sql.js');
  const database = new (await startSql()).Database();
  database.run(
    "create table customer(num int, name text, city text); insert into customer values (1, 'Zed', 'Ulm')",
  );
  await preview.run({ ...shop, 'data/real.sqlite': database.export() });
  await preview.mode('Construct');
  await preview.choose(/^Data:/, 'A SQLite File');
  await page.getByRole('dialog').getByRole('button', { name: 'data' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'real.sqlite' }).click();
  await expect(page.getByRole('table', { name: 'Matching rows' })).toContainText('Zed');
  await expect(designer.page.getByText('1 of 1 row matches')).toBeVisible();
});

test('a completer proposes the column’s data or a typed list, by keyboard and by mouse', async ({
  preview,
  designer,
  page,
}) => {
  await preview.run(shop);
  await preview.field('city').click();
  await preview.type('ber');
  const proposals = page.getByRole('listbox', { name: 'Proposals' }).getByRole('option');
  await expect(proposals).toHaveText(['Bergen', 'Berlin']);
  await expect(proposals.first().locator('b')).toHaveText('Ber');
  await expect(preview.inspector('Events')).toContainText('ON CHANGE city "ber" → 2 proposals');
  await preview.type('{ArrowDown}{ArrowDown}{Enter}');
  await expect(preview.field('city')).toHaveValue('Berlin');
  await expect(proposals).toHaveCount(0);

  await preview.choose('Data and Resources', 'Proposals for city');
  await page.getByRole('textbox', { name: 'Proposals' }).fill('Quito\nQuebec');
  await preview.restartBy(() => designer.answer('Use These'));
  await preview.field('city').fill('q');
  await expect(proposals).toHaveText(['Quito', 'Quebec']);
  // Escape closes the list and leaves the dialog running.
  await preview.type('{Escape}');
  await expect(proposals).toHaveCount(0);
  await preview.type('u');
  await proposals.last().click();
  await expect(preview.field('city')).toHaveValue('Quebec');
  await expect(preview.field('city')).toBeFocused();
});

test('a late answer of a completer is never shown for newer text', async ({ preview, page }) => {
  const program = programWith(
    `INPUT BY NAME word ATTRIBUTES(UNBUFFERED)
       ON CHANGE word
         IF word = "a" THEN MESSAGE "thinking" SLEEP 2 END IF
         LET items[1] = "for ", word
         CALL DIALOG.setCompleterItems(items)
     END INPUT`,
    'DEFINE word STRING, items DYNAMIC ARRAY OF STRING',
  );
  await preview.run({
    'main.4gl': program,
    'form.per': gridForm(['[w     ]'], ['EDIT w = FORMONLY.word, COMPLETER']),
  });
  await page.evaluate(() => {
    globalThis.seen = new Set();
    const note = () =>
      document.querySelectorAll('[role=option]').forEach((each) => globalThis.seen.add(each.textContent));
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await preview.type('a');
  await expect(preview.message).toHaveText('thinking');
  await preview.type('bc');
  await expect(page.getByRole('option')).toHaveText('for abc');
  expect(await page.evaluate(() => [...globalThis.seen])).toEqual(['for abc']);
});

test('keys typed while the program is busy arrive in order, in the fields that they were meant for', async ({
  preview,
}) => {
  const form = gridForm(
    ['[a ] [b         ] [c] [d     ] [e       ]'],
    [
      'EDIT a = FORMONLY.a, AUTONEXT, UPSHIFT',
      'EDIT b = FORMONLY.b',
      'CHECKBOX c = FORMONLY.c',
      'COMBOBOX d = FORMONLY.d, ITEMS = ("bar", "beer", "bus")',
      'EDIT e = FORMONLY.e',
    ],
  );
  const program = programWith(
    `LET r.e = "old"
     INPUT BY NAME r.* WITHOUT DEFAULTS AFTER FIELD a SLEEP 2 END INPUT
     DISPLAY r.a, "|", r.b, "|", r.c, "|", r.d, "|", r.e`,
    'DEFINE r RECORD a, b, c, d, e STRING END RECORD',
  );
  await preview.run({ 'main.4gl': program, 'form.per': form });
  await preview.type('xyhelo!{Backspace}{ArrowLeft}l{Home}>{Tab} {Tab}be{Tab}{End}er{Enter}');
  await expect(preview.output).toHaveText('XY|>hello|1|beer|older');
});

test('a program runs with F5 and is offered by its form; its events lead to their lines', async ({
  preview,
  designer,
  page,
}) => {
  const program = programWith(
    'INPUT BY NAME num\nAFTER FIELD num\nLET count = 42\nDISPLAY "left ", num USING "<<"\nNEXT FIELD num\nEND INPUT',
    'DEFINE num, count INTEGER',
  );
  await preview.run({
    ...shop,
    'main.4gl': program,
    'other.4gl': 'MAIN\n# OPEN FORM f FROM "form"\nEND MAIN',
  });
  await expect(
    page.getByRole('radiogroup', { name: 'Run as' }).or(page.getByRole('group', { name: 'Run as' })),
  ).toHaveText('InputConstructListmain.4gl');
  await preview.mode('main.4gl');
  await expect(preview.field('name')).not.toBeEditable();
  await preview.type('12');
  await expect(preview.inspector('Fields').getByRole('row').last().getByRole('cell')).toHaveText([
    '12',
    'NULL',
    'yes',
  ]);
  await preview.type('{Tab}');
  await expect(preview.output).toHaveText('left 12');
  await page.getByRole('tab', { name: 'Variables' }).click();
  await expect(page.getByRole('row', { name: 'count' })).toHaveText('count42INTEGER');

  await preview.inspector('Events').getByRole('button', { name: 'AFTER FIELD' }).click();
  await expect(designer.tab('main.4gl')).toHaveAttribute('aria-selected', 'true');
  await expect(designer.status).toContainText('Ln 6, Col 1');
  await expect(preview.field('num')).toHaveValue('12');
  await preview.restartBy(() => page.keyboard.press('F5'));
  await expect(preview.field('num')).toHaveValue('');
});

test('Show program opens the generated 4GL, which runs as it is', async ({ preview, designer, page }) => {
  await preview.run(shop);
  await page.getByRole('button', { name: 'Show program' }).click();
  await expect.poll(() => designer.shownText()).toContain('OPEN FORM f FROM "form"');
  await preview.restartBy(() => page.keyboard.press('F5'));
  await expect(page.getByRole('radio', { name: 'form_input.4gl' })).toBeChecked();
  await expect(preview.field('num')).toBeFocused();
});

const endless = {
  'an endless loop': 'WHILE TRUE\nEND WHILE',
  'an endless SQL statement': `CONNECT TO ":memory:+driver='dbmsqt'"
    PREPARE p FROM "with recursive c(x) as (select 1 union all select x + 1 from c) select count(*) from c"
    EXECUTE p INTO n`,
};
for (const [name, work] of Object.entries(endless)) {
  test(`Stop and Restart end ${name}, and the program can run again`, async ({ preview, page }) => {
    const program = programWith(`MENU ON ACTION work\n${work}\nEND MENU`, 'DEFINE n INTEGER');
    await preview.run({ 'main.4gl': program, ...shop });
    await preview.button('work').click();
    await preview.type('abc{Shift+F5}');
    await expect(preview.form).toContainText('The program was stopped.');
    await expect(page.getByRole('button', { name: 'Stop' })).toBeDisabled();
    await preview.restartBy(() => preview.button('Run Again').click());
    await expect(preview.button('work')).toBeFocused();
    await preview.button('work').click();
    // SQLite takes a moment to load, and only then is the runtime stuck.
    await page.waitForTimeout(1000);
    await preview.restartBy(() => page.keyboard.press('F5'));
    await expect(preview.button('work')).toBeFocused();
  });
}

test('a runtime error gives its number, line and stack; a syntax error its place', async ({
  preview,
  designer,
  page,
}) => {
  await preview.run({
    'main.4gl':
      'MAIN\nCALL fail()\nEND MAIN\nFUNCTION fail()\nDEFINE a ARRAY[2] OF INT\nLET a[3] = 1\nEND FUNCTION\n',
  });
  await expect(preview.error).toContainText(
    /main.4gl:6 -1326.*in fail\(\) at main.4gl:6.*in main\(\) at main.4gl:2/,
  );
  await designer.caretTo(2);
  await preview.type('LET = {Enter}');
  await page.keyboard.press('F5');
  await expect(preview.error).toContainText(/cannot run.*main.4gl:2/);
});

test('an edit updates the run and keeps values, focus and page; a broken text keeps the last good run', async ({
  preview,
  designer,
  page,
}) => {
  const folder =
    'FOLDER\nPAGE one (TEXT = "One")\nGRID\n{\n[a    ]\n}\nEND\nEND\nPAGE two (TEXT = "Two")\nGRID\n{\nOld    [b    ]\n}\nEND\nEND\nEND';
  await preview.run(layoutForm(folder, ['EDIT a = FORMONLY.a', 'EDIT b = FORMONLY.b']));
  await preview.type('first{Tab}secon');
  await expect(preview.buffer('b')).toHaveText('secon');
  await designer.caretTo(13);
  await preview.type('{Shift+ArrowRight}{Shift+ArrowRight}{Shift+ArrowRight}New');
  await expect(preview.form.getByRole('textbox', { name: 'New' })).toHaveValue('secon');
  await expect(preview.field('a')).toHaveValue('first');
  await expect(preview.form.getByRole('tab', { name: 'Two' })).toHaveAttribute('aria-selected', 'true');
  await expect(designer.status).toContainText('running · b');

  // The keyboard has stayed in the source.
  await preview.type(' [');
  await expect(preview.form).toContainText('this is the last version that ran');
  await expect(preview.field('b')).toHaveValue('secon');
  await page.keyboard.press('ControlOrMeta+Z');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(preview.form).not.toContainText('last version');
  await expect(preview.field('a')).toHaveValue('first');
});

test('an edit of the program updates the run too', async ({ preview, designer }) => {
  await preview.run({
    'main.4gl': programWith('MESSAGE "one"\nINPUT BY NAME num', 'DEFINE num INTEGER'),
    ...shop,
  });
  await preview.type('5');
  await designer.caretTo(5, 13);
  await preview.type(' more');
  await expect(preview.message).toHaveText('one more');
  await expect(preview.field('num')).toHaveValue('5');
});

test('a form with errors, or with nothing to enter, still shows', async ({ preview }) => {
  await preview.run(gridForm(['Only text [lost]'], []));
  await expect(preview.form).toContainText('This is what is intact of it.');
  await expect(preview.form.getByText('Only text')).toBeVisible();
  await expect(preview.button('OK')).toBeEnabled();
});

test('a recorded script replays, and fails when the form behaves differently', async ({
  preview,
  designer,
  page,
}) => {
  await preview.run(shop);
  await preview.restartBy(() => page.getByRole('button', { name: 'Record a Script' }).click());
  await preview.type('7{Enter}');
  await expect(preview.error).toBeVisible();
  await preview.type('Ann{Tab}be');
  await page.getByRole('option', { name: 'Berlin' }).click();
  await preview.field('rank').fill('3');
  await preview.button('OK').click();
  await expect(preview.output).toContainText('rank=3');
  await page.getByRole('button', { name: 'Save Recording' }).click();
  await designer.answer('Save');
  await expect(designer.notices).toContainText('formwright run form.per --dialog input --script form.steps');
  expect(designer.read('form.steps')).toMatch(/expect error -1305[^]*expect completer "Bergen" "Berlin"/);

  const replay = () =>
    formwright(designer.folder, 'run form.per --dialog input --script form.steps'.split(' '));
  expect(replay()).toMatchObject({ status: 0, stdout: 'num=7\nname=Ann\ncity=Berlin\nrank=3\n' });
  designer.write({ 'form.per': customer.replace(', REQUIRED', '') });
  expect(replay().status).toBe(1);
});

test('an edit that waited for a recording runs when the recording is discarded', async ({
  preview,
  designer,
  page,
}) => {
  await preview.run(gridForm(['[a   ]'], ['EDIT a = FORMONLY.a']));
  await preview.restartBy(() => page.getByRole('button', { name: 'Record a Script' }).click());
  await designer.caretTo(1, 21);
  await page.keyboard.insertText('ed');
  await expect(designer.notices).toContainText('once the recording is saved or discarded');
  await expect(preview.form.getByRole('form')).toHaveAccessibleName('Test');
  await page.getByRole('button', { name: 'Discard Recording' }).click();
  await expect(preview.form.getByRole('form')).toHaveAccessibleName('Tested');
  await expect(page.getByRole('button', { name: 'Record a Script' })).toBeEnabled();
});

test('the inspectors keep the size that they were dragged to', async ({ preview, designer, page }) => {
  await preview.run(shop);
  const fields = preview.inspector('Fields');
  const width = Math.round((await fields.boundingBox()).width);
  await preview.drag(page.getByRole('separator', { name: 'Resize' }).last(), 100, 0);
  await expectBox(fields, 'width').toBeCloseTo(width - 100, -1);
  await designer.view('Design');
  await designer.view('Preview');
  await expectBox(fields, 'width').toBeCloseTo(width - 100, -1);
});

test('leaving the preview ends its run, and one worker serves them all', async ({
  preview,
  designer,
  page,
}) => {
  await preview.run(shop);
  for (let round = 0; round < 3; round++) {
    await preview.type('5');
    await designer.view('Source');
    await expect(designer.status).not.toContainText('running');
    await page.keyboard.press('F5');
    await expect(preview.field('num')).toBeFocused();
    await expect(preview.field('num')).toHaveValue('');
  }
  expect(page.workers().filter((worker) => /\/worker-/.test(worker.url()))).toHaveLength(1);
});

test('the sample’s condition joins the criteria of its record and its table', async ({
  preview,
  designer,
  page,
}) => {
  await designer.open();
  await page.keyboard.press('F5');
  await preview.idle();
  await expect(preview.form.locator('[data-column=status]').first()).toHaveText('Open');
  await preview.mode('Construct');
  await preview.type('<9');
  await preview.form.locator('[data-column=total]').first().click();
  await preview.type('>99.5');
  await expect(preview.condition).toHaveText('customer.num<9 and orders.total>99.5');
});

test('the running form can have the whole window, and F6 takes the keyboard out of it', async ({
  preview,
  page,
}) => {
  await preview.run(shop);
  await preview.type('{ControlOrMeta+Shift+F}');
  await expectBox(preview.form, 'width').toBe(page.viewportSize().width);
  await preview.form.click({ position: { x: 60, y: 60 } });
  await expect(preview.field('num')).toBeFocused();
  await preview.type('{F6}');
  await expect(page.getByRole('radio', { name: 'Input' })).toBeFocused();
  await page.getByRole('button', { name: 'Back to the Designer' }).click();
  await expectBox(preview.form, 'x').toBeGreaterThan(100);
});
