import { skipString } from '../../form/grid/scan-tag';
import { displayWidth, padToWidth } from '../../text/display-width';
import type { Figure } from './figure';

/** What stands between the colons of an hbox tag, each with its blanks. An ordinary tag has one element. */
export function elementsOf(tag: Figure): string[] {
  const body = padToWidth(tag.lines[0] ?? '', tag.width);
  const elements = [''];
  for (let offset = 0; offset < body.length;) {
    const end = Math.max(offset + 1, skipString(body, offset));
    if (body[offset] === ':') elements.push('');
    else elements[elements.length - 1] += body.slice(offset, end);
    offset = end;
  }
  return elements;
}

/** The tag takes the width of its new elements. */
export function setElements(tag: Figure, elements: readonly string[]): void {
  const body = elements.join(':');
  tag.width = displayWidth(body);
  tag.lines = [body.trimEnd()];
}

/** Replaces the `width` cells of an hbox tag that start at cell `x` of the area. */
export function replaceCells(tag: Figure, x: number, width: number, text: string): void {
  const characters = [...padToWidth(tag.lines[0] ?? '', tag.width)];
  const indexAt = (cells: number): number => {
    let index = 0;
    for (let covered = 0; covered < cells && index < characters.length; index++)
      covered += displayWidth(characters[index] ?? '');
    return index;
  };
  const start = indexAt(x - tag.x);
  characters.splice(start, indexAt(x - tag.x + width) - start, text);
  setElements(tag, [characters.join('')]);
}

/** The text of an id that is to take `width` cells. Its `-` stays while there is room for it. */
export function resizedItem(written: string, id: string, width: number): string {
  const dash = written.indexOf('-');
  return padToWidth(dash >= id.length && dash < width ? `${id.padEnd(dash)}-` : id, width);
}
