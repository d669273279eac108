// Starts every form below $CORPUS under Input and under Construct. With $SCREENSHOTS, keeps a picture of each there.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'pathe';
import { expect, test } from '../browser/fixture';
import { layoutFaults } from '../browser/layout-faults';

const corpus = resolve(process.env.CORPUS ?? '');
const formsInOneWindow = 70;
const files = readdirSync(corpus, { recursive: true });
const forms = files.filter((name) => /\.per$/i.test(name) && name.match(process.env.FORMS ?? '')).sort();

/**
 * Copies the corpus, with each folder that has a licence marked as the repository that it was. A form then gets
 * the styles and schemas of its own project only, and is not slowed by a search of all the others.
 */
function copyAsRepositories(designer) {
  for (const name of files.filter((each) => statSync(join(corpus, each)).isFile())) {
    designer.write({ [name]: readFileSync(join(corpus, name)) });
    if (/^LICENSE/.test(basename(name))) designer.write({ [join(dirname(name), '.git/HEAD')]: '' });
  }
}

/** Runs in the page. Does what `act` names, waits for the new run to settle, and gives its faults. */
async function runAfter(act) {
  const stage = () => document.querySelector('.run-stage');
  const before = stage();
  const buttons = [...document.querySelectorAll('[role=radio]')];
  if (act.tab === undefined) buttons.find((button) => button.textContent === act.choice).click();
  else document.querySelectorAll('[aria-label="Open documents"] [role=tab]')[act.tab].click();
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const refusal = () => !stage() && document.querySelector('.preview-banner');
  const isStarting = () => (!stage() || stage() === before || stage().ariaBusy === 'true') && !refusal();
  // The second frame lets lists measure themselves. A changed file can start another run at any time.
  for (let calm = 0; calm < 2; calm = isStarting() ? 0 : calm + 1) await frame();
  const isRunning = stage()?.querySelector('.run-form > .run-content') && !stage().hasAttribute('data-ended');
  return isRunning
    ? globalThis.layoutFaults()
    : [`It does not run: ${document.querySelector('.preview-stage').textContent}`];
}

test('there are forms to check', () => expect(forms.length).toBeGreaterThan(0));

for (let first = 0; first < forms.length; first += formsInOneWindow) {
  const batch = forms.slice(first, first + formsInOneWindow);
  test(`forms ${first + 1} to ${first + batch.length}`, async ({ designer, page, pageErrors }) => {
    copyAsRepositories(designer);
    await designer.open({}, { paths: batch });
    // Painting the source and the canvas without a graphics card would take most of the time.
    await page.addStyleTag({
      content: '.source-slot, .canvas-slot, .left-slot, .properties-slot { display: none !important }',
    });
    const tabs = page.getByRole('tablist', { name: 'Open documents' }).getByRole('tab');
    await expect(tabs).toHaveCount(batch.length, { timeout: 300_000 });
    await tabs.first().click();
    await page.evaluate(`void (globalThis.layoutFaults = ${layoutFaults})`);
    const faults = [];
    for (const [tab, form] of batch.entries()) {
      const steps = {
        Input: tab === 0 ? { choice: 'Preview' } : { tab },
        Construct: { choice: 'Construct' },
      };
      for (const [mode, act] of Object.entries(steps)) {
        const found = [...(await page.evaluate(runAfter, act)), ...pageErrors.splice(0)];
        faults.push(...found.slice(0, 3).map((fault) => `${form} under ${mode}: ${fault}`));
        if (process.env.SCREENSHOTS && mode === 'Input') {
          const path = join(process.env.SCREENSHOTS, `${first + tab}-${basename(form)}.png`);
          await page.getByRole('region', { name: 'Running form' }).screenshot({ path });
        }
      }
      await expect(page).toHaveTitle(new RegExp(`^${basename(form).replace(/\W/g, '\\$&')}`));
    }
    expect(faults).toEqual([]);
  });
}
