import { toText } from '../../values/text';
import { boxStyleOf } from '../dialog-spec';
import { qualifiedNamesOf } from '../engine/action-index';
import type { Action } from '../engine/actions';
import type { Dialog } from '../engine/dialog';
import { menuOptions } from '../engine/keys';
import type { ActionView, DialogView, Focus } from '../protocol';

function actionView({ actions, form }: Dialog, action: Action, viewed: ReadonlySet<string>): ActionView {
  const { name, block, part, slot, isHidden } = action;
  const {
    text,
    image,
    comment,
    defaultView = 'auto',
    contextMenu = 'yes',
    isKey,
  } = actions.attributesOf(action);
  const label = form?.elements(name).find(({ tag }) => tag === 'KeyLabel')?.attributes.text;
  const isInReach = actions.inContext(name) === action;
  // A list with a scroll bar needs no buttons for moving.
  const isNavigation = !block && name.endsWith('row') && part?.list !== undefined;
  const isShown = !isHidden && !isNavigation && !(isKey && !text && !label) && (isInReach || !slot);
  const wantsButton =
    defaultView.toLowerCase() === 'yes' || (defaultView.toLowerCase() === 'auto' && !viewed.has(name));
  return {
    name,
    text: label ?? text ?? name,
    image,
    comment,
    accelerators: actions.acceleratorsOf(action),
    isEnabled: isInReach && actions.isEnabled(action),
    hasButton: isShown && wantsButton,
    isInContextMenu: isShown && isInReach && contextMenu.toLowerCase() !== 'no',
  };
}

/** `viewed` names the actions that the form itself shows. */
export function dialogView(dialog: Dialog, viewed: ReadonlySet<string>): DialogView {
  const { spec, actions, runtime } = dialog;
  const attribute = (name: string): string | undefined =>
    toText(spec.attributes.get(name) ?? null, runtime.context) ?? undefined;
  const style = boxStyleOf(spec);
  const views = new Map<string, ActionView>();
  for (const action of actions.all) {
    const view = actionView(dialog, actions.inContext(action.name) ?? action, style ? new Set() : viewed);
    views.set(action.name, view);
    for (const name of qualifiedNamesOf(action)) {
      views.set(name, {
        ...view,
        name,
        accelerators: [],
        isEnabled: actions.isEnabled(action),
        hasButton: false,
        isInContextMenu: false,
      });
    }
  }
  const kind = spec.form === 'singular' ? (dialog.parts[0]?.kind ?? 'input') : spec.form;
  if (kind !== 'menu') return { kind, actions: [...views.values()] };
  const options = menuOptions(dialog).map(({ name }) => name);
  const current = options.find((name) => name === dialog.option) ?? options[0];
  const menu = {
    title: spec.text ?? '',
    style: style ?? 'default',
    comment: attribute('comment'),
    image: attribute('image'),
    current,
  };
  return { kind, actions: [...views.values()], menu };
}

export function focusOf({ slot, button, editor, runtime }: Dialog): Focus | undefined {
  if (button) return { node: button.id, visit: runtime.ui.visits, isSelected: false };
  if (!slot) return undefined;
  const { node, list } = slot.field;
  return {
    node: node.id,
    list: list?.node.id,
    visit: runtime.ui.visits,
    isSelected: editor.isSelected,
    caret: editor.caret,
  };
}
