import { isList, type ItemKind, itemTypes } from '../../form/catalog/item-types';
import { childKinds, holdsOneContainer } from '../../form/syntax/block-grammar';
import { quoteString } from '../../form/syntax/lexer';
import type { Draft } from '../draft';
import type { Side, Target } from '../intent';
import { nameInSentence } from '../outline/describe';
import { type Element, type ElementId, isGrid, isInStack } from '../outline/element';
import { formId } from '../outline/outline';
import { refuse } from '../refusal';
import { attributeText } from '../source/attribute-edits';
import { blockLines, childInsertion, extentOf, wrapping } from '../source/blocks';
import { removal } from '../source/lines';
import { NamePool } from '../source/names';
import { sectionInsertion } from '../source/sections';

/** The header of a new container: a GROUP and a PAGE get a name and a caption. */
export function containerHeader({ style }: Draft, kind: ItemKind, names: NamePool): string {
  if (kind !== 'GROUP' && kind !== 'PAGE') return style.kind(kind);
  const name = names.name(kind.toLowerCase());
  const caption = `${itemTypes[kind].label} ${name.slice(kind.length)}`;
  return `${style.kind(kind)} ${name} (${attributeText(style, 'TEXT', quoteString(caption))})`;
}

/** A new container with the least content that is valid. `rows` is the drawing of one that has a drawing. */
export function containerLines(
  draft: Draft,
  kind: ItemKind,
  rows: readonly string[] = [''],
  names = new NamePool(draft.form),
  isStacked = false,
): string[] {
  const { style } = draft;
  const header = containerHeader(draft, kind, names);
  if (itemTypes[kind].role === 'area' && !isStacked) {
    const drawing = ['{', ...rows, '}'].map((line) => line && (style.braceIndent ?? '') + line);
    return [header, ...drawing, style.word('END')];
  }
  const content = kind === 'FOLDER' ? 'PAGE' : !isStacked ? 'GRID' : kind === 'PAGE' ? 'GROUP' : undefined;
  return blockLines(style, header, content ? containerLines(draft, content, rows, names, isStacked) : []);
}

export function isEmptyGrid(element: Element | undefined): boolean {
  const { block } = element ?? {};
  return (
    block?.kind === 'GRID' && block.area?.shapes.length === 0 && block.attributes.length === 0 && !block.name
  );
}

/** An empty grid that is all its parent holds only keeps the place for another container. */
function isPlaceholder({ children }: Element, kind: ItemKind): boolean {
  return children.length === 1 && isEmptyGrid(children[0]) && kind !== 'GRID';
}

/** Puts the lines of a container at a target, with the VBOX, HBOX, FOLDER or PAGE that it needs there. */
export function insertContainer(
  draft: Draft,
  target: Target,
  kind: ItemKind,
  lines: readonly string[],
): ElementId {
  const element = draft.element(target.into);
  const { style, syntax } = draft;
  const { block, parent, area } = element;
  if (element.id === formId && !block) {
    if (syntax.roots.length > 0)
      refuse('A SCREEN form has no containers. Its items go straight on the screen.');
    const layout = blockLines(
      style,
      style.word('LAYOUT'),
      kind === 'PAGE' ? blockLines(style, style.kind('FOLDER'), lines) : lines,
    );
    draft.apply([sectionInsertion(syntax, 'LAYOUT', layout)]);
    return kind === 'PAGE' ? `${formId}/0/0` : `${formId}/0`;
  }
  if (element.role === 'menu' || element.role === 'record' || element.kind === 'SCREEN')
    refuse(`${nameInSentence(element)} cannot hold a container.`);
  if (area) return insertContainer(draft, { into: area.id, side: target.side }, kind, lines);
  const stack = element.children.find((child) => child.kind === 'STACK');
  if (stack) return insertContainer(draft, { into: stack.id }, kind, lines);

  const isLeaf =
    !block ||
    isGrid(element) ||
    isList(block.kind) ||
    block.kind === 'FORM' ||
    (isInStack(element) && block.kind === 'GROUP');
  if (
    parent &&
    element.kind !== 'STACK' &&
    (target.side ?? (isLeaf || (kind === 'PAGE' && element.kind === 'PAGE')))
  ) {
    if (!target.side && isPlaceholder(parent, kind)) return insertChild(draft, parent, 0, kind, lines);
    return insertBeside(draft, element, parent, target.side ?? 'bottom', kind, lines);
  }
  const index =
    target.index ?? (target.side === 'top' || target.side === 'left' ? 0 : element.children.length);
  return insertChild(draft, element, index, kind, lines, target.side);
}

