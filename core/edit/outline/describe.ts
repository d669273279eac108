import { itemTypes } from '../../form/catalog/item-types';
import { type Element, staticTextOf, tagOf, valueOf } from './element';

/** What sort of thing an element is, such as "ButtonEdit". */
export function typeLabel(element: Element): string {
  const { kind, role, shapes } = element;
  if (kind) return itemTypes[kind].label;
  if (role === 'hbox') return 'Hbox tag';
  if (role === 'record') return 'Record';
  if (shapes[0]?.is === 'line' || shapes[0]?.is === 'graphic') return 'Line';
  return tagOf(element) ? 'Undefined tag' : 'Text';
}

/** Its own name, if it has one: what programs call it, or else what it shows. */
export function ownName(element: Element): string | undefined {
  if (element.kind === 'LAYOUT') return undefined;
  if (element.block?.file) return element.block.file.text.slice(1, -1);
  const { colName, name } = element.node?.attributes ?? {};
  const text =
    element.shapes[0]?.is === 'text' || element.shapes[0]?.is === 'tag'
      ? staticTextOf(element)?.trim()
      : undefined;
  return (
    colName ?? name ?? element.record?.name ?? (text || valueOf(element, 'text') || tagOf(element)?.text)
  );
}

/** How a message refers to it. */
export function nameInSentence(element: Element): string {
  const name = ownName(element);
  if (name === undefined) return `the ${typeLabel(element)}`;
  return element.role === 'text' ? `"${name}"` : name;
}
