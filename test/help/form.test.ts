import { describe, expect, test } from 'vitest';
import { compileForm } from '../../core/form/compile-form';
import { completeInForm } from '../../core/help/form/complete';
import { explainInForm } from '../../core/help/form/explain';
import { keepColumns } from '../../core/help/form/keep-columns';
import { definitionAt, referencesAt } from '../../core/help/form/mentions';
import { foldsOf, outlineOfForm } from '../../core/help/form/outline';
import { fixesInForm } from '../../core/help/form/quick-fixes';
import { renameInForm } from '../../core/help/form/rename';
import { applyEdits } from '../../core/text/text-edit';
import { memoryEnvironment } from '../memory-files';
import { clientForm as base } from './client-form';

const sch = 'city^zip^2^4^1^\nclient^num^258^4^1^\nclient^name^13^30^2^\n';
const environment = memoryEnvironment({
  'shop.sch': sch,
  'logo.png': '',
  'default.4st': '<StyleList><Style name="Edit.loud"/></StyleList>',
  'head.inc': 'SCHEMA shop\n',
});
const compile = (text) => compileForm('/project/a.per', text, environment);

/** The form and the offset of the ‸ in `now`, which takes the place of `old`. */
function caret(old, now, text = base) {
  const marked = text.replace(old, now);
  return [compile(marked.replace('‸', '')), marked.indexOf('‸')];
}
const labels = (...place) => completeInForm(...caret(...place)).proposals.map(({ label }) => label);
const lineOf = ({ start }) => base.slice(0, start).split('\n').length;

describe('completion', () => {
  test.each([
    ['REQUIRED', 'REQUIRED, ‸', 'COMPLETER', 'REQUIRED'],
    ['REQUIRED', 'UP‸', 'UPSHIFT', 'VALUECHECKED'],
    ['REQUIRED', 'JUSTIFY = ‸', 'RIGHT', 'UPSHIFT'],
    ['REQUIRED', 'STYLE = "‸"', 'loud', 'UPSHIFT'],
    ['"logo"', '"lo‸"', 'logo', 'loud'],
    ['"logo"', '"logo", ACTION = ‸', 'accept', 'logo'],
    ['client.name,', 'client.‸,', 'client.num', 'UPSHIFT'],
    ['FORMONLY.code', 'FORMONLY.code TYPE ‸', 'DATE', 'UPSHIFT'],
    ['EDIT f1 = client.name, REQUIRED;', 'EDIT ‸;', 'f1', 'f2'],
    ['ATTRIBUTES\n', 'ATTRIBUTES\n‸\n', 'COMBOBOX', 'VBOX'],
    ['[f2   ]', '[‸     ]', 'f2', 'f1'],
    ['GRID', 'GRID (‸)', 'FONTPITCH', 'REQUIRED'],
    ['LAYOUT\n', 'LAYOUT\n‸\n', 'VBOX', 'PAGE'],
    ['LAYOUT\n', 'TOOLBAR\nITEM ‸\nEND\nLAYOUT\n', 'cancel', 'VBOX'],
    ['LAYOUT\n', 'TOOLBAR\nITEM save (TEXT="Save", ‸)\nEND\nLAYOUT\n', 'COMMENT', 'TEXT'],
    ['LAYOUT\n', 'TOOLBAR\nITEM save (TEXT="Save", ‸)\nITEM b\n WRONG\nEND\nLAYOUT\n', 'COMMENT', 'TEXT'],
    ['LAYOUT\n', 'TOOLBAR\nITEM save (TEXT="Save",‸\nITEM b\nEND\nLAYOUT\n', 'COMMENT', 'TEXT'],
    ['LAYOUT\n', 'TOPMENU\nGROUP\nCOMMAND save (‸)\nEND\nEND\nLAYOUT\n', 'IMAGE', 'REQUIRED'],
    ['LAYOUT\n', 'ACTION DEFAULTS\nACTION save (‸)\nEND\nLAYOUT\n', 'ACCELERATOR', 'REQUIRED'],
    ['LAYOUT\n', 'LAYOUT\nSTACK\nGROUP\n‸\n', 'DATEEDIT', 'GRID'],
    ['TABLES client', 'TABLES client, ‸', 'city', 'UPSHIFT'],
    [', code)', ', ‸)', 'formonly.code', 'client.num'],
  ])('%j typed as %j offers %s and not %s', (old, now, offered, absent) => {
    expect(labels(old, now)).toContain(offered);
    expect(labels(old, now)).not.toContain(absent);
  });

  test('offers nothing in a comment or a caption', () => {
    expect([labels('REQUIRED;', 'REQUIRED; -- a, ‸'), labels('Name', 'Na‸me')]).toEqual([[], []]);
  });

  test('writes as the file does, also after an include', () => {
    const text = base.replace('SCHEMA shop', '&include "head.inc"').replace('IMAGE = ', 'image=');
    const [form, offset] = caret('REQUIRED', 'required, just‸', text);
    const { range, proposals } = completeInForm(form, offset);
    expect(form.text.slice(range.start, range.end)).toBe('just');
    expect(proposals.find(({ label }) => label === 'justify').text).toBe('justify=');
  });
});

