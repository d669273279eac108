import { distance } from 'fastest-levenshtein';

/** The candidate that `name` is most likely a misspelling of, if any is close. Case is ignored. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = (wanted.length > 4 ? 2 : 1) + 1;
  for (const candidate of candidates) {
    const found = distance(wanted, candidate.toLowerCase());
    if (found < bestDistance) [best, bestDistance] = [candidate, found];
  }
  return best;
}

/** A sentence to append to an error, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? '' : ` Did you mean ${nearest}?`;
}

/** Beyond this many, a file's unknown names are not slips of the finger, and comparing them all would be slow. */
const mostHints = 100;

/** `didYouMean` for the mistakes of one file. */
export class Hints {
  private left = mostHints;

  didYouMean(name: string, candidates: () => Iterable<string>): string {
    return this.left-- > 0 ? didYouMean(name, candidates()) : '';
  }
}
