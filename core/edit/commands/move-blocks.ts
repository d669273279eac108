import { childKinds } from '../../form/syntax/block-grammar';
import type { Draft } from '../draft';
import type { Target } from '../intent';
import { nameInSentence } from '../outline/describe';
import { type Element, type ElementId, ownerOf } from '../outline/element';
import { formId } from '../outline/outline';
import { refuse } from '../refusal';
import { childInsertion, childLines, extentWithComment } from '../source/blocks';
import { removal } from '../source/lines';
import { addStacked } from './add-item';
import { insertContainer } from './insert-container';
import { placeFor } from './place';
import { removeBlocks } from './remove';

/** Moves a container, a menu entry or a stacked item, as the lines that it is written on. */
export function moveBlocks(draft: Draft, elements: readonly Element[], target: Target): ElementId[] {
  const [element, another] = elements;
  const owner = element && ownerOf(element);
  if (
    !element?.parent ||
    !owner ||
    element.id === formId ||
    element.kind === 'SCREEN' ||
    element.kind === 'STACK'
  ) {
    return refuse('This has a fixed place in the form.');
  }
  if (another) refuse('Containers and entries are moved one at a time.');
  const { syntax, form } = draft;
  const extent = extentWithComment(syntax.text, owner);
  if (!form.main.unit.preprocessed.map.editableRange(extent)) {
    refuse(`${nameInSentence(element)} holds a macro or a preprocessor directive. Move it in the source.`);
  }
  const lines = childLines(syntax, owner);

  // A stand-in of the same kind keeps the old place, so that the target means what it meant.
  const marker = 'formwright_moved';
  const header = owner.is === 'definition' ? `BUTTON ${marker};` : standIn(owner.kind, marker);
  draft.apply([{ ...extent, text: header }]);
  const id = insert(draft, element, target, lines);
  const left = draft.outline.find((other) =>
    [ownerOf(other)?.name?.key, other.block?.file?.text.slice(1, -1)].includes(marker),
  );
  const movedOwner = ownerOf(draft.element(id));
  const before = draft.syntax.text.length;
  const isBefore = (left && movedOwner && (ownerOf(left)?.start ?? 0) < movedOwner.start) ?? false;
  if (left?.role === 'menu' && left.block) draft.apply([removal(draft.syntax, left.block)]);
  else if (left) removeBlocks(draft, [left.id]);
  const start = (movedOwner?.start ?? 0) + (isBefore ? draft.syntax.text.length - before : 0);
  return [draft.outline.find((other) => ownerOf(other)?.start === start)?.id ?? id];
}

function standIn(kind: string, marker: string): string {
  if (kind === 'PAGE') return `PAGE ${marker} END`;
  const entries: Readonly<Record<string, string>> = {
    ITEM: 'ITEM',
    SEPARATOR: 'ITEM',
    AUTOITEMS: 'ITEM',
    ACTION: 'ACTION',
  };
  const isMenuLine = ['MENU_GROUP', 'COMMAND', 'MENU_SEPARATOR', 'AUTOCOMMANDS'].includes(kind);
  const entry = isMenuLine ? 'COMMAND' : entries[kind];
  return entry ? `${entry} ${marker}` : `GROUP ${marker} END`;
}

function insert(
  draft: Draft,
  { role, kind = 'GRID' }: Element,
  target: Target,
  lines: readonly string[],
): ElementId {
  if (role === 'container') return insertContainer(draft, target, kind, lines);
  if (role === 'stacked') {
    const place = placeFor(draft, target);
    return place.in === 'stack'
      ? addStacked(draft, place, lines)
      : refuse('A stacked item stays in its STACK.');
  }
  const { block, id, children } = draft.element(target.into);
  if (
    !block ||
    !childKinds(block.kind, false).includes(kind) ||
    (block.kind === 'TOPMENU' && kind !== 'MENU_GROUP')
  ) {
    return refuse('This entry does not belong there.');
  }
  const index = Math.min(target.index ?? Infinity, children.length);
  draft.apply([childInsertion(draft, block, index, lines)]);
  return `${id}/${index}`;
}
