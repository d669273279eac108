import type { NodeData, ScreenSize } from '../../../core/dialog/protocol';
import { numberAttribute } from '../../../core/form/tree/form-node';
import { limits } from '../../../core/text/limits';
import { isHidden } from '../look/use-look';
import { widgetIn } from './stretch';

export interface Placement {
  readonly node: NodeData;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Which copy of a screen array's field this is. */
  readonly line?: number;
}

/** Programs can write any number into the tree. */
const bounded = (cells: number, least: number): number => Math.min(Math.max(cells, least), limits.gridCells);

function placementsOfNode(node: NodeData, repeats: boolean): Placement[] {
  const widget = widgetIn(node);
  const read = (name: string, fallback: number): number => numberAttribute(widget, name, fallback);
  const first = {
    node,
    x: bounded(read('posX', 0), 0),
    y: bounded(read('posY', 0), 0),
    width: bounded(read('gridWidth', read('width', 1)), 1),
    height: bounded(read('gridHeight', 1), 1),
  };
  if (node.tag !== 'Matrix' || !repeats) return [first];
  const columns = bounded(numberAttribute(node, 'columnCount', 1), 1);
  return Array.from({ length: bounded(numberAttribute(node, 'pageSize', 1), 1) }, (_, line) => ({
    ...first,
    x: first.x + (line % columns) * numberAttribute(node, 'stepX'),
    y: first.y + Math.floor(line / columns) * numberAttribute(node, 'stepY', first.height),
    line,
  }));
}

/** The cells of what a grid shows. A scroll grid draws its fields once for each row, so they do not repeat. */
export function placementsIn(grid: NodeData, size: ScreenSize): Placement[] {
  return grid.children
    .filter((node) => !node.tag.startsWith('Phantom') && !isHidden(node, size))
    .flatMap((node) => placementsOfNode(node, grid.tag !== 'ScrollGrid'));
}

export function captionText(node: NodeData | undefined): string | undefined {
  const text = node?.tag === 'Label' ? node.attributes.text?.replace(/[\s:.*]+$/, '').trim() : undefined;
  return text && /[\p{L}\p{N}]/u.test(text) ? text : undefined;
}

/** For each placed node, the text that a reader takes as its name: just to its left, or else just above. */
export function captionsOf(placements: readonly Placement[]): Map<NodeData, string | undefined> {
  const rows = new Map<number, Placement[]>();
  for (const placement of placements) {
    const row = rows.get(placement.y) ?? [];
    row.push(placement);
    rows.set(placement.y, row);
  }
  const captions = new Map<NodeData, string | undefined>();
  for (const row of rows.values()) {
    row.sort((a, b) => a.x - b.x);
    row.forEach(({ node, x, y, line }, at) => {
      if (line || node.tag === 'Label') return;
      const left = row[at - 1]?.node;
      const above = (): NodeData | undefined =>
        rows.get(y - 1)?.find((other) => Math.abs(other.x - x) < 2)?.node;
      const beside = left?.tag === 'HBox' ? left.children.findLast(({ tag }) => tag !== 'SpacerItem') : left;
      captions.set(node, captionText(beside) ?? captionText(above()));
    });
  }
  return captions;
}
