import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { formwright } from './command-line';
import { isWindows, scratch } from './scratch';

const layout = (row) => `LAYOUT\nGRID\n{\n${row}\n}\nEND\nEND\nATTRIBUTES\n`;
const good = `${layout('Größe [f1   ]')}EDIT f1 = FORMONLY.size;\n`;
const bad = `${layout('[f1   ] [f2   ]')}EDIT f1 = FORMONLY.size;\n`;

describe('check', () => {
  test('searches folders and gives the place of each error', () => {
    const run = formwright(scratch({ 'src/good.per': good, 'src/deep/BAD.PER': bad }), ['check', 'src']);
    expect(run.stdout).toMatch(/^src\/deep\/BAD.PER:4:\d+: error -\d+: .*f2.*\n$/);
    expect([run.status, run.stderr]).toEqual([1, 'Checked 2 files: 1 error, 0 warnings.\n']);
  });

  test('--json lists every file, and an unreadable one spoils no other', () => {
    const folder = scratch({ 'good.per': good, 'bad.per': bad, 'zero.per': Buffer.alloc(99) });
    const run = formwright(folder, ['check', '.', '--json']);
    expect(JSON.parse(run.stdout).files).toMatchObject([
      { path: 'bad.per', diagnostics: [{ severity: 'error', code: expect.any(Number), line: 4 }] },
      { path: 'good.per', diagnostics: [] },
      { path: 'zero.per', diagnostics: [{ message: expect.stringContaining('binary') }] },
    ]);
    expect(run.status).toBe(2);
  });

  test('so many files that threads share them are reported once each, in their order', () => {
    const names = Array.from({ length: 1100 }, (_, index) => `f${1000 + index}.per`);
    const folder = scratch(Object.fromEntries(names.map((name, index) => [name, index % 7 ? good : bad])));
    const { files } = JSON.parse(formwright(folder, ['check', '.', '--json']).stdout);
    expect(files.map(({ path, diagnostics }) => [path, diagnostics.length])).toEqual(
      names.map((name, index) => [name, index % 7 ? 0 : 1]),
    );
  });

  test('an include outside the project is read only once it is allowed', () => {
    const folder = scratch({ 'app/f.per': `&include "../inc/form.inc"\n`, 'inc/form.inc': good });
    expect(formwright(folder, ['check', 'app/f.per']).stdout).toContain(`--allow "${folder}/inc"`);
    expect(formwright(folder, ['check', 'app/f.per', '--allow', 'inc'])).toMatchObject({
      status: 0,
      stdout: '',
    });
  });

  test.skipIf(isWindows)('a link out of the project is followed only when the user names it', () => {
    const folder = scratch({ 'app/a.per': good, 'private/b.txt': good });
    symlinkSync('../private/b.txt', `${folder}/app/b.per`);
    expect(formwright(folder, ['check', 'app']).stderr).toContain('is outside the project folder');
    expect(formwright(folder, ['check', 'app/b.per']).status).toBe(0);
  });

  test('an encoding that the bytes do not settle is a warning until it is given', () => {
    const folder = scratch({ 'f.per': iconv.encode(good.replace('Größe', '仓'), 'gbk') });
    expect(formwright(folder, ['check', 'f.per']).stdout).toMatch(/^f.per:4:1: warning: .*could be/);
    expect(formwright(folder, ['check', 'f.per', '--encoding', 'gbk']).stdout).toBe('');
  });
});

describe('compile', () => {
  test('writes beside the form or to standard output, whatever the encoding of the form', () => {
    const folder = scratch({
      'a.per': good,
      'dos/a.per': iconv.encode(good.replaceAll('\n', '\r\n'), 'cp1252'),
    });
    expect(formwright(folder, ['compile', 'a.per']).status).toBe(0);
    const xml = readFileSync(`${folder}/a.42f`, 'utf8');
    expect(xml).toContain('text="Größe"');
    expect(formwright(folder, ['compile', 'dos/a.per', '-o', '-']).stdout).toBe(xml);
  });

  test('writes nothing for a form with errors, nor over the form', () => {
    const folder = scratch({ 'bad.per': bad, 'good.per': good });
    expect(formwright(folder, ['compile', 'bad.per'])).toMatchObject({ status: 1, stdout: '' });
    expect(existsSync(`${folder}/bad.42f`)).toBe(false);
    expect(formwright(folder, ['compile', 'good.per', '-o', 'good.per']).status).toBe(2);
    expect(readFileSync(`${folder}/good.per`, 'utf8')).toBe(good);
  });
});

test.each([
  [['check'], 'missing required argument'],
  [['check', 'gone.per'], 'gone.per does not exist'],
  [['check', 'empty'], 'There is no .per'],
  [['check', 'broken'], 'formwright.json: "version" must be 1'],
  [['compile', 'a.per', '--encoding', 'morse'], '--encoding morse is not one of'],
  [['chek', 'a.per'], 'chek is not a file, a folder or a command'],
  [['--port', 'http'], '--port http is not a number'],
])('%j is a wrong call', (args, message) => {
  const folder = scratch({
    'a.per': good,
    'empty/x': '',
    'broken/formwright.json': '{}',
    'broken/a.per': good,
  });
  expect(formwright(folder, args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
