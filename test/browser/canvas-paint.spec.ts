import { gridForm } from '../form/forms';
import { expect, fields, grid, person, rows, test } from './designing';

for (const [zoom, deviceScaleFactor] of [
  ['100%', 1],
  ['smaller', 1],
  ['100%', 1.25],
  ['smaller', 2],
])
  test.describe(`at a density of ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });

    test(`a canvas that is patched as one types looks like one that is painted afresh, at ${zoom}`, async ({
      open,
      designer,
      page,
    }) => {
      await open(person);
      if (zoom === 'smaller') await designer.command('Zoom Out');
      await designer.caretTo(5, 3);
      await page.keyboard.type('ÅÉgj', { delay: 40 });
      await designer.caretTo(4, 5);
      for (const key of ['Backspace', 'Backspace', 'Delete']) await page.keyboard.press(key, { delay: 40 });
      const mostDifferent = await page.evaluate(async () => {
        await new Promise(requestAnimationFrame);
        const stage = globalThis.Konva.stages.at(-1);
        const pixels = () =>
          stage.getLayers().map((layer) => {
            const canvas = layer.getNativeCanvasElement();
            return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
          });
        const patched = pixels();
        for (const shift of [1, -1]) stage.x(stage.x() + shift).draw();
        // Only alpha and green are compared, the green as it shows: colour is noise where there is hardly any ink.
        const ink = (data, at) =>
          at % 4 === 3 ? data[at] : at % 4 === 1 ? (data[at] * data[at + 2]) / 255 : 0;
        return pixels().map((fresh, layer) =>
          fresh.reduce(
            (most, _, at) => Math.max(most, Math.abs(ink(fresh, at) - ink(patched[layer], at))),
            0,
          ),
        );
      });
      expect(Math.max(...mostDifferent)).toBeLessThan(24);
    });
  });

test('the canvas has the pixels of the display, also after a move to another one', async ({ open, page }) => {
  const canvas = await open(person);
  const browser = await page.context().newCDPSession(page);
  /** For each layer, how many of the display's pixels it is scaled by. */
  const misfits = () =>
    page.locator('.canvas-stage canvas').evaluateAll((layers) =>
      layers.map((layer) => {
        const { width, height } = layer.getBoundingClientRect();
        const misfit = Math.hypot(
          width * devicePixelRatio - layer.width,
          height * devicePixelRatio - layer.height,
        );
        return Math.round(misfit * 10) / 10;
      }),
    );
  // An emulated density is announced only along with a new size, which must not be what the canvas reacts to.
  await canvas.element.evaluate(({ style }) => Object.assign(style, { width: '451px', height: '301px' }));
  for (const deviceScaleFactor of [2, 1.25, 1.75]) {
    await browser.send('Emulation.setDeviceMetricsOverride', {
      width: 1600 + 4 * deviceScaleFactor,
      height: 940,
      deviceScaleFactor,
      mobile: false,
    });
    await expect.poll(() => page.evaluate(() => devicePixelRatio)).toBe(deviceScaleFactor);
    await expect.poll(misfits).toEqual([0, 0]);
  }
  await canvas.dragBy('tag:c', 3);
  expect((await rows(canvas))[1]).toBe('City    [c       ]');
});

const labelled = gridForm(
  '[l ][a     ]\n    [b     ]',
  `LABEL l: name, TEXT = "Name of the customer";\nEDIT a = FORMONLY.customer_name;\n${fields('b')}`,
);

test('gestures go by cells where a caption has widened them', async ({ open, designer, page }) => {
  const canvas = await open(labelled);
  const wide = await canvas.box('tag:l');
  expect(wide.width).toBeGreaterThan(100);
  await canvas.dragBy('tag:b', 4);
  // The label's two cells are each as wide as several others.
  const b = await canvas.box('tag:b');
  await canvas.drag({ x: b.x + 8, y: b.y + 13 }, { x: wide.x + 8, y: b.y + 13 });
  await canvas.click('tag:l');
  await canvas.drag(canvas.at('tag:l', 1), canvas.at('tag:l', 0.5));
  expect(await rows(canvas)).toEqual(['[l] [a     ]', '[b     ]']);

  await designer.command('Uniform Cells');
  await expect.poll(async () => (await canvas.box('tag:l')).width).toBe(8);
  const { x, y } = await canvas.cell(grid, 1, 0);
  await page.mouse.move(x, y);
  await expect(canvas.element).toHaveAttribute('title', 'Name of the customer');
});

test('a name that is cut shows whole under the pointer, on the canvas and in a panel', async ({
  open,
  page,
}) => {
  const name = 'the_name_of_a_field_that_is_wider_than_any_panel';
  const canvas = await open(labelled.replace('customer_name', name));
  await canvas.click('tag:a');
  await page.mouse.move(...Object.values(await canvas.at('tag:a', 0.4)));
  await expect(canvas.element).toHaveAttribute('title', name);
  for (const shown of [canvas.property('Field'), canvas.tree.getByText(name)]) {
    await shown.hover();
    await expect(shown).toHaveAttribute('title', name);
  }
  await canvas.click('tag:b');
  await expect(canvas.element).toHaveAttribute('title', '');
  await canvas.property('Field').hover();
  await expect(canvas.property('Field')).not.toHaveAttribute('title');
});
