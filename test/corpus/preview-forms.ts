// Starts every form below $CORPUS under Input and under Construct. With $SCREENSHOTS, keeps a picture of each there.
import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'pathe';
import { expect, test } from '../browser/fixture';
import { layoutFaults } from '../browser/layout-faults';

const corpus = resolve(process.env.CORPUS ?? '');
const formsInOneWindow = 70;
const forms = readdirSync(corpus, { recursive: true })
  .filter((name) => /\.per$/i.test(name) && name.match(process.env.FORMS ?? ''))
  .sort();

/** Runs in the page. Does what `act` names, and waits for the new run to want the user or to end. */
async function runAfter(act) {
  const stage = () => document.querySelector('.run-stage');
  const before = stage();
  const buttons = [...document.querySelectorAll('[role=radio]')];
  if (act.tab === undefined) buttons.find((button) => button.textContent === act.choice).click();
  else document.querySelectorAll('[aria-label="Open documents"] [role=tab]')[act.tab].click();
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const refusal = () => !stage() && document.querySelector('.preview-banner');
  do await frame();
  while ((!stage() || stage() === before || stage().ariaBusy === 'true') && !refusal());
  await frame();
  const isRunning = stage()?.querySelector('.run-form > .run-content') && !stage().hasAttribute('data-ended');
  return isRunning ? undefined : `It does not run: ${document.querySelector('.preview-stage').textContent}`;
}

test('there are forms to check', () => expect(forms.length).toBeGreaterThan(0));

for (let first = 0; first < forms.length; first += formsInOneWindow) {
  const batch = forms.slice(first, first + formsInOneWindow);
  test(`forms ${first + 1} to ${first + batch.length}`, async ({ designer, page, pageErrors }) => {
    await designer.open({}, { paths: batch.map((form) => join(corpus, form)) });
    const tabs = page.getByRole('tablist', { name: 'Open documents' }).getByRole('tab');
    await expect(tabs).toHaveCount(batch.length, { timeout: 300_000 });
    await tabs.first().click();
    const faults = [];
    for (const [tab, form] of batch.entries()) {
      const steps = {
        Input: tab === 0 ? { choice: 'Preview' } : { tab },
        Construct: { choice: 'Construct' },
      };
      for (const [mode, act] of Object.entries(steps)) {
        const failure = await page.evaluate(runAfter, act);
        const found = [...(failure ? [failure] : await page.evaluate(layoutFaults)), ...pageErrors.splice(0)];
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
