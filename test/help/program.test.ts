import { describe, expect, test } from 'vitest';
import { compileForm } from '../../core/form/compile-form';
import { checkFieldNames } from '../../core/help/program/check-program';
import { completeInProgram } from '../../core/help/program/complete';
import { definitionInProgram, outlineOfProgram } from '../../core/help/program/navigate';
import { ParsedModule } from '../../core/help/program/parsed-module';
import { renameInPrograms } from '../../core/help/program/rename-field';
import { applyEdits } from '../../core/text/text-edit';
import { gridForm } from '../form/forms';
import { formwright } from '../host/command-line';
import { scratch } from '../host/scratch';
import { memoryEnvironment } from '../memory-files';

const files = {
  'client.per': gridForm(
    '[a   ] [b   ] [c   ]',
    'EDIT a = FORMONLY.name;\nEDIT b = FORMONLY.city;\nBUTTON c: lookup;',
    'SCREEN RECORD sr(name, city);',
  ),
  'other.per': gridForm('[a   ]', 'EDIT a = FORMONLY.zip;'),
  'tools.4gl': '\nFUNCTION helper()\nEND FUNCTION',
};
const program = (body, rest = '') =>
  `MAIN\nDEFINE r RECORD name, town STRING END RECORD, x STRING\nOPEN WINDOW w WITH FORM "client"\n${body}\nEND MAIN\n${rest}`;
const parse = (text) => new ParsedModule('/project/main.4gl', text, memoryEnvironment(files));
const caret = (text) => [parse(text.replace('‸', '')), text.indexOf('‸')];

function marked(text) {
  expect(parse(text).isWhole).toBe(true);
  return checkFieldNames(parse(text)).map(({ location: { start, end } }) => text.slice(start, end));
}

describe('field names', () => {
  test.each([
    ['DISPLAY x, x TO name, citty', 'citty'],
    ['DISPLAY BY NAME r.town', 'r.town'],
    ['INPUT BY NAME r.*', 'r.*'],
    ['INPUT x FROM sr.zip', 'zip'],
    ['INPUT r.* FROM srr.*', '*'],
    ['CONSTRUCT BY NAME x ON t.name, t.zip', 'zip'],
    ['INPUT x FROM name BEFORE FIELD name, zip\nEND INPUT', 'zip'],
    ['INPUT x FROM name AFTER FIELD zip\nEND INPUT', 'zip'],
    ['INPUT x FROM name ON CHANGE zip\nEND INPUT', 'zip'],
    ['INPUT x FROM name ON ACTION go CALL helper() NEXT FIELD zip\nEND INPUT', 'zip'],
    ['INPUT x FROM name ON ACTION go INFIELD zip\nEND INPUT', 'zip'],
    ['INPUT x FROM name ON ACTION go IF INFIELD(zip) THEN NEXT FIELD NEXT END IF\nEND INPUT', 'zip'],
    ['OPEN WINDOW v WITH FORM "other"\nDISPLAY 1 TO zip\nCLOSE WINDOW v\nDISPLAY length(x) TO zap', 'zap'],
    ['OPEN FORM f FROM "other"\nDISPLAY FORM f\nDISPLAY 1 TO city', 'city'],
  ])('%j lacks %s', (body, name) => {
    expect(marked(program(body))).toEqual([name]);
  });

  test('the record of a table is known', () => {
    const table = gridForm('[a   ]', 'EDIT a = FORMONLY.a;', 'SCREEN RECORD rows(a);').replace(
      'GRID',
      'TABLE',
    );
    const text = program('DISPLAY ARRAY x TO rows.*\nDISPLAY 1 TO rows[1].b');
    const module = new ParsedModule('/project/main.4gl', text, memoryEnvironment({ 'client.per': table }));
    expect(checkFieldNames(module).map(({ message }) => message)).toEqual([
      expect.stringContaining('no field rows.b'),
    ]);
  });

  test('the form is followed into functions', () => {
    expect(marked(program('CALL show()', 'FUNCTION show()\nDISPLAY 1 TO zip\nEND FUNCTION'))).toEqual([
      'zip',
    ]);
  });

  test.each([
    ['IF x THEN OPEN WINDOW v WITH FORM "other" END IF\nDISPLAY 1 TO zip'],
    ['OPEN WINDOW v WITH FORM x\nDISPLAY 1 TO zip'],
    ['OPEN WINDOW v WITH FORM "absent"\nDISPLAY 1 TO zip'],
    ['CALL helper()\nDISPLAY 1 TO zip'],
    ['WHILE x\nIF x THEN DISPLAY 1 TO zip END IF\nOPEN WINDOW v WITH FORM "other"\nEND WHILE'],
    [
      'WHILE x\nOPEN WINDOW v WITH FORM "other"\nIF x THEN EXIT WHILE END IF\nCLOSE WINDOW v\nEND WHILE\nDISPLAY 1 TO zip',
    ],
    [
      'CALL show()\nOPEN WINDOW v WITH FORM "other"\nCALL show()',
      'FUNCTION show()\nDISPLAY 1 TO zip\nEND FUNCTION',
    ],
    ['LET x = x.createChild("FormField")\nDISPLAY 1 TO zip'],
  ])('nothing is said where the form is in doubt: %j', (body, rest = '') => {
    expect(marked(program(body, rest))).toEqual([]);
  });

  test('check reports them, with the nearest name', () => {
    const run = formwright(scratch({ ...files, 'main.4gl': program('DISPLAY 1 TO citty') }), [
      'check',
      'main.4gl',
    ]);
    expect(run.stdout).toBe(
      'main.4gl:4:14: error -1102: client.per has no field citty. Did you mean city?\n',
    );
    expect(run.status).toBe(1);
  });
});

