import { existsSync, rmSync } from 'node:fs';
import { loadSql } from '../runtime/memory-host';
import { gridForm } from '../form/forms';
import { formwright } from '../host/command-line';
import { expect, test } from './fixture';

const good = gridForm('[a   ]\n\n\n', 'EDIT a = FORMONLY.a;');
const bad = gridForm('[a   ] [b   ]', 'EDIT a = FORMONLY.a;');
const sch = 'client^id^258^4^1^\nclient^full_name^13^12^2^\n';
const panel = (page, name) =>
  page.getByRole('tablist', { name: 'Panels' }).getByRole('tab', { name }).click();
const isInFront = (designer, name) => expect(designer.tab(name)).toHaveAttribute('aria-selected', 'true');

test('a folder has a tree, quick open, a gallery and its problems', async ({ designer, page }) => {
  await designer.open(
    { 'a.per': good, 'sales/bad.per': bad, 'sales/c.per': good, 'sales/d.per': good },
    { paths: ['.'] },
  );
  await panel(page, 'Files');
  await page.getByRole('treeitem', { name: 'sales' }).click();
  await page.getByRole('treeitem', { name: 'c.per' }).click();
  await isInFront(designer, 'c.per');

  await page.keyboard.press('ControlOrMeta+P');
  await page.getByRole('dialog').getByRole('combobox').fill('d.p');
  await page.keyboard.press('Enter');
  await isInFront(designer, /^d.per/);

  await designer.command('Form Gallery');
  await page.getByRole('textbox', { name: 'Search' }).fill('a.per');
  await expect(page.getByRole('dialog').locator('canvas')).toHaveCount(1);
  await designer.answer('a.per');
  await isInFront(designer, 'a.per');

  await designer.status.getByRole('button', { name: 'Project: 1 error, 0 warnings in 4 files' }).click();
  const problems = page.getByRole('region', { name: 'Project problems' });
  await problems.getByRole('treeitem', { name: /sales\/bad.per:4/ }).click();
  await isInFront(designer, 'bad.per');
});

test('the problems of the project follow unsaved text and the disk', async ({ designer, page }) => {
  const program = 'MAIN\nOPEN WINDOW w WITH FORM "a"\nDISPLAY 1 TO a\nEND MAIN\n';
  await designer.open({ 'a.per': good, 'main.4gl': program }, { paths: ['.'] });
  const shows = (name) => expect(designer.status.getByRole('button', { name })).toBeVisible();
  await shows('Project: 0 errors, 0 warnings in 2 files');
  await page.keyboard.press('ControlOrMeta+Shift+M');
  await designer.caretTo(good.split('\n').findIndex((line) => line.startsWith('EDIT')) + 1, 20);
  await page.keyboard.type('b');
  await expect(page.getByRole('treeitem', { name: /a.per has no field a.*main.4gl:3/ })).toBeVisible();
  await page.keyboard.press('Backspace');
  await shows('Project: 0 errors');

  await panel(page, 'Files');
  designer.write({ 'new/bad.per': bad });
  await shows('Project: 1 error, 0 warnings in 3 files');
  await expect(page.getByRole('tree', { name: 'Files' })).toContainText('new');
  designer.write({ 'new/bad.per': good });
  await shows('Project: 0 errors, 0 warnings in 3 files');
  rmSync(`${designer.folder}/new`, { recursive: true });
  await shows('Project: 0 errors, 0 warnings in 2 files');
});

