// What the window offers to its parts: the document store and the image loader.
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import tiff from 'utif2';
import { build, mergeConfig } from 'vite';
import { targets } from '../../build/targets.js';
import { startLoopbackShell } from '../../host/loopback/server';
import { createFolder } from '../temporary-folder';
import { expect, test } from './fixture';
import { formWith } from './forms';

test.describe.configure({ mode: 'default' });

let installation;
test.beforeAll(async () => {
  installation = createFolder({ 'check-worker.cjs': readFileSync('dist/cli/check-worker.cjs') });
  const own = { configFile: false, logLevel: 'error', root: 'test/browser/exposed' };
  await build(
    mergeConfig(targets.renderer.configs[0], { ...own, build: { outDir: `${installation}/dist/renderer` } }),
  );
});
test.afterAll(() => rmSync(installation, { recursive: true }));

async function open(designer, files = {}) {
  const { folder, page } = designer;
  designer.write({ 'a.per': formWith(), ...files });
  const launch = {
    installation,
    checkWorker: 'check-worker.cjs',
    paths: [`${folder}/a.per`],
    variables: {},
    workingFolder: folder,
    allowedFolders: [],
  };
  const { url, server } = await startLoopbackShell(launch, 0);
  designer.shell = { stop: () => server.close().closeAllConnections() };
  await page.goto(url);
  await expect(designer.tab('a.per')).toBeVisible();
}

const stateOf = (page, key) => page.evaluate((name) => activeDocument().state[name], key);

test('a list of edits is one undo step between typing, and is compiled at once', async ({
  designer,
  page,
}) => {
  await open(designer);
  await designer.caretTo(4);
  await page.keyboard.type('a');
  expect(await stateOf(page, 'caret')).toEqual({ offset: 15, byUser: true });
  const isCurrent = await page.evaluate(() => {
    activeDocument().applyEdits([...'12'].map((text) => ({ start: 14, end: 14, text })));
    const { compiled, text } = activeDocument().state;
    return compiled.text === text;
  });
  expect([isCurrent, await stateOf(page, 'caret')]).toEqual([true, { offset: 17, byUser: false }]);
  await page.keyboard.type('b');
  for (const caption of ['12abName', '12aName', 'aName', 'Name']) {
    expect(await stateOf(page, 'text')).toBe(formWith(caption));
    await page.keyboard.press('ControlOrMeta+Z');
  }
});

test('a range is marked and revealed without taking the focus, also from Design view', async ({
  designer,
  page,
}) => {
  await open(designer, { 'a.per': `${'\n'.repeat(500)}${formWith()}` });
  await designer.view('Design');
  await page.evaluate(() => {
    activeDocument().highlight([{ start: 519, end: 529 }]);
    activeDocument().reveal({ start: 519, end: 529 });
  });
  await designer.view('Split');
  await expect(designer.source.locator('.source-highlight')).toBeInViewport();
  await expect(designer.status).toContainText('Ln 504, Col 6');
  await expect(page.getByRole('radio', { name: 'Split' })).toBeFocused();
});

test('Undo takes back what is typed in a field before it reaches the document', async ({
  designer,
  page,
}) => {
  await open(designer);
  await designer.caretTo(4);
  await page.keyboard.type('x');
  await designer.command('Find');
  await page.keyboard.type('q');
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await stateOf(page, 'text')).toBe(formWith('xName'));
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await stateOf(page, 'text')).toBe(formWith());
});

const svg =
  '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="2"><script>top.ran = true</script></svg>';

function imageOf(page, name) {
  return expect.poll(() =>
    page.evaluate((wanted) => {
      const image = imageNamed(wanted);
      if (image?.kind === 'picture') return `${image.element.width}x${image.element.height}`;
      if (image?.kind !== 'glyph') return image?.message;
      const font = [...document.fonts].find(({ family }) => family === image.fontFamily);
      return `${image.character.codePointAt(0).toString(16)} ${image.color} ${font.status}`;
    }, name),
  );
}

/** One red pixel of 32 bits, with the header of a file or, twice as high for its mask, of an icon. */
function bitmap(kind) {
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const content = words(40, 1, kind === 'ico' ? 2 : 1, 0x200001, 0, 0, 0, 0, 0, 0, 0xffff0000, 0);
  const header =
    kind === 'ico' ? ['\0\0\x01\0\x01\0', words(0x101, 0x200001, 48, 22)] : ['BM', words(62, 0, 54)];
  return Buffer.concat([Buffer.from(header[0]), header[1], content]);
}

test('files of each format and glyphs of any font load; other files do not', async ({ designer, page }) => {
  const clip = { x: 0, y: 0, width: 3, height: 2 };
  await open(designer, {
    'formwright.json': '{"version": 1, "FGLIMAGEPATH": "img:img/map.txt:$FGLDIR/lib/image2font.txt"}',
    'img/png.png': await page.screenshot({ clip }),
    'img/jpg.JPG': await page.screenshot({ clip, type: 'jpeg' }),
    'img/svg.svg': svg,
    'img/tiff.tiff': Buffer.from(tiff.encodeImage(new Uint8Array(24).fill(255), 3, 2)),
    'img/bmp.bmp': bitmap('bmp'),
    'img/ico.ico': bitmap('ico'),
    'img/fake.png': 'a secret',
    'img/map.txt': 'own=Own.ttf:f118:red\nbroken=fake.png:41',
    'img/Own.ttf': readFileSync('node_modules/font-awesome/fonts/fontawesome-webfont.ttf'),
  });
  for (const name of ['png', 'jpg', 'svg', 'tiff']) await imageOf(page, name).toBe('3x2');
  for (const name of ['bmp', 'ico']) await imageOf(page, name).toBe('1x1');
  await imageOf(page, 'own').toBe('f118 red loaded');
  await imageOf(page, 'zoom').toBe('f002 undefined loaded');
  await imageOf(page, 'fake').toContain('it is not a BMP');
  await imageOf(page, 'broken').toContain('not a font');
  await imageOf(page, 'nowhere').toBe('The image "nowhere" was not found.');
  expect(await page.evaluate(() => globalThis.ran)).toBeUndefined();
});

test('a remote image is asked for only after consent', async ({ designer, page }) => {
  let requests = 0;
  const server = createServer((_request, response) => response.end(svg, () => requests++)).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/a.svg`;
  await open(designer);
  await imageOf(page, url).toContain('once you allow them');
  expect(requests).toBe(0);
  await designer.notices.getByRole('button', { name: 'Load Images' }).click();
  await imageOf(page, url).toBe('3x2');
  server.close();
});
