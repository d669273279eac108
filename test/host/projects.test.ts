import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Projects } from '../../host/project/projects';
import { splitSearchPath } from '../../host/project/search-path';
import { isWindows, scratch } from './scratch';

function environment(folder, file, { opened = [], ...choices } = {}) {
  const defaults = { variables: {}, workingFolder: folder, allowedFolders: [] };
  return new Projects({ ...defaults, ...choices }, opened).environmentOf(`${folder}/${file}`);
}
const settings = (values) => JSON.stringify({ version: 1, ...values });

describe('settings', () => {
  test('the project is where formwright.json is, else the opened folder, else the folder of the file', () => {
    const folder = scratch({ 'a/formwright.json': settings({}) });
    expect(environment(folder, 'a/b/f.per').project.root).toBe(`${folder}/a`);
    expect(environment(folder, 'c/d/f.per', { opened: [folder] }).project.root).toBe(folder);
    expect(environment(folder, 'c/d/f.per').project.root).toBe(`${folder}/c/d`);
  });

  test('environment variables outrank the file', () => {
    const values = {
      FGLDBPATH: 'db',
      FGLIMAGEPATH: '$FGLAPPDIR/img;$FGLDIR/lib/image2font.txt',
      DBDATE: 'MDY4/',
    };
    const folder = scratch({
      'p/formwright.json': settings({ ...values, encoding: 'CP950', defines: { N: 2 } }),
    });
    const variables = { FGLDBPATH: 'one:two', DBDATE: 'DMY4.' };
    expect(environment(folder, 'p/f.per', { variables }).project).toMatchObject({
      schemaPath: [`${folder}/one`, `${folder}/two`],
      imagePath: [`${folder}/p/img`, '/$FGLDIR/lib/image2font.txt'],
      dbDate: 'DMY4.',
      encoding: 'big5',
      defines: { N: '2' },
    });
  });

  test.each([
    ['/a:b:/c', ['/a', 'b', '/c']],
    ['C:\\a;D:/b c;;e', ['C:\\a', 'D:/b c', 'e']],
    ['"c:\\a b";.', ['c:\\a b', '.']],
  ])('%s splits at either separator', (list, entries) => {
    expect(splitSearchPath(list)).toEqual(entries);
  });

  test.each([
    ['{\n  "version": 1,\n}', /formwright.json:3:1: this is not valid JSON/],
    ['{"version": 2}', /"version" must be 1/],
    [settings({ allow: ['/'] }), /"allow" is not a setting/],
    [settings({ encoding: 'klingon' }), /"encoding" must be one of/],
  ])('damaged settings are named: %j', (text, message) => {
    expect(() => environment(scratch({ 'formwright.json': text }), 'f.per')).toThrow(message);
  });
});

describe('trust', () => {
  const tree = {
    'app/own.inc': 'own',
    'etc/shop.sch': 'schema',
    'etc/other.inc': 'other',
    '.hidden/a.sch': '',
  };

  test('outside the project only resources are read and listed', () => {
    const folder = scratch(tree);
    const { files, disk } = environment(folder, 'app/f.per');
    expect(files.readText(`${folder}/app/own.inc`)).toBe('own');
    expect(files.readText(`${folder}/etc/shop.sch`)).toBe('schema');
    expect(files.list(`${folder}/etc`)).toEqual([{ name: 'shop.sch', isDirectory: false }]);
    expect(files.readText(`${folder}/.hidden/a.sch`).failure).toBe('refused');
    expect(disk.readBytes(`${folder}/etc/other.inc`).failure).toBe('refused');
    expect(files.readText(`${folder}/app/../etc/other.inc`).message).toContain(`--allow "${folder}/etc"`);
  });

  test('resources far away are refused', () => {
    const folder = scratch(tree);
    expect(environment(folder, 'a/b/c/d/f.per').files.readText(`${folder}/etc/shop.sch`).failure).toBe(
      'refused',
    );
  });

  test.skipIf(isWindows)('a link is judged by where it leads', () => {
    const folder = scratch(tree);
    symlinkSync('../etc/other.inc', `${folder}/app/link.sch`);
    symlinkSync('../etc', `${folder}/app/door`);
    const { files } = environment(folder, 'app/f.per');
    expect(files.readText(`${folder}/app/link.sch`).message).toContain(`leads to ${folder}/etc/other.inc`);
    expect(files.readText(`${folder}/app/door/other.inc`).failure).toBe('refused');
  });

  test('the user can allow a folder, and the project cannot', () => {
    const folder = scratch({ ...tree, 'app/formwright.json': settings({ FGLLDPATH: '../etc' }) });
    const read = (choices) =>
      environment(folder, 'app/f.per', choices).files.readText(`${folder}/etc/other.inc`);
    expect(read({}).failure).toBe('refused');
    expect(read({ allowedFolders: ['etc'] })).toBe('other');
    expect(read({ variables: { FORMWRIGHT_ALLOW: 'etc' } })).toBe('other');
    expect(read({ variables: { FGLLDPATH: 'etc' } })).toBe('other');
  });
});
