import { expect, test } from 'vitest';
import { gridForm, withForm } from '../runtime/harness';
import { formwright } from './command-line';
import { scratch } from './scratch';

const project = withForm(
  gridForm('EDIT a'),
  'INPUT BY NAME a\nAFTER FIELD a DISPLAY "got ", a, arg_val(1)\nEND INPUT',
  'DEFINE a STRING',
);
const run = (files, args, input, env) => formwright(scratch(files), ['run', ...args], { input, env });

test('a script drives a program, and --trace lists the steps and blocks', () => {
  expect(
    run(project, ['main.4gl', '!', '--script', '-', '--trace'], '# a comment\ntype "x"\naction accept'),
  ).toMatchObject({
    status: 0,
    stdout: 'got x!\n',
    stderr: '> type "x"\n> action accept\nmain.4gl:6: AFTER FIELD a\n',
  });
});

test('a form runs under a generated program, with the settings of the environment', () => {
  const args = ['f.per', '--dialog', 'construct', '--dialect', 'oracle', '--script', '-'];
  const { stdout } = run({ 'f.per': gridForm('EDIT d TYPE DATE') }, args, 'type "2.1.2020"\nkey Return', {
    DBDATE: 'DMY4.',
  });
  expect(stdout).toBe("d=date '2020-01-02'\n");
});

test.each([
  ['expect field a "y"', 1, 'script:1: error: expect field a "y": It is "".'],
  ['\nfocus aa', 1, 'script:2: error: focus aa: There is no field aa. Did you mean a?'],
  ['action cancel\ntype "x"', 1, 'The program has ended.'],
  ['action save', 1, 'These are: accept, cancel.'],
  ['typ "x"', 2, 'script:1: There is no step "typ". Did you mean type?'],
  ['set a x', 2, 'Write this step as: set FIELD "text"'],
])('the step %j ends with %i', (script, status, message) => {
  expect(run(project, ['main.4gl', '--script', '-'], script)).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});

test('a runtime error gives its number, its line and the calls', () => {
  const text =
    'MAIN\nCALL f()\nEND MAIN\nFUNCTION f()\n  DEFINE a ARRAY[1] OF INT\n  LET a[2] = 0\nEND FUNCTION';
  const { status, stderr } = run({ 'main.4gl': text }, ['main.4gl']);
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /^main.4gl:6:3: error -1326: .*\n {4}in f\(\) at main.4gl:6\n {4}in MAIN at main.4gl:2\n$/,
  );
});

test('check takes programs', () => {
  const { status, stdout } = formwright(scratch({ 'a.4gl': 'MAIN\n  LET x = 1\nEND MAIN' }), ['check', '.']);
  expect([status, stdout]).toEqual([
    1,
    'a.4gl:2:7: error -4369: The symbol x does not represent a defined variable.\n',
  ]);
});

test('a file that comes with Genero is missing, and no folder is asked for', () => {
  const main =
    'MAIN VAR c = base.Channel.create() CALL c.openFile(fgl_getenv("FGLDIR") || "/etc/fglprofile", "r") END MAIN';
  const { status, stderr } = run({ 'main.4gl': main }, ['main.4gl']);
  expect(status).toBe(1);
  expect(stderr).toContain('$FGLDIR/etc/fglprofile comes with Genero, and Formwright has no such file.');
});
