import { Draft } from '../../edit/draft';
import { editsBetween } from '../../edit/edits-between';
import { tagOf } from '../../edit/outline/element';
import { elementAt } from '../../edit/outline/locate';
import { outlineOf } from '../../edit/outline/outline';
import { Refusal } from '../../edit/refusal';
import { definitionText, removeDefinitions, tagRenaming } from '../../edit/source/definitions';
import { followRecords } from '../../edit/source/follow-records';
import { NamePool } from '../../edit/source/names';
import { fieldName, RecordWriter } from '../../edit/source/record-edits';
import { addDefinitions, addRecords, addTable } from '../../edit/source/sections';
import type { CompiledForm } from '../../form/compile-form';
import type { Diagnostic } from '../../text/diagnostic';
import { touches } from '../../text/range';
import { expandedOffset } from '../expanded-offset';
import type { Fix } from '../help';
import { spellingFix } from '../spelling-fix';
import { lineUpArrays } from './line-up';

type Mending = readonly [title: string, work: (draft: Draft) => void];

/** A diagnostic's place: `offset` in the user's text, `at` in the preprocessed one. */
interface Fault {
  readonly form: CompiledForm;
  readonly offset: number;
  readonly at: number;
  readonly word: string;
}

function defineTag({ form, offset, word }: Fault): Mending[] {
  const element = elementAt(outlineOf(form), offset + 1);
  const misspelt = element && tagOf(element) && element.item?.definition;
  const key = word.toLowerCase();
  const taken = new Set(form.main.index.items.map(fieldName));
  const columns = [...form.main.unit.tables]
    .filter(([prefix, table]) => form.schema?.tables.get(table)?.has(key) && !taken.has(`${prefix}.${key}`))
    .map(([prefix]) => `${prefix}.${word}`);
  const own = `${new Draft(form).style.formonly}.${new NamePool(form).name(word, true)}`;
  const defining = [...columns, own].map((field): Mending => [
    `Define ${word} as ${field}`,
    (draft) => {
      addDefinitions(draft, [definitionText(draft.style, 'EDIT', word, field)]);
      followRecords(draft);
    },
  ]);
  if (!misspelt) return defining;
  const title = `Give the definition of ${misspelt.tag?.text} the tag ${word}`;
  return [[title, (draft) => draft.apply(tagRenaming(misspelt, word))], ...defining];
}

function removeUnused({ at, word }: Fault): Mending[] {
  const remove = (draft: Draft): void => {
    removeDefinitions(draft, ({ tag }) => tag !== undefined && touches(tag, at));
    followRecords(draft);
  };
  return [[`Remove the definition of ${word}`, remove]];
}

function listTable({ form, word }: Fault): Mending[] {
  const mayExist = form.schema ? form.schema.tables.has(word.toLowerCase()) : form.schemaName !== undefined;
  return mayExist ? [[`Add ${word} to TABLES`, (draft) => addTable(draft, word)]] : [];
}

function addRecord({ form, at }: Fault): Mending[] {
  const list = form.main.lists.find(({ header }) => touches(header, at));
  if (!list) return [];
  const name = new NamePool(form).name(`sr_${list.owner?.name?.text ?? 'list'}`, true);
  const fields = list.columns.map(fieldName);
  return [
    [`Add SCREEN RECORD ${name}`, (draft) => addRecords(draft, [new RecordWriter(draft).text(name, fields)])],
  ];
}

function lineUp({ form, offset }: Fault): Mending[] {
  const area = elementAt(outlineOf(form), offset + 1)?.area;
  return area ? [['Line up the repeated tags', (draft) => lineUpArrays(draft, area.id)]] : [];
}

/** By the vendor's error number. */
const menders = new Map<number | null, (fault: Fault) => Mending[]>([
  [-2975, defineTag],
  [-2840, removeUnused],
  [-2864, listTable],
  [-6817, addRecord],
  [-2893, lineUp],
  [-6832, lineUp],
  [-6848, lineUp],
]);

/** The ways to mend one of a form's diagnostics. Each has been tried, and makes an error of its number go away. */
export function fixesInForm(form: CompiledForm, diagnostic: Diagnostic): Fix[] {
  const { code, location } = diagnostic;
  const at = expandedOffset(form.main.unit.preprocessed.map, location.start);
  if (at === undefined || location.path !== form.path) return [];
  const fault = { form, at, offset: location.start, word: form.text.slice(location.start, location.end) };
  const count = ({ diagnostics }: CompiledForm): number =>
    diagnostics.filter((other) => other.code === code).length;
  const fixes = (menders.get(code)?.(fault) ?? []).flatMap(([title, work]) => {
    const draft = new Draft(form);
    try {
      work(draft);
    } catch (error) {
      if (error instanceof Refusal) return [];
      throw error;
    }
    return count(draft.form) < count(form) ? { title, edits: editsBetween(form.text, draft.form.text) } : [];
  });
  return [...spellingFix(form.text, diagnostic), ...fixes];
}
