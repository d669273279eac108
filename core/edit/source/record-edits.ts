import type { Item } from '../../form/compile/items';
import type { ResolvedRecord } from '../../form/compile/records';
import type { Range } from '../../text/range';
import type { TextEdit } from '../../text/text-edit';
import type { Draft } from '../draft';
import { grouped } from '../../text/grouped';
import { insertion, listRemovals, listSeparator, removal, rewrite } from './lines';

export const fieldName = (item: Item): string => item.holder.attributes.name ?? '';

/** Writes the records of one form. It does not outlast a step of its draft. */
export class RecordWriter {
  private readonly byName: Map<string, Item[]>;
  private readonly byColumn: Map<string | undefined, Item[]>;
  private readonly hasBareNames: boolean;

  constructor(private readonly draft: Draft) {
    const { items } = draft.form.main.index;
    const fields = items.filter(({ definition }) => definition.field);
    this.byName = grouped(fields, fieldName);
    this.byColumn = grouped(fields, ({ definition }) => definition.field?.column.key);
    this.hasBareNames = (draft.syntax.instructions?.entries ?? []).every(usesBareNames);
  }

  /** A whole SCREEN RECORD. */
  text(name: string, fields: readonly string[], mayBeBare = true): string {
    const { style } = this.draft;
    const members = fields.map((field) => this.member(field, mayBeBare && this.hasBareNames));
    return `${style.word('SCREEN')} ${style.word('RECORD')} ${name}(${members.join(', ')});`;
  }

  /**
   * The least edits after which a record holds `wanted`, in that order. Members that still say the right thing
   * stay as they are written, `table.*` and THRU among them. `keeps` spares members that name no field.
   */
  edits(
    record: ResolvedRecord,
    wanted: readonly string[],
    keeps: (index: number) => boolean = () => false,
  ): TextEdit[] {
    const { syntax } = this.draft;
    const members = record.syntax?.members ?? [];
    if (!record.syntax || members.length === 0) return [];
    if (wanted.length === 0 && !members.some((_, index) => keeps(index)))
      return [removal(syntax, record.syntax)];
    const isBare = usesBareNames(record.syntax);
    const separator = listSeparator(syntax.text, members);
    const written = (fields: readonly string[]): string =>
      fields.map((field) => this.member(field, isBare)).join(separator);

    const runs = keptRuns(record, wanted, keeps);
    const kept = runs.filter((run) => run !== undefined);
    const edits: TextEdit[] = [];
    const removed = new Set<number>();
    let [position, passed] = [0, 0];
    for (const [index, member] of members.entries()) {
      const run = runs[index];
      const missing = wanted.slice(position, kept[passed]?.start);
      if (run && missing.length > 0) edits.push(insertion(member.start, written(missing) + separator));
      else if (missing.length > 0) edits.push(rewrite(syntax, member, written(missing)));
      else if (!run) removed.add(index);
      position = run?.end ?? position + missing.length;
      if (run) passed++;
    }
    const rest = wanted.slice(position);
    if (rest.length > 0) edits.push(insertion(members.at(-1)?.end ?? 0, separator + written(rest)));
    return [...edits, ...listRemovals(syntax, members, (index) => removed.has(index))];
  }

  /** A field is named with its table, unless the record's members go without and that is clear. */
  private member(name: string, isBare: boolean): string {
    const field = this.byName.get(name)?.[0]?.definition.field;
    if (!field) return name;
    return isBare && this.byColumn.get(field.column.key)?.length === 1
      ? field.column.text
      : `${field.table?.text ?? name.split('.')[0]}.${field.column.text}`;
  }
}

function usesBareNames({ members }: NonNullable<ResolvedRecord['syntax']>): boolean {
  return members.every(({ first }) => !first.table);
}

/** For each member of a record, the run of `wanted` that it spells. One that has to give way has none. */
function keptRuns(
  { members = [] }: ResolvedRecord,
  wanted: readonly string[],
  keeps: (index: number) => boolean,
): (Range | undefined)[] {
  const places = grouped(wanted.keys(), (place) => wanted[place]);
  let position = 0;
  return members.map((fields, index) => {
    const names = fields?.map(fieldName) ?? [];
    const start = names.length > 0 ? places.get(names[0])?.find((place) => place >= position) : position;
    if (start === undefined) return undefined;
    const stays = fields ? names.every((name, offset) => wanted[start + offset] === name) : keeps(index);
    if (!stays) return undefined;
    position = start + names.length;
    return { start, end: position };
  });
}
