import { quoteString } from '../../form/syntax/lexer';
import type { Attribute, FormSyntax } from '../../form/syntax/syntax';
import { readText } from '../../form/syntax/values';
import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import type { ElementId } from '../outline/element';
import { refuse } from '../refusal';
import { linesAfter, removal, replacement } from '../source/lines';
import { checkIdentifier } from '../source/names';
import { addKeyLabels, addRecords, sectionInsertion } from '../source/sections';

/** An empty value removes the setting. */
export function setSetting(draft: Draft, { setting, value }: IntentOf<'setSetting'>): ElementId[] {
  if (setting === 'SCHEMA') setSchema(draft, value.trim());
  else setInstruction(draft, setting, value);
  return [];
}

function setSchema(draft: Draft, name: string): void {
  const { syntax, style, form } = draft;
  if (name === '') {
    const [table] = form.main.unit.tables.keys();
    if (table) refuse(`The form uses the table ${table}, so it needs its schema.`);
    return draft.apply(syntax.schema ? [removal(syntax, syntax.schema)] : []);
  }
  checkIdentifier(name, 'The name of a schema');
  draft.apply([
    syntax.schema
      ? replacement(syntax.schema.name, name)
      : sectionInsertion(syntax, 'SCHEMA', [`${style.word('SCHEMA')} ${name}`]),
  ]);
}

function setInstruction(draft: Draft, setting: 'DELIMITERS' | 'DEFAULT SAMPLE', value: string): void {
  const { syntax, style } = draft;
  const { delimiters, sample, tokens } = syntax;
  const isSample = setting === 'DEFAULT SAMPLE';
  if (!isSample && value !== '' && [...value].length !== 2)
    refuse('Give two characters: the left one and the right one.');
  const extentOf = (string: NonNullable<typeof sample>): { start: number; end: number } => {
    const index = tokens.indexOf(string);
    // `DEFAULT SAMPLE =` or `DELIMITERS`.
    const tokensBefore = string === sample ? 3 : 1;
    const next = tokens[index + 1];
    return {
      start: (tokens[index - tokensBefore] ?? string).start,
      end: (next?.key === ';' ? next : string).end,
    };
  };
  const written = isSample ? sample : delimiters;
  if (written)
    return draft.apply([
      value === '' ? removal(syntax, extentOf(written)) : replacement(written, quoteString(value)),
    ]);
  if (value === '') return;
  const line = style.word(setting) + (isSample ? style.equals : ' ') + quoteString(value);
  // The grammar wants the sample after both the records and the delimiters.
  if (delimiters && delimiters.start > (syntax.instructions?.entries.at(-1)?.end ?? 0))
    draft.apply([linesAfter(syntax.text, extentOf(delimiters).end, [line])]);
  else addRecords(draft, [line]);
}

export interface KeyLabel {
  readonly key: string;
  readonly text: string;
  readonly entry: Attribute;
}

/** The entries of the KEYS section. */
export function keyLabelsOf({ keys }: FormSyntax): KeyLabel[] {
  return (keys?.entries ?? []).flatMap((entry) => {
    const equals = entry.value.findIndex(({ key }) => key === '=');
    const name = entry.value.slice(0, Math.max(0, equals));
    const caption = readText(entry.value.slice(equals + 1));
    const key = readText(name)?.text ?? name.map(({ text }) => text).join('');
    return caption ? { key, text: caption.text, entry } : [];
  });
}

/** An empty text removes the label. */
export function setKeyLabel(draft: Draft, { key, text }: IntentOf<'setKeyLabel'>): ElementId[] {
  const { syntax, style } = draft;
  const { entry } = keyLabelsOf(syntax).find((label) => label.key.toLowerCase() === key.toLowerCase()) ?? {};
  const string = entry?.value.at(-1);
  if (entry && string) {
    const gone = syntax.keys?.entries.length === 1 ? syntax.keys : entry;
    draft.apply([text === '' ? removal(syntax, gone) : replacement(string, quoteString(text))]);
  } else if (text !== '') {
    if (!/^[a-z]\w*(-\w+)*$/i.test(key)) refuse('A key is named like F5, Accept or Control-B.');
    addKeyLabels(draft, [(key.includes('-') ? quoteString(key) : key) + style.equals + quoteString(text)]);
  }
  return [];
}
