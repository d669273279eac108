import { type RefObject, useEffect, useState } from 'react';
import { targetAfter } from '../../../core/edit/commands/paste';
import type { Target } from '../../../core/edit/intent';
import { cellsOf, type Element, type ElementId, isOnCells } from '../../../core/edit/outline/element';
import { hasBody } from '../../../core/form/syntax/block-grammar';
import { addDropZone, type Load } from '../../designer/drop-zones';
import { isInside, scrollAtEdge } from '../../designer/pointer';
import { rowHeight } from '../../ui/tree-frame';
import type { Row } from './rows';

type Placing = 'before' | 'after' | 'inside';

interface Drop {
  readonly id: ElementId;
  readonly placing: Placing;
}

/** `share` is how far down the row the pointer is, from 0 to 1. */
function placingOn(element: Element, share: number, load: Load): Placing {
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
function targetOn(element: Element, placing: Placing): Target {
  const { parent, area, id } = element;
  if (placing === 'inside' || !parent) return { into: id };
  const cells = isOnCells(element) ? cellsOf(element) : undefined;
  if (cells && area)
    return placing === 'after' ? targetAfter([element]) : { into: area.id, cell: { x: cells.x, y: cells.y } };
  return { into: parent.id, index: parent.children.indexOf(element) + Number(placing === 'after') };
}

/** Makes the tree a place to drop on, and gives where the present drag would land. */
export function useTreeDrop(tree: RefObject<HTMLElement | null>, rows: readonly Row[]): Drop | undefined {
  const [drop, setDrop] = useState<Drop>();
  useEffect(() => {
    const leave = (): undefined => void setDrop(undefined);
    return addDropZone({
      leave,
      over(pointer, load) {
        const view = tree.current;
        if (!view || !isInside(pointer, view)) return leave();
        scrollAtEdge(pointer, view);
        const position = (pointer.clientY - view.getBoundingClientRect().top + view.scrollTop) / rowHeight;
        const element = rows[Math.floor(position)]?.element;
        if (!element || load.elements?.some(({ id }) => id === element.id)) return leave();
        const { id } = element;
        const placing = placingOn(element, position % 1, load);
        setDrop((before) => (before?.id === id && before.placing === placing ? before : { id, placing }));
        return targetOn(element, placing);
      },
    });
  }, [tree, rows]);
  return drop;
}
