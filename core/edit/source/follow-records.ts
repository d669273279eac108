import type { CompiledForm } from '../../form/compile-form';
import type { Item } from '../../form/compile/items';
import type { ResolvedRecord } from '../../form/compile/records';
import type { FormNode } from '../../form/tree/form-node';
import type { TextEdit } from '../../text/text-edit';
import type { Draft } from '../draft';
import { grouped } from '../../text/grouped';
import { declaredRecords } from '../outline/outline';
import { removal, replacement } from './lines';
import { NamePool } from './names';
import { fieldName, RecordWriter } from './record-edits';
import { addRecords } from './sections';

/** A TABLE, TREE or SCROLLGRID with the fields that it shows, in their drawn order. */
interface Listing {
  readonly node: FormNode;
  readonly fields: readonly string[];
}

function listingsOf({ main }: CompiledForm): Listing[] {
  const scrolled = main.index.fields.filter(
    ({ parent, kind }) => parent?.tag === 'ScrollGrid' && kind !== 'PHANTOM',
  );
  return [
    ...main.lists.map(({ node, columns }) => ({ node, fields: columns.map(fieldName) })),
    ...[...grouped(scrolled, ({ parent }) => parent)].flatMap(([node, items]) =>
      node ? { node, fields: items.map(fieldName) } : [],
    ),
  ];
}

/**
 * Brings the screen records into line with what a command did to the fields: deleted and renamed fields
 * follow, each list has a record of exactly its columns, and everything else keeps its members and their order.
 */
export function followRecords(draft: Draft): void {
  const plan = new RecordPlan(draft);
  const added = listingsOf(draft.form).flatMap((listing) => plan.provideFor(listing) ?? []);
  plan.releaseColumns();
  draft.applyRemovals(plan.edits());
  addRecords(draft, added);
  removeEmptyInstructions(draft);
}

/** What each record is to hold. Fields go by their `table.column` after the command. */
class RecordPlan {
  private readonly items: ReadonlyMap<string, Item>;
  private readonly oldRecords: ReadonlyMap<string, ResolvedRecord>;
  private readonly oldListings: readonly Listing[];
  private readonly oldContents: ReadonlySet<string>;
  /** The names of the records that belonged to a list. */
  private readonly oldListRecords: ReadonlySet<string | undefined>;
  private readonly wanted = new Map<ResolvedRecord, string[]>();
  private readonly memberships: ReadonlyMap<string, { record: ResolvedRecord }[]>;
  /** The records that no list has taken as its own yet. */
  private readonly unclaimed: Set<ResolvedRecord>;
  private readonly writer: RecordWriter;
  private names?: NamePool;

  constructor(private readonly draft: Draft) {
    const { form, original, renamedFields } = draft;
    const nameNow = (name: string): string => renamedFields.get(name) ?? name;
    this.writer = new RecordWriter(draft);
    this.items = new Map(form.main.index.fields.map((item) => [fieldName(item), item]));
    this.oldRecords = new Map(declaredRecords(original).map((record) => [record.name, record]));
    this.oldListings = listingsOf(original).map(({ node, fields }) => ({
      node,
      fields: fields.map(nameNow),
    }));
    this.oldContents = new Set(this.oldListings.map(contentOf));
    this.oldListRecords = new Set(this.oldListings.map(({ node }) => node.attributes.tabName));
    for (const record of declaredRecords(form).filter(({ syntax }) => !syntax?.isBroken)) {
      const members = this.membersMeant(record).map(fieldName).map(nameNow);
      this.wanted.set(
        record,
        members.filter((name) => this.items.has(name)),
      );
    }
    this.unclaimed = new Set(this.wanted.keys());
    const memberships = [...this.wanted].flatMap(([record, names]) =>
      names.map((name) => ({ record, name })),
    );
    this.memberships = grouped(memberships, ({ name }) => name);
  }

  /** Fits the record of a list to its columns. For a new or changed list that has none, gives the text of one. */
  provideFor(listing: Listing): string | undefined {
    const { node, fields } = listing;
    const shown = new Set(fields);
    const isUnchanged = this.oldContents.has(contentOf(listing));
    const phantoms = [...this.draft.newPhantoms]
      .filter(([, column]) => shown.has(column))
      .map(([name]) => name);
    const record = this.recordOf(listing);
    if (!record) {
      if (isUnchanged || fields.length === 0) return undefined;
      const { name } = node.attributes;
      this.names ??= new NamePool(this.draft.form);
      return this.writer.text(name ? this.names.name(`sr_${name}`, true) : this.names.name('sr'), [
        ...fields,
        ...phantoms,
      ]);
    }
    this.unclaimed.delete(record);
    if (this.draft.settledRecords.has(record.name)) return undefined;
    const members = this.wanted.get(record) ?? [];
    const staying = members.filter((name) => this.isPhantom(name) || shown.has(name));
    const fitted = isUnchanged ? members : withColumns(staying, fields);
    this.wanted.set(record, [...fitted, ...phantoms.filter((name) => !fitted.includes(name))]);
    return undefined;
  }