test('a folder of 7,000 forms opens without reading them all', async ({ designer, page }) => {
  const forms = Array.from({ length: 7000 }, (_, index) => [`m${index % 70}/f${index}.per`, good]);
  // The check is the only thing that goes through the files, and here it never answers.
  await page.route('**/api/checkFiles', () => undefined);
  const read = new Set();
  page.on('request', (request) => /openFile|readText/.test(request.url()) && read.add(request.postData()));
  await designer.open(Object.fromEntries(forms), { paths: ['.'] });
  await expect(designer.status.getByRole('button', { name: 'checking, 0 of 7000' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+P');
  await page.getByRole('dialog').getByRole('combobox').fill('f6999');
  await page.keyboard.press('Enter');
  await isInFront(designer, 'f6999.per');
  expect(read.size).toBeLessThan(10);
});

test('tabs keep their views, and come back after a restart', async ({ designer, page }) => {
  await designer.open({ 'a.per': good, 'b.per': good }, { paths: ['.'] });
  await designer.command('Go to File');
  await page.getByRole('option', { name: 'b.per' }).click();
  await isInFront(designer, 'b.per');
  await designer.view('Source');
  await expect(() => expect(designer.read('.home/workspace.json')).toContain('"view":"source"')).toPass();
  await page.goto('about:blank');
  await designer.shell.stop();
  await designer.open({}, { paths: ['.'] });
  await isInFront(designer, 'b.per');
  await expect(page.getByRole('radio', { name: 'Source' })).toBeChecked();
  await designer.tab('a.per').click();
  await expect(page.getByRole('radio', { name: 'Split' })).toBeChecked();
});

test('pane sizes and recent files come back after a restart', async ({ designer, page }) => {
  await designer.open({ 'a.per': good, 'b.per': good }, { paths: ['b.per'] });
  const splitter = page.locator('.splitter').first();
  const left = async () => Math.round((await splitter.boundingBox()).x);
  const before = await left();
  await page.mouse.move(before, 400);
  await page.mouse.down();
  await page.mouse.move(before + 60, 400, { steps: 3 });
  await page.mouse.up();
  const moved = await left();
  expect(moved).toBeGreaterThan(before + 40);
  const storedShare = () => JSON.parse(designer.read('.home/workspace.json')).layouts.split['left-panel'];
  await expect(() =>
    expect((storedShare() / 100) * page.viewportSize().width).toBeCloseTo(moved, -1),
  ).toPass();
  await page.goto('about:blank');
  await designer.shell.stop();
  await designer.open({}, { paths: ['a.per'] });
  await expect.poll(left).toBeCloseTo(moved, -1);
  await designer.command('Open Recent');
  await page.getByRole('option', { name: 'b.per' }).click();
  await isInFront(designer, 'b.per');
});

test('Open Folder makes a folder the project', async ({ designer, page }) => {
  await designer.open({ 'a.per': good, 'sales/c.per': good });
  await designer.command('Open Folder');
  await designer.answer('sales');
  await designer.answer('Choose Folder');
  await isInFront(designer, 'c.per');
  await panel(page, 'Files');
  await expect(page.getByRole('treeitem')).toHaveText([/c.per/]);
});

test('the settings page changes only what is edited, and damaged memory is set aside', async ({
  designer,
  page,
}) => {
  await designer.open({
    'a.per': good,
    'formwright.json': '{"version": 1, "FGLLDPATH": "a:b"}',
    '.home/workspace.json': '{',
  });
  await expect(designer.notices).toContainText('set aside');
  await designer.command('Project Settings');
  await page.getByLabel('FGLDBPATH').fill('db; more');
  await designer.answer('Save');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(JSON.parse(designer.read('formwright.json'))).toEqual({
    version: 1,
    FGLLDPATH: 'a:b',
    FGLDBPATH: ['db', 'more'],
  });
});

test('a template is written with its program and script, over nothing', async ({ designer, page }) => {
  await designer.open({ 'a.per': good });
  await page.keyboard.press('ControlOrMeta+N');
  await page.getByRole('radio', { name: 'Lookup' }).click();
  const name = page.getByRole('dialog').getByRole('textbox');
  await name.fill('a');
  await designer.answer('Create');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('a.per exists');
  await name.fill('cars');
  await designer.answer('Create');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await isInFront(designer, 'cars.per');
  expect(designer.read('cars.4gl')).toContain('FROM "cars"');
  expect(designer.read('cars.steps')).toContain('expect completer');
});

test('a column is dragged onto the form, and a table becomes a form', async ({ designer, page }) => {
  await designer.open({ 'a.per': good, 'shop.sch': sch });
  await panel(page, 'Schema');
  await page.getByRole('treeitem', { name: 'client' }).click();
  await page.getByRole('treeitem', { name: 'full_name' }).hover();
  await page.mouse.down();
  const canvas = await page.getByRole('region', { name: 'Canvas' }).boundingBox();
  await page.mouse.move(canvas.x + canvas.width / 2, canvas.y + 175, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => designer.shownText()).toMatch(/SCHEMA shop[^]*Full name \[full_name {3}\]/);

  await page.getByRole('button', { name: 'New Form from Table…' }).click();
  await page.getByLabel('Kind').selectOption('List');
  await designer.answer('Create');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(designer.read('client.per')).toContain('SCREEN RECORD sr_client');
  expect(existsSync(`${designer.folder}/client.4gl`)).toBe(true);
});

test('a SQLite file is shown and exported as a schema', async ({ designer, page }) => {
  const database = new (await loadSql()).Database();
  database.run('CREATE TABLE part (id INTEGER NOT NULL)');
  await designer.open({ 'a.per': good, 'stock.db': Buffer.from(database.export()) });
  await panel(page, 'Schema');
  await expect(page.getByRole('treeitem', { name: 'part' })).toBeVisible();
  await page.getByRole('button', { name: 'Export as .sch' }).click();
  await isInFront(designer, 'stock.sch');
  expect(designer.read('stock.sch')).toBe('part^id^258^4^1^\n');
});

test('a table of a SQLite file becomes a form that finds its schema', async ({ designer, page }) => {
  const database = new (await loadSql()).Database();
  database.run('CREATE TABLE part (id INTEGER NOT NULL, label VARCHAR(20))');
  await designer.open({ 'a.per': good, 'stock.db': Buffer.from(database.export()) });
  await panel(page, 'Schema');
  await page.getByRole('button', { name: 'New Form from Table…' }).click();
  await designer.answer('Create');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await isInFront(designer, 'part.per');
  await expect(designer.status).toContainText(/stock.sch(?! not found)/);
  expect(formwright(designer.folder, ['check', 'part.per', 'part.4gl', '--json']).stdout).not.toContain(
    'severity',
  );
  expect(
    formwright(designer.folder, ['run', 'part.4gl', '--script', '-'], { input: 'expect focus id' }).status,
  ).toBe(0);
});

test('the theme and other choices come back after a restart', async ({ designer, page }) => {
  await designer.open({ 'a.per': gridForm('No    [a   ]', 'EDIT a = FORMONLY.a;') });
  await designer.command('Keep Grid Columns');
  await page.getByRole('switch', { name: 'With caption' }).click();
  await designer.command('Dark Theme');
  await expect(() => expect(designer.read('.home/workspace.json')).toContain('"dark"')).toPass();
  await page.goto('about:blank');
  await designer.shell.stop();
  await designer.open({}, { paths: ['a.per'] });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(page.getByRole('switch', { name: 'With caption' })).not.toBeChecked();
  await designer.caretTo(4, 3);
  await page.keyboard.type('tes');
  await expect.poll(() => designer.shownText()).toContain('Notes [a   ]');
});

test('a filter shows the columns that it finds, also in the tables of the form', async ({
  designer,
  page,
}) => {
  const form =
    'SCHEMA shop\nLAYOUT GRID\n{\n[a   ]\n}\nEND END\nTABLES customer END\nATTRIBUTES a = customer.num; END\n';
  const schema = 'customer^num^2^4^1^\ncustomer^city^0^9^2^\ndepot^city^0^9^1^\n';
  await designer.open({ 'a.per': form, 'shop.sch': schema });
  await page.getByRole('tab', { name: 'Schema' }).click();
  await page.getByLabel('Filter columns').fill('city');
  await expect(page.getByRole('treeitem')).toHaveText([/^customer/, /^city/, /^depot/, /^city/]);
  await page.getByLabel('Filter columns').fill('qqq');
  await expect(page.getByText('No column matches.')).toBeVisible();
});

test('Go to File takes the keys while the folder is still being read', async ({ designer, page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/api/projectFiles', (route) => released.then(() => route.continue()));
  await designer.open({ 'a.per': good, 'sales/wanted.per': good });
  await designer.caretTo(1);
  await page.keyboard.press('ControlOrMeta+P');
  await page.keyboard.type('want');
  await expect(page.getByRole('dialog')).toContainText('Reading the folder…');
  release();
  await expect(page.getByRole('option')).toHaveText('wanted.per sales');
  await page.keyboard.press('Enter');
  await isInFront(designer, 'wanted.per');
  await expect(designer.tab(/not saved/)).toHaveCount(0);
});
