import { compared, inTurns, percentile } from './figures';
import { formOf } from './inputs';
import { addFrameProbe, formIsShown, timeOfKey } from './probes';

/** Done when the editor has redrawn its lines and the canvas, if it shows a form, has put new text on its pixels. */
function watchTextAndCanvas() {
  const context = globalThis.Konva.stages[0]
    .findOne('.form')
    ?.getLayer()
    .getNativeCanvasElement()
    .getContext('2d');
  let [hasText, hasCanvas] = [false, !context];
  const lines = new MutationObserver(() => ((hasText = true), lines.disconnect()));
  lines.observe(document.querySelector('.view-lines'), { childList: true, subtree: true });
  if (context)
    context.fillText = (...details) => {
      delete context.fillText;
      hasCanvas = true;
      context.fillText(...details);
    };
  return [() => hasText && hasCanvas];
}

/** The start of the first row that has a tag, where typing makes a caption and moves all that is right of it. */
const inDrawing = /^(?=.*\[.*\])/m;
/** The start of the first field's name, which the canvas shows too. */
const inDefinition = /(?<=^\w+ \w+ *= *\w+\.)/m;
/** The start of the form's title, where the canvas has to wait for the compiler. */
export const inTitle = /(?<=^LAYOUT *\(.*\bTEXT *= *%?")/m;

async function caretTo(page, text, place) {
  if (!place.test(text)) throw new Error(`The form has no place to type at that matches ${place}.`);
  const before = text.slice(0, text.search(place)).split('\n');
  await page
    .locator('.view-line')
    .first()
    .click({ position: { x: 1, y: 5 } });
  for (let line = 1; line < before.length; line++) await page.keyboard.press('ArrowDown');
  for (let column = 0; column < before.at(-1).length; column++) await page.keyboard.press('ArrowRight');
}

export async function typist(pages, url, text, place = inDrawing) {
  const page = await pages.open(url, addFrameProbe);
  await formIsShown(page);
  await caretTo(page, text, place);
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

export async function keystroke(pages, text = formOf(500), place = inDrawing) {
  const ours = await typist(pages, await pages.product({ 'form.per': text }), text, place);
  const floor = await typist(pages, await pages.floors(text), text, place);
  const times = await inTurns(
    5,
    () => ours.type(6),
    () => floor.type(6),
  );
  return compared(times, (values) => percentile(values, 0.95));
}

export async function definition(pages, text = formOf(500)) {
  return { 'keystroke in a definition (ms)': await keystroke(pages, text, inDefinition) };
}

export async function compiled(pages, text = formOf(500)) {
  return { 'keystroke that is compiled (ms)': await keystroke(pages, text, inTitle) };
}
