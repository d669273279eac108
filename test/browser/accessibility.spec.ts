import { readdirSync, readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixture';
import { formWith } from './forms';
import { tours } from './screens';

test.use({ viewport: { width: 1280, height: 720 } });

async function seriousFindings(page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, any }) => `${id}: ${html.slice(0, 120)} ${any[0]?.message ?? ''}`),
    );
}

/** Runs in the page: the controls that neither Tab nor the arrow keys of a group around them can get to. */
function outOfReach() {
  const top = document.querySelector('[role=dialog]') ?? document.body;
  const isShown = (element) =>
    element.checkVisibility({ visibilityProperty: true }) && !element.closest('.monaco-editor');
  const isStop = (element) => element.tabIndex >= 0 && !element.matches(':disabled') && isShown(element);
  const groups = '[role=toolbar], [role=tablist], [role=tree], [role=radiogroup], [role=group], [cmdk-root]';
  const controls =
    'button, input, select, textarea, summary, a[href], [role=tab], [role=treeitem], [role=option], [role=separator][aria-valuenow]';
  return (
    [...top.querySelectorAll(controls)]
      .filter(
        (control) => isShown(control) && !control.matches(':disabled, [aria-hidden]') && !isStop(control),
      )
      // A running form decides for itself where Tab leads.
      .filter((control) => !control.closest('[data-own-keys]'))
      .filter((control) => {
        const group = control.closest(groups);
        return !group || ![group, ...group.querySelectorAll('*')].some(isStop);
      })
      .map((control) => `out of reach: ${control.outerHTML.slice(0, 120)}`)
  );
}

/** Runs in the page: the captions of the window's own controls that are cut off. */
function cutOff() {
  return [
    ...document.querySelectorAll(
      'label, h2, h3, .button, .palette-tools .truncated, .segmented > button, .top-bar, .status-bar',
    ),
  ]
    .filter(
      (element) =>
        element.checkVisibility() && element.clientWidth > 1 && element.scrollWidth > element.clientWidth + 1,
    )
    .map((element) => `cut off: ${element.textContent}`);
}

/** The selectors of the window's style sheets, but for the one that is meant for the editor. */
const ownSelectors = readdirSync('renderer', { recursive: true })
  .filter((path) => path.endsWith('.css') && !path.endsWith('source.css'))
  .flatMap((path) => readFileSync(`renderer/${path}`, 'utf8').match(/^\..*(?= \{$|,$)/gm) ?? []);

/** Runs in the page: the selectors that reach into the editor, which has classes of the same names. */
function leaks(selectors) {
  return selectors
    .filter((selector) => !selector.includes('codicon'))
    .filter((selector) =>
      [...document.querySelectorAll(selector)].some((each) => each.closest('.monaco-editor')),
    )
    .map((selector) => `styles the editor: ${selector}`);
}

for (const [name, tour] of Object.entries(tours)) {
  test(`${name}: axe finds nothing serious in either theme, and all is whole and in reach`, async ({
    designer,
    page,
  }) => {
    test.slow();
    const findings = [];
    await tour(designer, async (screen) => {
      const note = (place, found) => findings.push(...found.map((finding) => `${place}: ${finding}`));
      for (const theme of ['dark', 'light']) {
        await page.emulateMedia({ colorScheme: theme });
        await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
        note(`${screen}, ${theme}`, await seriousFindings(page));
      }
      note(screen, [...(await page.evaluate(outOfReach)), ...(await page.evaluate(cutOff))]);
      note(screen, await page.evaluate(leaks, ownSelectors));
    });
    expect(findings).toEqual([]);
  });
}

test('F6 goes round the panes, and keys alone open, change and save a form', async ({ designer, page }) => {
  await designer.open({ 'a.per': formWith(), 'sub/b.per': formWith() }, { paths: ['.'] });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const region = (name) => page.getByRole('region', { name, exact: true });
  const panes = ['Palette', 'Structure', 'Canvas', 'Source', 'Properties'].map(region);
  await page.getByRole('button', { name: 'Menu', exact: true }).focus();
  for (const pane of [...panes, designer.status, page.getByRole('banner')]) {
    await press('F6');
    await expect(pane.locator(':focus')).toHaveCount(1);
  }
  await press('F6', 'F6', 'Shift+Tab', 'End');
  await expect(page.getByRole('tree', { name: 'Files' })).toBeVisible();
  await press('F6', 'Shift+F6', 'End', 'ArrowRight', 'ArrowDown', 'Enter');
  await expect(designer.tab('b.per')).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('tree', { name: 'Files' })).toBeFocused();
  await press('F6', 'F6', 'ControlOrMeta+End', '#');
  await designer.save();
  expect(designer.read('sub/b.per')).toBe(`${formWith()}#`);
});

test('keys alone lead from an empty folder to a form that is added to and runs', async ({
  designer,
  page,
}) => {
  await designer.open({}, { paths: ['.'] });
  await page.keyboard.press('ControlOrMeta+N');
  await expect(page.getByRole('radio', { name: 'Record entry' })).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.type('staff');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(designer.tab('staff.per')).toHaveAttribute('aria-selected', 'true');
  for (const key of ['F6', 'F6', 'Tab', 'Tab']) await page.keyboard.press(key);
  await expect(page.getByRole('toolbar', { name: 'Fields' }).getByRole('button').first()).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(designer.tab('staff.per, not saved')).toBeVisible();
  await page.keyboard.press('F5');
  await expect(page.locator('.preview-slot input:focus')).toHaveCount(1);
});
