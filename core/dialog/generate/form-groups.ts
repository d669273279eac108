import { fieldTypeOf } from '../../form/catalog/item-types';
import type { FormNode } from '../../form/tree/form-node';
import { parseInclude } from '../../form/tree/include-list';
import type { SampleColumn, SampleTables } from '../../program/sql/sample-data';
import { firstPlaces } from '../../text/first-places';
import { ValueContext } from '../../values/context';
import { parseSqlType, type Type, types } from '../../values/types';
import type { Field } from '../ui/field';
import { Form } from '../ui/form';
import { UiTree } from '../ui/ui-node';

/** The fields that one sub-dialog of a generated program controls. */
export interface Group {
  /** What its variable is called after. */
  readonly name: string;
  /** The screen record, for a list. */
  readonly record?: string;
  readonly fields: readonly Field[];
}

export function indexForm(root: FormNode): Form {
  return new Form(new UiTree(root).root, new ValueContext());
}

/** A FORMONLY field often has no type, but its widget, its FORMAT or its total shows what it is meant to hold. */
export function variableType({ type, widget, node }: Field): Type {
  const { format = '' } = widget.attributes;
  if (type.kind !== 'string' || node.attributes.sqlType) return type;
  if (/dd|yy/i.test(format)) return types.date;
  const isSummed =
    node.attributes.aggregateName && /^(sum|avg)$/i.test(node.attributes.aggregateType ?? 'sum');
  return (
    parseSqlType(fieldTypeOf(widget.tag)?.starter?.type ?? '') ??
    (/[#&]/.test(format) || isSummed ? { kind: 'decimal', precision: 16, scale: 2 } : type)
  );
}

export function sampleColumn(field: Field): SampleColumn {
  const { include } = field.node.attributes;
  const { valueMin, valueMax } = field.widget.attributes;
  const choices = field.choices?.length ? field.choices.map((from) => ({ from })) : undefined;
  const range = valueMax === undefined ? undefined : [{ from: valueMin ?? '0', to: valueMax }];
  const namesImages = field.list?.fields.some(({ widget }) => widget.attributes.imageColumn === field.column);
  const picture = field.widget.tag === 'Image' || namesImages ? [{ from: null }] : undefined;
  const type = variableType(field);
  const length = field.inputLength(type);
  return {
    name: field.column,
    // A narrow field gets short values.
    type: type.kind === 'string' && length <= 3 ? { kind: 'varchar', length } : type,
    include: include === undefined ? (choices ?? range ?? picture) : parseInclude(include),
  };
}

/** Tables made of a form's own fields, for when its schema is missing. */
export function formTables(root: FormNode): SampleTables {
  const fields = indexForm(root).index.fields.filter(({ isAggregate }) => !isAggregate);
  return (table) => {
    const columns = new Map(
      fields.filter(({ prefix }) => prefix === table).map((field) => [field.column, sampleColumn(field)]),
    );
    return columns.size > 0 ? [...columns.values()] : undefined;
  };
}

/** One group for each list, and for the other fields one for each page and table. In the order of the form. */
export function groupsOf(form: Form): Group[] {
  const { fields, lists, records, nodes } = form.index;
  const groups = new Map<string, { name: string; fields: Field[] }>();
  const listed = lists.map(({ record, fields: own }): Group => {
    const members = records.get(record);
    const drawn = new Set(own);
    const isExact = members?.every((member) => drawn.has(member) || member.isPhantom);
    return { name: record, record: isExact ? record : undefined, fields: isExact && members ? members : own };
  });
  const taken = new Set(listed.flatMap((group) => group.fields));
  const tables = new Set(
    fields.filter((field) => !taken.has(field) && field.prefix !== 'formonly').map(({ prefix }) => prefix),
  );
  for (const field of fields.filter((each) => !taken.has(each) && !each.isAggregate && !each.isPhantom)) {
    const page = field.node.ancestors().find(({ tag }) => tag === 'Page');
    // FORMONLY fields go with the only table, so that a simple form gets a simple INPUT.
    const table = tables.size === 1 ? [...tables].join('') : field.prefix;
    const key = `${page?.id} ${table}`;
    const group = groups.get(key) ?? {
      name: page?.attributes.name ?? (table === 'formonly' ? 'entry' : table),
      fields: [],
    };
    groups.set(key, group);
    group.fields.push(field);
  }
  const places = firstPlaces(nodes);
  const place = (group: Group): number => Math.min(...group.fields.map(({ node }) => places.get(node) ?? -1));
  return [...groups.values(), ...listed]
    .map((group) => ({ group, at: place(group) }))
    .sort((a, b) => a.at - b.at)
    .map(({ group }) => group);
}
