import type { Range } from '../../text/range';

/**
 * An element of the form tree, which has the shape of a `.42f` file. All that the runtime needs is in
 * `tag`, `attributes` and `children`, so a form read from a `.42f` runs like one compiled here.
 */
export interface FormNode {
  readonly tag: string;
  readonly attributes: Record<string, string>;
  readonly children: FormNode[];
  /** Where the element is written; absent for what the compiler implies. */
  readonly source?: NodeSource;
}

export interface NodeSource {
  readonly path: string;
  /** The places that draw the element: every line of its tags, or its whole container. */
  readonly drawn: readonly Range[];
  /** Its entry in ATTRIBUTES. */
  readonly definition?: Range;
}

/** The node and all below it, in document order. */
export function descendants(root: FormNode): FormNode[] {
  const found: FormNode[] = [];
  const visit = (node: FormNode): void => {
    found.push(node);
    node.children.forEach(visit);
  };
  visit(root);
  return found;
}

export function numberAttribute(node: FormNode, name: string, fallback = 0): number {
  const value = Number.parseInt(node.attributes[name] ?? '', 10);
  return Number.isNaN(value) ? fallback : value;
}

const fieldTags = new Set(['FormField', 'Matrix', 'TableColumn', 'PhantomFormField', 'PhantomColumn']);

/** Whether a program can bind a variable to the node. */
export function isField(node: FormNode): boolean {
  return fieldTags.has(node.tag);
}

/** The widget inside a field; any other node is its own widget. */
export function widgetOf(node: FormNode): FormNode {
  return (isField(node) && node.children.find((child) => child.tag !== 'LStr')) || node;
}
