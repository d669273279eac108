import { chmodSync, readFileSync } from 'node:fs';
import { nameForm } from '../import/studio';
import { expect } from './fixture';
import { formWith } from './forms';

const sample = (name) => readFileSync(new URL(`../../templates/sample/${name}`, import.meta.url));

const project = {
  'orders.per': sample('orders.per'),
  'shop.sch': sample('shop.sch'),
  'images/parcel.svg': sample('images/parcel.svg'),
  'formwright.json': sample('formwright.json'),
  'old/broken.per': formWith('[x]'),
  'staff.4fd': nameForm('glow="yes"'),
};

const role = ({ page }, kind, name) => page.getByRole(kind, { name }).first();

/** Looks at the dialog or menu that `open` leads to, and closes it. */
async function popup(designer, look, name, open, kind = 'dialog') {
  await open();
  const shown = designer.page.locator(`[role=${kind}]:not(:has([aria-label=Command]))`);
  await expect(name === 'commands' ? role(designer, kind) : shown.last()).toBeVisible();
  await look(name);
  await designer.page.keyboard.press('Escape');
  await expect(designer.page.getByRole(kind)).toHaveCount(0);
}

/** Walks through every screen and dialog. Each walk calls `look(name)` wherever there is something new to see. */
export const tours = {
  async 'an empty folder'(designer, look) {
    await designer.open({}, { paths: ['.'] });
    await look('empty');
    await popup(designer, look, 'templates', () => designer.page.keyboard.press('ControlOrMeta+N'));
    await popup(designer, look, 'settings', () => designer.command('Project Settings'));
    await popup(designer, look, 'commands', () => designer.page.keyboard.press('F1'));
    await designer.command('New Untitled Form');
    await role(designer, 'tab', 'Schema').click();
    await designer.page.getByText('More', { exact: true }).click();
    await look('untitled');
  },

  async 'the views and panels'(designer, look) {
    await designer.open(project, { paths: ['.'] });
    await look('split');
    await designer.view('Design');
    await role(designer, 'treeitem', 'logo').click();
    await look('design');
    await role(designer, 'tab', 'Schema').click();
    await role(designer, 'treeitem', 'customer').waitFor();
    await look('schema');
    await designer.view('Source');
    await designer.command('Project Problems');
    await role(designer, 'treeitem', 'broken.per').waitFor();
    await look('source and problems');
  },

  async 'the menus and pickers'(designer, look) {
    await designer.open(project, { paths: ['.'] });
    const click = (name) => () => role(designer, 'button', name).click();
    await popup(
      designer,
      look,
      'menu',
      async () => {
        await click('Menu')();
        await role(designer, 'menuitem', 'File').click();
      },
      'menu',
    );
    await popup(designer, look, 'problems of the form', click('Problems:'), 'menu');
    await popup(designer, look, 'quick open', () => designer.command('Go to File'));
    await popup(designer, look, 'gallery', () => designer.command('Form Gallery'));
    await role(designer, 'treeitem', 'logo').click();
    await popup(
      designer,
      look,
      'context menu',
      () => role(designer, 'treeitem', 'logo').click({ button: 'right' }),
      'menu',
    );
    await popup(designer, look, 'images', click('Choose Image'));
    await role(designer, 'treeitem', 'num Edit').click();
    await popup(designer, look, 'values', () => designer.page.getByLabel('Include', { exact: true }).click());
    await role(designer, 'tab', 'Schema').click();
    await popup(designer, look, 'form from table', click('New Form from Table'));
  },

  async 'the questions about files'(designer, look) {
    const { page } = designer;
    await designer.open(project);
    await popup(designer, look, 'open', () => designer.command('Open…'));
    await designer.caretTo(2);
    await page.keyboard.insertText('-- typed');
    await popup(designer, look, 'close', () => designer.command('Close Tab'));
    chmodSync(`${designer.folder}/orders.per`, 0o444);
    await popup(designer, look, 'failed save', () => page.keyboard.press('ControlOrMeta+S'));
    chmodSync(`${designer.folder}/orders.per`, 0o644);
    const theirs = String(project['orders.per']).replace('Customer orders', 'Orders');
    await popup(designer, look, 'outside change', () => designer.write({ 'orders.per': theirs }));
    await popup(designer, look, 'import', async () => {
      await designer.command('Open…');
      await designer.answer('staff.4fd');
      await role(designer, 'list', 'Differences').waitFor();
    });
    designer.write({ 'formwright.json': '{' });
    await designer.notices.getByRole('alert').waitFor();
    await look('notice');
  },

  async 'the help in the source'(designer, look) {
    const { page } = designer;
    await designer.open(project);
    await designer.view('Source');
    const widget = async (name, selector, open) => {
      await open();
      await expect(page.locator(selector).first()).toBeVisible();
      await look(name);
      await page.keyboard.press('Escape');
    };
    const pressAt = (line, column, key) => async () => {
      await designer.caretTo(line, column);
      await page.keyboard.press(key);
    };
    await widget('completion', '.suggest-widget .monaco-list-row', pressAt(3, 9, 'Control+Space'));
    await widget('rename', '.rename-box input', pressAt(8, 13, 'F2'));
    await widget('find', '.find-widget.visible', pressAt(8, 13, 'ControlOrMeta+F'));
    await widget('hover', '.monaco-hover strong', () => designer.source.getByText('[since').hover());
    await widget('problem', '.monaco-hover .status-bar .action', async () => {
      await designer.caretTo(1, 1);
      await page.keyboard.type('WRONG ');
      await page.locator('.squiggly-error').first().waitFor();
      await designer.source.getByText('WRONG').hover({ position: { x: 8, y: 8 } });
    });
  },

  async 'the preview'(designer, look) {
    const { page } = designer;
    await designer.open(project);
    await page.keyboard.press('F5');
    await page.locator('.preview-slot input:focus').waitFor();
    await look('preview');
    await popup(
      designer,
      look,
      'preview data',
      () => role(designer, 'button', 'Data and Resources').click(),
      'menu',
    );
    await popup(designer, look, 'proposals', async () => {
      await role(designer, 'button', 'Data and Resources').click();
      await role(designer, 'menuitem', 'Proposals for city').click();
    });
    await page.getByRole('radio', { name: /construct/i }).click();
    await page.locator('.preview-slot input:focus').waitFor();
    await look('construct');
  },
};
