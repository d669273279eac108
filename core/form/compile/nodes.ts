import type { FormNode, NodeSource } from '../tree/form-node';

/** A node while it is built: what a field is called depends on where it turns out to be drawn. */
export interface OpenNode extends FormNode {
  tag: string;
  source?: NodeSource;
}

export function createNode(
  tag: string,
  attributes: Record<string, string> = {},
  children: FormNode[] = [],
): OpenNode {
  return { tag, attributes, children, source: undefined };
}

/** Sets an attribute. A localized one is also noted in the node's `LStr` child. */
export function setText(node: FormNode, name: string, text: string, isLocalized: boolean): void {
  node.attributes[name] = text;
  const strings = node.children.find((child) => child.tag === 'LStr');
  if (!isLocalized) delete strings?.attributes[name];
  else if (strings) strings.attributes[name] = text;
  else {
    const added = createNode('LStr');
    added.attributes[name] = text;
    node.children.push(added);
  }
}
