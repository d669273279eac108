import { compared } from './figures';
import { formOf } from './inputs';
import { formIsShown } from './probes';

/** What the page's heap holds after a full collection, in MB. */
export async function collectedHeap(page) {
  const session = await page.context().newCDPSession(page);
  // Some objects are freed only by the collection after the one that frees their owner.
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
}

/** The same without the code that the engine has compiled, which grows as more of it is found worth optimizing. */
async function heapLessCode(page) {
  const session = await page.context().newCDPSession(page);
  const chunks = [];
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: fieldValues } = snapshot.meta;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  // A snapshot also lists the browser's own objects, which are not in this heap.
  const leftOut = ['code', 'native'].map((name) => fieldValues[type].indexOf(name));
  let bytes = 0;
  for (let node = 0; node < nodes.length; node += fields.length)
    if (!leftOut.includes(nodes[node + type])) bytes += nodes[node + size];
  return bytes / 2 ** 20;
}

/** The floor is the limit. */
export async function tenForms(pages, text = formOf(500)) {
  const names = Array.from({ length: 10 }, (_, index) => `form${index}.per`);
  const files = Object.fromEntries(names.map((name) => [name, text]));
  const page = await pages.open(await pages.product(files, names));
  await formIsShown(page);
  for (const name of names) await page.getByRole('tab', { name }).click();
  return { 'ten forms: heap (MB)': compared({ ours: [await collectedHeap(page)], floor: [150] }) };
}

/** The floor is the heap after 20 rounds, by when all code is loaded. */
export async function manyRounds(pages) {
  const page = await pages.open(await pages.product({ 'kept.per': formOf(4), 'round.per': formOf(50) }));
  await formIsShown(page);
  const tab = page.getByRole('tab', { name: 'round.per' });
  const heapAfter = async (rounds) => {
    for (let round = 0; round < rounds; round++) {
      await page.keyboard.press('ControlOrMeta+P');
      await page.getByRole('option', { name: 'round.per' }).click();
      await tab.waitFor();
      await page.keyboard.press('F5');
      await page.locator('[data-field="item_50"]').waitFor();
      await page.getByRole('radio', { name: 'Split', exact: true }).click();
      await tab.click({ button: 'middle' });
      await tab.waitFor({ state: 'detached' });
    }
    return { whole: await collectedHeap(page), data: await heapLessCode(page) };
  };
  const [floor, ours] = [await heapAfter(20), await heapAfter(200)];
  return {
    '200 rounds: heap (MB)': compared({ ours: [ours.whole], floor: [floor.whole] }),
    '200 rounds: heap less code (MB)': compared({ ours: [ours.data], floor: [floor.data] }),
  };
}