test.each([
  ['DISPLAY x TO ‸', ['name', 'city', 'formonly', 'sr']],
  ['INPUT x FROM name\nAFTER FIELD name, sr.c‸', ['name', 'city']],
  ['CALL DIALOG.setFieldActive("‸', ['name', 'city', 'formonly', 'sr']],
  ['MENU ON ACTION ‸', expect.arrayContaining(['lookup', 'accept'])],
  ['LET x = r‸', ['r', 'x']],
])('completion of %j', (body, expected) => {
  expect(
    completeInProgram(...caret(program(body)))
      .proposals.map(({ label }) => label)
      .sort(),
  ).toEqual(Array.isArray(expected) ? expected.sort() : expected);
});

test.each([
  ['DISPLAY x‸ TO city', 'main.4gl', 'x STRING'],
  ['DISPLAY x TO ci‸ty', 'client.per', 'EDIT b'],
  ['CALL sh‸ow()', 'main.4gl', 'FUNCTION show'],
  ['CALL hel‸per()', 'tools.4gl', 'FUNCTION helper'],
  ['OPEN FORM f FROM "ot‸her"', 'other.per', files['other.per']],
])('the definition of %j', (body, file, start) => {
  const [module, offset] = caret(program(body, 'FUNCTION show()\nEND FUNCTION'));
  const found = definitionInProgram(module, offset);
  expect(found.path).toBe(`/project/${file}`);
  expect((files[file] ?? module.text).substr(found.start, start.length)).toBe(start);
});

test('the outline lists functions and module variables', () => {
  const module = parse(`DEFINE total INTEGER\n${program('', 'FUNCTION add(a, b)\nEND FUNCTION')}`);
  expect(outlineOfProgram(module).map(({ name, detail }) => `${name} ${detail}`)).toEqual([
    'total DEFINE',
    'main ()',
    'add (a, b)',
  ]);
});

test('renaming a field changes the field and never a variable', () => {
  const text = program(
    'DISPLAY r.name TO name\nDISPLAY BY NAME r.name\nINPUT x FROM sr.name AFTER FIELD name\nEND INPUT',
  );
  const form = compileForm(
    '/project/client.per',
    files['client.per'],
    memoryEnvironment({ ...files, 'main.4gl': text }),
  );
  const [{ edits, leftCount }] = renameInPrograms(form, ['/project/main.4gl'], 'formonly.name', 'who');
  expect(applyEdits(text, edits)).toBe(
    program('DISPLAY r.name TO who\nDISPLAY BY NAME r.name\nINPUT x FROM sr.who AFTER FIELD who\nEND INPUT'),
  );
  expect(leftCount).toBe(1);
});
