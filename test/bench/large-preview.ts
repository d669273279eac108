import { compared, inTurns } from './figures';
import { formOf, tablesOf } from './inputs';
import { collectedHeap } from './memory';
import { addFrameProbe, formIsShown, timeOfKey } from './probes';

// These run in the page, so each stands alone.

function watchForNewRun() {
  const runOf = () => document.activeElement.closest('.run-stage')?.dataset.run;
  const old = document.querySelector('.run-stage')?.dataset.run;
  const isDone = () => document.activeElement.matches('input') && (runOf() ?? old) !== old;
  return [isDone, isDone];
}

/** The inspector has the text only once the program has taken it. */
function watchForBuffer() {
  const bufferOf = () => document.querySelector('.inspector-fields [aria-current=true] td').textContent;
  const old = bufferOf();
  const isDone = () => bufferOf() !== old;
  return [isDone, isDone];
}

function watchForOtherField() {
  const old = document.activeElement;
  const isDone = () => document.activeElement !== old;
  return [isDone, isDone];
}

async function visit(pages, url) {
  const page = await pages.open(url, addFrameProbe);
  await formIsShown(page);
  const timesOf = async (keys, watch) => {
    const times = [];
    for (const key of keys) times.push(await timeOfKey(page, key, watch));
    await page.waitForTimeout(1000);
    return times;
  };
  const taken = {
    'first run (ms)': await timesOf(['F5'], watchForNewRun),
    'key in a field (ms)': await timesOf('ABCDE', watchForBuffer),
    'Tab (ms)': await timesOf(['Tab', 'Tab', 'Tab'], watchForOtherField),
    'restart (ms)': await timesOf(['F5', 'F5', 'F5'], watchForNewRun),
    'heap (MB)': [await collectedHeap(page)],
  };
  await page.context().close();
  return taken;
}

async function rowsOf(pages, shape, formWith) {
  const visitor = async (fields) => {
    const url = await pages.product({ 'form.per': formWith(fields) });
    return () => visit(pages, url);
  };
  const { ours, floor } = await inTurns(3, await visitor(5000), await visitor(500));
  const samples = (visits, name) => visits.flatMap((taken) => taken[name]);
  return Object.keys(ours[0]).map((name) => [
    `5,000 fields in ${shape}: ${name}`,
    compared({ ours: samples(ours, name), floor: samples(floor, name) }),
  ]);
}

/** Previews of 5,000 fields, each in three fresh pages. The floors have 500. */
export async function largePreview(pages) {
  return Object.fromEntries([
    ...(await rowsOf(pages, 'a grid', formOf)),
    ...(await rowsOf(pages, 'tables', tablesOf)),
  ]);
}
