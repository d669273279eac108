import { compared, inTurns } from './figures';

/** The processor's time for one of several runs, in ms. Other programs on the machine change it little. */
async function processorTime(work, runs) {
  const before = process.cpuUsage();
  for (let run = 0; run < runs; run++) await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / runs;
}

/** The work that `workFor` gives for 5,000 fields, against that for 500. */
export async function workAtBothSizes(workFor) {
  const [large, small] = [workFor(5000), workFor(500)];
  // Ten small runs make as much garbage as one large run.
  return compared(
    await inTurns(
      5,
      () => processorTime(large, 1),
      () => processorTime(small, 10),
    ),
  );
}
