import { compared, inTurns, percentile } from './figures';
import { formOf } from './inputs';
import { addFrameProbe, formIsShown, timeOfKey } from './probes';

/** Done when the editor has redrawn its lines and the canvas, if it shows a form, has drawn the new text. */
function watchTextAndCanvas() {
  const form = globalThis.Konva.stages[0].findOne('.form');
  const textOnCanvas = () => form?.getAttr('scene').outline.form.text;
  const before = textOnCanvas();
  let [hasText, hasCanvas] = [false, !form];
  const lines = new MutationObserver(() => ((hasText = true), lines.disconnect()));
  lines.observe(document.querySelector('.view-lines'), { childList: true, subtree: true });
  form
    ?.getLayer()
    .off('draw.bench')
    .on('draw.bench', () => (hasCanvas = textOnCanvas() !== before));
  return [() => hasText && hasCanvas];
}

/** Puts the caret at the end of the first tag of the form. */
async function caretIntoDrawing(page, text) {
  const before = text.slice(0, /^.*\[.*?(?=\])/m.exec(text).index).split('\n');
  await page
    .locator('.view-line')
    .first()
    .click({ position: { x: 1, y: 5 } });
  for (let line = 1; line < before.length; line++) await page.keyboard.press('ArrowDown');
}

export async function typist(pages, url, text) {
  const page = await pages.open(url, addFrameProbe);
  await formIsShown(page);
  await caretIntoDrawing(page, text);
  const type = async (rounds) => {
    const times = [];
    for (let round = 0; round < rounds; round++)
      for (const key of ['a', 'b', 'Backspace', 'Backspace'])
        times.push(await timeOfKey(page, key, watchTextAndCanvas));
    return times;
  };
  // The first letter stays, so that the form is as unsaved as it is while one works.
  await page.keyboard.press('x');
  await type(3);
  return { page, type };
}

export async function keystroke(pages, text = formOf(500)) {
  const ours = await typist(pages, await pages.product({ 'form.per': text }), text);
  const floor = await typist(pages, await pages.floors(text), text);
  const times = await inTurns(
    5,
    () => ours.type(6),
    () => floor.type(6),
  );
  return compared(times, (values) => percentile(values, 0.95));
}
