import type { FormNode } from '../../form/tree/form-node';
import { isNumeric } from '../../values/types';
import { isFocusable } from '../engine/tab-order';
import type { UserInterface } from '../ui/user-interface';

const dialogTypes = {
  input: 'Input',
  construct: 'Construct',
  'input-array': 'InputArray',
  'display-array': 'DisplayArray',
};
const namedViews = new Set(['Button', 'ToolBarItem', 'TopMenuCommand']);

/** Sets the attributes that say what the current dialog makes of each field. */
export function markFields({ windows, dialog }: UserInterface): void {
  const slots = new Map(dialog?.slots.map((slot) => [slot.field, slot]));
  for (const field of windows
    .flatMap(({ form }) => form?.index.fields ?? [])
    .filter(({ isAggregate }) => !isAggregate)) {
    const { node } = field;
    const slot = slots.get(field);
    node.set('dialogType', slot && dialogTypes[slot.part.kind]);
    node.setFlag(
      'active',
      slot !== undefined && (slot.part.kind === 'display-array' ? slot.isActive : isFocusable(slot)),
    );
    const length = slot?.isEditable ? slot.inputLength : Infinity;
    node.set('maxLength', length === Infinity ? undefined : String(length));
    if (slot && slot.part.kind !== 'construct' && isNumeric(slot.type)) node.setFlag('numAlign', true);
  }
}

/** The action that a click on a node asks for. */
export function actionNameOf({ tag, attributes }: FormNode): string | undefined {
  return (namedViews.has(tag) ? attributes.name : attributes.action)?.toLowerCase();
}

/** Marks the views of actions as enabled or not, and gives the names of the actions that have a view. */
export function markActionViews({ tree, dialog }: UserInterface): Set<string> {
  const viewed = new Set<string>();
  const slots = new Map(dialog?.slots.map((slot) => [slot.field.widget, slot]));
  for (const top of tree.root.children) {
    const isCurrent = top.tag !== 'Window' || top === dialog?.window?.node;
    const actions = isCurrent ? dialog?.actions : undefined;
    for (const node of top.tag.endsWith('List') ? [] : top.descendants()) {
      const name = actionNameOf(node);
      if (name === undefined) continue;
      const slot = slots.get(node);
      const action = slot
        ? actions?.forButton(slot)
        : node.tag === 'ButtonEdit'
          ? undefined
          : actions?.find(name);
      node.setFlag('actionActive', action !== undefined && actions?.isEnabled(action) === true);
      if (!actions) continue;
      const plain = name.replace(/.*\./, '');
      if (!node.isHidden) viewed.add(plain);
      const { text, image, comment } = actions.attributesOf({
        name: plain,
        attributes: action?.block?.event === 'command' ? action.attributes : {},
      });
      for (const [attribute, value] of Object.entries({
        actionText: text,
        actionImage: image,
        actionComment: comment,
      }))
        node.set(attribute, value);
    }
  }
  return viewed;
}
