import { displayWidth } from '../../text/display-width';
import type { Draft } from '../draft';
import { type Element, type ElementId, tagOf } from '../outline/element';
import { refuse } from '../refusal';
import { tagRenaming } from '../source/definitions';
import { idOfTag } from './place';

/** Gives an item or a layout tag another id, everywhere, without moving anything. */
export function renameTag(draft: Draft, element: Element, tag: string): ElementId {
  const old = tagOf(element) ?? refuse('This has no tag.');
  const { text } = draft.syntax;
  const isRegion = element.role === 'region';
  const rows = element.part
    ? [element.part]
    : element.shapes.flatMap((shape) => (isRegion ? shape.rows.slice(0, 1) : shape.rows));
  const edits = rows.flatMap(({ start, end }) => {
    const from = isRegion ? old.start : start;
    const match = new RegExp(`^([[|]?)( *)${old.text}(?![\\w])([ \\t]*)`, 'i').exec(text.slice(from, end));
    if (!match) return [];
    const [written, delimiter = '', leading = ''] = match;
    const room = displayWidth(written) - delimiter.length;
    if (displayWidth(tag) > room)
      refuse(
        `${tag} does not fit in the ${room === 1 ? 'one cell' : `${room} cells`} of this tag. Widen the item first.`,
      );
    const blanks = room - displayWidth(tag);
    const before = Math.min(leading.length, blanks);
    return {
      start: from + delimiter.length,
      end: from + written.length,
      text: ' '.repeat(before) + tag + ' '.repeat(blanks - before),
    };
  });
  draft.apply([...edits, ...(element.item ? tagRenaming(element.item.definition, tag) : [])]);
  return idOfTag(isRegion ? `<${tag}` : tag);
}
