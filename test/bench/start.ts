import { compared, inTurns } from './figures';
import { formOf } from './inputs';
import { addFrameProbe } from './probes';

async function timeToEditable(pages, url) {
  const page = await pages.open(url, async (page) => {
    await addFrameProbe(page);
    await page.addInitScript(() => {
      globalThis.startTime = globalThis.paintedWhen(
        () => globalThis.Konva?.stages[0]?.width() > 1 && document.querySelector('.view-line span span'),
      );
    });
  });
  const time = await page.evaluate(() => globalThis.startTime);
  await page.context().close();
  return time;
}

export async function start(pages, text = formOf(50)) {
  const [ours, floor] = [await pages.product({ 'form.per': text }), await pages.floors(text)];
  return compared(
    await inTurns(
      21,
      () => timeToEditable(pages, ours),
      () => timeToEditable(pages, floor),
    ),
  );
}