/** The place right after an element, for the next of several. */
export function targetBeside(element: Element): Target {
  const { id, role, parent = element } = element;
  if (role === 'container') return { into: id, side: parent.kind === 'HBOX' ? 'right' : 'bottom' };
  return { into: parent.id, index: parent.children.indexOf(element) + 1 };
}

/** The text of a container, a menu entry or a stacked item that is on its way to another place. */
export interface Load {
  readonly kind: ItemKind;
  readonly lines: readonly string[];
}

/** Puts containers at a target, one after the other. */
export function insertContainers(draft: Draft, target: Target, loads: readonly Load[]): ElementId[] {
  const ids: ElementId[] = [];
  for (const [index, { kind, lines }] of loads.entries()) {
    const previous = index > 0 ? draft.element(ids.at(-1) ?? '') : undefined;
    const { parent } = previous ?? {};
    const rest = loads.slice(index);
    // Once the first have brought about a box that takes the others as they are, those go in as one step.
    if (previous && parent?.block && takesAll(parent, rest)) {
      const at = parent.children.indexOf(previous) + 1;
      draft.apply([
        childInsertion(
          draft,
          parent.block,
          at,
          rest.flatMap((load) => load.lines),
        ),
      ]);
      return draft
        .element(parent.id)
        .children.slice(Math.max(0, at - index), at + rest.length)
        .map(({ id }) => id);
    }
    ids.push(insertContainer(draft, previous ? targetBeside(previous) : target, kind, lines));
  }
  return ids;
}

function takesAll(parent: Element, loads: readonly Load[]): boolean {
  const holder = parent.kind ?? 'LAYOUT';
  const kinds = childKinds(holder, isInStack(parent));
  return (isInStack(parent) || !holdsOneContainer(holder)) && loads.every(({ kind }) => kinds.includes(kind));
}

function insertBeside(
  draft: Draft,
  element: Element,
  parent: Element,
  side: Side,
  kind: ItemKind,
  lines: readonly string[],
): ElementId {
  if (!element.block || (element.kind === 'PAGE' && kind !== 'PAGE'))
    return insertContainer(draft, { into: parent.id, side }, kind, lines);
  const isAfter = side === 'bottom' || side === 'right';
  const box = side === 'top' || side === 'bottom' ? 'VBOX' : 'HBOX';
  const index = parent.children.indexOf(element);
  if (parent.kind === box || parent.kind === 'FOLDER' || isInStack(parent)) {
    return insertChild(draft, parent, index + Number(isAfter), kind, lines, side);
  }
  if (element.kind !== box) draft.apply(wrapping(draft, [element.block], [draft.style.kind(box)]));
  const wrapper = draft.element(element.id);
  return insertChild(draft, wrapper, isAfter ? wrapper.children.length : 0, kind, lines, side);
}

function insertChild(
  draft: Draft,
  parent: Element,
  index: number,
  kind: ItemKind,
  lines: readonly string[],
  side?: Side,
): ElementId {
  const { style, syntax } = draft;
  const { block, children } = parent;
  if (!block) return refuse(`${nameInSentence(parent)} cannot hold a container.`);
  if ((block.kind === 'FOLDER') !== (kind === 'PAGE')) {
    const wrapper = kind === 'PAGE' ? 'FOLDER' : 'PAGE';
    const header = containerHeader(draft, wrapper, new NamePool(draft.form));
    return `${insertChild(draft, parent, index, wrapper, blockLines(style, header, lines), side)}/0`;
  }
  if (!childKinds(block.kind, isInStack(parent)).includes(kind)) {
    refuse(
      isInStack(parent)
        ? 'A STACK holds only groups, folders and lists.'
        : `${block.kind} cannot hold ${kind}.`,
    );
  }
  const [only] = children;
  if (!side && only?.block && isPlaceholder(parent, kind)) {
    draft.apply([childInsertion(draft, block, 0, lines), removal(syntax, extentOf(only.block))]);
    return only.id;
  }
  if (holdsOneContainer(block.kind) && only && children.length === 1 && !isInStack(parent)) {
    const isAcross = side ? side === 'left' || side === 'right' : only.kind === 'HBOX';
    return insertBeside(
      draft,
      only,
      parent,
      isAcross ? (index === 0 ? 'left' : 'right') : index === 0 ? 'top' : 'bottom',
      kind,
      lines,
    );
  }
  const at = Math.min(index, children.length);
  draft.apply([childInsertion(draft, block, at, lines)]);
  return `${parent.id}/${at}`;
}
