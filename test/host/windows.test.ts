import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { compileForm } from '../../core/form/compile-form';
import { lookUpImage } from '../../core/resources/images/look-up-image';
import manifest from '../../package.json';
import { saveFile } from '../../host/files/save-file';
import { DiskServices } from '../../host/services/disk-services';
import { scratch } from './scratch';
import { windowsDisk } from './windows-disk';

vi.mock('node:fs', async (original) => (await import('./windows-disk')).asOnWindows(await original()));

const form = `SCHEMA shop
LAYOUT
GRID
{
[a     ]
}
END
END
TABLES item END
ATTRIBUTES
&include "..\\\\Shared\\\\FIELDS.inc"
END
`;

function services(files, variables = {}) {
  Object.assign(windowsDisk, { folder: scratch(files), touched: [] });
  return new DiskServices({
    installation: '',
    checkWorker: '',
    paths: [],
    allowedFolders: [],
    workingFolder: 'C:/Users',
    variables,
  });
}

describe.each([
  ['a drive', 'C/Mes Écrans', 'C:/Mes Écrans'],
  ['the root of a drive', 'D', 'D:'],
  ['a network share', 'net/server/share', '//server/share'],
])('a project on %s', (_place, stored, top) => {
  const typed = (name) => `${top}/${name}`.replaceAll('/', '\\');
  const path = `${top}/Forms/Réservé à.per`;
  const project = {
    [`${stored}/formwright.json`]:
      '{"version": 1, "FGLDBPATH": "none;data\\\\DB", "FGLIMAGEPATH": "my images"}',
    [`${stored}/Forms/Réservé à.per`]: form,
    [`${stored}/shared/fields.inc`]: 'EDIT a = item.name;\n',
    [`${stored}/data/db/Shop.sch`]: 'item^name^0^6^1^\n',
    [`${stored}/My Images/Logo.PNG`]: '',
    'E/private/notes.txt': 'private',
  };

  test('compiles with its includes, schema and images', () => {
    const environment = services(project).environmentOf(typed('Forms/Réservé à.per'));
    expect(environment.project.root.replace(/\/$/, '')).toBe(top);
    expect(compileForm(path, form, environment).diagnostics).toEqual([]);
    const { source } = lookUpImage(environment, { name: 'logo', directory: `${top}/Forms` });
    expect(source.path).toBe(`${top}/my images/Logo.PNG`);
  });

  test('has one path for a file, however it is spelled, and saves to it', () => {
    const original = services(project).openFile(typed('FORMS/RÉSERVÉ À.PER'.normalize('NFD')));
    expect(original.path).toBe(path);
    expect(saveFile({ path, text: 'new', encoding: 'utf-8', original }).outcome).toBe('saved');
    expect(readFileSync(`${windowsDisk.folder}/${stored}/Forms/Réservé à.per`, 'utf8')).toBe('new');
  });

  test('reads no other drive, and does not even look at another share', () => {
    const { disk } = services(project).environmentOf(path);
    expect(disk.readText(typed('SHARED/Fields.INC'))).toContain('item.name');
    for (const foreign of [
      'e:\\Private\\notes.txt',
      '\\\\stranger\\share\\a.sch',
      '\\\\?\\E:\\private\\notes.txt',
    ])
      expect(disk.readText(foreign).failure).toBe('refused');
    expect(disk.list('\\\\stranger\\share')).toEqual([]);
    expect(windowsDisk.touched.filter((touched) => touched.includes('stranger'))).toEqual([]);
  });
});

test('a variable lists drives and shares between semicolons, which allows them', () => {
  const FGLDBPATH = 'c:\\Program Files\\Schémas;\\\\server\\share\\db;..\\db';
  const files = { 'D/app/a.per': '', 'net/server/share/db/notes.txt': 'shared' };
  const { project, disk } = services(files, { FGLDBPATH }).environmentOf('D:\\app\\a.per');
  expect(project.schemaPath).toEqual(['C:/Program Files/Schémas', '//server/share/db', 'C:/db']);
  expect(disk.readText('\\\\server\\share\\DB\\notes.txt')).toBe('shared');
});

test('no npm script needs a Unix shell', () => {
  const plainCommand = /^(node|eslint|tsc|prettier|depcruise|knip|vitest|playwright)( [\w./:-]+)*$/;
  for (const script of Object.values(manifest.scripts)) expect(script).toMatch(plainCommand);
});
