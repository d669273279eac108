import type { ItemKind } from '../catalog/item-types';
import type { FormNode } from '../tree/form-node';
import { parseInclude } from '../tree/include-list';
import { createNode } from './nodes';

const legacyKinds = new Map<string, ItemKind>([
  ['BUTTON', 'BUTTON'],
  ['BMP', 'BUTTON'],
  ['FIELD_BMP', 'BUTTONEDIT'],
  ['CHECK', 'CHECKBOX'],
  ['RADIO', 'RADIOGROUP'],
  ['COMBO', 'COMBOBOX'],
  ['LABEL', 'LABEL'],
  ['CANVAS', 'CANVAS'],
]);

export const legacyWidgetNames = [...legacyKinds.keys()];

/**
 * Turns WIDGET, CONFIG, CLASS and WORDWRAP into the attributes of today's widgets, and says which widget that
 * is. Nothing when WIDGET names none.
 */
export function convertLegacyWidget(
  kind: ItemKind,
  holder: FormNode,
  widget: FormNode,
): ItemKind | undefined {
  const { attributes } = widget;
  const isLegacy = (attributes.widget ?? attributes.class ?? attributes.wordWrap) !== undefined;
  return isLegacy ? convert(kind, holder, widget) : kind;
}

function convert(kind: ItemKind, holder: FormNode, widget: FormNode): ItemKind | undefined {
  const { attributes } = widget;
  const { widget: name, config = '', class: className, wordWrap } = attributes;
  for (const legacy of ['widget', 'config', 'class', 'wordWrap']) delete attributes[legacy];
  if (className?.toUpperCase() === 'PASSWORD') attributes.isPassword = '1';
  if (name === undefined) return wordWrap && kind === 'EDIT' ? 'TEXTEDIT' : kind;

  const words = [...config.matchAll(/\{([^}]*)\}|\S+/g)].map(([word, braced]) => braced ?? word);
  const assign = (...names: string[]): void => {
    for (const [index, word] of words.slice(0, names.length).entries()) {
      attributes[names[index] ?? ''] = names[index] === 'action' ? word.toLowerCase() : word;
    }
  };
  const addItem = (value: string, text = value): number =>
    widget.children.push(createNode('Item', { name: value, text }));
  switch (name.toUpperCase()) {
    case 'BUTTON':
      assign('action');
      break;
    case 'BMP':
    case 'FIELD_BMP':
      assign('image', 'action');
      break;
    case 'CHECK':
      assign('valueChecked', 'valueUnchecked', 'text');
      break;
    case 'RADIO':
      for (let index = 0; index < words.length; index += 2) addItem(words[index] ?? '', words[index + 1]);
      break;
    case 'COMBO':
      for (const { from } of parseInclude(holder.attributes.include ?? '')) if (from !== null) addItem(from);
  }
  const converted = legacyKinds.get(name.toUpperCase());
  if (converted === 'BUTTON' || converted === 'CANVAS') holder.attributes.noEntry = '1';
  return converted;
}
