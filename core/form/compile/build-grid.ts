import { addTo } from '../../text/add-to';
import { isList, itemTypes } from '../catalog/item-types';
import {
  type Cells,
  firstRow,
  idOf,
  type RegionShape,
  rowsOfAll,
  type Shape,
  type TagPart,
  type TagShape,
  type TextShape,
} from '../grid/shapes';
import type { FormNode } from '../tree/form-node';
import { addAutomaticBoxes } from './automatic-boxes';
import { buildList } from './build-list';
import type { Item } from './items';
import { createNode, type OpenNode } from './nodes';
import { describeArray } from './screen-array';
import { placeItem, type Scope, sizeWidget } from './scope';

type Origin = Pick<Cells, 'x' | 'y'>;

// prettier-ignore
const graphicTypes: Readonly<Record<string, string>> = { p: 'ul', q: 'ur', b: 'bl', d: 'br', '-': 'ho', '|': 've' };

/** Adds the nodes of `shapes` to a grid, a screen, a scrollgrid or a group tag whose top left is `origin`. */
export function buildGrid(shapes: readonly Shape[], origin: Origin, parent: OpenNode, scope: Scope): void {
  const copies = copiesOfTags(shapes);
  const isScrollGrid = parent.tag === 'ScrollGrid';
  const templateEnd = isScrollGrid
    ? describeScrollGrid([...copies.values()], shapes, parent, scope)
    : Infinity;
  const nodes: FormNode[] = [];
  for (const shape of shapes) {
    if (shape.is === 'region') {
      if (isScrollGrid && isList(shape.kind))
        scope.unit.problems.error(
          -6846,
          firstRow(shape),
          'A SCROLLGRID cannot hold a list. Move this one out of it.',
        );
      nodes.push(buildRegion(shape, origin, scope));
    } else if (shape.is !== 'tag') {
      if (shape.y >= templateEnd) continue;
      if (shape.is === 'graphic') nodes.push(...buildGraphics(shape, origin, scope));
      else nodes.push(buildText(shape, origin, scope));
    } else {
      const same = copies.get(idOf(shape)?.key ?? '');
      const isRepeat = same ? same[0] !== shape : shape.y >= templateEnd && !shape.parts.some(({ id }) => id);
      if (isRepeat) continue;
      const node = same
        ? buildTag(same, shape, origin, parent, scope)
        : buildHbox(shape, origin, parent, scope);
      if (node) nodes.push(node);
    }
  }
  const mayHaveBoxes = !isScrollGrid && parent.tag !== 'Screen' && shapes.some(({ height }) => height > 1);
  for (const node of mayHaveBoxes ? addAutomaticBoxes(nodes) : nodes) parent.children.push(node);
}

/** The ordinary item tags by their ids. An id that is drawn several times is a screen array. */
function copiesOfTags(shapes: readonly Shape[]): Map<string, TagShape[]> {
  const copies = new Map<string, TagShape[]>();
  for (const shape of shapes) {
    const id = idOf(shape);
    if (id && shape.is === 'tag') addTo(copies, id.key, shape);
  }
  return copies;
}

/** Sets the rows of a scrollgrid, and gives the line where its first row template ends. */
function describeScrollGrid(
  copies: readonly TagShape[][],
  shapes: readonly Shape[],
  node: OpenNode,
  scope: Scope,
): number {
  const rows = copies.reduce((longest, tags) => (tags.length > longest.length ? tags : longest), []);
  const [first, second] = rows;
  node.attributes.pageSize = String(Math.max(1, rows.length));
  if (!first || !second || second.y === first.y) return Infinity;
  node.attributes.stepY = String(second.y - first.y);
  if (node.attributes.wantFixedPageSize === '0') {
    scope.unit.problems.error(
      -6843,
      firstRow(second),
      'With WANTFIXEDPAGESIZE = NO, draw the row only once.',
    );
  }
  const places = new Set(shapes.map(({ is, x, y }) => `${is} ${x} ${y}`));
  const isRepeated = ({ is, x, y }: Shape): boolean => places.has(`${is} ${x} ${y + second.y - first.y}`);
  return (shapes.find(isRepeated)?.y ?? first.y) + second.y - first.y;
}

function position(node: FormNode, cells: Cells, origin: Origin): void {
  const { attributes } = node;
  attributes.posY = String(cells.y - origin.y);
  attributes.posX = String(cells.x - origin.x);
  attributes.gridWidth = String(cells.width);
  if (cells.height > 1) attributes.gridHeight = String(cells.height);
}

