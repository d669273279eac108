import { once } from 'node:events';
import { createServer } from 'node:http';
import { hostileImages, hostileProjects, layOut, secret } from '../trust/hostile-projects';
import { expect, gridForm, programWith, test } from './previewing';

const isWindows = process.platform === 'win32';

async function run({ designer, page }, project, paths = ['app/main.4gl']) {
  const laidOut = await layOut(designer.folder, project);
  await designer.open({}, { paths, env: { PRIVATE_VARIABLE: secret } });
  await designer.tab('main.4gl').click();
  await page.keyboard.press('F5');
  return laidOut;
}

/** Waits until the banner and the output of the run have told all of `texts`, and gives what they tell. */
async function expectTold(page, texts) {
  await page.getByRole('tab', { name: 'Output' }).click();
  const told = async () => (await page.locator('.preview-banner, [role=log]').allInnerTexts()).join('\n');
  for (const text of [/The program (has ended|stopped)/, ...texts]) await expect.poll(told).toMatch(text);
  return told();
}

for (const [name, project] of Object.entries(hostileProjects)) {
  test(name, async ({ designer, page }) => {
    test.skip(isWindows && Boolean(project.links), 'Making links needs a privilege on Windows.');
    const { harm } = await run({ designer, page }, project);
    expect(await expectTold(page, project.shows)).not.toContain(secret);
    expect(await harm()).toEqual([]);
  });
}

test('a file of another project is not read because it is open in a tab', async ({ designer, page }) => {
  const project = hostileProjects['an include from outside is left out'];
  await run({ designer, page }, project, ['private/text.inc', 'app/main.4gl']);
  expect(await expectTold(page, project.shows)).not.toContain(secret);
});

test('images that are outside, too large or none are not shown or fetched', async ({
  designer,
  page,
  preview,
}) => {
  test.skip(isWindows, 'Making links needs a privilege on Windows.');
  const { harm } = await run({ designer, page }, hostileImages);
  await expect(preview.inspector('Images').getByRole('listitem')).toHaveText([
    /photo.svg is outside the project folder/,
    /linked.svg leads to .* outside the project folder/,
    /notes.txt is not an image/,
    /large.png is larger than the limit of 50 MB/,
    /once you allow them/,
  ]);
  await expect(preview.form.locator('img')).toHaveCount(0);
  expect(await harm()).toEqual([]);
});

test('markup in captions, values and SQL results stays text, and an SVG runs no script', async ({
  preview,
  page,
}) => {
  const markup = '<img src=x onerror=top.ran=1>';
  const form = gridForm(
    [markup, '[name                          ]', '[note                          ]', '[go  ] [logo]'],
    [
      `EDIT name = FORMONLY.name, COMMENT = "${markup}"`,
      'LABEL note = FORMONLY.note',
      `BUTTON go: go, TEXT = "${markup}"`,
      'IMAGE logo: logo, IMAGE = "logo.svg"',
    ],
  );
  const body = `CONNECT TO ":memory:" SELECT '${markup}' INTO name FROM (SELECT 1)
    DISPLAY name TO note MESSAGE name INPUT BY NAME name WITHOUT DEFAULTS`;
  await preview.run({
    'main.4gl': programWith(body, 'DEFINE name STRING'),
    'form.per': form,
    'logo.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.ran=1"><script>top.ran=1</script></svg>',
  });
  await expect(preview.form.getByRole('textbox')).toHaveValue(markup);
  await expect(preview.field('note')).toHaveText(markup);
  await expect(preview.button(markup)).toBeVisible();
  await expect(preview.message).toContainText(markup);
  await expect(preview.form.locator('img')).toHaveJSProperty('naturalWidth', 9);
  await expect(page.locator('img[src=x]')).toHaveCount(0);
  expect(await page.evaluate(() => globalThis.ran)).toBeUndefined();
});

test('a page of another origin cannot call the shell, even with its token', async ({ designer, browser }) => {
  await designer.open({ 'a.per': '' });
  const server = createServer((_request, response) => response.end()).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const other = await browser.newPage();
  await other.goto(`http://127.0.0.1:${server.address().port}/`);
  const body = JSON.stringify([{ path: `${designer.folder}/planted.per`, text: 'x', encoding: 'utf-8' }]);
  const saveFrom = (page, mode) =>
    page.evaluate(
      ([url, options]) => fetch(url, options).then(() => {}),
      [`${designer.shell.url}api/saveFile`, { method: 'POST', mode, body }],
    );
  // In this mode a browser sends the request without asking the server first.
  await saveFrom(other, 'no-cors');
  expect(() => designer.read('planted.per')).toThrow('ENOENT');
  await saveFrom(designer.page, 'cors');
  expect(designer.read('planted.per')).toBe('x');
  await other.close();
  server.close();
});
