import { isList, type ItemKind, itemTypes } from '../catalog/item-types';
import { childKinds, hasBody, holdsOneContainer } from '../syntax/block-grammar';
import type { Definitions } from './definitions';
import { drawGrid, drawList, isContainer } from './draw-area';
import { describeNode, type StudioNode } from './read-studio';

const menuKinds: readonly ItemKind[] = ['ACTION_DEFAULTS', 'TOPMENU', 'TOOLBAR'];

function implied(kind: ItemKind, children: readonly StudioNode[]): StudioNode {
  return { kind, name: '', attributes: {}, children, choices: [], x: 0, y: 0, width: 1, height: 1 };
}

/** The menus and the LAYOUT of a form, in the order that a .per file has them. */
export function writeLayout(form: StudioNode, definitions: Definitions): string[] {
  const menus = menuKinds.flatMap((kind) => form.children.filter((child) => child.kind === kind));
  const layout = { ...form, name: '', children: form.children.filter((child) => !menus.includes(child)) };
  return [
    ...menus.flatMap((menu) => [...writeBlock(menu, definitions, ''), '']),
    ...writeBlock(layout, definitions, ''),
  ];
}

/** Studio lets a box hold widgets and a group several containers, where a .per file needs one in between. */
function contentOf(node: StudioNode, kind: ItemKind, definitions: Definitions): readonly StudioNode[] {
  const allowed = childKinds(kind, false);
  if (itemTypes[kind].role === 'menu' || kind === 'FOLDER') {
    const fits = (child: StudioNode): boolean => allowed.includes(child.kind as ItemKind);
    for (const stray of node.children.filter((child) => !fits(child)))
      definitions.note(`${describeNode(stray)} is left out: it cannot stand in ${describeNode(node)}.`);
    return node.children.filter(fits);
  }
  const children = node.children.flatMap((child) => (child.kind === 'STACK' ? child.children : child));
  if (node.children.some((child) => child.kind === 'STACK'))
    definitions.note('The items of a Stack are drawn in a grid.');
  if (children.length === 0 || !children.every(isContainer)) return [implied('GRID', children)];
  return holdsOneContainer(kind) && children.length > 1 ? [implied('VBOX', children)] : children;
}

function writeBlock(node: StudioNode, definitions: Definitions, indent: string): string[] {
  const { kind } = node;
  if (kind === 'TEXT' || kind === 'LINE') return [];
  const { keyword, role } = itemTypes[kind];
  const attributes = definitions.attributesOf(node, kind).join(', ');
  const header =
    indent + [keyword, definitions.nameOf(node), attributes && `(${attributes})`].filter(Boolean).join(' ');
  if (!hasBody(kind)) return [header];
  if (role !== 'area') {
    const inner = kind === 'LAYOUT' ? indent : `${indent}  `;
    const content = contentOf(node, kind, definitions).flatMap((child) =>
      writeBlock(child, definitions, inner),
    );
    return [header, ...content, `${indent}END`];
  }
  const lines = isList(kind) ? drawList(node, definitions) : drawGrid(node, definitions);
  return [header, '{', ...lines.map((line) => line.trimEnd()), '}', `${indent}END`];
}
