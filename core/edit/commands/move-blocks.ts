import type { Block, Definition } from '../../form/syntax/syntax';
import type { Draft } from '../draft';
import type { Target } from '../intent';
import { nameInSentence } from '../outline/describe';
import { type Element, type ElementId, ownerOf } from '../outline/element';
import { refuse } from '../refusal';
import { childInsertion, childLines, extentWithComment } from '../source/blocks';
import { holdsEntry } from './add-menu-part';
import { insertContainers, type Load } from './insert-container';
import { placeFor } from './place';
import { removeBlocks } from './remove';

const standInPrefix = 'formwright_moved';

/** Moves containers, menu entries or stacked items, as the lines that they are written on. */
export function moveBlocks(draft: Draft, elements: readonly Element[], target: Target): ElementId[] {
  const { syntax } = draft;
  const loads = elements
    .map((element) => ({ element, owner: movableOwner(draft, element) }))
    .sort((a, b) => a.owner.start - b.owner.start)
    .map(({ element, owner }) => ({
      owner,
      kind: element.kind ?? owner.kind,
      lines: childLines(syntax, owner),
    }));
  if (new Set(elements.map(({ role, kind }) => (kind === 'PAGE' ? kind : role))).size > 1)
    refuse('Move pages, containers, entries and items separately.');

  // Stand-ins of the same kind keep the old places, so that the target means what it meant.
  draft.apply(
    loads.map(({ owner }, index) => ({
      ...extentWithComment(syntax.text, owner),
      text: standIn(owner, `${standInPrefix}${index}`),
    })),
  );
  const last = removeStandIns(draft, insert(draft, elements[0]?.role, target, loads));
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

/** Gives the element of `movedId` as it is afterwards, when it may have another id. */
function removeStandIns(draft: Draft, movedId: ElementId): Element | undefined {
  const startOf = (element: Element): number => ownerOf(element)?.start ?? -1;
  const removeWhere = (test: (start: number) => boolean): void => {
    const standIns = [...draft.outline.elements.values()].filter(
      (element) => ownerOf(element)?.name?.key.startsWith(standInPrefix) && test(startOf(element)),
    );
    removeBlocks(
      draft,
      standIns.map(({ id }) => id),
    );
  };
  // Only those before it change its offset, and by as much as they change the length of the text.
  const oldStart = startOf(draft.element(movedId));
  removeWhere((start) => start > oldStart);
  const oldLength = draft.syntax.text.length;
  removeWhere(() => true);
  const start = oldStart + draft.syntax.text.length - oldLength;
  return draft.outline.find((other) => startOf(other) === start) ?? draft.outline.get(movedId);
}

/** Something that can stand where `owner` does, and that has a name to be found by. */
function standIn({ is, kind }: Block | Definition, name: string): string {
  if (is === 'definition') return `BUTTON ${name};`;
  if (kind === 'PAGE') return `PAGE ${name} END`;
  if (kind === 'ACTION') return `ACTION ${name}`;
  if (['ITEM', 'SEPARATOR', 'AUTOITEMS'].includes(kind)) return `ITEM ${name}`;
  if (['MENU_GROUP', 'COMMAND', 'MENU_SEPARATOR', 'AUTOCOMMANDS'].includes(kind)) return `COMMAND ${name}`;
  return `GROUP ${name} END`;
}

/** Gives the id of the last. */
function insert(
  draft: Draft,
  role: Element['role'] | undefined,
  target: Target,
  loads: readonly Load[],
): ElementId {
  if (role === 'container') return insertContainers(draft, target, loads).at(-1) ?? target.into;
  const { element, index } =
    role === 'stacked' ? stackPlaceOf(draft, target) : menuPlaceOf(draft, target, loads);
  const at = Math.min(index ?? Infinity, element.children.length);
  if (element.block)
    draft.apply([
      childInsertion(
        draft,
        element.block,
        at,
        loads.flatMap(({ lines }) => lines),
      ),
    ]);
  return `${element.id}/${at + loads.length - 1}`;
}

interface ChildPlace {
  readonly element: Element;
  readonly index?: number;
}

function stackPlaceOf(draft: Draft, target: Target): ChildPlace {
  const place = placeFor(draft, target);
  return place.in === 'stack' ? place : refuse('A stacked item stays in its STACK.');
}

function menuPlaceOf(draft: Draft, { into, index }: Target, loads: readonly Load[]): ChildPlace {
  const element = draft.element(into);
  if (!loads.every(({ kind }) => holdsEntry(element.block?.kind, kind)))
    refuse('This entry does not belong there.');
  return { element, index };
}
