import type { CompiledForm } from '../../form/compile-form';
import { isFieldItem, type Item } from '../../form/compile/items';
import type { ResolvedRecord } from '../../form/compile/records';
import type { FormNode } from '../../form/tree/form-node';
import type { TextEdit } from '../../text/text-edit';
import type { Draft } from '../draft';
import { declaredRecords } from '../outline/outline';
import { applyEach } from './definitions';
import { removal, replacement } from './lines';
import { NamePool } from './names';
import { fieldName, recordEdits, recordText } from './record-edits';
import { addRecords } from './sections';

/** A TABLE, TREE or SCROLLGRID with the fields that it shows, in their drawn order. */
interface Listing {
  readonly node: FormNode;
  readonly fields: readonly string[];
}

function listingsOf({ main }: CompiledForm): Listing[] {
  const inScrollGrids = new Map<FormNode, string[]>();
  for (const item of main.index.items) {
    if (item.parent?.tag !== 'ScrollGrid' || !isFieldItem(item) || item.kind === 'PHANTOM') continue;
    inScrollGrids.set(item.parent, [...(inScrollGrids.get(item.parent) ?? []), fieldName(item)]);
  }
  const tables = main.lists.map(({ node, columns }) => ({ node, fields: columns.map(fieldName) }));
  return [...tables, ...[...inScrollGrids].map(([node, fields]) => ({ node, fields }))];
}

/**
 * Brings the screen records into line with what a command did to the fields: deleted and renamed fields
 * follow, each list has a record of exactly its columns, and everything else keeps its members and their order.
 */
export function followRecords(draft: Draft): void {
  const { form, original, renamedFields } = draft;
  const items = new Map(form.main.index.items.filter(isFieldItem).map((item) => [fieldName(item), item]));
  const nameNow = (name: string): string => renamedFields.get(name) ?? name;
  const before = new Map(declaredRecords(original).map((record) => [record.name, record]));
  const oldListings = listingsOf(original).map(({ node, fields }) => ({ node, fields: fields.map(nameNow) }));
  const listRecords = new Set(oldListings.map(({ node }) => node.attributes.tabName));
  const wasOfList = (name: string): boolean => listRecords.has(name);
  const oldContents = new Set(oldListings.map(contentOf));
  const earlierOf = (record: ResolvedRecord): ResolvedRecord =>
    (draft.settledRecords.has(record.name) ? undefined : before.get(record.name)) ?? record;

  const wanted = new Map<ResolvedRecord, string[]>();
  for (const record of declaredRecords(form).filter(({ syntax }) => !syntax?.isBroken)) {
    // Outside a list, `table.*` is meant to take in new fields.
    const grows = (index: number): boolean =>
      !wasOfList(record.name) && record.syntax?.members[index]?.isAll === true;
    const members = (earlierOf(record).members ?? []).map(
      (fields, index) => (grows(index) ? record.members?.[index] : fields) ?? [],
    );
    wanted.set(
      record,
      members
        .flat()
        .map(fieldName)
        .map(nameNow)
        .filter((name) => items.has(name)),
    );
  }

  const isPhantom = (name: string): boolean => items.get(name)?.kind === 'PHANTOM';
  const unclaimed = new Set(wanted.keys());
  const added: string[] = [];
  const names = new NamePool(form);
  const recordsOf = new Map<string, ResolvedRecord[]>();
  for (const [record, fields] of wanted)
    for (const name of fields) if (!recordsOf.get(name)?.push(record)) recordsOf.set(name, [record]);
  for (const listing of listingsOf(form)) {
    const shown = new Set(listing.fields);
    const shared = (record: ResolvedRecord): number =>
      wanted.get(record)?.filter((name) => shown.has(name)).length ?? 0;
    const isCandidate = (record: ResolvedRecord): boolean =>
      shared(record) > 0 &&
      (wasOfList(record.name) ||
        earlierOf(record) === record ||
        shared(record) === wanted.get(record)?.length);
    const [record] = [...new Set(listing.fields.flatMap((name) => recordsOf.get(name) ?? []))]
      .filter((other) => unclaimed.has(other) && isCandidate(other))
      .sort((a, b) => shared(b) - shared(a) || (a.syntax?.start ?? 0) - (b.syntax?.start ?? 0));
    const isUnchanged = oldContents.has(contentOf(listing));
    const phantoms = newPhantomsOf(draft, listing.fields);
    if (record) unclaimed.delete(record);
    if (record && !draft.settledRecords.has(record.name)) {
      const members = wanted.get(record) ?? [];
      const fitted = isUnchanged
        ? members
        : withColumns(
            members.filter((name) => isPhantom(name) || listing.fields.includes(name)),
            listing.fields,
          );
      wanted.set(record, [...fitted, ...phantoms.filter((name) => !fitted.includes(name))]);
    } else if (!record && !isUnchanged && listing.fields.length > 0) {
      added.push(
        recordText(
          draft,
          names.name(
            listing.node.attributes.name ? `sr_${listing.node.attributes.name}` : 'sr',
            listing.node.attributes.name !== undefined,
          ),
          [...listing.fields, ...phantoms],
        ),
      );
    }
  }
  // A field that became a column leaves the records that are not its list's.
  const wasListed = new Set(
    oldListings.filter(({ node }) => node.tag === 'Table').flatMap(({ fields }) => fields),
  );
  for (const record of unclaimed) {
    if (draft.settledRecords.has(record.name)) continue;
    const stays = (name: string): boolean =>
      items.get(name)?.holder.tag !== 'TableColumn' || (wasListed.has(name) && !wasOfList(record.name));
    const members = wanted.get(record)?.filter(stays) ?? [];
    wanted.set(
      record,
      members.every(isPhantom) && !earlierOf(record).fields.map(fieldName).every(isPhantom) ? [] : members,
    );
  }

  const edits = [...wanted].flatMap(([record, fields]) => {
    const wasUnknown = (index: number): boolean => earlierOf(record).members?.[index] === undefined;
    return [
      ...recordEdits(draft, record, fields, wasUnknown),
      ...sizeEdits(
        record,
        fields.flatMap((name) => items.get(name) ?? []),
      ),
    ];
  });
  applyEach(draft, edits);
  addRecords(draft, added);
  removeEmptyInstructions(draft);
}

function newPhantomsOf({ newPhantoms }: Draft, columns: readonly string[]): string[] {
  return [...newPhantoms].filter(([, column]) => columns.includes(column)).map(([phantom]) => phantom);
}

/** The same for two lists of one type with the same fields, in any order. */
function contentOf({ node, fields }: Listing): string {
  return [node.tag, ...fields.toSorted()].join();
}

/** Each new column goes after the one on its left. */
function withColumns(members: readonly string[], columns: readonly string[]): string[] {
  const result = [...members];
  for (const [index, column] of columns.entries()) {
    if (!result.includes(column)) result.splice(result.indexOf(columns[index - 1] ?? '') + 1, 0, column);
  }
  return result;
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
