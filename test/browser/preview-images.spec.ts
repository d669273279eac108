import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { loopbackCertificate } from '../host/certificate';
import { expect, expectBox, gridForm, layoutForm, programWith, test } from './previewing';

const svg = (width, height) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><script>top.ran = true</script><rect width="100%" height="100%"/></svg>`;
const settings = (FGLIMAGEPATH) => ({ 'formwright.json': JSON.stringify({ version: 1, FGLIMAGEPATH }) });
const imageForm = (...definitions) =>
  gridForm(
    definitions.flatMap((_, at) => [`[i${at}      :    ]`, '[             ]']),
    definitions.map((definition, at) => `IMAGE i${at}${definition}`),
  );
const image = (preview, name) => preview.form.getByRole('img', { name, exact: true });

test('images resolve along FGLIMAGEPATH, and the inspector tells each place tried', async ({
  preview,
  page,
}) => {
  await preview.run({
    'form.per': imageForm(
      ...['logo', 'smiley', 'fa-camera', 'private/secret', 'nowhere'].map(
        (name, at) => `: n${at}, IMAGE = "${name}"`,
      ),
    ),
    ...settings('icons/map.txt;images;$FGLDIR/lib/image2font.txt'),
    'icons/map.txt': '# glyphs\nsmiley=FontAwesome.ttf:f118:#8B0000\n',
    'images/logo.SVG': svg(40, 30),
    'images/smiley.svg': svg(9, 9),
    'private/secret.svg': svg(9, 9),
  });
  await expectBox(image(preview, 'n0').locator('img'), 'width').toBe(40);
  await expect(image(preview, 'n1').locator('[data-glyph="\uf118"]')).toHaveCSS('color', 'rgb(139, 0, 0)');
  await expect(image(preview, 'n2').locator('[data-glyph="\uf030"]')).toBeVisible();
  await expect(preview.form.locator('.run-missing')).toHaveCount(2);
  await expect(preview.inspector('Images').getByRole('listitem')).toHaveText([
    /logo.*icons\/map.txt no logo.*images\/ logo.SVG/,
    /smiley.*icons\/map.txt:2 glyph f118$/,
    /built-in image2font.txt glyph f030$/,
    /secret.svg is not below a folder of FGLIMAGEPATH/,
    /nowherenot found/,
  ]);
  await page.getByRole('tab', { name: 'Output' }).click();
  await expect(preview.output).toContainText('The image "nowhere" was not found.');
  expect(await page.evaluate(() => globalThis.ran)).toBeUndefined();
});

test('an image that is not found leads to the setting that finds it, and the others stay', async ({
  preview,
  designer,
  page,
}) => {
  await preview.run({
    'form.per': gridForm(
      ['[a    ] [b  ]'],
      ['IMAGE a : logo, IMAGE = "our-logo"', 'IMAGE b : lens, IMAGE = "zoom"'],
    ),
    'resources/our-logo.svg': svg(40, 20),
  });
  await preview.inspector('Images').getByRole('button', { name: 'Add its folder' }).click();
  await expect(page.getByLabel('FGLIMAGEPATH')).toBeFocused();
  await page.keyboard.type('resources');
  await designer.answer('Save');
  await expectBox(preview.form.locator('img'), 'width').toBe(40);
  await expect(preview.form.locator('[data-glyph]')).toBeVisible();
  expect(JSON.parse(designer.read('formwright.json')).FGLIMAGEPATH).toEqual([
    'resources',
    '.',
    '$FGLDIR/lib/image2font.txt',
  ]);
});

test('a field shows a file outside FGLIMAGEPATH and a BYTE; CLEAR FORM leaves a static image', async ({
  preview,
}) => {
  const body = `LOCATE bytes IN FILE "private/bytes.svg"
    DISPLAY "private/photo.svg", bytes TO named, stored
    MENU ON ACTION wipe CLEAR FORM ON ACTION touch MESSAGE "touched" END MENU`;
  await preview.run({
    'main.4gl': programWith(body, 'DEFINE bytes BYTE'),
    'form.per': imageForm(
      ' = FORMONLY.named',
      ' = FORMONLY.stored',
      ': logo, IMAGE = "logo", ACTION = touch',
    ),
    ...settings('$FGLAPPDIR/images'),
    'images/logo.svg': svg(20, 20),
    'private/photo.svg': svg(31, 20),
    'private/bytes.svg': svg(32, 20),
  });
  await expectBox(preview.field('named').locator('img'), 'width').toBe(31);
  await expectBox(preview.field('stored').locator('img'), 'width').toBe(32);
  await preview.button('logo').click();
  await expect(preview.message).toHaveText('touched');
  await preview.button('wipe').click();
  await expect(preview.form.locator('img')).toHaveCount(1);
});

test('SIZEPOLICY, WIDTH, HEIGHT and AUTOSCALE decide the size of an image', async ({ preview }) => {
  const sized = 'WIDTH = 60 PIXELS, HEIGHT = 40 PIXELS';
  const fields = {
    initial: sized,
    dynamic: 'SIZEPOLICY = DYNAMIC',
    fixed: `SIZEPOLICY = FIXED, ${sized}`,
    scaled: `SIZEPOLICY = FIXED, ${sized}, AUTOSCALE`,
  };
  const show = (name) => `DISPLAY ${Array(4).fill(`"${name}"`).join()} TO ${Object.keys(fields).join()}`;
  await preview.run({
    'main.4gl': programWith(`${show('first')} MENU ON ACTION more ${show('second')} END MENU`),
    'form.per': imageForm(
      ...Object.entries(fields).map(([name, attributes]) => ` = FORMONLY.${name}, ${attributes}`),
    ),
    'first.svg': svg(100, 70),
    'second.svg': svg(200, 90),
  });
  await expectBox(preview.field('initial'), 'width').toBe(100);
  await preview.button('more').click();
  await expectBox(preview.field('dynamic'), 'width').toBe(200);
  await expectBox(preview.field('initial'), 'width').toBe(100);
  await expectBox(preview.field('fixed'), 'width').toBe(60);
  await expectBox(preview.field('fixed').locator('img'), 'width').toBe(200);
  await expectBox(preview.field('scaled').locator('img'), 'width').toBe(60);
});

test('a picture fills a fixed item of its own size without a border, and a larger one scrolls', async ({
  preview,
}) => {
  const sized = 'SIZEPOLICY = FIXED, WIDTH = 60 PIXELS, HEIGHT = 40 PIXELS';
  await preview.run({
    'form.per': imageForm(
      `: exact, IMAGE = "small", ${sized}`,
      `: larger, IMAGE = "large", ${sized}`,
      `: shrunk, IMAGE = "large", ${sized}, AUTOSCALE`,
      ': tagged, IMAGE = "large", SIZEPOLICY = FIXED',
    ),
    'small.svg': svg(60, 40),
    'large.svg': svg(300, 200),
  });
  await expect(preview.form.locator('img')).toHaveCount(4);
  const scrolled = (name) =>
    image(preview, name)
      .locator('> span')
      .evaluate((view) => {
        view.scrollTo(20, 10);
        return [view.scrollLeft, view.scrollTop, getComputedStyle(view).overflow].join();
      });
  await expect.poll(() => scrolled('larger')).toBe('20,10,auto');
  expect([await scrolled('exact'), await scrolled('shrunk')]).toEqual(['0,0,auto', '0,0,auto']);
  await expectBox(image(preview, 'tagged'), 'width').toBeLessThan(120);
});

test('STRETCH lets an image follow its window along X, Y or both, and by default it does not', async ({
  preview,
}) => {
  const axes = { none: '', x: ', STRETCH = X', y: ', STRETCH = Y', both: ', STRETCH = BOTH' };
  await preview.run({
    'form.per': layoutForm(
      `VBOX\n${Object.keys(axes)
        .map((name) => `GRID\n{\n[${name.padEnd(8)}]\n}\nEND`)
        .join('\n')}\nEND`,
      Object.entries(axes).map(([name, axis]) => `IMAGE ${name}: ${name}, IMAGE = "a", AUTOSCALE${axis}`),
    ),
    'a.svg': svg(9, 9),
  });
  const boxes = () => Promise.all(Object.keys(axes).map((name) => image(preview, name).boundingBox()));
  const before = await boxes();
  await preview.drag(preview.form.locator('.run-grip'), 190, 60);
  const growth = async () =>
    (await boxes()).map(
      ({ width, height }, at) =>
        (width > before[at].width + 9 ? 'x' : '') + (height > before[at].height + 9 ? 'y' : ''),
    );
  await expect.poll(growth).toEqual(['', 'x', 'y', 'xy']);
});

test('an image field takes COLOR, JUSTIFY, COMMENT and HIDDEN, and a column TITLE', async ({ preview }) => {
  await preview.run({
    'main.4gl': programWith(
      'DISPLAY "smiley", "smiley", "smiley" TO a, b, sr[1].c MENU COMMAND "x" END MENU',
    ),
    'form.per': layoutForm(
      'VBOX\nGRID\n{\n[a            ][b ]\n}\nEND\nTABLE\n{\n[c    ]\n}\nEND\nEND',
      [
        'IMAGE a = FORMONLY.a, COLOR = RED, JUSTIFY = RIGHT, COMMENT = "Mood"',
        'IMAGE b = FORMONLY.b, HIDDEN',
        'IMAGE c = FORMONLY.c, TITLE = "Face"',
      ],
      'INSTRUCTIONS SCREEN RECORD sr(c); END',
    ),
  });
  const glyph = image(preview, 'Mood').locator('[data-glyph]');
  await expect(glyph).toHaveCSS('color', 'rgb(209, 47, 47)');
  const { x, width } = await image(preview, 'Mood').boundingBox();
  await expectBox(glyph, 'x').toBeGreaterThan(x + width * 0.7);
  await expect(preview.field('b')).toHaveCount(0);
  await expect(preview.form.getByRole('columnheader')).toHaveText('Face');
  await expect(preview.form.getByRole('gridcell').locator('[data-glyph]')).toBeVisible();
});

test('in a column, the mark of a missing image stands where the images do', async ({ preview }) => {
  await preview.run({
    'main.4gl': programWith('DISPLAY "smiley", "nowhere" TO sr[1].c, sr[2].c MENU COMMAND "x" END MENU'),
    'form.per': layoutForm(
      'TABLE\n{\n[c           ]\n[c           ]\n}\nEND',
      ['IMAGE c = FORMONLY.c'],
      'INSTRUCTIONS SCREEN RECORD sr(c); END',
    ),
  });
  const { x } = await preview.form.locator('[data-glyph]').boundingBox();
  await expectBox(preview.form.locator('.run-missing .codicon'), 'x').toBe(Math.round(x));
});

test('a button’s remote image is fetched only after consent, which can be given once its notice is gone', async ({
  preview,
  designer,
}) => {
  let requests = 0;
  const server = createServer((_request, response) => response.end(svg(8, 8), () => requests++)).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await preview.run(
    gridForm(
      ['[b    ]'],
      [`BUTTON b: go, TEXT = "Go", IMAGE = "http://127.0.0.1:${server.address().port}/go.svg"`],
    ),
  );
  await expect(preview.inspector('Images')).toContainText('once you allow them');
  await designer.notices.getByRole('button', { name: 'Dismiss' }).click();
  expect(requests).toBe(0);
  await preview.inspector('Images').getByRole('button', { name: 'Allow' }).click();
  await expect(preview.button('Go').locator('img')).toBeVisible();
  server.close();
});

test('an image comes over https, from a server whose certificate is trusted', async ({
  preview,
  designer,
}) => {
  const [trusted, unknown] = [loopbackCertificate(), loopbackCertificate()];
  const servers = [trusted, unknown].map((keys) =>
    createSecureServer(keys, (_request, response) => response.end(svg(8, 8))).unref(),
  );
  for (const server of servers) await once(server.listen(0, '127.0.0.1'), 'listening');
  const buttons = ['a', 'b'].map(
    (tag, at) =>
      `BUTTON ${tag}: ${tag}, TEXT = "${tag}", IMAGE = "https://127.0.0.1:${servers[at].address().port}/go.svg"`,
  );
  await preview.run(
    { 'form.per': gridForm(['[a    ] [b    ]'], buttons), 'trusted.pem': trusted.cert },
    { env: { NODE_EXTRA_CA_CERTS: `${designer.folder}/trusted.pem` } },
  );
  const consents = designer.notices.getByRole('button', { name: 'Load Images' });
  for (const left of [2, 1]) {
    await expect(consents).toHaveCount(left);
    await consents.first().click();
  }
  await expect(preview.button('a').locator('img')).toBeVisible();
  await expect(preview.inspector('Images')).toContainText(/could not be fetched:.*certificate/);
  for (const server of servers) server.close();
});
