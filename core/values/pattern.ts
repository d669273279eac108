export type PatternPart =
  | { readonly kind: 'run' | 'one' }
  | { readonly kind: 'literal'; readonly character: string }
  /** `members` is the text between the brackets, without the `^`. */
  | { readonly kind: 'set'; readonly members: string; readonly isNegated: boolean };

/** A MATCHES pattern, with `*`, `?` and sets. */
export function parseMatches(pattern: string, escape = '\\'): PatternPart[] {
  return parse(pattern, escape, '*', '?');
}

export function parseLike(pattern: string, escape = '\\'): PatternPart[] {
  return parse(pattern, escape, '%', '_');
}

function parse(pattern: string, escape: string, run: string, one: string): PatternPart[] {
  const characters = [...pattern];
  const parts: PatternPart[] = [];
  for (let at = 0; at < characters.length; at++) {
    const character = characters[at] ?? '';
    const close = character === '[' && run === '*' ? characters.indexOf(']', at + 2) : -1;
    if (character === escape && at + 1 < characters.length) {
      parts.push({ kind: 'literal', character: characters[++at] ?? '' });
    } else if (close > 0) {
      const isNegated = characters[at + 1] === '^' && close > at + 2;
      parts.push({
        kind: 'set',
        isNegated,
        members: characters.slice(at + (isNegated ? 2 : 1), close).join(''),
      });
      at = close;
    } else if (character === run || character === one)
      parts.push({ kind: character === run ? 'run' : 'one' });
    else parts.push({ kind: 'literal', character });
  }
  return parts;
}

function accepts(part: PatternPart, character: string): boolean {
  if (part.kind === 'literal') return part.character === character;
  if (part.kind !== 'set') return true;
  const ranges = [...part.members.matchAll(/(.)(?:-(.))?/gsu)];
  return ranges.some(([, low = '', high = low]) => low <= character && character <= high) !== part.isNegated;
}

/** Goes back only to the last run, so no pattern takes more than quadratic time, as a RegExp could. */
export function matches(text: string, parts: readonly PatternPart[]): boolean {
  const characters = [...text];
  // `at` walks the text and `next` the pattern; the other two say where they stood after the last run.
  let [at, next, runAt, runNext] = [0, 0, -1, 0];
  while (at < characters.length) {
    const part = parts[next];
    if (part?.kind === 'run') [runAt, runNext] = [at, ++next];
    else if (part && accepts(part, characters[at] ?? '')) [at, next] = [at + 1, next + 1];
    else if (runAt >= 0) [at, next] = [++runAt, runNext];
    else return false;
  }
  return parts.slice(next).every((part) => part.kind === 'run');
}