  /** A field that became a column leaves the records that are not its list's. Phantoms alone do not keep one alive. */
  releaseColumns(): void {
    const oldTables = this.oldListings.filter(({ node }) => node.tag === 'Table');
    const oldColumns = new Set(oldTables.flatMap(({ fields }) => fields));
    const arePhantoms = (names: readonly string[]): boolean => names.every((name) => this.isPhantom(name));
    for (const record of this.unclaimed) {
      if (this.draft.settledRecords.has(record.name)) continue;
      const stays = (name: string): boolean =>
        this.items.get(name)?.holder.tag !== 'TableColumn' ||
        (oldColumns.has(name) && !this.oldListRecords.has(record.name));
      const members = this.wanted.get(record)?.filter(stays) ?? [];
      const isSpent = arePhantoms(members) && !arePhantoms(this.earlierOf(record).fields.map(fieldName));
      this.wanted.set(record, isSpent ? [] : members);
    }
  }

  edits(): TextEdit[] {
    return [...this.wanted].flatMap(([record, fields]) => {
      const wasUnknown = (index: number): boolean => this.earlierOf(record).members?.[index] === undefined;
      const items = fields.flatMap((name) => this.items.get(name) ?? []);
      return [...this.writer.edits(record, fields, wasUnknown), ...sizeEdits(record, items)];
    });
  }

  /** A record as it was before the command, unless the command wrote it. */
  private earlierOf(record: ResolvedRecord): ResolvedRecord {
    return (
      (this.draft.settledRecords.has(record.name) ? undefined : this.oldRecords.get(record.name)) ?? record
    );
  }

  private membersMeant(record: ResolvedRecord): Item[] {
    return (this.earlierOf(record).members ?? []).flatMap((fields, index) => {
      // Outside a list, `table.*` is meant to take in new fields.
      const grows = !this.oldListRecords.has(record.name) && record.syntax?.members[index]?.isAll === true;
      return (grows ? record.members?.[index] : fields) ?? [];
    });
  }

  /** The free record that has the most of a list's fields. An old one that was no list's must have no others. */
  private recordOf({ fields }: Listing): ResolvedRecord | undefined {
    const memberships = fields.flatMap((name) => this.memberships.get(name) ?? []);
    const candidates = [...grouped(memberships, ({ record }) => record)]
      .map(([record, { length: shared }]) => ({ record, shared, start: record.syntax?.start ?? 0 }))
      .filter(({ record }) => this.unclaimed.has(record))
      .filter(
        ({ record, shared }) =>
          this.oldListRecords.has(record.name) ||
          this.earlierOf(record) === record ||
          shared === this.wanted.get(record)?.length,
      );
    return candidates.sort((a, b) => b.shared - a.shared || a.start - b.start)[0]?.record;
  }

  private isPhantom(name: string): boolean {
    return this.items.get(name)?.kind === 'PHANTOM';
  }
}

/** The same for two lists of one type with the same fields, in any order. */
function contentOf({ node, fields }: Listing): string {
  return [node.tag, ...fields.toSorted()].join();
}

/** Each new column goes after the one on its left. */
function withColumns(members: readonly string[], columns: readonly string[]): string[] {
  const known = new Set(members);
  // By the member that they follow; those before any member follow nothing.
  const newColumns = new Map<string | undefined, string[]>([[undefined, []]]);
  let anchor: string | undefined;
  for (const column of columns) {
    if (known.has(column)) newColumns.set((anchor = column), []);
    else newColumns.get(anchor)?.push(column);
  }
  return [undefined, ...members].flatMap((member) => [member ?? [], newColumns.get(member) ?? []].flat());
}

/** Keeps the `[n]` of a screen array equal to its rows. */
function sizeEdits({ syntax }: ResolvedRecord, fields: readonly Item[]): TextEdit[] {
  const counts = new Set(fields.filter(({ kind }) => kind !== 'PHANTOM').map(({ rowCount = 1 }) => rowCount));
  return syntax?.size && counts.size === 1 && !counts.has(Number(syntax.size.text))
    ? [replacement(syntax.size, String([...counts][0]))]
    : [];
}

function removeEmptyInstructions(draft: Draft): void {
  const { instructions, delimiters, sample } = draft.syntax;
  const before = draft.original.main.unit.syntax;
  const wasFilled = before.instructions?.entries[0] ?? before.delimiters ?? before.sample;
  if (wasFilled && instructions?.entries.length === 0 && !delimiters && !sample)
    draft.apply([removal(draft.syntax, instructions)]);
}
