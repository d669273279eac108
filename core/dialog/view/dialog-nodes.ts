import type { Action } from '../engine/actions';
import type { UiNode } from '../ui/ui-node';
import type { UserInterface } from '../ui/user-interface';

function addActionNode(parent: UiNode, action: Action): UiNode {
  const node = parent.add(parent.tag === 'Menu' ? 'MenuAction' : 'Action', { name: action.name });
  node.onProgramChange = (name, value) => {
    if (name === 'active') action.isActive = value !== '0';
    else if (name === 'hidden') action.isHidden = value !== '0';
    else action.attributes[name] = value;
  };
  return node;
}

/**
 * Gives each running dialog a Dialog or Menu node in its window, with a child for each action. Only programs
 * that search the tree need them, so they are brought up to date just then.
 */
export function updateDialogNodes({ dialogs, dialog: current }: UserInterface): void {
  for (const dialog of dialogs) {
    const { spec, actions, window } = dialog;
    const node = (dialog.node ??= window?.node.add(spec.form === 'menu' ? 'Menu' : 'Dialog'));
    if (!node) continue;
    node.set('active', String(Number(dialog === current)));
    node.set('text', spec.text || undefined);
    actions.all.forEach((action, index) => {
      const child = node.children[index] ?? addActionNode(node, action);
      for (const [name, value] of Object.entries(actions.attributesOf(action))) child.set(name, value);
      child.set('active', String(Number(actions.isEnabled(action))));
      child.set('hidden', String(Number(action.isHidden)));
    });
  }
}
