import type { NodeData } from '../../../core/dialog/protocol';

export interface ListItem {
  readonly key: string;
  readonly text: string;
}

/** What CONSTRUCT offers besides the items of a field that can be null. */
export const nullCriteria: readonly ListItem[] = [
  { key: '=', text: 'Is empty' },
  { key: '!=', text: 'Is not empty' },
];

export function itemsOf(widget: NodeData): ListItem[] {
  return widget.children
    .filter(({ tag }) => tag === 'Item')
    .map(({ attributes: { name = '', text = name } }) => ({ key: name.trimEnd(), text }));
}

/** The caption of a value. One that is no item, as a program may display, stands for itself. */
export function itemText(widget: NodeData, value: string): string {
  return itemsOf(widget).find(({ key }) => key === value)?.text ?? value;
}
