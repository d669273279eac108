import { addTo } from '../../text/add-to';
import { didYouMean } from '../../text/nearest-name';
import type { ColumnReference, RecordMember, ScreenRecord } from '../syntax/syntax';
import type { Item } from './items';
import type { Scope } from './scope';

/** A SCREEN RECORD with its fields, or the record that a table name or FORMONLY implies. */
export interface ResolvedRecord {
  readonly name: string;
  readonly fields: readonly Item[];
  readonly syntax?: ScreenRecord;
  /** What each written member stands for; nothing for one that names no field. */
  readonly members?: readonly (readonly Item[] | undefined)[];
  /** Some member could not be found, so that the fields may not be all. */
  readonly isDamaged: boolean;
}

const prefixOf = (item: Item): string => item.holder.attributes.sqlTabName ?? '';

/** The records that a form file declares. */
export class RecordResolver {
  private readonly fields: readonly Item[];
  private positions?: ReadonlyMap<Item, number>;
  private readonly prefixes: ReadonlySet<string>;
  /** Names that are missing because of a mistake in a definition, which has its own error. */
  private readonly excused = new Set<string>();
  private readonly mostExcused: number;
  private readonly aggregates: ReadonlySet<string | undefined>;

  constructor(private readonly scope: Scope) {
    this.fields = scope.index.fields;
    this.prefixes = new Set(this.fields.map(prefixOf));
    this.aggregates = new Set(
      scope.index.items
        .filter(({ kind }) => kind === 'AGGREGATE')
        .map(({ holder }) => holder.attributes.colName),
    );
    const faulty = scope.index.items.filter((item) => item.isMisnamed || item.definition.isBroken);
    this.mostExcused = scope.index.undefinedCount + faulty.length;
  }

  resolve(syntax: ScreenRecord): ResolvedRecord {
    const members = syntax.members.map((member) => this.fieldsOf(member));
    const isDamaged =
      syntax.isBroken || members.some((fields) => !fields || fields.some((item) => item.isRepeated));
    return {
      name: syntax.name.key,
      syntax,
      members,
      fields: members.flatMap((fields) => fields ?? []),
      isDamaged,
    };
  }

  /** The fields that one member stands for. Nothing, after an error, when it names none. */
  private fieldsOf({ first, last, isAll }: RecordMember): readonly Item[] | undefined {
    if (isAll) {
      const all = this.fields.filter((item) => prefixOf(item) === first.table?.key);
      if (all.length === 0) this.reportUnknown(first);
      return all.length === 0 ? undefined : all;
    }
    // A record may name a summary cell, which has no place in the tree's records.
    const name = first.column.key;
    if (!last && this.aggregates.has(name) && this.scope.index.ofColumn(name).length === 0) return [];
    const from = this.find(first);
    const to = last ? this.find(last) : from;
    if (!from || !to || from === to) return from && to && [from];
    this.positions ??= new Map(this.fields.map((item, index) => [item, index]));
    const range = this.fields.slice(this.positions.get(from), (this.positions.get(to) ?? 0) + 1);
    if (range.length > 0) return range;
    const message = 'THRU follows the order of ATTRIBUTES, where the second field comes first. Swap the two.';
    this.scope.unit.problems.error(-6835, { start: first.start, end: last?.end ?? first.end }, message);
    return undefined;
  }

  private find(reference: ColumnReference): Item | undefined {
    const named = this.scope.index.ofColumn(reference.column.key);
    const [found, other] = reference.table
      ? named.filter((item) => prefixOf(item) === reference.table?.key)
      : named;
    if (!found) this.reportUnknown(reference);
    else if (other && prefixOf(other) !== prefixOf(found)) {
      const message = `Several fields are called ${reference.column.text}. Write the table before it.`;
      this.scope.unit.problems.error(-2859, reference, message);
    }
    return (
      named.find(
        ({ definition }) => definition.field?.table?.text === reference.table?.text && reference.table,
      ) ?? found
    );
  }

  private reportUnknown({ table, column }: ColumnReference): void {
    const { unit, index } = this.scope;
    if (this.excused.size < this.mostExcused) this.excused.add(column.key);
    if (this.excused.has(column.key)) return;
    const { prefixes } = this;
    if (table && !prefixes.has(table.key)) {
      const hint = didYouMean(table.key, prefixes) || ' Use the prefix that ATTRIBUTES gives the field.';
      unit.reportMissing(-2028, table.key, table, `No field of this form belongs to ${table.text}.${hint}`);
    } else {
      const [owner] = index.ofColumn(column.key);
      const hint = owner
        ? ` It belongs to ${prefixOf(owner)}.`
        : unit.hints.didYouMean(column.key, () => index.columnNames);
      const name = table ? `${table.text}.${column.text}` : column.text;
      unit.reportMissing(
        -2843,
        column.key,
        column,
        `The form has no field ${name}.${hint || ' Define it, or remove it here.'}`,
      );
    }
  }
}

/** One record for each prefix: the tables in their order, then FORMONLY. */
export function impliedRecords(scopes: readonly Scope[], allFields: readonly Item[]): ResolvedRecord[] {
  const prefixes = [...scopes.flatMap(({ unit }) => [...unit.tables.keys()]), 'formonly'];
  const fields = new Map<string, Item[]>(prefixes.map((prefix) => [prefix, []]));
  for (const item of allFields) addTo(fields, prefixOf(item), item);
  return [...fields]
    .filter(([, items]) => items.length > 0)
    .map(([name, items]) => ({ name, fields: items, isDamaged: false }));
}
