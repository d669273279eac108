import { descendants, type FormNode, isField } from '../../form/tree/form-node';
import { grouped } from '../../text/grouped';
import { remembered } from '../../text/remembered';

/** The fields of a form by the prefixes that a program may write: none, a table, FORMONLY or a record. */
export function fieldsByPrefix(root: FormNode): Map<string, FormNode[]> {
  const nodes = descendants(root);
  const fields = nodes.filter(isField);
  const summaries = nodes.flatMap(({ tag, attributes: { aggregateName: name }, source }): FormNode[] => {
    const [colName = '', sqlTabName = 'formonly'] = name?.split('.').reverse() ?? [];
    return name ? [{ tag, attributes: { colName, sqlTabName }, children: [], source }] : [];
  });
  const found = new Map([['', new Set([...fields, ...summaries])]]);
  const add = (prefix: string | undefined, field: FormNode | undefined): void => {
    const key = prefix?.toLowerCase();
    if (key && field) found.set(key, (found.get(key) ?? new Set<FormNode>()).add(field));
  };
  for (const field of [...fields, ...summaries]) add(field.attributes.sqlTabName, field);
  const byId = new Map(fields.map((field) => [field.attributes.fieldId, field]));
  for (const { tag, attributes, children } of nodes) {
    if (tag === 'Table') for (const column of children.filter(isField)) add(attributes.tabName, column);
    if (tag !== 'RecordView') continue;
    for (const link of children) add(attributes.tabName, byId.get(link.attributes.fieldIdRef));
  }
  return new Map([...found].map(([prefix, named]) => [prefix, [...named]]));
}

export function columnOf(field: FormNode): string {
  return field.attributes.colName?.toLowerCase() ?? '';
}

/** `fieldsByPrefix`, with the fields of each prefix by their columns. */
export const columnsByPrefix = remembered(
  (root: FormNode) =>
    new Map([...fieldsByPrefix(root)].map(([prefix, fields]) => [prefix, grouped(fields, columnOf)])),
);
