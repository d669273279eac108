import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { startShell } from '../host/command-line';
import { createFolder, writeFiles } from '../temporary-folder';

export { expect };

/** The window on a temporary folder, with what most tests do to it. */
class Designer {
  folder = createFolder();
  shell;

  constructor(page) {
    this.page = page;
    this.source = page.getByRole('region', { name: 'Source' });
    this.status = page.getByRole('contentinfo');
    this.notices = page.getByRole('region', { name: 'Notices' });
  }

  /**
   * Writes `files` and starts the built loopback shell on `paths`: by default the first of the files, or
   * with no files the sample project.
   */
  async open(files = {}, { paths = Object.keys(files).slice(0, 1), env = {} } = {}) {
    this.write(files);
    // Made later, the folder would be a change to the project, and restart a preview in the middle of a test.
    mkdirSync(`${this.folder}/.home`, { recursive: true });
    this.shell = await startShell(this.folder, paths, { FORMWRIGHT_HOME: `${this.folder}/.home`, ...env });
    await this.page.goto(this.shell.url);
    await expect(
      this.page.getByRole('tab').or(this.page.getByText('No form is open.')).first(),
    ).toBeVisible();
  }

  write(files) {
    writeFiles(this.folder, files);
  }

  /** A file of the folder; `latin1` shows its bytes. */
  read(name, encoding = 'utf8') {
    return readFileSync(`${this.folder}/${name}`, encoding);
  }

  /** The unsaved texts that would come back after a crash. */
  keptTexts(home = '.home') {
    const folder = `${this.folder}/${home}/recovery`;
    const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
    return names.map((name) => JSON.parse(readFileSync(`${folder}/${name}`, 'utf8')).text);
  }

  tab(name) {
    return this.page.getByRole('tablist', { name: 'Open documents' }).getByRole('tab', { name });
  }

  /** Design, Split, Source or Preview. */
  view(name) {
    return this.page.getByRole('radio', { name, exact: true }).click();
  }

  /** Runs an action through the command palette. */
  async command(label) {
    await this.page.keyboard.press('F1');
    await this.page.getByRole('option', { name: label }).first().click();
  }

  /** Clicks a button of the open dialog. */
  answer(name) {
    return this.page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
  }

  /** Focuses the source and moves the caret there with the keys, as a user would. */
  async caretTo(line, column = 1) {
    await this.source
      .locator('.view-line')
      .first()
      .click({ position: { x: 1, y: 5 } });
    await this.page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowUp' : 'Control+Home');
    for (let at = 1; at < line; at++) await this.page.keyboard.press('ArrowDown');
    for (let at = 1; at < column; at++) await this.page.keyboard.press('ArrowRight');
  }

  /** The lines that the source pane shows now. Monaco draws no others. */
  shownText() {
    return this.source.locator('.view-line').evaluateAll((lines) =>
      lines
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => line.textContent.replaceAll('\u00a0', ' '))
        .join('\n'),
    );
  }

  /** Saves, and waits until no tab is marked as changed. */
  async save() {
    await this.page.keyboard.press('ControlOrMeta+S');
    await expect(this.tab(/not saved/)).toHaveCount(0);
  }
}

/** `designer` fails its test on any uncaught or logged error that the test leaves in `pageErrors`. */
export const test = base.extend({
  pageErrors: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(errors);
  },
  designer: async ({ page, pageErrors }, use) => {
    const designer = new Designer(page);
    await use(designer);
    const errors = [...pageErrors];
    await designer.shell?.stop();
    rmSync(designer.folder, { recursive: true, force: true });
    expect(errors).toEqual([]);
  },
});
