import { childKinds } from '../../form/syntax/block-grammar';
import type { Block, Definition } from '../../form/syntax/syntax';
import type { Draft } from '../draft';
import type { Target } from '../intent';
import { nameInSentence } from '../outline/describe';
import { type Element, type ElementId, ownerOf } from '../outline/element';
import { refuse } from '../refusal';
import { childInsertion, childLines, extentWithComment } from '../source/blocks';
import { removal } from '../source/lines';
import { addStacked } from './add-item';
import { insertContainer } from './insert-container';
import { placeFor } from './place';
import { removeBlocks } from './remove';

/** Moves containers, menu entries or stacked items, as the lines that they are written on. */
export function moveBlocks(draft: Draft, elements: readonly Element[], target: Target): ElementId[] {
  const { syntax } = draft;
  const loads = elements
    .map((element) => ({ element, owner: movableOwner(draft, element) }))
    .sort((a, b) => a.owner.start - b.owner.start)
    .map((load, index) => ({
      ...load,
      lines: childLines(syntax, load.owner),
      marker: `formwright_moved${index}`,
    }));
  if (new Set(elements.map(({ role, kind }) => (kind === 'PAGE' ? kind : role))).size > 1)
    refuse('Move pages, containers, entries and items separately.');

  // Stand-ins of the same kind keep the old places, so that the target means what it meant.
  draft.apply(
    loads.map(({ owner, marker }) => ({
      ...extentWithComment(syntax.text, owner),
      text: owner.is === 'definition' ? `BUTTON ${marker};` : standIn(owner.kind, marker),
    })),
  );
  let last: Element | undefined;
  for (const { element, lines } of loads)
    last = draft.element(insert(draft, element, last ? targetBeside(last) : target, lines));
  for (const { marker } of loads) last = removeStandIn(draft, marker, last);
  const siblings = last?.parent?.children ?? [];
  const end = last ? siblings.indexOf(last) + 1 : 0;
  return siblings.slice(Math.max(0, end - loads.length), end).map(({ id }) => id);
}

function movableOwner({ syntax, form }: Draft, element: Element): Block | Definition {
  const owner = ownerOf(element);
  if (!element.parent || !owner || element.kind === 'SCREEN' || element.kind === 'STACK')
    return refuse('This has a fixed place in the form.');
  if (!form.main.unit.preprocessed.map.editableRange(extentWithComment(syntax.text, owner)))
    refuse(`${nameInSentence(element)} holds a macro or a preprocessor directive. Move it in the source.`);
  return owner;
}

/** The place right after an element, for the next of several. */
export function targetBeside(element: Element): Target {
  const { id, role, parent = element } = element;
  if (role === 'container') return { into: id, side: parent.kind === 'HBOX' ? 'right' : 'bottom' };
  return { into: parent.id, index: parent.children.indexOf(element) + 1 };
}

/** Gives `moved` as it is afterwards, when it may have another id. */
function removeStandIn(draft: Draft, marker: string, moved: Element | undefined): Element | undefined {
  const startOf = (element: Element | undefined): number => (element && ownerOf(element)?.start) ?? -1;
  const left = draft.outline.find((other) => ownerOf(other)?.name?.key === marker);
  const before = draft.syntax.text.length;
  if (left?.role === 'menu' && left.block) draft.apply([removal(draft.syntax, left.block)]);
  else if (left) removeBlocks(draft, [left.id]);
  const start = startOf(moved) + (startOf(left) < startOf(moved) ? draft.syntax.text.length - before : 0);
  return draft.outline.find((other) => startOf(other) === start) ?? draft.outline.get(moved?.id ?? '');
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
