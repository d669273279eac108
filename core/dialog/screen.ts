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
  private readonly listsByColumn = new Map<NodeId, NodeId>();
  /** During an update, the children of the nodes that have a change below them. They are copied only once. */
  private readonly drafts = new Map<NodeId, NodeData[]>();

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
    const list = this.listsByColumn.get(field);
    return list === undefined ? undefined : this.listViews.get(list);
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
    this.adoptDrafts(this.root);
    this.drafts.clear();
    for (const list of update.lists) {
      this.listViews.set(list.id, list);
      for (const column of list.columns) this.listsByColumn.set(column, list.id);
    }
    this.latest = update;
  }

  private applyPatch(patch: Patch): void {
    if (patch.op === 'set') {
      const node = this.node(patch.id);
      if (!node) return;
      const merged = Object.entries({ ...node.attributes, ...patch.attributes });
      const kept = merged.filter((entry): entry is [string, string] => entry[1] !== null);
      this.nodes.set(node.id, { ...node, attributes: Object.fromEntries(kept) });
      const parent = this.parentOf(node.id);
      if (parent) this.draftOf(parent);
    } else if (patch.op === 'insert') {
      const parent = this.node(patch.parent);
      if (!parent) return;
      this.remember(patch.node, parent.id);
      this.draftOf(parent).splice(patch.index, 0, patch.node);
    } else {
      const [node, parent] = [this.node(patch.id), this.parentOf(patch.id)];
      if (!node || !parent) return;
      this.forget(node);
      const siblings = this.draftOf(parent);
      siblings.splice(
        siblings.findIndex(({ id }) => id === node.id),
        1,
      );
    }
  }

  private draftOf(node: NodeData): NodeData[] {
    const known = this.drafts.get(node.id);
    if (known) return known;
    const draft = [...node.children];
    this.drafts.set(node.id, draft);
    const parent = this.parentOf(node.id);
    if (parent) this.draftOf(parent);
    return draft;
  }

  /** The node as the patches have left it. */
  private adoptDrafts(old: NodeData): NodeData {
    const node = this.node(old.id) ?? old;
    const draft = this.drafts.get(node.id);
    if (!draft) return node;
    const changed = { ...node, children: draft.map((child) => this.adoptDrafts(child)) };
    this.nodes.set(node.id, changed);
    return changed;
  }

  private remember(node: NodeData, parent: NodeId): void {
    this.nodes.set(node.id, node);
    this.parents.set(node.id, parent);
    for (const child of node.children) this.remember(child, node.id);
  }

  private forget(node: NodeData): void {
    for (const child of this.drafts.get(node.id) ?? node.children) this.forget(child);
    for (const map of [this.nodes, this.parents, this.listViews, this.listsByColumn, this.drafts])
      map.delete(node.id);
  }
}

function emptyRoot(): NodeData {
  return { id: 0, tag: 'UserInterface', attributes: {}, children: [] };
}
