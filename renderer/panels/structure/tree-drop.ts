import { targetAfter } from '../../../core/edit/commands/paste';
import type { Target } from '../../../core/edit/intent';
import { cellsOf, type Element, isOnCells } from '../../../core/edit/outline/element';
import { hasBody } from '../../../core/form/syntax/block-grammar';
import type { Load } from '../../designer/drag';

export type Placing = 'before' | 'after' | 'inside';

/** `share` is how far down the row the pointer is, from 0 to 1. */
export function placingOn(element: Element, share: number, load: Load): Placing {
  const holds =
    element.role === 'region' ||
    element.role === 'hbox' ||
    (element.block !== undefined && hasBody(element.block.kind));
  const kind = load.elements ? load.elements[0]?.kind : load.kind;
  if (!element.parent) return 'inside';
  if (holds && share > 0.25 && share < 0.75 && !(kind === 'PAGE' && element.kind === 'PAGE')) return 'inside';
  return share < 0.5 ? 'before' : 'after';
}

/** Before an item of a grid means on its cell, which opens a row there. */
export function targetOn(element: Element, placing: Placing): Target {
  const { parent, area, id } = element;
  if (placing === 'inside' || !parent) return { into: id };
  const cells = isOnCells(element) ? cellsOf(element) : undefined;
  if (cells && area)
    return placing === 'after' ? targetAfter([element]) : { into: area.id, cell: { x: cells.x, y: cells.y } };
  return { into: parent.id, index: parent.children.indexOf(element) + Number(placing === 'after') };
}
