import { expect, test } from 'vitest';
import { gridForm } from '../form/forms';
import { formwright } from './command-line';
import { scratch } from './scratch';

const form = gridForm('[a ]', 'EDIT a = FORMONLY.a;');
const files = { 'f.per': form, 'p.4gl': 'MAIN\nEND MAIN\n' };

test.each([
  ['--encoding nope check f.per', '--encoding nope is not one of'],
  ['--port 3 check f.per', '--port is for the designer, not for check.'],
  ['--no-open compile f.per', '--no-open is for the designer, not for compile.'],
  ['compile p.4gl', 'p.4gl is not a .per file.'],
  ['compile f.per -o .', '. was not written: it is a folder.'],
  ['compile f.per -o ', '-o needs the name of a file'],
  ['run f.per construct', 'A form takes no arguments, but "construct" follows it.'],
  ['run f.per --script no.steps', 'The script no.steps does not exist.'],
  ['run p.4gl --database no.db', 'no.db does not exist.'],
])('"%s" is a wrong call', (call, message) => {
  expect(formwright(scratch(files), call.split(' '))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a message about a wrong call holds no control character of a file', () => {
  const folder = scratch({ ...files, 'formwright.json': '{"version": 1, "a\\u001b[2J": 1}' });
  expect(formwright(folder, ['compile', 'f.per']).stderr).toContain('"a\\x1b[2J" is not a setting');
});

test('--allow counts before the command and after it', () => {
  const includes = '&include "../one/a.inc"\n&include "../two/b.inc"\n';
  const folder = scratch({ 'app/f.per': includes + form, 'one/a.inc': '', 'two/b.inc': '' });
  expect(formwright(folder, ['--allow', 'one', 'check', '--allow', 'two', 'app/f.per'])).toMatchObject({
    status: 0,
    stdout: '',
  });
});
