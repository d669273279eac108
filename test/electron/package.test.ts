// `npm run dist` with a placeholder in place of Electron's binary, which is all that packing the application needs.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { extractAll } from '@electron/asar';
import { relative } from 'pathe';
import { afterAll, beforeAll, expect, test } from 'vitest';
import configuration from '../../build/electron-builder.js';
import { root } from '../../build/root.js';
import { sourceExtensions } from '../../core/host/desktop';
import { findFiles } from '../../host/files/find-files';
import { createFolder } from '../temporary-folder';
import { launch } from './launch';

/** What precedes the fuses in a binary: a mark, their version and their number. */
const fuseHeader = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';

let folder, output, application;

beforeAll(() => {
  folder = createFolder({ 'placeholder/electron': `${fuseHeader}10110001` });
  [output, application] = [`${folder}/release/linux-unpacked`, `${folder}/application`];
  const places = [`-c.electronDist=${folder}/placeholder`, `-c.directories.output=${folder}/release`];
  const args = ['build/dist.js', '--linux', '--x64', '--dir', ...places];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  extractAll(`${output}/resources/app.asar`, application);
}, 180_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the archive holds the shell, the page and the sample, and nothing else', () => {
  const filesOf = (top, part) => [...findFiles(`${top}/${part}`, /./)].map((path) => relative(top, path));
  const needed = ['dist/electron', 'dist/renderer', 'templates/sample'].flatMap((part) =>
    filesOf(root, part),
  );
  expect(filesOf(application, '.').sort()).toEqual([...needed, 'package.json'].sort());
  expect(readdirSync(application).sort()).toEqual(['dist', 'package.json', 'templates']);
  expect(readdirSync(`${output}/resources`).sort()).toEqual(['app.asar', 'licenses']);
});

test('the archive alone opens the sample, checks it and serves the page', async () => {
  const env = { FORMWRIGHT_HOME: `${folder}/home` };
  const { host, seen, window } = await launch([], { appPath: application, isPackaged: true, env });
  const { files } = await host.startup();
  expect((await host.openFile(files[0])).text).toContain('LAYOUT');
  expect(await host.checkFiles(files, {})).toMatchObject([{ problems: [] }]);
  const page = await (await seen.protocolHandler({ url: window.url })).text();
  const parts = [...page.matchAll(/(?:src|href)="\.\/(.*?)"/g)].map(([, path]) => path);
  expect(parts.length).toBeGreaterThan(2);
  for (const path of parts) expect((await seen.protocolHandler({ url: window.url + path })).status).toBe(200);
});

test('the fuses shut out Node, the inspector and any other archive', () => {
  // In order: Node, cookie encryption, NODE_OPTIONS, --inspect, integrity, only the asar, snapshot, file: privileges.
  expect(readFileSync(`${output}/formwright`, 'latin1')).toBe(`${fuseHeader}00001100`);
});

test('the licences cover libraries, fonts and what only the worker uses', () => {
  const [page, shell] = ['renderer', 'electron'].map((name) =>
    readFileSync(`${output}/resources/licenses/${name}.txt`, 'utf8'),
  );
  for (const name of ['monaco-editor', 'konva', 'sql.js', '@fontsource-variable/inter', 'font-awesome'])
    expect(page).toContain(`\n${name} `);
  expect(page).toContain('SIL OPEN FONT LICENSE');
  expect(shell).toMatch(/\niconv-lite [^]*Permission is hereby granted/);
});

test('every kind of source is associated, and the icon is there', () => {
  expect(configuration.fileAssociations.map(({ ext }) => ext)).toEqual(sourceExtensions);
  expect(existsSync(configuration.icon)).toBe(true);
});