test('hover gives the type of a column, the meaning of an attribute and the image', () => {
  expect(explainInForm(...caret('[f1', '[f‸1')).title).toBe('EDIT client.name: VARCHAR(30)');
  expect(explainInForm(...caret('REQUIRED', 'REQ‸UIRED')).text).toContain('needs an entry');
  expect(explainInForm(...caret('"logo', '"lo‸go')).image).toBe('logo');
  expect(explainInForm(...caret('TABLES c', 'TABLES c‸')).text).toBe('num, name');
});

test('definitions lead from tag to definition to schema, and references find them all', () => {
  expect(lineOf(definitionAt(...caret('[f1', '[f‸1')))).toBe(11);
  expect(lineOf(definitionAt(...caret('EDIT f1', 'EDIT f‸1')))).toBe(5);
  expect(lineOf(definitionAt(...caret(', code)', ', co‸de)')))).toBe(12);
  expect(definitionAt(...caret('client.name', 'client.na‸me'))).toMatchObject({
    path: '/project/shop.sch',
    start: sch.indexOf('client^name'),
  });
  expect(referencesAt(...caret('[f1', '[f‸1')).map(lineOf)).toEqual([5, 11, 11, 15]);
});

test('renaming moves no cell, and records follow', () => {
  const renamed = (old, now, name) => applyEdits(base, renameInForm(...caret(old, now), name).edits);
  expect(renamed('[f1', '[f‸1', 'who')).toBe(base.replace('[f1 ', '[who').replace('EDIT f1', 'EDIT who'));
  expect(renamed(', code)', ', co‸de)', 'zone')).toBe(
    base.replace('.code', '.zone').replace(' code)', ' FORMONLY.zone)'),
  );
  expect(renameInForm(...caret('[f2', '[f‸2'), 'f1').refusal).toContain('taken');
});

test.each([
  ['pushes a neighbour', 'GRID', '[a] [b ]\nx   [c ]', '[wide] [b ]\nx   [c ]'],
  ['takes blanks first', 'GRID', '[a]     [b ] [c]', '[wide]  [b ] [c]'],
  ['widens each row of an array', 'GRID', '[a][b][c]\n[a][b][c]', '[wide][b][c]\n[wide][b][c]'],
  ['widens a column', 'TABLE', '[a|b|c]\n[a|b|c]', '[wide|b|c]\n[wide|b|c]'],
  ['widens a part of an hbox tag', 'GRID', '[a:b] [c]', '[wide:b] [c]'],
])('a tag that outgrows its item %s', (_, kind, before, after) => {
  const formOf = (drawing, tag) =>
    `LAYOUT\n${kind}\n{\n${drawing}\n}\nEND\nEND\nATTRIBUTES\n${tag} = FORMONLY.x;\nb = FORMONLY.y;\nc = FORMONLY.z;\nEND\n` +
    'INSTRUCTIONS\nSCREEN RECORD sr(x, y, z);\nEND\n';
  const text = formOf(before, 'a');
  const { edits, notices } = renameInForm(compile(text), text.indexOf('[a') + 1, 'wide');
  expect(applyEdits(text, edits)).toBe(formOf(after, 'wide'));
  expect(notices).toEqual(['wide needed 3 more cells, so its item is that much wider.']);
});

