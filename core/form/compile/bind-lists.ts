import { didYouMean } from '../../text/nearest-name';
import { attributeSpecs } from '../catalog/attributes';
import { type Block, type Definition, lastAttribute } from '../syntax/syntax';
import { addTreeInfo } from './build-list';
import type { Item } from './items';
import type { ResolvedRecord } from './records';
import type { List, Scope } from './scope';

const fieldAttributes = attributeSpecs.filter(
  ({ shape }) => shape.kind === 'name' && shape.suggests === 'field',
);
/** The fields that a tree uses when its attributes name none. */
const usualTreeFields = { idColumn: 'id', parentIdColumn: 'parentid' };
const isPhantom = (item: Item): boolean => item.kind === 'PHANTOM';
const nameOf = (item: Item): string => item.holder.attributes.colName ?? '';

/** Gives each TABLE and TREE its record and its columns, and checks the records against the layout. */
export function bindLists(scope: Scope, records: readonly ResolvedRecord[]): Map<List, ResolvedRecord> {
  const bound = new Map<List, ResolvedRecord>();
  const shares = sharesOf(records);
  for (const list of scope.lists) {
    const counts = shares.get(list.node);
    const shared = (record: ResolvedRecord): number => counts?.get(record) ?? 0;
    const candidates = [...(counts?.keys() ?? [])].sort((a, b) => shared(b) - shared(a));
    const isExact = (record: ResolvedRecord): boolean =>
      shared(record) === list.columns.length &&
      record.fields.every((item) => item.parent === list.node || isPhantom(item));
    const record = candidates.find(isExact) ?? candidates[0];
    if (record) bound.set(list, record);
    if (!list.isDamaged && !record?.isDamaged) checkRecord(list, record, records, scope);
    addColumns(list, record);
    if (record && !record.isDamaged && !list.isDamaged) checkFieldAttributes(list, record, scope);
    if (list.kind === 'TREE') addTreeInfo(list.node);
  }
  for (const record of records) checkRows(record, scope);
  return bound;
}

/** For each container, how many of its fields each record has. */
function sharesOf(records: readonly ResolvedRecord[]): Map<Item['parent'], Map<ResolvedRecord, number>> {
  const shares = new Map<Item['parent'], Map<ResolvedRecord, number>>();
  for (const record of records) {
    for (const { parent } of record.fields) {
      const counts = shares.get(parent) ?? new Map<ResolvedRecord, number>();
      shares.set(parent, counts.set(record, (counts.get(record) ?? 0) + 1));
    }
  }
  return shares;
}

function checkRecord(
  list: List,
  record: ResolvedRecord | undefined,
  records: readonly ResolvedRecord[],
  { unit }: Scope,
): void {
  if (!record?.syntax) {
    if (records.some((other) => other.isDamaged)) return;
    const message = `This ${list.kind} needs a record. Add SCREEN RECORD name(${list.columns.map(nameOf).join(', ')}); to INSTRUCTIONS.`;
    return unit.reportMissing(-6817, 'record', list.header, message);
  }
  const { name } = record.syntax;
  const missing = list.columns.filter((column) => !record.fields.includes(column));
  const foreign = record.fields.find((item) => item.parent && item.parent !== list.node && !isPhantom(item));
  if (foreign?.parent?.tag === 'Table') {
    unit.problems.error(
      -6814,
      name,
      `${name.text} holds columns of two lists. Give each list a record of its own.`,
    );
  } else if (foreign) {
    unit.problems.error(
      -6819,
      name,
      `${name.text} is the record of a ${list.kind}, but ${nameOf(foreign)} is not a column of it. Take it out.`,
    );
  } else if (missing.length > 0) {
    unit.problems.error(
      -6819,
      name,
      `${name.text} must list every column of its ${list.kind}. Add ${missing.map(nameOf).join(', ')}.`,
    );
  }
}

/** Programs bind by the order of the children, so that is the record's; tabIndex keeps the drawn order. */
function addColumns({ node, columns }: List, record: ResolvedRecord | undefined): void {
  const own = (record?.fields ?? []).filter(
    (item) => item.parent === node || (isPhantom(item) && !item.parent),
  );
  if (record) node.attributes.tabName = record.name;
  for (const item of new Set([...own, ...columns])) {
    if (isPhantom(item)) placePhantom(item, node);
    node.children.push(item.holder);
  }
}

export function placePhantom(item: Item, parent: List['node']): void {
  item.holder.tag = parent.tag === 'Table' ? 'PhantomColumn' : 'PhantomFormField';
  item.holder.source = item.unit.sourceOf([], item.definition);
  item.widget.attributes.width = '1';
  item.parent = parent;
  item.isPlaced = true;
}

function checkFieldAttributes(list: List, record: ResolvedRecord, { unit }: Scope): void {
  const names = record.fields.map(nameOf);
  const check = (owner: Block | Definition | undefined, code: number): void => {
    for (const { keyword } of fieldAttributes) {
      const name = lastAttribute(owner, keyword)?.value.at(-1);
      if (name?.kind !== 'word' || names.includes(name.text.toLowerCase())) continue;
      const hint = didYouMean(name.text, names) || ' It takes a field name, not a tag.';
      unit.problems.error(code, name, `${name.text} is not a field of the record ${record.name}.${hint}`);
    }
  };
  for (const column of list.columns) check(column.definition, -6829);
  if (list.kind !== 'TREE') return;
  check(list.owner, -6834);
  for (const [attribute, usual] of Object.entries(usualTreeFields)) {
    if (list.node.attributes[attribute] !== undefined) continue;
    if (names.includes(usual)) list.node.attributes[attribute] = usual;
    else
      unit.problems.warning(
        -6834,
        list.header,
        `This TREE cannot nest its rows. Give it ${attribute.toUpperCase()}, or a field called ${usual}.`,
      );
  }
  const [first] = list.columns;
  if (first && first.kind !== 'EDIT' && first.kind !== 'LABEL') {
    unit.problems.error(
      -6833,
      first.definition.keyword ?? first.definition,
      'The first column of a TREE must be an EDIT or a LABEL.',
    );
  }
}

function checkRows({ syntax, fields, isDamaged }: ResolvedRecord, { unit, lists }: Scope): void {
  const shown = fields.filter((item) => !isPhantom(item));
  if (!syntax || isDamaged || shown.some((item) => !item.isPlaced)) return;
  if (shown.length === 0) {
    return unit.problems.error(
      -6831,
      syntax.name,
      'A record needs at least one field that is not a PHANTOM.',
    );
  }
  const [first] = shown;
  if (first?.parent?.tag === 'ScrollGrid') first.parent.attributes.tabName ??= syntax.name.key;
  const odd = syntax.size && shown.find((item) => (item.rowCount ?? 1) !== Number(syntax.size?.text));
  if (odd && syntax.size && !lists.some(({ node, isDamaged }) => isDamaged && node === first?.parent)) {
    const message = `${nameOf(odd)} is drawn ${odd.rowCount ?? 1} times. Make this number agree, or leave it out.`;
    unit.problems.error(-2029, syntax.size, message);
  }
}
