import { descendants } from '../tree/form-node';
import { bindLists, placePhantom } from './bind-lists';
import type { Item } from './items';
import { createNode, type OpenNode } from './nodes';
import { impliedRecords, RecordResolver, type ResolvedRecord } from './records';
import type { Scope } from './scope';

/** Numbers the fields, gives the lists their columns, and adds a view of every other record to the form. */
export function addRecords(root: OpenNode, scopes: readonly Scope[]): ResolvedRecord[] {
  const fields = ([] as Item[]).concat(...scopes.map(({ index }) => index.fields));
  fields.forEach(({ holder }, id) => (holder.attributes.fieldId = String(id)));
  const records = impliedRecords(scopes, fields);
  const names = new Set(records.map(({ name }) => name));
  const ofLists = new Set<ResolvedRecord>();
  for (const scope of scopes) {
    const declared = declaredRecords(scope, names);
    for (const record of declared) records.push(record);
    for (const record of bindLists(scope, declared).values()) ofLists.add(record);
  }
  for (const item of fields) if (item.kind === 'PHANTOM' && !item.isPlaced) addPhantom(item, records, root);
  // A list's record is the order of its columns, and has no view of its own.
  for (const record of records) if (!ofLists.has(record)) root.children.push(viewOf(record));
  return records;
}

function declaredRecords(scope: Scope, takenNames: Set<string>): ResolvedRecord[] {
  const written = scope.unit.syntax.instructions?.entries ?? [];
  if (written.length === 0) return [];
  const resolver = new RecordResolver(scope);
  return written.map((record) => {
    const { name } = record;
    if (takenNames.has(name.key))
      scope.unit.problems.error(
        -2024,
        name,
        `The name ${name.text} is taken by a table or another record. Choose another.`,
      );
    takenNames.add(name.key);
    return resolver.resolve(record);
  });
}

function viewOf({ name, fields }: ResolvedRecord): OpenNode {
  const links = fields.map(({ holder: { attributes } }) =>
    createNode('Link', { colName: attributes.colName ?? '', fieldIdRef: attributes.fieldId ?? '' }),
  );
  return createNode('RecordView', { tabName: name }, links);
}

/** A phantom outside a list goes beside the other fields of its record. */
function addPhantom(item: Item, records: readonly ResolvedRecord[], root: OpenNode): void {
  const record = records.findLast(({ fields }) => fields.includes(item));
  const beside = record?.fields.find(({ parent }) => parent && parent.tag !== 'Table')?.parent;
  const parent = beside ?? descendants(root).find(({ tag }) => tag === 'Grid' || tag === 'Screen') ?? root;
  placePhantom(item, parent);
  parent.children.push(item.holder);
}
