import type { Range } from '../../text/range';
import { itemTypes } from '../catalog/item-types';
import type { RegionShape, TagPart } from '../grid/shapes';
import type { Block, Definition } from '../syntax/syntax';
import type { FormNode } from '../tree/form-node';
import type { ItemIndex } from './item-index';
import type { Item } from './items';
import type { OpenNode } from './nodes';
import type { Unit } from './unit';

/** A TABLE or TREE whose columns wait for their SCREEN RECORD. */
export interface List {
  readonly kind: 'TABLE' | 'TREE';
  readonly node: OpenNode;
  /** From left to right. */
  readonly columns: readonly Item[];
  readonly header: Range;
  readonly owner?: Block | Definition;
  /** Something in its drawing is wrong, so that its columns may not be all. */
  readonly isDamaged: boolean;
}

/** What the builders share while one form file becomes nodes. */
export interface Scope {
  readonly unit: Unit;
  readonly index: ItemIndex;
  readonly lists: List[];
  readonly nodes: Map<Block | RegionShape, FormNode>;
  /** Fields and buttons in the order that they are laid out, across subforms. */
  readonly placed: Item[];
}

/** Claims an item for a container. False, after an error, when another container has it. */
export function placeItem(item: Item, drawn: readonly Range[], parent: OpenNode, scope: Scope): boolean {
  if (item.isPlaced) {
    const message = 'This tag is also drawn in another container. Give it an id of its own.';
    scope.unit.problems.error(-6845, drawn[0] ?? item.definition, message);
    return false;
  }
  item.isPlaced = true;
  item.parent = parent;
  item.holder.source = scope.unit.sourceOf(drawn, item.definition);
  scope.placed.push(item);
  return true;
}

export function sizeWidget({ widget, definition, kind }: Item, part: TagPart, height: number): void {
  const buttonCells = itemTypes[definition.kind].hasButton && part.width > 2 ? 2 : 0;
  widget.attributes.width ??= String(part.dashWidth ?? part.width - buttonCells);
  if (height > 1 && kind !== 'WEBCOMPONENT') widget.attributes.height ??= String(height);
}
