import type { CompiledForm } from '../../form/compile-form';
import type { Item } from '../../form/compile/items';
import type { ResolvedRecord } from '../../form/compile/records';
import type { TextEdit } from '../../text/text-edit';
import type { Draft } from '../draft';
import { insertion, listRemovals, listSeparator, removal, rewrite } from './lines';

export const fieldName = (item: Item): string => item.holder.attributes.name ?? '';

/** How a record names a field: with its table, unless the record's members go without and that is clear. */
function memberText(form: CompiledForm, name: string, isBare: boolean): string {
  const { items } = form.main.index;
  const field = items.find((item) => fieldName(item) === name)?.definition.field;
  if (!field) return name;
  const isUnique =
    items.filter(({ definition }) => definition.field?.column.key === field.column.key).length === 1;
  return isBare && isUnique
    ? field.column.text
    : `${field.table?.text ?? name.split('.')[0]}.${field.column.text}`;
}

function usesBareNames(records: readonly (ResolvedRecord['syntax'] | undefined)[]): boolean {
  return records.every((record) => record?.members.every(({ first }) => !first.table));
}

export function recordText(
  { form, style, syntax }: Draft,
  name: string,
  fields: readonly string[],
  mayBeBare = true,
): string {
  const isBare = mayBeBare && usesBareNames(syntax.instructions?.entries ?? []);
  return `${style.word('SCREEN')} ${style.word('RECORD')} ${name}(${fields.map((field) => memberText(form, field, isBare)).join(', ')});`;
}

/**
 * The least edits after which a record holds `wanted`, in that order. Members that still say the right thing
 * stay as they are written, `table.*` and THRU among them. `keeps` spares members that name no field.
 */
export function recordEdits(
  draft: Draft,
  record: ResolvedRecord,
  wanted: readonly string[],
  keeps: (index: number) => boolean = () => false,
): TextEdit[] {
  const { form, syntax } = draft;
  const members = record.syntax?.members ?? [];
  if (!record.syntax || members.length === 0) return [];
  if (wanted.length === 0 && !members.some((_, index) => keeps(index)))
    return [removal(syntax, record.syntax)];
  const isBare = usesBareNames([record.syntax]);
  const separator = listSeparator(syntax.text, members);
  const written = (fields: readonly string[]): string =>
    fields.map((field) => memberText(form, field, isBare)).join(separator);

  // Each member either stays, for the run of `wanted` that it spells, or gives way.
  const runs: ({ start: number; end: number } | undefined)[] = [];
  let position = 0;
  for (const [index, fields] of (record.members ?? []).entries()) {
    const names = fields?.map(fieldName) ?? [];
    const start = names.length > 0 ? wanted.indexOf(names[0] ?? '', position) : position;
    const stays = fields
      ? start >= 0 && names.every((name, offset) => wanted[start + offset] === name)
      : keeps(index);
    runs.push(stays ? { start, end: start + names.length } : undefined);
    if (stays) position = start + names.length;
  }

  const edits: TextEdit[] = [];
  const removed = new Set<number>();
  position = 0;
  for (const [index, member] of members.entries()) {
    const run = runs[index];
    const missing = wanted.slice(position, (run ?? runs.slice(index).find(Boolean))?.start);
    if (run && missing.length > 0) edits.push(insertion(member.start, written(missing) + separator));
    else if (missing.length > 0) edits.push(rewrite(syntax, member, written(missing)));
    else if (!run) removed.add(index);
    position = run?.end ?? position + missing.length;
  }
  const rest = wanted.slice(position);
  if (rest.length > 0) edits.push(insertion(members.at(-1)?.end ?? 0, separator + written(rest)));
  return [...edits, ...listRemovals(syntax, members, (index) => removed.has(index))];
}
