import type { FormNode } from '../../form/tree/form-node';
import { ObjectValue } from '../../values/value';
import type { NodeData, NodeId, Patch, ScreenSize } from '../protocol';

/** A node of the user interface, or of any other `om.DomDocument`. */
export class UiNode extends ObjectValue implements FormNode {
  readonly className = 'om.domnode';
  readonly attributes = Object.create(null) as Record<string, string>;
  readonly children: UiNode[] = [];
  parent?: UiNode;
  /** For a node that only mirrors something else. */
  onProgramChange?: (name: string, value: string) => void;
  /** What the front end has been told. */
  sentChildren: readonly UiNode[] = [];
  changes?: Record<string, string | null>;

  constructor(
    readonly tree: UiTree,
    readonly id: NodeId,
    readonly tag: string,
  ) {
    super();
  }

  /** Undefined removes the attribute. */
  set(name: string, value: string | undefined): void {
    if (this.attributes[name] === value) return;
    if (value === undefined) delete this.attributes[name];
    else this.attributes[name] = value;
    (this.changes ??= {})[name] = value ?? null;
  }

  setFlag(name: string, isSet: boolean): void {
    this.set(name, isSet ? '1' : undefined);
  }

  has(flag: string): boolean {
    return (this.attributes[flag] ?? '0') !== '0';
  }

  insert(child: UiNode, index = this.children.length): UiNode {
    child.remove();
    this.children.splice(index, 0, child);
    child.parent = this;
    this.tree.version++;
    return child;
  }

  add(tag: string, attributes: Record<string, string> = {}): UiNode {
    return this.insert(this.tree.create({ tag, attributes, children: [] }));
  }

  remove(): void {
    this.parent?.children.splice(this.parent.children.indexOf(this), 1);
    this.parent = undefined;
    this.tree.version++;
  }

  /** The node and all below it, in document order. */
  descendants(found: UiNode[] = []): UiNode[] {
    found.push(this);
    for (const child of this.children) child.descendants(found);
    return found;
  }

  /** The node and all above it, nearest first. */
  ancestors(): UiNode[] {
    return [this, ...(this.parent?.ancestors() ?? [])];
  }

  get isHidden(): boolean {
    return (
      this.has('hidden') || this.has(`hidden_${this.tree.screenSize}`) || (this.parent?.isHidden ?? false)
    );
  }
}

export class UiTree extends ObjectValue {
  readonly className = 'om.domdocument';
  /** Grows whenever a node is inserted or removed. */
  version = 0;
  screenSize: ScreenSize = 'large';
  readonly root: UiNode;
  private count = 0;

  constructor(root: FormNode) {
    super();
    this.root = this.create(root);
  }

  /** A copy that is not attached yet. */
  create({ tag, attributes, children }: FormNode): UiNode {
    const node = new UiNode(this, this.count++, tag);
    Object.assign(node.attributes, attributes);
    for (const child of children) node.insert(this.create(child));
    return node;
  }

  find(id: NodeId): UiNode | undefined {
    return this.root.descendants().find((node) => node.id === id);
  }

  /** What changed since the last call. Removals come first, since a node may have moved. */
  takePatches(): Patch[] {
    const [removals, others]: [Patch[], Patch[]] = [[], []];
    const visit = (node: UiNode): void => {
      const { id, children, sentChildren, changes } = node;
      if (changes) others.push({ op: 'set', id, attributes: changes });
      node.changes = undefined;
      if (
        children.length === sentChildren.length &&
        children.every((child, at) => child === sentChildren[at])
      ) {
        return children.forEach(visit);
      }
      const staying = sentChildren.filter((child) => child.parent === node);
      const sent = new Set(sentChildren);
      const isInOrder = children
        .filter((child) => sent.has(child))
        .every((child, at) => child === staying[at]);
      const kept = new Set(isInOrder ? staying : []);
      for (const child of sentChildren) if (!kept.has(child)) removals.push({ op: 'remove', id: child.id });
      children.forEach((child, index) => {
        if (kept.has(child)) visit(child);
        else others.push({ op: 'insert', parent: id, index, node: send(child) });
      });
      node.sentChildren = [...children];
    };
    visit(this.root);
    return [...removals, ...others];
  }
}

function send(node: UiNode): NodeData {
  node.changes = undefined;
  node.sentChildren = [...node.children];
  return {
    id: node.id,
    tag: node.tag,
    attributes: { ...node.attributes },
    children: node.children.map(send),
  };
}
