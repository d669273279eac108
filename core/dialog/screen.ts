import type { ListView, NodeData, NodeId, Patch, Update } from './protocol';

/**
 * A front end's picture of a run, folded from its updates. A node that changes is replaced, and so are its
 * ancestors, while the others keep their identity: a view can skip whatever is the same object as before.
 */
export class Screen {
  /** The last update, for the state that each one carries whole: focus, dialog, notices and so on. */
  latest?: Update;
  private readonly nodes = new Map<NodeId, NodeData>([[0, emptyRoot()]]);
  private readonly parents = new Map<NodeId, NodeId>();
  private readonly listViews = new Map<NodeId, ListView>();

  get root(): NodeData {
    return this.nodes.get(0) ?? emptyRoot();
  }

  get window(): NodeData | undefined {
    return this.node(this.latest?.window);
  }

  get lists(): ReadonlyMap<NodeId, ListView> {
    return this.listViews;
  }

  node(id: NodeId | undefined): NodeData | undefined {
    return id === undefined ? undefined : this.nodes.get(id);
  }

  parentOf(id: NodeId): NodeData | undefined {
    return this.node(this.parents.get(id));
  }

  /** The list that a TableColumn or a Matrix belongs to. */
  listOf(field: NodeId): ListView | undefined {
    return [...this.listViews.values()].find((list) => list.columns.includes(field));
  }

  /** The text that a field shows; in a list, that of the current row. */
  textOf(field: NodeData): string {
    const list = this.listOf(field.id);
    if (!list) return field.attributes.value ?? '';
    const row = list.rows[Math.max(list.current, 0) - list.offset];
    return row?.cells[list.columns.indexOf(field.id)] ?? '';
  }

  apply(update: Update): void {
    for (const patch of update.patches) this.applyPatch(patch);
    for (const list of update.lists) this.listViews.set(list.id, list);
    this.latest = update;
  }

  private applyPatch(patch: Patch): void {
    if (patch.op === 'set') {
      const node = this.node(patch.id);
      if (!node) return;
      const merged = Object.entries({ ...node.attributes, ...patch.attributes });
      const kept = merged.filter((entry): entry is [string, string] => entry[1] !== null);
      this.replace({ ...node, attributes: Object.fromEntries(kept) });
    } else if (patch.op === 'insert') {
      const parent = this.node(patch.parent);
      if (!parent) return;
      this.remember(patch.node, parent.id);
      this.replace({ ...parent, children: parent.children.toSpliced(patch.index, 0, patch.node) });
    } else {
      const [node, parent] = [this.node(patch.id), this.parentOf(patch.id)];
      if (!node || !parent) return;
      this.forget(node);
      this.replace({ ...parent, children: parent.children.filter((child) => child.id !== node.id) });
    }
  }

  private replace(node: NodeData): void {
    this.nodes.set(node.id, node);
    const parent = this.parentOf(node.id);
    if (!parent) return;
    this.replace({ ...parent, children: parent.children.map((old) => (old.id === node.id ? node : old)) });
  }

  private remember(node: NodeData, parent: NodeId): void {
    this.nodes.set(node.id, node);
    this.parents.set(node.id, parent);
    for (const child of node.children) this.remember(child, node.id);
  }

  private forget(node: NodeData): void {
    for (const map of [this.nodes, this.parents, this.listViews]) map.delete(node.id);
    for (const child of node.children) this.forget(child);
  }
}

function emptyRoot(): NodeData {
  return { id: 0, tag: 'UserInterface', attributes: {}, children: [] };
}
