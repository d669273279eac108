import type { Cells } from '../grid/shapes';
import { type FormNode, numberAttribute, widgetOf } from '../tree/form-node';
import { createNode } from './nodes';

type Axis = 'x' | 'y';

/** Whether the node, or anything inside it, grows along `axis` with the window. */
export function stretches(node: FormNode, axis: Axis): boolean {
  const { tag, attributes, children } = widgetOf(node);
  if (attributes.stretch) return attributes.stretch === 'both' || attributes.stretch === axis;
  if (tag === 'Table') return axis === 'x' || attributes.wantFixedPageSize !== '1';
  if (tag === 'ScrollGrid') return attributes.wantFixedPageSize === '0';
  return tag === 'WebComponent' || children.some((child) => stretches(child, axis));
}

function cellsOf(node: FormNode): Cells {
  const read = (name: string, fallback = 0): number => numberAttribute(widgetOf(node), name, fallback);
  const [x, y, width, height] = [read('posX'), read('posY'), read('gridWidth'), read('gridHeight', 1)];
  // An item's delimiters count as its own, like the angle brackets of a layout tag.
  return widgetOf(node) === node && node.tag !== 'Image'
    ? { x, y, width, height }
    : { x: x - 1, y, width: width + 2, height };
}

function touches(first: FormNode, second: FormNode, axis: Axis): boolean {
  const [a, b] = [cellsOf(first), cellsOf(second)];
  if (axis === 'y') return a.x === b.x && a.width === b.width && a.y + a.height === b.y;
  const isPair = first.tag === 'Table' && second.tag === 'Table';
  return a.y === b.y && a.height === b.height && a.x < b.x && a.x + a.width === b.x + (isPair ? 0 : 1);
}

/** Puts stretching neighbours of a grid that touch each other into a box with a splitter. */
export function addAutomaticBoxes(nodes: FormNode[]): FormNode[] {
  let result = nodes;
  for (const axis of ['y', 'x'] as const) {
    // One-line fields that stretch share out their row without a splitter.
    const isLarge = (node: FormNode): boolean =>
      node.tag !== 'Matrix' && node.tag !== 'Group' && cellsOf(node).height > 1;
    const candidates = result.filter(
      (node) => widgetOf(node).attributes.gridHeight && isLarge(node) && stretches(node, axis),
    );
    if (candidates.length < 2) continue;
    const runs: FormNode[][] = [];
    for (const node of candidates) {
      const run = runs.find((others) => touches(others.at(-1) ?? node, node, axis));
      if (run) run.push(node);
      else runs.push([node]);
    }
    const boxed = new Map(
      runs.flatMap((run) => (run.length > 1 ? run.map((node) => [node, run] as const) : [])),
    );
    result = result.flatMap((node) => {
      const run = boxed.get(node);
      if (!run) return node;
      return node === run[0] ? boxOf(run, axis) : [];
    });
  }
  return result;
}

function boxOf(members: FormNode[], axis: Axis): FormNode {
  const read = (node: FormNode | undefined, name: string): number =>
    node ? numberAttribute(widgetOf(node), name) : 0;
  const [first, last] = [members[0], members.at(-1)];
  const attributes = {
    splitter: '1',
    posY: String(read(first, 'posY')),
    posX: String(read(first, 'posX')),
    gridWidth: String(read(last, 'posX') + read(last, 'gridWidth') - read(first, 'posX')),
    gridHeight: String(read(last, 'posY') + read(last, 'gridHeight') - read(first, 'posY')),
  };
  return createNode(axis === 'y' ? 'VBox' : 'HBox', attributes, members);
}
