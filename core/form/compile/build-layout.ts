import { isList, itemTypes } from '../catalog/item-types';
import { syntaxError } from '../syntax/problems';
import type { Block, Definition } from '../syntax/syntax';
import type { FormNode } from '../tree/form-node';
import { applyAttributes } from './apply-attribute';
import { stretches } from './automatic-boxes';
import { placePhantom } from './bind-lists';
import { buildGrid } from './build-grid';
import { addTreeInfo, buildList, makeColumn } from './build-list';
import { isFieldItem } from './items';
import { createNode, type OpenNode } from './nodes';
import { placeItem, type Scope } from './scope';

/** A container's node and the cells that it takes. */
export interface Built {
  readonly node: FormNode;
  readonly width: number;
  readonly height: number;
}

/** The containers of the form file that a FORM block names. */
export type SubformBuilder = (block: Block, scope: Scope) => Built[];

/** The node of a block, with its name and attributes but without children. */
export function blockNode(block: Block, { unit, nodes }: Scope): OpenNode {
  const node = createNode(itemTypes[block.kind].node, block.name ? { name: block.name.key } : {});
  node.source = unit.sourceOf([{ start: block.start, end: block.end }]);
  applyAttributes(block.attributes, { kind: block.kind, holder: node, widget: node }, unit.problems);
  nodes.set(block, node);
  return node;
}

/** The containers inside a block. */
export function buildChildren(block: Block, scope: Scope, buildSubform: SubformBuilder): Built[] {
  return block.children.flatMap((child) => {
    if (child.is !== 'block') return [];
    return child.kind === 'FORM' ? buildSubform(child, scope) : buildContainer(child, scope, buildSubform);
  });
}

export function buildContainer(block: Block, scope: Scope, buildSubform: SubformBuilder): Built {
  if (block.kind === 'STACK') return { node: buildStacked(block, scope), width: 0, height: 0 };
  const node = blockNode(block, scope);
  if (itemTypes[block.kind].role === 'area') return buildArea(block, node, scope);
  const children = buildChildren(block, scope, buildSubform);
  if (block.children.length === 0 && block.endKeyword && scope.unit.syntax.skipped.length === 0) {
    const content = block.kind === 'FOLDER' ? 'a PAGE' : 'a container such as a GRID';
    scope.unit.problems.error(
      syntaxError,
      block.keyword,
      `This ${block.kind} is empty. Put ${content} in it, or remove it.`,
    );
  }
  for (const child of children) node.children.push(child.node);
  const axis = block.kind === 'VBOX' ? 'y' : block.kind === 'HBOX' ? 'x' : undefined;
  if (axis && children.filter((child) => stretches(child.node, axis)).length > 1)
    node.attributes.splitter = '1';
  return { node, ...sizeOf(children, block.kind) };
}

export function sizeOf(children: readonly Built[], kind: Block['kind']): Omit<Built, 'node'> {
  const size = (key: 'width' | 'height', isSummed: boolean): number =>
    children.reduce((total, child) => (isSummed ? total + child[key] : Math.max(total, child[key])), 0);
  return {
    width: size('width', kind === 'HBOX'),
    height: size('height', kind !== 'HBOX' && kind !== 'FOLDER'),
  };
}

function buildArea(block: Block, node: OpenNode, scope: Scope): Built {
  const shapes = block.area?.shapes ?? [];
  const width = block.screenSize?.width ?? block.area?.width ?? 0;
  const height = block.screenSize?.height ?? block.area?.height ?? 0;
  if (isList(block.kind)) {
    buildList({ kind: block.kind, shapes, header: block.keyword, owner: block }, node, scope);
  } else {
    Object.assign(node.attributes, { width: String(width), height: String(height) });
    buildGrid(shapes, { x: 0, y: 0 }, node, scope);
  }
  return { node, width, height };
}

function buildStacked(block: Block, scope: Scope): FormNode {
  const node = blockNode(block, scope);
  for (const child of block.children) {
    node.children.push(
      ...(child.is === 'block' ? [buildStacked(child, scope)] : stackItem(child, node, scope)),
    );
  }
  // A stacked list needs no SCREEN RECORD: programs use its name.
  if (isList(block.kind)) Object.assign(node.attributes, { pageSize: '1', tabName: block.name?.key ?? '' });
  if (block.kind === 'TREE') addTreeInfo(node);
  return node;
}

function stackItem(definition: Definition, parent: OpenNode, scope: Scope): FormNode[] {
  const item = scope.index.ofDefinition(definition);
  if (!item) return [];
  if (item.kind === 'AGGREGATE' || (parent.tag === 'Table' && !isFieldItem(item))) {
    const message = `A ${itemTypes[item.kind].keyword} cannot stand here in a STACK. Remove it, or use a grid layout.`;
    scope.unit.problems.error(-8082, definition.keyword ?? definition, message);
    return [];
  }
  if (item.kind === 'PHANTOM') placePhantom(item, parent);
  else if (placeItem(item, [], parent, scope) && parent.tag === 'Table') makeColumn(item);
  return [item.holder];
}
