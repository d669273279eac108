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

export function widgetValue({ node }: Element, name: string, strings: Strings): string | undefined {
  return shownValue(node && widgetOf(node), name, strings);
}

/** What a tab, a menu entry or a button reads. */
export function captionOf(element: Element, strings: Strings): string {
  return widgetValue(element, 'text', strings) || (ownName(element) ?? typeLabel(element));
}
