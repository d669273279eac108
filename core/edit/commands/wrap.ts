import { type ItemKind, itemTypes } from '../../form/catalog/item-types';
import { bottomOf, rightOf } from '../../form/grid/shapes';
import { childKinds, holdsOneContainer } from '../../form/syntax/block-grammar';
import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import { nameInSentence } from '../outline/describe';
import { type Element, type ElementId, isInStack, isOnCells, outermost } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { boundsOf, type Figure, leftEdge, rightEdge, sharesRows } from '../sketch/figure';
import { makeRoom } from '../sketch/make-room';
import { insertRows } from '../sketch/open-rows';
import { unwrapping, wrapping } from '../source/blocks';
import { removeDefinitions } from '../source/definitions';
import { NamePool } from '../source/names';
import { addDefinitions } from '../source/sections';
import { newRegion } from './add';
import { convert } from './convert';
import { containerHeader } from './insert-container';

/** The containers that can be put around an element. */
export function wrappersOf(element: Element): ItemKind[] {
  const { role, kind, parent, area } = element;
  if (isOnCells(element))
    return area?.kind === 'GRID' &&
      parent === area &&
      (role !== 'region' || kind === 'TABLE' || kind === 'TREE')
      ? ['GROUP']
      : [];
  if (role !== 'container' || !parent?.block || kind === 'PAGE' || kind === 'STACK') return [];
  return isInStack(element) ? ['FOLDER'] : ['VBOX', 'HBOX', 'GROUP', 'FOLDER'];
}

export function wrap(draft: Draft, { ids, kind }: IntentOf<'wrap'>): ElementId[] {
  const elements = outermost(ids.map((id) => draft.element(id)));
  const unfit = elements.find((element) => !wrappersOf(element).includes(kind));
  if (unfit) refuse(`${nameInSentence(unfit)} cannot be wrapped in a ${itemTypes[kind].label}.`);
  const parent = elements[0]?.parent;
  if (!parent || elements.some((element) => element.parent !== parent))
    return refuse('Select neighbours in one container.');
  if (elements.every(isOnCells)) return frame(draft, elements, parent);

  const positions = elements.map((element) => parent.children.indexOf(element));
  const run = parent.children.slice(Math.min(...positions), Math.max(...positions) + 1);
  if (run.length > elements.length) refuse('Select containers that follow each other.');
  const names = new NamePool(draft.form);
  const needsBox = run.length > 1 && (kind === 'GROUP' || kind === 'FOLDER') && !isInStack(parent);
  const kinds: ItemKind[] = [
    kind,
    ...(kind === 'FOLDER' ? ['PAGE' as const] : []),
    ...(needsBox ? [parent.kind === 'HBOX' ? ('HBOX' as const) : ('VBOX' as const)] : []),
  ];
  draft.apply(
    wrapping(
      draft,
      run.flatMap(({ block }) => block ?? []),
      kinds.map((each) => containerHeader(draft, each, names)),
    ),
  );
  return run.slice(0, 1).map(({ id }) => id);
}

/** Draws a group tag around items of a grid. */
function frame(draft: Draft, elements: readonly Element[], grid: Element): ElementId[] {
  const { figure: region, definition } = newRegion(draft, 'GROUP', new NamePool(draft.form), []);
  const ids = editArea(draft, grid.id, (sketch) => {
    const members = sketch
      .withFollowers(elements.flatMap((element) => sketch.of(element)))
      .filter(({ parent }) => !parent);
    const bounds = boundsOf(members);
    const [left, right] = [Math.min(...members.map(leftEdge)), Math.max(...members.map(rightEdge))];
    const beside = sketch.without(members).filter((other) => !other.parent && sharesRows(other, bounds));
    // A neighbour that only shares a `|` with them is not among them.
    const shared = (other: Figure): number => Number(other.is === 'tag');
    const intruder = beside.find(
      (other) => rightEdge(other) - shared(other) >= left && leftEdge(other) + shared(other) <= right,
    );
    if (intruder) refuse(`${intruder.name} lies between these items. Select it too, or move it.`);
    const x = left + Number(beside.some((other) => rightEdge(other) === left));
    insertRows(sketch, bottomOf(bounds), 1);
    insertRows(sketch, bounds.y, 1);
    sketch.shift(members, x + 1 - left, 0);
    Object.assign(region, {
      x,
      y: bounds.y,
      width: Math.max(rightOf(bounds) - left + 2, `<${region.lines[0]} >`.length),
      height: bounds.height + 2,
    });
    for (const member of members) member.parent = region;
    sketch.add([region]);
    makeRoom(sketch, [region], 'wider');
    return [region];
  });
  addDefinitions(draft, [definition]);
  draft.hasPushed = true;
  return ids;
}

/** Where only one container fits, several need their box. */
export function canUnwrap({ role, kind, children, parent }: Element): boolean {
  if (role !== 'container' || kind === 'GROUP') return role !== 'menu' && kind === 'GROUP';
  if (kind === 'VBOX' || kind === 'HBOX')
    return children.length === 1 || !holdsOneContainer(parent?.kind ?? 'LAYOUT');
  return kind === 'FOLDER' && children.length === 1;
}

/** Removes a container and keeps its content in its place. */
export function unwrap(draft: Draft, { id }: IntentOf<'unwrap'>): ElementId[] {
  const element = draft.element(id);
  const { block, parent, children, area } = element;
  if (!canUnwrap(element))
    refuse(
      element.kind === 'FOLDER'
        ? 'Only a folder with one page can be unwrapped.'
        : `What ${nameInSentence(element)} holds needs it as its container.`,
    );
  if (area) return unframe(draft, element, area);
  if (!block || !parent?.kind) return [];
  const content = block.kind === 'FOLDER' ? (children[0]?.children ?? []) : children;
  if (
    content.some(
      ({ kind }) => !kind || !childKinds(parent.kind ?? 'LAYOUT', isInStack(parent)).includes(kind),
    )
  ) {
    refuse(`What ${nameInSentence(element)} holds cannot stand directly in ${nameInSentence(parent)}.`);
  }
  if (content.length > 1 && holdsOneContainer(parent.kind) && !isInStack(parent)) {
    if (block.kind === 'GROUP') return convert(draft, { do: 'convert', ids: [id], kind: 'VBOX' });
    refuse(`Wrap the ${content.length} containers of the page in a box first.`);
  }
  draft.applyRemovals(unwrapping(draft, block));
  // A folder leaves its one page behind.
  const page = block.kind === 'FOLDER' ? draft.element(id).block : undefined;
  if (page) draft.applyRemovals(unwrapping(draft, page));
  return [id];
}

function unframe(draft: Draft, group: Element, grid: Element): ElementId[] {
  const tag = group.item?.definition.tag?.key;
  const ids = editArea(draft, grid.id, (sketch) => {
    const [region] = sketch.of(group);
    const members = sketch.childrenOf(region);
    for (const member of members) member.parent = undefined;
    sketch.remove(sketch.of(group));
    return members;
  });
  removeDefinitions(draft, (definition) => definition.kind === 'GROUP' && definition.tag?.key === tag);
  return ids;
}
