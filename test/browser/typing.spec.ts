import { expect, person, test } from './designing';

/** Gives, for the next key, the texts that the canvas draws in its frame and the form that it shows then. */
function watchNextKey(page) {
  return page.evaluateHandle(() => {
    const form = globalThis.Konva.stages.at(-1).findOne('.form');
    const context = form.getLayer().getNativeCanvasElement().getContext('2d');
    const frame = new Promise((resolve) => {
      const drawn = [];
      context.fillText = (text) => drawn.push(text);
      form
        .getLayer()
        .on('draw', () => resolve({ drawn: [...drawn], compiled: form.getAttr('scene').outline.form.text }));
    });
    return { frame };
  });
}

for (const [place, line, column, type, name] of [
  ['a grid', 4, 5, 'Text', 'Name'],
  ['a definition', 12, 20, 'Edit', 'a'],
])
  test(`a key in ${place} is on the canvas before the form is compiled, and the rest follows`, async ({
    open,
    page,
  }) => {
    const canvas = await open(person);
    await canvas.designer.caretTo(line, column);
    await expect(canvas.selection).toContainText(`${type} ${name}`);
    await canvas.boxes();
    const watch = await watchNextKey(page);
    await page.keyboard.press('s');
    const { drawn, compiled } = await watch.evaluate(({ frame }) => frame);
    expect(drawn).toContain(`${name}s`);
    expect(compiled).toBe(person);
    await expect(canvas.selection).toContainText(`${type} ${name}s`);
  });

test('a key counts for Save and for the canvas although no frame has shown it yet', async ({
  open,
  page,
}) => {
  const canvas = await open(person);
  await canvas.designer.caretTo(4, 5);
  const stillTime = await page.evaluateHandle(() => {
    const { requestAnimationFrame, setTimeout } = globalThis;
    const held = [];
    globalThis.requestAnimationFrame = globalThis.setTimeout = (work) => -held.push(work);
    return { held, own: { requestAnimationFrame, setTimeout } };
  });
  await page.keyboard.type('s');
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => canvas.designer.read('form.per')).toBe(person.replace('Name', 'Names'));
  await page.keyboard.type('!');
  await canvas.element.focus();
  await page.keyboard.press('Delete');
  await stillTime.evaluate(({ held, own }) => {
    Object.assign(globalThis, own);
    for (const work of held) requestAnimationFrame(work);
  });
  expect(await canvas.text()).toBe(person.replace('Name', '      '));
});
