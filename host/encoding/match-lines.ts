import { diffArrays } from 'diff';

/** Bounds the comparison, whose cost grows with the square of the number of changed lines. */
const maxEditLength = 2000;

/** For each line of `after`, the index of the line of `before` that it is or replaces, if any. */
export function matchLines(before: string[], after: string[]): (number | undefined)[] {
  const changes = diffArrays(before, after, { maxEditLength });
  if (!changes) return matchInOrder(before, after);
  const origins: (number | undefined)[] = [];
  let next = 0;
  let removed = 0;
  for (const change of changes) {
    for (let index = 0; index < change.count && !change.removed; index++) {
      if (!change.added) origins.push(next + index);
      else origins.push(index < removed ? next - removed + index : undefined);
    }
    removed = change.removed ? change.count : 0;
    if (!change.added) next += change.count;
  }
  return origins;
}

/** Pairs the first line of each text with the first, the second with the second, and so on. */
function matchInOrder(before: string[], after: string[]): (number | undefined)[] {
  const places = new Map<string, number[]>();
  for (const [index, text] of [...before.entries()].reverse()) {
    const known = places.get(text);
    if (known) known.push(index);
    else places.set(text, [index]);
  }
  return after.map((text) => places.get(text)?.pop());
}
