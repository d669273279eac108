import type { ItemKind } from '../../form/catalog/item-types';
import type { Item } from '../../form/compile/items';
import type { ResolvedRecord } from '../../form/compile/records';
import type { Scope } from '../../form/compile/scope';
import type { ListColumn } from '../../form/grid/list-layout';
import { type Cells, idOf, type Shape, type TagPart } from '../../form/grid/shapes';
import type { Block, Definition, Name } from '../../form/syntax/syntax';
import { type FormNode, widgetOf } from '../../form/tree/form-node';

/** Names an element of one text. An item keeps its id as long as it keeps its tag. */
export type ElementId = string;

/**
 * - `container` and `menu` are blocks; the form itself is a container.
 * - `region`, `item`, `hbox` and `text` are drawn in a grid; a `part` is inside an hbox tag.
 * - `column`, `aggregate` and `phantom` belong to a list; `stacked` is an item of a STACK.
 */
type Role =
  | 'container'
  | 'menu'
  | 'record'
  | 'region'
  | 'item'
  | 'hbox'
  | 'part'
  | 'text'
  | 'column'
  | 'aggregate'
  | 'phantom'
  | 'stacked';

/** One thing that the user can select: its syntax joined to its node in the form tree. */
export interface Element {
  readonly id: ElementId;
  readonly role: Role;
  /** Absent for static text, an hbox tag, a record, and a tag without a definition. */
  readonly kind?: ItemKind;
  readonly parent?: Element;
  readonly children: Element[];
  /** The file that it is written in. */
  readonly scope: Scope;
  /** The container whose drawing holds it. */
  readonly area?: Element;
  /** Where it is drawn: several shapes for the copies of a screen array or the cells of a column. */
  readonly shapes: Shape[];
  readonly part?: TagPart;
  readonly column?: ListColumn;
  readonly block?: Block;
  readonly item?: Item;
  readonly record?: ResolvedRecord;
  readonly node?: FormNode;
}

/** What its attributes are written on. */
export function ownerOf(element: Element): Block | Definition | undefined {
  return element.block ?? element.item?.definition;
}

export function tagOf({ part, shapes: [shape] }: Element): Name | undefined {
  if (part) return part.id;
  return shape?.is === 'region' ? shape.id : shape && idOf(shape);
}

/** An attribute in the form tree, whether it is stored on the field or on its widget. */
export function valueOf({ node }: Element, name: string): string | undefined {
  return node && (widgetOf(node).attributes[name] ?? node.attributes[name]);
}

/** The cells of its first shape. */
export function cellsOf({ shapes: [shape], part }: Element): Cells | undefined {
  return shape && { x: (part ?? shape).x, y: shape.y, width: (part ?? shape).width, height: shape.height };
}

export function staticTextOf({ role, shapes: [shape], part }: Element): string | undefined {
  if (part) return part.text;
  if (role !== 'text' || !shape || shape.is === 'region') return undefined;
  return shape.is === 'tag' ? shape.parts[0]?.text : shape.text;
}

/** Outermost first, without the element itself. */
export function ancestorsOf(element: Element): Element[] {
  return element.parent ? [...ancestorsOf(element.parent), element.parent] : [];
}

export function withDescendants(element: Element, found: Element[] = []): Element[] {
  found.push(element);
  for (const child of element.children) withDescendants(child, found);
  return found;
}

/** Leaves out those that are inside another of the elements. */
export function outermost(elements: readonly Element[]): Element[] {
  const all = new Set(elements);
  return [...all].filter((element) => !ancestorsOf(element).some((ancestor) => all.has(ancestor)));
}

export function isInStack(element: Element): boolean {
  return element.kind === 'STACK' || (element.parent !== undefined && isInStack(element.parent));
}

/** Whether items are placed on its cells. */
export function isGrid({ role, kind }: Element): boolean {
  return role === 'container' && (kind === 'GRID' || kind === 'SCROLLGRID' || kind === 'SCREEN');
}

/** Whether it sits on the cells of a grid, where it can be moved freely. */
export function isOnCells({ role }: Element): boolean {
  return role === 'item' || role === 'text' || role === 'hbox' || role === 'region';
}
