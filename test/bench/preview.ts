import { compared, inTurns } from './figures';
import { formOf } from './inputs';
import { addFrameProbe, formIsShown, timeOfKey } from './probes';

/** The first field is marked with text, so that the field of the new run is known by being empty. */
function watchForFreshField() {
  const isFresh = () => document.activeElement.matches('input') && document.activeElement.value === '';
  return [isFresh, isFresh];
}

async function restarter(page) {
  await page.keyboard.press('F5');
  await page.locator('input:focus').waitFor();
  return async () => {
    await page.keyboard.type('X');
    await page.waitForTimeout(300);
    return timeOfKey(page, 'F5', watchForFreshField);
  };
}

export async function preview(pages) {
  const product = await pages.open(await pages.product({ 'form.per': formOf(50) }), addFrameProbe);
  await formIsShown(product);
  const floor = await pages.open(`${await pages.floors()}controls.html`, addFrameProbe);
  return compared(await inTurns(15, await restarter(product), await restarter(floor)));
}
