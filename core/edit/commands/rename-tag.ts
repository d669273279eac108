import { counted } from '../../text/counted';
import { displayWidth } from '../../text/display-width';
import type { Range } from '../../text/range';
import type { Draft } from '../draft';
import { type Element, type ElementId, tagOf } from '../outline/element';
import { refuse } from '../refusal';
import { tagRenaming } from '../source/definitions';
import { idOfTag } from './place';

/** Where one row of a drawing has an element's id. `room` counts the blanks around the id too. */
interface Slot extends Range {
  readonly room: number;
  readonly indent: number;
}

function slotsOf(draft: Draft, element: Element): Slot[] {
  const old = tagOf(element) ?? refuse('This has no tag.');
  const { text } = draft.syntax;
  const isRegion = element.role === 'region';
  const rows = element.part
    ? [element.part]
    : element.shapes.flatMap((shape) => (isRegion ? shape.rows.slice(0, 1) : shape.rows));
  return rows.flatMap(({ start, end }) => {
    const from = isRegion ? old.start : start;
    const match = new RegExp(`^([[|]?)( *)${old.text}(?![\\w])([ \\t]*)`, 'i').exec(text.slice(from, end));
    if (!match) return [];
    const [written, delimiter = '', leading = ''] = match;
    const room = displayWidth(written) - delimiter.length;
    return { start: from + delimiter.length, end: from + written.length, room, indent: leading.length };
  });
}

/** How many cells wider an element must be for `tag` to fit in it. */
export function cellsLackingFor(draft: Draft, element: Element, tag: string): number {
  return Math.max(0, ...slotsOf(draft, element).map(({ room }) => displayWidth(tag) - room));
}

/** Gives an item or a layout tag another id, everywhere, without moving anything. */
export function renameTag(draft: Draft, element: Element, tag: string): ElementId {
  const edits = slotsOf(draft, element).map(({ start, end, room, indent }) => {
    const blanks = room - displayWidth(tag);
    if (blanks < 0) refuse(`${tag} does not fit in the ${counted(room, 'cell')} of this tag.`);
    const before = Math.min(indent, blanks);
    return { start, end, text: ' '.repeat(before) + tag + ' '.repeat(blanks - before) };
  });
  draft.apply([...edits, ...(element.item ? tagRenaming(element.item.definition, tag) : [])]);
  return idOfTag(element.role === 'region' ? `<${tag}` : tag);
}
