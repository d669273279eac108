import { counted } from '../../text/counted';
import { displayWidth } from '../../text/display-width';
import type { Range } from '../../text/range';
import type { TextEdit } from '../../text/text-edit';
import type { Draft } from '../draft';
import { type Element, type ElementId, tagOf } from '../outline/element';
import { refuse } from '../refusal';
import { tagRenaming } from '../source/definitions';
import { idOfTag } from '../tag-id';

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
    const row = text.slice(from, end);
    const [before = '', delimiter = '', indent = ''] = /^([[|]?)( *)/.exec(row) ?? [];
    const idEnd = before.length + old.text.length;
    const blanks = /^(?!\w)[ \t]*/.exec(row.slice(idEnd))?.[0];
    if (blanks === undefined || row.slice(before.length, idEnd).toLowerCase() !== old.key) return [];
    const slot = { start: from + delimiter.length, end: from + idEnd + blanks.length };
    return { ...slot, room: displayWidth(text.slice(slot.start, slot.end)), indent: indent.length };
  });
}

/** How many cells wider an element must be for `tag` to fit in it. */
export function cellsLackingFor(draft: Draft, element: Element, tag: string): number {
  return Math.max(0, ...slotsOf(draft, element).map(({ room }) => displayWidth(tag) - room));
}

/** Gives items or layout tags other ids, everywhere, without moving anything. Gives their elements' new ids. */
export function renameTags(draft: Draft, tags: ReadonlyMap<Element, string>): Map<ElementId, ElementId> {
  draft.apply([...tags].flatMap(([element, tag]) => renaming(draft, element, tag)));
  return new Map([...tags].map(([{ id, role }, tag]) => [id, idOfTag(role === 'region' ? `<${tag}` : tag)]));
}

export function renameTag(draft: Draft, element: Element, tag: string): ElementId {
  return renameTags(draft, new Map([[element, tag]])).get(element.id) ?? element.id;
}

function renaming(draft: Draft, element: Element, tag: string): TextEdit[] {
  const edits = slotsOf(draft, element).map(({ start, end, room, indent }) => {
    const blanks = room - displayWidth(tag);
    if (blanks < 0) refuse(`${tag} does not fit in the ${counted(room, 'cell')} of this tag.`);
    const before = Math.min(indent, blanks);
    return { start, end, text: ' '.repeat(before) + tag + ' '.repeat(blanks - before) };
  });
  return [...edits, ...(element.item ? tagRenaming(element.item.definition, tag) : [])];
}
