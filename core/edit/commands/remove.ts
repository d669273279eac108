import { holdsOneContainer } from '../../form/syntax/block-grammar';
import type { Definition } from '../../form/syntax/syntax';
import type { Draft } from '../draft';
import { grouped } from '../../text/grouped';
import type { IntentOf } from '../intent';
import { captionBefore } from '../outline/caption';
import {
  ancestorsOf,
  type Element,
  type ElementId,
  isInStack,
  outermost,
  ownerOf,
  withDescendants,
} from '../outline/element';
import { formId } from '../outline/outline';
import { refuse } from '../refusal';
import { editAreasOf } from '../sketch/edit-area';
import { replaceCells } from '../sketch/hbox-elements';
import { editLists } from '../sketch/list-sketch';
import type { Sketch } from '../sketch/sketch';
import { childInsertion } from '../source/blocks';
import { removeDefinitions } from '../source/definitions';
import { removal } from '../source/lines';
import { containerLines, isEmptyGrid } from './insert-container';

export function remove(draft: Draft, { ids }: IntentOf<'remove'>): ElementId[] {
  const elements = outermost(ids.map((id) => draft.element(id)));
  if (elements.some(({ id }) => id === formId)) refuse('The form itself cannot be deleted.');
  const doomed = definitionsOf(elements);
  const [first] = elements;
  if (
    elements.length === 1 &&
    isEmptyGrid(first) &&
    first?.parent?.children.length === 1 &&
    holdsOneContainer(first.parent.kind ?? 'LAYOUT')
  ) {
    refuse('This empty grid is all that its parent holds, and a container cannot be empty.');
  }
  const records = elements.flatMap(({ record }) => record?.name ?? []);
  const listRecord = draft.form.main.lists.find(({ node }) =>
    records.includes(node.attributes.tabName ?? ''),
  );
  if (listRecord) refuse(`A ${listRecord.kind} needs its record. Delete the list to be rid of both.`);

  lift(draft, elements);
  removeBlocks(
    draft,
    elements.filter(({ block, role }) => block ?? role === 'stacked').map(({ id }) => id),
  );
  removeDefinitions(draft, (definition) => doomed.has(definitionKey(definition)));
  const doomedRecords =
    draft.syntax.instructions?.entries.filter(({ name }) => records.includes(name.key)) ?? [];
  draft.applyRemovals(doomedRecords.map((record) => removal(draft.syntax, record)));
  return first ? successorOf(draft, first, new Set(elements)) : [];
}

/** What to select next: the caption that is left without its field, else a neighbour, else the container. */
function successorOf({ outline }: Draft, first: Element, gone: ReadonlySet<Element>): ElementId[] {
  const caption = captionBefore(first);
  if (caption && outline.get(caption.id)) return [caption.id];
  const siblings = first.parent?.children ?? [];
  const index = siblings.slice(0, siblings.indexOf(first)).filter((other) => !gone.has(other)).length;
  const holder = ancestorsOf(first)
    .flatMap(({ id }) => outline.get(id) ?? [])
    .at(-1);
  return holder ? [(holder.children[index] ?? holder.children.at(-1) ?? holder).id] : [];
}

function definitionKey({ kind, tag, field }: Definition): string {
  return [kind, tag?.key, field?.table?.key, field?.column.key].join();
}

/** What identifies the entries of ATTRIBUTES for the elements and all inside them, also after other edits. */
function definitionsOf(elements: readonly Element[]): Set<string> {
  const inside = elements.flatMap((element) =>
    withDescendants(element).filter(({ scope, role }) => scope === element.scope && role !== 'stacked'),
  );
  return new Set(inside.flatMap(({ item }) => (item ? definitionKey(item.definition) : [])));
}

/** Takes elements out of their drawings. Their definitions stay. */
export function lift(draft: Draft, elements: readonly Element[]): void {
  const drawn = elements.filter(({ area }) => area);
  const isInList = ({ role }: Element): boolean => role === 'column' || role === 'aggregate';
  const loose = drawn.filter((element) => !isInList(element)).map(({ id }) => draft.element(id));
  editAreasOf(draft, loose, liftFigures);

  const listIdOf = ({ role, parent }: Element): ElementId =>
    (role === 'column' ? parent : parent?.parent)?.id ?? '';
  const byList = grouped(drawn.filter(isInList), listIdOf);
  editLists(draft, byList.keys(), (sketch, list) => {
    const own = byList.get(list.id) ?? [];
    for (const { role, parent } of own)
      if (role === 'aggregate') sketch.column(parent?.id ?? '').aggregate = undefined;
    const lifted = new Set(own.map(({ id }) => id));
    sketch.columns = sketch.columns.filter(({ id }) => !lifted.has(id));
  });
}

export function liftFigures(sketch: Sketch, elements: readonly Element[]): void {
  const lifted = new Set(elements);
  const wholes = elements.flatMap((element) => {
    const figures = sketch.of(element);
    const { part, parent } = element;
    const [hbox] = figures;
    if (!part || !hbox || parent?.children.every((sibling) => lifted.has(sibling))) return figures;
    // The other items of an hbox tag keep their cells, so what goes leaves a spacer.
    replaceCells(hbox, part.x, part.width, ' '.repeat(part.width));
    return [];
  });
  sketch.remove(wholes);
}

/** Removes containers, menu entries and stacked items. A box that is left empty goes too; a page gets an empty grid. */
export function removeBlocks(draft: Draft, ids: readonly ElementId[]): void {
  const doomed = new Set(ids.map((id) => draft.element(id)));
  const emptied = new Set<Element>();
  const childrenLeft = new Map<Element, number>();
  // The loop also comes to the parents that it adds.
  for (const { parent } of doomed) {
    if (!parent) continue;
    childrenLeft.set(parent, (childrenLeft.get(parent) ?? parent.children.length) - 1);
    if (childrenLeft.get(parent) !== 0) continue;
    const mayBeEmpty = parent.role === 'menu' || (isInStack(parent) && parent.kind !== 'FOLDER');
    if (parent.id === formId && !parent.block) refuse('A form needs its SCREEN.');
    if (!mayBeEmpty) (holdsOneContainer(parent.kind ?? 'LAYOUT') ? emptied : doomed).add(parent);
  }
  const { syntax } = draft;
  const fillers = [...emptied].flatMap(({ block }) =>
    block ? childInsertion(draft, block, 0, containerLines(draft, 'GRID')) : [],
  );
  const owners = outermost([...doomed]).flatMap((element) => ownerOf(element) ?? []);
  draft.applyRemovals([...fillers, ...owners.map((owner) => removal(syntax, owner))]);
}
