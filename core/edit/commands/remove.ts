import { holdsOneContainer } from '../../form/syntax/block-grammar';
import type { Draft } from '../draft';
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
import { editArea } from '../sketch/edit-area';
import { replaceCells } from '../sketch/hbox-elements';
import { editList } from '../sketch/list-sketch';
import type { Sketch } from '../sketch/sketch';
import { childInsertion } from '../source/blocks';
import { applyEach, removeDefinitions } from '../source/definitions';
import { removal } from '../source/lines';
import { containerLines, isEmptyGrid } from './insert-container';

export function remove(draft: Draft, { ids }: IntentOf<'remove'>): ElementId[] {
  const elements = outermost(ids.map((id) => draft.element(id)));
  if (elements.some(({ id }) => id === formId)) refuse('The form itself cannot be deleted.');
  const isDoomed = definitionsOf(elements);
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
  removeDefinitions(draft, ({ tag, field, kind }) =>
    isDoomed.has(definitionKey(kind, tag?.key, field?.column.key, field?.table?.key)),
  );
  const doomedRecords =
    draft.syntax.instructions?.entries.filter(({ name }) => records.includes(name.key)) ?? [];
  applyEach(
    draft,
    doomedRecords.map((record) => removal(draft.syntax, record)),
  );
  return first ? successorOf(draft, first, elements) : [];
}

/** What to select next: the caption that is left without its field, else a neighbour, else the container. */
function successorOf({ outline }: Draft, first: Element, gone: readonly Element[]): ElementId[] {
  const caption = captionBefore(first);
  if (caption && outline.get(caption.id)) return [caption.id];
  const siblings = first.parent?.children ?? [];
  const index = siblings.slice(0, siblings.indexOf(first)).filter((other) => !gone.includes(other)).length;
  const holder = ancestorsOf(first)
    .flatMap(({ id }) => outline.get(id) ?? [])
    .at(-1);
  return holder ? [(holder.children[index] ?? holder.children.at(-1) ?? holder).id] : [];
}

function definitionKey(kind: string, tag?: string, column?: string, table?: string): string {
  return [kind, tag, table, column].join();
}

/** What identifies the entries of ATTRIBUTES for the elements and all inside them, also after other edits. */
function definitionsOf(elements: readonly Element[]): Set<string> {
  const inside = elements.flatMap((element) =>
    withDescendants(element).filter(({ scope, role }) => scope === element.scope && role !== 'stacked'),
  );
  const definitions = inside.flatMap(({ item }) => item?.definition ?? []);
  return new Set(
    definitions.map(({ kind, tag, field }) =>
      definitionKey(kind, tag?.key, field?.column.key, field?.table?.key),
    ),
  );
}

/** Takes elements out of their drawings. Their definitions stay. */
export function lift(draft: Draft, elements: readonly Element[]): void {
  const drawn = elements.filter(({ area }) => area);
  const inLists = drawn.filter(({ role }) => role === 'column' || role === 'aggregate');
  const loose = drawn.filter((element) => !inLists.includes(element));
  for (const areaId of new Set(loose.map(({ area }) => area?.id ?? ''))) {
    const ids = loose.filter(({ area }) => area?.id === areaId).map(({ id }) => id);
    editArea(draft, areaId, (sketch) =>
      liftFigures(
        sketch,
        ids.map((id) => draft.element(id)),
      ),
    );
  }
  const listOf = ({ role, parent }: Element): ElementId =>
    (role === 'column' ? parent : parent?.parent)?.id ?? '';
  for (const listId of new Set(inLists.map(listOf))) {
    const own = inLists.filter((element) => listOf(element) === listId);
    editList(draft, listId, (list) => {
      for (const { role, id, parent } of own) {
        if (role === 'aggregate') list.column(parent?.id ?? '').aggregate = undefined;
        else list.columns.splice(list.columns.indexOf(list.column(id)), 1);
      }
    });
  }
}

export function liftFigures(sketch: Sketch, elements: readonly Element[]): void {
  for (const element of elements) {
    const figures = sketch.of(element);
    const { part, parent } = element;
    const [hbox] = figures;
    // The other items of an hbox tag keep their cells, so what goes leaves a spacer.
    if (part && hbox && !parent?.children.every((sibling) => elements.includes(sibling))) {
      replaceCells(hbox, part.x, part.width, ' '.repeat(part.width));
    } else sketch.remove(figures);
  }
}

/** Removes containers, menu entries and stacked items. A box that is left empty goes too; a page gets an empty grid. */
export function removeBlocks(draft: Draft, ids: readonly ElementId[]): void {
  const doomed = new Set(ids.map((id) => draft.element(id)));
  const emptied = new Set<Element>();
  for (const { parent } of doomed) {
    if (!parent?.children.every((child) => doomed.has(child))) continue;
    const mayBeEmpty = parent.role === 'menu' || (isInStack(parent) && parent.kind !== 'FOLDER');
    if (parent.id === formId && !parent.block) refuse('A form needs its SCREEN.');
    if (!mayBeEmpty) (holdsOneContainer(parent.kind ?? 'LAYOUT') ? emptied : doomed).add(parent);
  }
  const { syntax } = draft;
  const fillers = [...emptied].flatMap(({ block }) =>
    block ? childInsertion(draft, block, 0, containerLines(draft, 'GRID')) : [],
  );
  const owners = outermost([...doomed]).flatMap((element) => ownerOf(element) ?? []);
  applyEach(draft, [...fillers, ...owners.map((owner) => removal(syntax, owner))]);
}
