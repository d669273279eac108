import { expect, test as base } from './fixture';

export { expect };

/** A form with one GRID. `rows` are the lines of its drawing, and `attributes` its definitions. */
export function gridForm(rows, attributes, more = '') {
  return layoutForm(`GRID\n{\n${rows.join('\n')}\n}\nEND`, attributes, more);
}

export function layoutForm(layout, attributes, more = '') {
  return `LAYOUT (TEXT = "Test")\n${layout}\nEND\nATTRIBUTES\n${attributes.map((line) => `${line};\n`).join('')}END\n${more}\n`;
}

/** A program that shows `form.per` and then does `body`. */
export function programWith(body, definitions = '') {
  return `MAIN\n${definitions}\nOPEN FORM f FROM "form"\nDISPLAY FORM f\n${body}\nEND MAIN\n`;
}

/** The preview, with what its tests do to it. */
class Preview {
  constructor(designer, page) {
    this.designer = designer;
    this.page = page;
    this.form = page.getByRole('region', { name: 'Running form' });
    this.condition = page.getByRole('status', { name: 'Condition' });
    this.error = this.form.getByRole('alert');
    this.message = this.form.locator('.run-messages');
    this.output = page.getByRole('log');
  }

  /** Opens the first of `files`, a form or a program, and runs it until it waits for the user. */
  async run(files, options) {
    await this.designer.open(typeof files === 'string' ? { 'form.per': files } : files, options);
    await this.page.keyboard.press('F5');
    await this.idle();
  }

  idle() {
    return expect(this.page.locator('.run-stage')).toHaveAttribute('aria-busy', 'false');
  }

  /** Does something that starts a new run, and waits for that. */
  async restartBy(act) {
    const old = await this.page.locator('.run-stage').getAttribute('data-run');
    await act();
    await expect(this.page.locator('.run-stage')).not.toHaveAttribute('data-run', old);
    await this.idle();
  }

  /** Input, Construct, List or the name of a program. */
  mode(name) {
    return this.restartBy(() => this.page.getByRole('radio', { name, exact: true }).click());
  }

  /** Opens one of the preview's menus and follows `items` through it. */
  async choose(menu, ...items) {
    await this.page.getByRole('button', { name: menu }).click();
    for (const item of items) await this.page.getByRole('menu').last().getByText(item).click();
  }

  field(name) {
    return this.form.locator(`[data-field="${name}"]`);
  }

  button(name) {
    return this.form.getByRole('button', { name, exact: true });
  }

  inspector(name) {
    return this.page.getByRole('region', { name, exact: true });
  }

  /** The buffer of a field as the program has it. */
  buffer(name) {
    const header = this.page.getByRole('rowheader', { name, exact: true });
    return this.inspector('Fields').getByRole('row').filter({ has: header }).getByRole('cell').first();
  }

  /** Types text, with keys in braces, as `12{Tab}Ann`, as fast as the browser takes them. */
  async type(keys) {
    for (const [, key, text] of keys.matchAll(/\{(.+?)\}|([^{]+)/g))
      await (key ? this.page.keyboard.press(key) : this.page.keyboard.type(text));
  }

  async drag(handle, x, y) {
    const box = await handle.boundingBox();
    const [left, top] = [box.x + box.width * 0.7, box.y + box.height * 0.7];
    await this.page.mouse.move(left, top);
    await this.page.mouse.down();
    await this.page.mouse.move(left + x, top + y, { steps: 3 });
    await this.page.mouse.up();
  }
}

export const test = base.extend({
  preview: ({ designer, page }, use) => use(new Preview(designer, page)),
});

/** Polls one measure of an element's box, such as `width`. */
export function expectBox(locator, measure) {
  return expect.poll(async () => Math.round((await locator.boundingBox())?.[measure]));
}