function staticNode(tag: string, attributes: Record<string, string>, shape: Shape, scope: Scope): OpenNode {
  const node = createNode(tag, attributes);
  node.source = scope.unit.sourceOf(shape.rows);
  return node;
}

function buildText(shape: TextShape, origin: Origin, scope: Scope): FormNode {
  const node =
    shape.is === 'line'
      ? staticNode('HLine', {}, shape, scope)
      : staticNode('Label', { text: shape.text }, shape, scope);
  position(node, shape, origin);
  if (shape.takesBlank) node.attributes.gridWidth = String(shape.width + 1);
  return node;
}

/** Each box character is a node of its own. */
function buildGraphics(shape: TextShape, origin: Origin, scope: Scope): FormNode[] {
  return [...shape.text].map((text, index) => {
    const type = graphicTypes[text];
    const node = type
      ? staticNode('RipGraphic', { type }, shape, scope)
      : staticNode('Label', { text }, shape, scope);
    position(node, { x: shape.x + index, y: shape.y, width: 1, height: 1 }, origin);
    return node;
  });
}

function buildTag(
  copies: readonly TagShape[],
  first: TagShape,
  origin: Origin,
  parent: OpenNode,
  scope: Scope,
): FormNode | undefined {
  const item = scope.index.ofTag(idOf(first));
  if (!item || !first.parts[0]) return undefined;
  if (item.kind === 'AGGREGATE') {
    scope.unit.problems.error(
      -6837,
      firstRow(first),
      'An AGGREGATE belongs on the last line of a TABLE, under a column.',
    );
    return undefined;
  }
  if (!placeItem(item, copies.length === 1 ? first.rows : rowsOfAll(copies), parent, scope)) return undefined;
  sizeWidget(item, first.parts[0], first.height);
  position(item.widget, first, origin);
  if (copies.length > 1 || parent.tag === 'ScrollGrid') describeArray(item, copies, parent);
  return item.holder;
}

function buildHbox(shape: TagShape, origin: Origin, parent: OpenNode, scope: Scope): FormNode | undefined {
  const [only] = shape.parts;
  if (!shape.isHbox && only?.is !== 'label') return undefined;
  const node = shape.isHbox
    ? staticNode('HBox', {}, shape, scope)
    : staticNode('Label', { text: only?.text ?? '' }, shape, scope);
  position(node, shape, origin);
  if (!shape.isHbox) return node;
  for (const part of shape.parts) node.children.push(...buildPart(part, shape, parent, scope));
  if (!shape.parts.some((part) => part.is === 'spacer')) node.children.push(createNode('SpacerItem'));
  return node;
}

function buildPart(part: TagPart, shape: TagShape, parent: OpenNode, scope: Scope): FormNode[] {
  if (part.is === 'spacer') return [createNode('SpacerItem')];
  if (part.is === 'label') return [staticNode('Label', { text: part.text ?? '' }, shape, scope)];
  const item: Item | undefined = scope.index.ofTag(part.id);
  if (item?.parent === parent && part.id) {
    scope.unit.problems.error(
      -6821,
      part.id,
      'A repeated tag cannot be inside an hbox tag. Give it a tag of its own.',
    );
  }
  if (!item || !placeItem(item, [{ start: part.start, end: part.end }], parent, scope)) return [];
  sizeWidget(item, part, shape.height);
  return [item.holder];
}

function buildRegion(region: RegionShape, origin: Origin, scope: Scope): FormNode {
  const { unit, index } = scope;
  let item = index.ofRegion(region);
  if (item && region.id && (item.isPlaced || item.kind !== region.kind)) {
    const message = item.isPlaced
      ? `The layout tag ${region.id.text} is drawn twice. Give each its own id.`
      : `This is drawn as a ${region.kind} but defined as a ${item.kind}. Make them agree.`;
    unit.problems.error(item.isPlaced ? -6845 : -6809, region.id, message);
    item = undefined;
  }
  const node = item?.holder ?? createNode(itemTypes[region.kind].node);
  if (item) item.isPlaced = true;
  if (region.title) node.attributes.text ??= region.title.text;
  node.source = unit.sourceOf(region.rows, item?.definition);
  scope.nodes.set(region, node);
  position(node, region, origin);
  if (isList(region.kind)) {
    node.attributes.width ??= String(region.width);
    buildList(
      { kind: region.kind, shapes: region.children, header: firstRow(region), owner: item?.definition },
      node,
      scope,
    );
  } else buildGrid(region.children, region, node, scope);
  return node;
}
