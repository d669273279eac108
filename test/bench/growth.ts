import { compared, inTurns } from './figures';
import { formOf, listOf } from './inputs';
import { inTitle, typist } from './keystroke';
import { collectedHeap } from './memory';

// In these rows the floor is the product itself, at a tenth of the size.

async function atBothSizes(size, work) {
  return { ours: await work(size), floor: await work(size / 10) };
}

/** A keystroke that waits for the compiler in a form of 5,000 fields, and the page's heap with that form open. */
export async function largeForm(pages) {
  const { ours, floor } = await atBothSizes(5000, async (fields) =>
    typist(pages, await pages.product({ 'form.per': formOf(fields) }), formOf(fields), inTitle),
  );
  const times = await inTurns(
    2,
    () => ours.type(3),
    () => floor.type(3),
  );
  return {
    '5,000 fields: keystroke (ms)': compared(times),
    '5,000 fields: heap (MB)': compared({
      ours: [await collectedHeap(ours.page)],
      floor: [await collectedHeap(floor.page)],
    }),
  };
}

/** The runtime has a heap of its own, in its worker. */
async function runtimeHeap(pages) {
  const session = await pages.browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  const { targetId } = targetInfos.find(({ type, url }) => type === 'worker' && !url.includes('editor'));
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  const ask = (method) =>
    new Promise((resolve) => {
      session.on('Target.receivedMessageFromTarget', ({ message }) => {
        const { result } = JSON.parse(message);
        if (result) resolve(result);
      });
      session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) });
    });
  await ask('HeapProfiler.collectGarbage');
  return (await ask('Runtime.getHeapUsage')).usedSize / 2 ** 20;
}

/** From F5 to the last of 1,000,000 rows on screen, and the runtime's heap then. */
export async function longList(pages) {
  const { ours, floor } = await atBothSizes(1_000_000, async (rows) => {
    const page = await pages.open(await pages.product(listOf(rows), ['list.per', 'list.4gl']));
    await page.locator('.view-line', { hasText: 'MAIN' }).first().waitFor();
    const start = performance.now();
    await page.keyboard.press('F5');
    await page.getByText(`Article ${rows}`).first().waitFor({ timeout: 300_000 });
    const taken = { time: performance.now() - start, heap: await runtimeHeap(pages) };
    await page.context().close();
    return taken;
  });
  return {
    '1,000,000 rows: start (ms)': compared({ ours: [ours.time], floor: [floor.time] }),
    '1,000,000 rows: heap (MB)': compared({ ours: [ours.heap], floor: [floor.heap] }),
  };
}
