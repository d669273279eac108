import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import type { ElementId } from '../outline/element';
import { refuse } from '../refusal';
import { NamePool } from '../source/names';
import { RecordWriter } from '../source/record-edits';
import { addRecords } from '../source/sections';

export function addRecord(draft: Draft, { fields }: IntentOf<'addRecord'>): ElementId[] {
  if (fields.length === 0) refuse('A record needs a field. Add or select one first.');
  const name = new NamePool(draft.form).name('sr');
  addRecords(draft, [new RecordWriter(draft).text(name, fields)]);
  draft.settledRecords.add(name);
  return [`record:${name}`];
}

export function setRecord(draft: Draft, { id, fields }: IntentOf<'setRecord'>): ElementId[] {
  const record = draft.element(id).record ?? refuse('That is not a record.');
  if (fields.length === 0) refuse('A record needs a field. Delete the record instead.');
  draft.apply(new RecordWriter(draft).edits(record, fields));
  draft.settledRecords.add(record.name);
  return [id];
}
