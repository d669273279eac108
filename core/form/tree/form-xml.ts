import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { limits } from '../../text/limits';
import type { FormNode } from './form-node';

const entities: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
  '\n': '&#10;',
  '\r': '&#13;',
  '\t': '&#9;',
};

/** The text of a `.42f` file. */
export function writeFormXml(root: FormNode): string {
  return `<?xml version='1.0' encoding='UTF-8'?>\n${writeNode(root, '')}`;
}

function writeNode({ tag, attributes, children }: FormNode, indent: string): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escape(value)}"`);
  const opening = `${indent}<${tag}${pairs.join('')}`;
  if (children.length === 0) return `${opening}/>\n`;
  return `${opening}>\n${children.map((child) => writeNode(child, `${indent}  `)).join('')}${indent}</${tag}>\n`;
}

function escape(value: string): string {
  // XML has no way to write the other control characters.
  return value.replace(/[&<>"']|[^ -\u{10ffff}]/gu, (character) => entities[character] ?? '\ufffd');
}

/** Reads a `.42f`, `.4ad`, `.4st`, `.4tb` or `.4tm` text. Throws, naming the line, when it is not XML. */
export function readFormXml(xml: string): FormNode {
  const { root } = parseXml(xml.trimStart());
  if (!root) throw new Error('The file holds no XML element.');
  return readNode(root, 0);
}

function readNode(element: XmlElement, depth: number): FormNode {
  if (depth > 2 * limits.nesting)
    throw new Error(`Elements nest more than ${2 * limits.nesting} levels deep.`);
  const children = element.children.filter((child) => child instanceof XmlElement);
  return {
    tag: element.name,
    attributes: { ...element.attributes },
    children: children.map((child) => readNode(child, depth + 1)),
  };
}
