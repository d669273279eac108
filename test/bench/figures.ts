export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

const median = (values) => percentile(values, 0.5);

/** Takes turns between the two, so that a busy moment of the machine falls on both. */
export async function inTurns(turns, ours, floor) {
  const taken = { ours: [], floor: [] };
  for (let turn = 0; turn < turns; turn++) {
    taken.ours.push(await ours());
    taken.floor.push(await floor());
  }
  return { ours: taken.ours.flat(), floor: taken.floor.flat() };
}

/** One line of the table, from the samples of both sides. */
export function compared({ ours, floor }, summary = median) {
  const rounded = (value) => Math.round(value * 100) / 100;
  return {
    ours: rounded(summary(ours)),
    floor: rounded(summary(floor)),
    ratio: rounded(summary(ours) / summary(floor)),
  };
}
