import { displayWidth, padToWidth } from '../../text/display-width';
import { isList, itemTypes } from '../catalog/item-types';
import type { Definitions } from './definitions';
import { describeNode, type StudioNode } from './read-studio';
import { checkCells, Sheet } from './sheet';

const regionLetters: Partial<Record<StudioNode['kind'], string>> = {
  GROUP: 'G',
  SCROLLGRID: 'S',
  TABLE: 'T',
  TREE: 'TREE',
};

function count({ attributes }: StudioNode, name: string, fallback: number): number {
  const value = Number.parseInt(attributes[name] ?? '', 10);
  return value >= fallback ? value : fallback;
}

export function isContainer({ kind }: StudioNode): boolean {
  return kind !== 'TEXT' && kind !== 'LINE' && ['box', 'area'].includes(itemTypes[kind].role);
}

/** Defines a field or an item, wider than drawn where no tag of its width is left. */
function tagFor(node: StudioNode, definitions: Definitions, isColumn = false): string {
  if (node.kind === 'TEXT' || node.kind === 'LINE') return '';
  for (let width = node.width; ; width++) {
    const tag = definitions.define(node, node.kind, width, isColumn);
    if (tag === undefined) continue;
    if (width > node.width) definitions.note(`${describeNode(node)} is widened, to make room for its tag.`);
    return tag.padEnd(width);
  }
}

export function drawList(list: StudioNode, definitions: Definitions): string[] {
  definitions.addList(list);
  for (const column of list.children) checkCells(column.width, describeNode(column));
  const tags = list.children
    .map((column) => [column, tagFor(column, definitions, true)] as const)
    .flatMap(([{ kind }, tag]) => (kind === 'PHANTOM' || !tag ? [] : tag));
  const rows = count(list, 'totalRows', 1);
  checkCells(rows, describeNode(list));
  return tags.length > 0 ? Array<string>(rows).fill(`[${tags.join('|')}]`) : [];
}

/** A drawing can hold only layout tags, and a group only lists, so other containers give up their content. */
function flattened(
  nodes: readonly StudioNode[],
  isInRegion: boolean,
  definitions: Definitions,
): StudioNode[] {
  return nodes.flatMap((node) => {
    if (!isContainer(node) || isList(node.kind) || (regionLetters[node.kind] && !isInRegion)) return node;
    definitions.note(`${describeNode(node)} cannot be drawn where it is; only its content is kept.`);
    const moved = node.children.map((child) => ({ ...child, x: child.x + node.x, y: child.y + node.y }));
    return flattened(moved, isInRegion, definitions);
  });
}

/** The lines of a grid, or of a layout tag from its opening line on. */
export function drawGrid(grid: StudioNode, definitions: Definitions, isRegion = false): string[] {
  const all = flattened(grid.children, isRegion, definitions);
  for (const node of all) if (node.kind === 'PHANTOM') definitions.define(node, node.kind, 0);
  const nodes = all.filter(({ kind }) => kind !== 'PHANTOM').sort((a, b) => a.x - b.x || a.y - b.y);
  // A bracket needs the cell before its item, and a layout tag its first line and column.
  const needsMargin = (node: StudioNode): boolean =>
    isRegion || !(isContainer(node) || node.kind === 'TEXT' || node.kind === 'LINE');
  const dx = Number(nodes.some((node) => node.x === 0 && needsMargin(node)));
  const dy = Number(isRegion && nodes.some(({ y }) => y === 0));
  const sheet = new Sheet();
  for (const node of nodes) {
    checkCells(Math.max(node.x + node.width, node.y + node.height), describeNode(node));
    if (node.kind === 'LINE') continue;
    const lines = linesOf(node, definitions);
    const left = node.x + dx - Number(lines[0]?.startsWith('[') === true);
    let isMoved = false;
    for (const [x, y] of copiesOf(node, left, node.y + dy)) {
      const column = sheet.firstFit(x, y, lines);
      sheet.write(column, y, lines);
      isMoved ||= column !== x;
    }
    if (isMoved) definitions.note(`${describeNode(node)} is moved to the right, clear of its neighbour.`);
  }
  for (const { kind, x, y, width } of nodes) if (kind === 'LINE') sheet.rule(x + dx, y + dy, width);
  sheet.growTo(1);
  return sheet.lines();
}

/** The steps of a screen array are the gaps between its copies. */
function copiesOf(node: StudioNode, left: number, top: number): [x: number, y: number][] {
  if (node.attributes.repeat !== 'true') return [[left, top]];
  const [rows, columns] = [count(node, 'rowCount', 1), count(node, 'columnCount', 1)];
  const [stepX, stepY] = [node.width + count(node, 'stepX', 1), node.height + count(node, 'stepY', 0)];
  checkCells(Math.max(rows * stepY, columns * stepX, rows * columns), describeNode(node));
  return Array.from({ length: rows * columns }, (_, index) => [
    left + (index % columns) * stepX,
    top + Math.floor(index / columns) * stepY,
  ]);
}

/** Text that a drawing would read as tags, a line or two captions needs a LABEL. */
function isPlainText({ attributes: { text = '', lstrtext }, width }: StudioNode): boolean {
  return lstrtext !== 'true' && !/[[\]<>{}|\\\t\n\r]|--|\S {2,}\S/.test(text) && displayWidth(text) <= width;
}

function linesOf(node: StudioNode, definitions: Definitions): string[] {
  if (node.kind === 'TEXT' && isPlainText(node)) return [node.attributes.text?.trimEnd() ?? ''];
  if (isContainer(node)) return drawRegion(node, definitions);
  const item: StudioNode = node.kind === 'TEXT' ? { ...node, kind: 'STATIC_LABEL' } : node;
  const tag = tagFor(item, definitions);
  return Array.from({ length: node.height }, (_, row) => `[${row === 0 ? tag : ' '.repeat(tag.length)}]`);
}

function drawRegion(node: StudioNode, definitions: Definitions): string[] {
  const { kind } = node;
  const inside = isList(kind) ? drawList(node, definitions) : drawGrid(node, definitions, true).slice(1);
  // Only a bracket may stand in the column of the closing `>`.
  const widths = inside.map((line) => displayWidth(line.trimEnd()) + Number(!line.trimEnd().endsWith(']')));
  const opening = `<${regionLetters[kind]} `;
  const width = Math.max(node.width, opening.length + 3, ...widths);
  const tag = tagFor({ ...node, width: width - opening.length - 1 }, definitions);
  const body = Array.from({ length: Math.max(inside.length, node.height - 2) }, (_, row) =>
    padToWidth(inside[row]?.trimEnd() ?? '', width),
  );
  return [`${opening}${tag}>`, ...body, `<${' '.repeat(width - 2)}>`];
}
