/**
 * Gives every line but the last a line end: its own where it has one, else its neighbour's.
 * `own` is empty for a new line.
 */
export function chooseLineEnds(texts: readonly string[], own: readonly string[], fallback: string): string[] {
  // Among other line ends, a lone CR is a stray in a string and no example to follow.
  const isExample = (end: string): boolean => end.endsWith('\n');
  let neighbour = own.find(isExample) ?? fallback;
  const ends = own.map((end) => {
    if (isExample(end)) neighbour = end;
    return end || neighbour;
  });
  ends[ends.length - 1] = '';
  for (let index = ends.length - 2; index >= 0; index--) {
    // A CR straight before another line end would be read back as part of it.
    const following = ends[index + 1] ?? '';
    if (ends[index] === '\r' && texts[index + 1] === '' && following !== '\r\r\n' && isExample(following)) {
      ends[index] = following;
    }
  }
  return ends;
}
