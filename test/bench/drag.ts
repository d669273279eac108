import { Canvas } from '../browser/canvas';
import { compared, inTurns, percentile } from './figures';
import { formOf } from './inputs';
import { formIsShown } from './probes';

/** The times from frame to frame while `work` goes on. */
async function framesDuring(page, work) {
  const frames = await page.evaluateHandle(() => {
    const frames = { times: [], isOver: false };
    const note = () => frames.isOver || (frames.times.push(performance.now()), requestAnimationFrame(note));
    requestAnimationFrame(note);
    return frames;
  });
  await work();
  const times = await frames.evaluate((frames) => ((frames.isOver = true), frames.times));
  return times.slice(1).map((time, index) => time - times[index]);
}

export async function drag(pages, text = formOf(500)) {
  const page = await pages.open(await pages.product({ 'form.per': text }));
  await formIsShown(page);
  const canvas = new Canvas({ page });
  const view = await canvas.element.boundingBox();
  const field = (await canvas.boxes()).find(({ look, id }) => look === 'widget' && id.startsWith('tag:'));
  const start = await canvas.at(field.id);

  // Each move reaches another cell, most of them taken, so each needs a new verdict.
  const wander = async () => {
    for (let step = 0; step < 90; step++) {
      const [across, down] = [0.5 + 0.35 * Math.sin(step / 9), 0.4 + 0.25 * Math.sin(step / 14)];
      await page.mouse.move(view.x + across * view.width, view.y + down * view.height);
    }
  };
  const dragging = async () => {
    await canvas.carry(start, { x: start.x + 30, y: start.y + 30 });
    const frames = await framesDuring(page, wander);
    await page.keyboard.press('Escape');
    await page.mouse.up();
    return frames;
  };
  const idle = () => framesDuring(page, () => page.waitForTimeout(1500));
  return compared(await inTurns(3, dragging, idle), (values) => percentile(values, 0.95));
}
