const classes: Record<string, RegExp | undefined> = { A: /\p{L}/u, '#': /\d/, X: /./su };

/**
 * What a field with a PICTURE shows when `typed` is keyed in: characters that do not fit their place are
 * dropped, and the mask's other characters appear by themselves.
 */
export function applyPicture(typed: string, picture: string): string {
  const places = [...picture];
  let shown = '';
  let at = 0;
  for (const character of typed) {
    let next = at;
    while (next < places.length && !classes[places[next] ?? ''] && places[next] !== character) next++;
    const place = places[next];
    if (place === undefined || !(classes[place]?.test(character) ?? true)) continue;
    shown += places.slice(at, next).join('') + character;
    at = next + 1;
  }
  const rest = places.slice(at);
  return shown && rest.every((place) => !classes[place]) ? shown + rest.join('') : shown;
}
