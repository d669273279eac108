import { once } from 'node:events';
import { readFileSync, watch } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loopbackHost } from '../../renderer/host/loopback-host';
import { startShell } from './command-line';
import { scratch } from './scratch';

/** Long enough for writing to take a while, and of two lengths, so that a leftover end would show. */
const [oldText, newText] = ['old line '.repeat(60_000), 'new line '.repeat(50_000)];

/** Microseconds from the save's first step on disk to the kill. Small ones are likelier, as a save is short. */
const delays = fc
  .sample(fc.noBias(fc.integer({ min: 0, max: 140 })), { seed: 8, numRuns: 100 })
  .map((root) => root ** 2);

async function killWhileSaving(microseconds) {
  const folder = scratch({ 'a.per': oldText });
  const path = `${folder}/a.per`;
  const shell = await startShell(folder, [path], { FORMWRIGHT_HOME: `${folder}/.home` });
  const watcher = watch(folder);
  const original = { path, bytes: Buffer.from(oldText), encoding: 'utf-8' };
  const saving = loopbackHost(shell.url).saveFile({ path, text: newText, encoding: 'utf-8', original });
  await Promise.race([once(watcher, 'change'), saving]);
  // Timers are too coarse for this.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, microseconds / 1000);
  await Promise.allSettled([shell.kill(), saving]);
  watcher.close();
  const text = readFileSync(path, 'utf8');
  return text === oldText
    ? 'old'
    : text === newText
      ? 'new'
      : `${text.length} characters after ${microseconds} µs`;
}

test('a host that is killed while it saves leaves the old file or the new one, 100 times', async () => {
  const found = [];
  for (let at = 0; at < delays.length; at += 2)
    found.push(...(await Promise.all(delays.slice(at, at + 2).map(killWhileSaving))));
  expect(found).toHaveLength(100);
  expect(found.filter((outcome) => outcome !== 'old' && outcome !== 'new')).toEqual([]);
}, 300_000);
