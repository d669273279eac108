import type { Block } from '../syntax/syntax';
import type { FormNode } from '../tree/form-node';
import { blockNode } from './build-layout';
import type { Scope } from './scope';

/** Adds the menus of the main form, and the action defaults of its subforms that it does not have itself. */
export function addMenus(root: FormNode, main: Scope, subforms: readonly Scope[]): void {
  for (const menu of main.unit.syntax.menus) root.children.push(buildMenu(menu, main));
  for (const scope of subforms) {
    for (const menu of scope.unit.syntax.menus.filter(({ kind }) => kind === 'ACTION_DEFAULTS')) {
      const added = buildMenu(menu, scope);
      const list = root.children.find(({ tag }) => tag === added.tag);
      const isNew = (action: FormNode): boolean =>
        !list?.children.some(({ attributes }) => attributes.name === action.attributes.name);
      if (list) list.children.push(...added.children.filter(isNew));
      else root.children.unshift(added);
    }
  }
}

function buildMenu(block: Block, scope: Scope): FormNode {
  const node = blockNode(block, scope);
  for (const child of block.children) if (child.is === 'block') node.children.push(buildMenu(child, scope));
  return node;
}
