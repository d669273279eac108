import { attributeSpecs } from '../../core/form/catalog/attributes';
import { itemTypes } from '../../core/form/catalog/item-types';
import type { languages } from './monaco';
import { sharedStates, words } from './shared-tokens';

const grammarWords = words(`
  and array attributes between bigint boolean by byte char current database date datetime day decimal defaults
  delimiters end false float formonly fraction hour input instructions int integer interval is keys like
  matches minute money month not null or real record schema second size smallfloat smallint tables through
  thru to today true type varchar where without year`);

const catalogWords = [...attributeSpecs, ...Object.values(itemTypes)].flatMap(({ keyword }) =>
  words(keyword.toLowerCase()),
);

/** `{` opens a drawing after the header of an area, and a comment anywhere else. */
export const formTokens: languages.IMonarchLanguage = {
  ignoreCase: true,
  keywords: [...grammarWords, ...catalogWords],
  tokenizer: {
    root: [
      [/(attributes|instructions)\b/, { token: 'keyword', switchTo: '@definitions' }],
      [/(grid|scrollgrid|table|tree|screen)\b(\s+record\b)/, 'keyword'],
      [/(grid|scrollgrid|table|tree|screen)\b/, 'keyword', '@header'],
      // Keywords are not reserved: what follows one of these is a name.
      [
        /(page|group|item|command|schema|database)(\s+)((?!(?:grid|scrollgrid|table|tree|vbox|hbox|folder|group|formonly)\b)\w+)/,
        ['keyword', '', ''],
      ],
      { include: '@withProperties' },
    ],
    withProperties: [[/\(/, '', '@properties'], { include: '@lexical' }],
    properties: [
      [/\)/, '', '@pop'],
      // An unclosed parenthesis must not turn the drawing below it into a comment.
      [/^(?=\s*\{\s*$)/, '', '@pop'],
      { include: '@withProperties' },
    ],
    header: [
      [/\{/, { token: '', switchTo: '@area' }],
      // A table in a STACK has no drawing.
      [/;|(?=end\b)/, '', '@pop'],
      { include: '@withProperties' },
    ],
    area: [
      [/\\./, ''],
      [/\}/, '', '@pop'],
      [/\[[^\]}]*\]?/, 'tag'],
      [/<(\s*(g|group|t|table|tr|tree|s|scrollgrid)\b[^>}]*|\s*)>/, 'tag'],
      [/[^[<}\\]+/, ''],
    ],
    definitions: [
      [/^(\s*)([a-z]\w*)(\s+)(\w+)(?=\s*(?::|=\s*\w+\.))/, ['', 'keyword', '', '']],
      [/^\s*\w+(?=\s*=\s*\w+\.)/, ''],
      { include: '@lexical' },
    ],
    ...sharedStates,
  },
};