test('the outline has the sections, and each folds', () => {
  const outline = outlineOfForm(compile(base));
  expect(
    outline.map(({ name, children }) => [name, ...children.map((child) => child.name)].join(' ')),
  ).toEqual(['LAYOUT GRID', 'TABLES client', 'ATTRIBUTES name code', 'INSTRUCTIONS sr']);
  expect(foldsOf(outline).map(({ start, end }) => base.slice(start, end))).toContainEqual(
    expect.stringMatching(/^GRID[^]*\}\nEND$/),
  );
});

describe('quick fixes', () => {
  const array = (second) => base.replace('Name [f1      ] [f2   ]', `[f1   ] [f2   ]\n${second}`);
  const table = array('[f1   ] [f2   ]').replace('GRID', 'TABLE');
  test.each([
    ['Define num as client.num', base.replace('[f2   ]', '[f2   ] [num ]'), 'EDIT num = client.num;\nEND'],
    ['Give the definition of f2 the tag f3', base.replace('[f2', '[f3'), 'BUTTONEDIT f3 ='],
    ['Remove the definition of f2', base.replace(' [f2   ]', ''), 'sr(client.name);'],
    [
      'Add city to TABLES',
      base.replace('FORMONLY.code', 'city.zip').replace(', code', ''),
      'TABLES client, city',
    ],
    [
      'Add SCREEN RECORD sr_list',
      table.replace(/INSTRUCTIONS[^]*/, ''),
      'SCREEN RECORD sr_list(name, code);',
    ],
    ['Change to REQUIRED', base.replace('REQUIRED', 'REQIRED'), base],
    ['Change to name', base.replace('client.name,', 'client.nme,'), base],
    ['Line up the repeated tags', array('  [f1  ]   [f2     ]'), '[f1   ] [f2   ]\n[f1   ] [f2   ]'],
  ])('%s', (title, text, expected) => {
    const form = compile(text);
    const fixes = form.diagnostics.flatMap((diagnostic) => fixesInForm(form, diagnostic));
    expect(fixes.map((fix) => fix.title)).toContain(title);
    const mended = applyEdits(text, fixes.find((fix) => fix.title === title).edits);
    expect(mended).toContain(expected);
    expect(compile(mended).diagnostics).toEqual([]);
  });
});

test.each([
  ['Names‸ [f1      ] [f2   ]', 's', '', 'Names[f1      ] [f2   ]'],
  ['Nam‸ [f1      ] [f2   ]', '', 'e', 'Nam  [f1      ] [f2   ]'],
  ['Name [f1名‸      ] [f2   ]', '名', '', 'Name [f1名    ] [f2   ]'],
  ['Name [f1 ‸      ] [f2   ]', ' ', '', 'Name [f1       ][f2   ]'],
])('typing %j keeps the columns', (row, inserted, removed, expected) => {
  const [form, offset] = caret('Name [f1      ] [f2   ]', row);
  expect(applyEdits(form.text, [keepColumns(form, offset, inserted, removed)])).toContain(`\n${expected}\n`);
});

test('typing outside a drawing is left alone', () => {
  expect(keepColumns(...caret('sr(', 'srx‸ [1]('), 'x', '')).toBeUndefined();
});
