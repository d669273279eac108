import { isField } from '../../form/tree/form-node';
import { grouped } from '../../text/grouped';
import { didYouMean } from '../../text/nearest-name';
import type { ValueContext } from '../../values/context';
import { RuntimeError } from '../../values/errors';
import { ObjectValue } from '../../values/value';
import { type FieldName, writeFieldName } from '../dialog-spec';
import { Field } from './field';
import { List } from './list';
import type { UiNode } from './ui-node';

/** A field, and for a screen array the 0-based line if one was named. */
export interface FieldLine {
  readonly field: Field;
  readonly line?: number;
}

interface Index {
  readonly version: number;
  readonly nodes: readonly UiNode[];
  readonly fields: readonly Field[];
  readonly records: ReadonlyMap<string, readonly Field[]>;
  readonly lists: readonly List[];
  /** By their names in lower case. */
  readonly elements: ReadonlyMap<string | undefined, readonly UiNode[]>;
  readonly fieldsByColumn: ReadonlyMap<string, readonly Field[]>;
  readonly recordMembers: ReadonlyMap<string, ReadonlySet<Field>>;
}

/** A displayed form. Programs add and remove nodes, so its fields are indexed again when the tree changes. */
export class Form extends ObjectValue {
  readonly className = 'ui.form';
  private readonly knownFields = new Map<string, Field>();
  private readonly knownLists = new Map<UiNode, List>();
  private cached?: Index;

  constructor(
    readonly node: UiNode,
    private readonly context: ValueContext,
  ) {
    super();
  }

  get index(): Index {
    if (this.cached?.version !== this.node.tree.version) this.cached = this.buildIndex();
    return this.cached;
  }

  get name(): string {
    return this.node.attributes.name ?? '';
  }

  /** Whether a prefix fits a field: as its table, FORMONLY, or a screen record that holds it. */
  isPrefixOf(prefix: string, field: Field): boolean {
    return field.prefix === prefix || (this.index.recordMembers.get(prefix)?.has(field) ?? false);
  }

  find({ prefix, name }: FieldName): Field | undefined {
    return this.index.fieldsByColumn.get(name)?.find((field) => !prefix || this.isPrefixOf(prefix, field));
  }

  /** The fields that a list of names stands for, with `record.*` written out. */
  resolve(names: readonly FieldName[]): FieldLine[] {
    const { fields, records } = this.index;
    return names.flatMap((written) => {
      const { prefix = '', name } = written;
      const found = name === '*' ? records.get(prefix) : [this.find(written) ?? []].flat();
      if (!found) throw new RuntimeError(-1108, `It is ${prefix}.${didYouMean(prefix, records.keys())}`);
      if (found.length === 0) {
        const hint = didYouMean(
          name,
          fields.map(({ column }) => column),
        );
        throw new RuntimeError(-1102, `${this.name} has no field ${writeFieldName(written)}.${hint}`);
      }
      const line = written.line === undefined ? undefined : written.line - 1;
      const list = found[0]?.list;
      if (line !== undefined && (line < 0 || (list?.isFixed && line >= list.pageSize))) {
        throw new RuntimeError(-1107, `It is ${prefix}[${written.line}].`);
      }
      return found.map((field) => ({ field, line }));
    });
  }

  /** The elements with a name, which for a field has its prefix. */
  elements(name: string): readonly UiNode[] {
    return this.index.elements.get(name.toLowerCase()) ?? [];
  }

  private buildIndex(): Index {
    const nodes = this.node.descendants();
    const fieldOf = (node: UiNode, isAggregate: boolean): Field => {
      const key = `${node.id} ${isAggregate} ${node.attributes.name}`;
      const field = this.knownFields.get(key) ?? new Field(node, this.context, isAggregate);
      this.knownFields.set(key, field);
      return field;
    };
    const drawn = nodes.filter(isField).map((node) => fieldOf(node, false));
    const aggregates = nodes
      .filter(({ attributes }) => attributes.aggregateName)
      .map((node) => fieldOf(node, true));
    const defined = drawn.toSorted(
      (a, b) => Number(a.node.attributes.fieldId ?? 0) - Number(b.node.attributes.fieldId ?? 0),
    );
    const byId = new Map(drawn.map((field) => [field.node.attributes.fieldId, field]));
    const records = grouped(defined, ({ prefix }) => prefix);
    const implicit = new Set(records.keys());
    for (const view of nodes.filter(({ tag }) => tag === 'RecordView')) {
      const members = view.children.flatMap((link) => byId.get(link.attributes.fieldIdRef ?? '') ?? []);
      if (members.length > 0) records.set(view.attributes.tabName?.toLowerCase() ?? '', members);
    }
    const named = [...records].sort(([a], [b]) => Number(implicit.has(a)) - Number(implicit.has(b)));
    const lists = this.buildLists(drawn, named);
    for (const list of lists) if (!records.has(list.record)) records.set(list.record, [...list.fields]);
    const fields = [...defined, ...aggregates];
    const elements = nodes.filter(({ tag, attributes }) => attributes.name !== undefined && tag !== 'Item');
    return {
      version: this.node.tree.version,
      ...{ nodes, fields, records, lists },
      elements: grouped(elements, ({ attributes }) => attributes.name?.toLowerCase()),
      fieldsByColumn: grouped(fields, ({ column }) => column),
      recordMembers: new Map([...records].map(([name, members]) => [name, new Set(members)])),
    };
  }

  /** A container is one list; loose Matrix fields make one for each screen record that holds only such. */
  private buildLists(fields: readonly Field[], records: readonly [string, readonly Field[]][]): List[] {
    const arrays = records.filter(([, members]) => members.every(({ node }) => node.tag !== 'FormField'));
    // Reversed, so that the first record that holds a field stands.
    const arrayOf = new Map(arrays.toReversed().flatMap((array) => array[1].map((field) => [field, array])));
    const groups = new Map<UiNode, { record: string; fields: Field[] }>();
    for (const field of fields.filter(({ node }) => node.tag !== 'FormField')) {
      const container = field.node.ancestors().find(({ tag }) => tag === 'Table' || tag === 'ScrollGrid');
      if (!container && field.node.tag !== 'Matrix') continue;
      const [record = field.prefix, members = [field]] = arrayOf.get(field) ?? [];
      const node = container ?? members.find((member) => member.node.tag === 'Matrix')?.node ?? field.node;
      const group = groups.get(node) ?? {
        record: container?.attributes.tabName?.toLowerCase() ?? record,
        fields: [],
      };
      groups.set(node, group);
      group.fields.push(field);
    }
    return [...groups].map(([node, group]) => {
      const list = Object.assign(
        this.knownLists.get(node) ?? new List(node, group.record, group.fields),
        group,
      );
      this.knownLists.set(node, list);
      for (const field of group.fields) field.list = list;
      return list;
    });
  }
}

/** Brings the pages that hold a node to the top of their folders. */
export function raisePages(node: UiNode): void {
  for (const page of node.ancestors())
    if (page.tag === 'Page') page.parent?.set('currentPage', String(page.id));
}

export function currentPageOf(folder: UiNode): UiNode | undefined {
  const pages = folder.children.filter((page) => page.tag === 'Page' && !page.has('hidden'));
  return pages.find(({ id }) => String(id) === folder.attributes.currentPage) ?? pages[0];
}
