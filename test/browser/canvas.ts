import { expect } from './fixture';

/** The canvas and its panels, worked with the real pointer. Elements go by their ids, such as `tag:f1`. */
export class Canvas {
  constructor(designer) {
    this.designer = designer;
    this.page = designer.page;
    this.element = this.page.getByRole('application', { name: 'Form' });
    this.selection = this.page.getByRole('status', { name: 'Selection' });
    this.properties = this.page.getByRole('region', { name: 'Properties' });
    this.tree = this.page.getByRole('tree', { name: 'Structure' });
  }

  /** The boxes that are painted, with their places in the window. */
  async boxes() {
    await expect(this.element).toBeVisible();
    return this.page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      const stage = globalThis.Konva.stages.at(-1);
      const corner = stage.container().getBoundingClientRect();
      const zoom = stage.scaleX();
      const place = ({ left, top }) => ({
        x: corner.left + stage.x() + left * zoom,
        y: corner.top + stage.y() + top * zoom,
      });
      return stage
        .findOne('.form')
        .getAttr('scene')
        .boxes.map(({ element, look, rect, origin }) => ({
          ...{ id: element.id, look, zoom, origin: origin && place(origin), ...place(rect) },
          ...{ width: (rect.right - rect.left) * zoom, height: (rect.bottom - rect.top) * zoom },
        }));
    });
  }

  async box(id, look) {
    const find = async () =>
      (await this.boxes()).find((box) => box.id === id && (!look || box.look === look));
    await expect.poll(find, { message: `${id} is on the canvas` }).toBeDefined();
    return find();
  }

  /** A point of an element, as shares of its width and height. */
  async at(id, across = 0.5, down = 0.5, look = undefined) {
    const { x, y, width, height } = await this.box(id, look);
    return { x: x + width * across, y: y + height * down };
  }

  /** The middle of a cell of a grid. */
  async cell(id, column, row) {
    const { origin, zoom } = await this.box(id, 'grid');
    return { x: origin.x + (column + 0.5) * 8 * zoom, y: origin.y + (row + 0.5) * 26 * zoom };
  }

  async pointOf(place) {
    if (typeof place === 'string') return this.at(place);
    if (!place.boundingBox) return place;
    const { x, y, width, height } = await place.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  tool(name) {
    return this.page
      .getByRole('region', { name: 'Palette', exact: true })
      .getByRole('button', { name, exact: true });
  }

  row(name) {
    return this.tree.getByRole('treeitem', { name });
  }

  /** A place is an element's id, a point or a locator. */
  async click(place, options = {}) {
    const { x, y } = await this.pointOf(await place);
    if (options.key) await this.page.keyboard.down(options.key);
    await this.page.mouse.click(x, y, options);
    if (options.key) await this.page.keyboard.up(options.key);
  }

  /** Presses at one place and moves to another, leaving the button down. */
  async carry(from, to) {
    const [start, end] = [await this.pointOf(await from), await this.pointOf(await to)];
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down();
    await this.page.mouse.move(end.x, end.y, { steps: 4 });
  }

  async drag(from, to) {
    await this.carry(from, to);
    await this.page.mouse.up();
  }

  /** Drags by whole cells. */
  async dragBy(from, columns, rows = 0) {
    const start = await this.pointOf(await from);
    const { zoom } = await this.box('form');
    await this.drag(start, { x: start.x + columns * 8 * zoom, y: start.y + rows * 26 * zoom });
  }

  async typeOn(place, text) {
    await this.click(place, { clickCount: 2 });
    await expect(this.element.getByRole('textbox')).toBeFocused();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
  }

  /** Opens the context menu and follows its items. */
  async menu(place, ...labels) {
    await this.click(place, { button: 'right' });
    for (const label of labels)
      await this.page
        .getByRole('menu')
        .last()
        .locator('[role^=menuitem]', { hasText: new RegExp(`^${label}`) })
        .first()
        .click();
  }

  property(label) {
    return this.properties
      .getByLabel(label, { exact: true })
      .and(this.properties.locator('input, select, button'));
  }

  async setProperty(label, text) {
    await this.property(label).fill(text);
    await this.property(label).press('Enter');
  }

  /** The text of the form, by way of saving it. */
  async text(name = 'form.per') {
    await this.designer.save();
    return this.designer.read(name);
  }
}
