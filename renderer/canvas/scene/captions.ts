import { ownName, typeLabel } from '../../../core/edit/outline/describe';
import type { Element } from '../../../core/edit/outline/element';
import { type FormNode, widgetOf } from '../../../core/form/tree/form-node';
import type { Strings } from '../../designer/use-strings';

/** An attribute as users of the application see it: translated, where it is a localized string. */
export function shownValue(node: FormNode | undefined, name: string, strings: Strings): string | undefined {
  const value = node?.attributes[name];
  const isLocalized =
    value !== undefined && node?.children.some(({ tag, attributes }) => tag === 'LStr' && name in attributes);
  return isLocalized ? (strings.get(value) ?? value) : value;
}

/** The entry of the form's ACTION DEFAULTS for the action that an element fires. */
function actionDefaultOf({ kind, node, scope }: Element): FormNode | undefined {
  const action =
    kind === 'BUTTON' || kind === 'ITEM' || kind === 'COMMAND'
      ? node?.attributes.name
      : node && widgetOf(node).attributes.action;
  const entries =
    action === undefined || kind === 'PAGE'
      ? []
      : scope.unit.syntax.menus.find((menu) => menu.kind === 'ACTION_DEFAULTS')?.children;
  const entry = entries?.find(({ name }) => name?.key === action);
  return entry?.is === 'block' ? scope.nodes.get(entry) : undefined;
}

/** A widget's own attribute, or else that of its action. */
export function widgetValue(element: Element, name: string, strings: Strings): string | undefined {
  return (
    shownValue(element.node && widgetOf(element.node), name, strings) ??
    shownValue(actionDefaultOf(element), name, strings)
  );
}

export function imageOf(element: Element): string | undefined {
  return widgetValue(element, 'image', new Map()) || undefined;
}

/** What a tab, a menu entry or a button reads. */
export function captionOf(element: Element, strings: Strings): string {
  return widgetValue(element, 'text', strings) || (ownName(element) ?? typeLabel(element));
}
