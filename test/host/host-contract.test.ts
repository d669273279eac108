import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loopbackHost } from '../../renderer/host/loopback-host';
import { formWith } from '../browser/forms';
import { launch } from '../electron/launch';
import { startShell } from './command-line';
import { gif, serveHttp } from './image-servers';
import { isWindows, scratch } from './scratch';

const shells = {
  async loopback(folder, paths, env) {
    const { url, stop } = await startShell(folder, paths, env);
    onTestFinished(stop);
    return loopbackHost(url);
  },
  electron: async (_folder, paths, env) => (await launch(paths, { env })).host,
};

/** Asks for changes as a living window does, until `work` is done. */
async function whileLiving(host, window, work) {
  let isDone = false;
  const result = work.finally(() => (isDone = true));
  while (!isDone) await host.nextChanges({ window, since: 0, openFiles: [] });
  return result;
}

describe.each(Object.keys(shells))('the %s host', (shell) => {
  async function start(files, names = Object.keys(files).slice(0, 1)) {
    const folder = scratch(files);
    const paths = names.map((name) => `${folder}/${name}`);
    return {
      folder,
      path: paths[0],
      host: await shells[shell](folder, paths, { FORMWRIGHT_HOME: `${folder}/home` }),
    };
  }

  test('starts on the files named, and on the first form of a folder, which becomes the project', async () => {
    const { host, folder } = await start({ 'é b.per': '', 'app/src/a.per': '' }, ['é b.per', 'app']);
    const { files } = await host.startup();
    expect(files).toEqual([`${folder}/é b.per`, `${folder}/app/src/a.per`]);
    expect((await host.projectOf(files[1])).project.root).toBe(`${folder}/app`);
  });

  test.skipIf(isWindows)('does not start on a link that leaves the folder', async () => {
    const { host, folder } = await start({ 'app/b.per': '', 'private.txt': '' }, ['app']);
    symlinkSync('../private.txt', `${folder}/app/a.per`);
    expect((await host.startup()).files).toEqual([`${folder}/app/b.per`]);
  });

  test('opens and saves bytes, encodings and line ends faithfully', async () => {
    const { host, path } = await start({ 'a.per': Buffer.from('Café\r\nold\n', 'latin1') });
    const original = await host.openFile(path);
    expect(original).toMatchObject({ text: 'Café\nold\n', encoding: 'windows-1252', lineEnds: 'Mixed' });
    expect((await host.openFile(path, 'windows-1251')).text).toBe('Cafй\nold\n');
    const save = (text) => host.saveFile({ path, text, encoding: original.encoding, original });
    expect(await save('客')).toEqual({ outcome: 'unencodable', character: '客', offset: 0 });
    expect((await save('Café\nnew\n')).outcome).toBe('saved');
    expect(readFileSync(path, 'latin1')).toBe('Café\r\nnew\n');
    expect(await save('again')).toMatchObject({ outcome: 'conflict', diskText: 'Café\nnew\n' });
  });

  test('reads for a document only what its project or the user allows', async () => {
    const { host, path, folder } = await start({ 'app/a.per': '', 'app/a.gif': gif, 'lib/a.inc': 'shared' });
    expect([...(await host.readBytes(path, `${folder}/app/a.gif`))]).toEqual([...gif]);
    expect((await host.readText(path, `${folder}/lib/a.inc`)).failure).toBe('refused');
    expect(await host.listEach(path, [`${folder}/lib`])).toEqual([[]]);
    await host.allowFolder(`${folder}/lib`);
    expect(await host.readText(path, `${folder}/lib/a.inc`)).toBe('shared');
  });

  test('reports damaged settings, still opens the form, and notices the repair', async () => {
    const { host, path, folder } = await start({ 'a.per': 'text', 'formwright.json': '{' });
    expect((await host.projectOf(path)).problem).toContain('not valid JSON');
    expect((await host.openFile(path)).text).toBe('text');
    writeFileSync(`${folder}/formwright.json`, '{"version": 1, "DBDATE": "DMY4/"}');
    expect((await host.projectOf(path)).project.dbDate).toBe('DMY4/');
  });

  test('gives failures as results, and rejects calls of the wrong shape', async () => {
    const { host, folder } = await start({ 'a.per': '' });
    expect(await host.browse(folder)).toEqual({
      path: folder,
      entries: [{ name: 'a.per', isDirectory: false }],
    });
    expect((await host.browse(`${folder}/gone`)).failure).toBe('missing');
    expect((await host.openFile(`${folder}/gone.per`)).failure).toBe('missing');
    await expect(host.saveFile({ path: 7 })).rejects.toThrow('path');
  });

  test('remembers preferences, and sets aside a memory that is damaged or of another version', async () => {
    const { host, folder } = await start({ 'a.per': '' });
    await host.remember({ recentFiles: [], layouts: {}, preferences: { theme: 'dark' } });
    expect((await host.recall()).preferences).toEqual({ theme: 'dark' });
    for (const [text, reason] of [
      ['{"version": 1', 'was damaged'],
      ['{"version": 2}', 'another version'],
    ]) {
      writeFileSync(`${folder}/home/workspace.json`, text);
      const { problem } = await host.recall();
      expect(problem).toContain(reason);
      expect(readFileSync(`${folder}/home/${/set aside as (.*)\.$/.exec(problem)[1]}`, 'utf8')).toBe(text);
    }
  });

  test('hands the unsaved text of a window that is gone to one other window', async () => {
    const { host, path, folder } = await start({ 'a.per': Buffer.from('Café\r\n', 'latin1') });
    const other = await shells[shell](folder, [path], { FORMWRIGHT_HOME: `${folder}/home` });
    const original = await host.openFile(path);
    await host.keepUnsaved('gone', { id: 'a', path, text: 'typed', original });
    await host.keepUnsaved('gone', { id: 'b', path, text: 'saved since' });
    await host.dropUnsaved('gone', 'b');
    utimesSync(`${folder}/home/recovery/gone.a.json`, 0, 0);
    const both = Promise.all([host.recover('one'), other.recover('two')]);
    const [answers] = await Promise.all([whileLiving(host, 'one', both), whileLiving(other, 'two', both)]);
    const texts = answers.flatMap((found) => found.texts);
    expect(texts).toMatchObject([{ path, text: 'typed', original: { text: 'Café\n', lineEnds: 'CRLF' } }]);
    await expect(host.dropUnsaved('one', '../../workspace')).rejects.toThrow();
  });

  test('leaves a living window its unsaved text, and writes again what was taken from it', async () => {
    const { host, path, folder } = await start({ 'a.per': '' });
    const other = await shells[shell](folder, [path], { FORMWRIGHT_HOME: `${folder}/home` });
    await host.keepUnsaved('living', { id: 'a', path, text: 'typed' });
    expect(await whileLiving(host, 'living', other.recover('new'))).toEqual({ texts: [], problems: [] });
    rmSync(`${folder}/home/recovery/living.a.json`);
    await whileLiving(host, 'living', Promise.resolve());
    expect(readdirSync(`${folder}/home/recovery`)).toEqual(['living.a.json']);
  });

  test('tells what is written and removed in the project, also in a folder that is made anew', async () => {
    const { host, folder } = await start({ 'app/a.per': '', 'app/sub/b.per': '' }, ['app']);
    let since = 0;
    const hears = async (kind, name) => {
      for (;;) {
        const changes = await host.nextChanges({ window: 'w', since, openFiles: [] });
        since = changes.cursor;
        expect(changes.written.filter((path) => path.endsWith('.log'))).toEqual([]);
        if (changes[kind].includes(`${folder}/app/${name}`)) return;
      }
    };
    expect(await host.projectFiles(`${folder}/app`)).toEqual(['a.per', 'sub/b.per']);
    writeFileSync(`${folder}/app/build.log`, '');
    writeFileSync(`${folder}/app/sub/b.per`, 'changed');
    await hears('written', 'sub/b.per');
    rmSync(`${folder}/app/sub`, { recursive: true });
    await hears('removed', 'sub');
    mkdirSync(`${folder}/app/sub`);
    await hears('written', 'sub');
    await host.projectFiles(`${folder}/app`);
    writeFileSync(`${folder}/app/sub/c.per`, '');
    await hears('written', 'sub/c.per');
  });

  test('checks files with their unsaved texts, and tells what each has read', async () => {
    const { host, path, folder } = await start({ 'a.per': '&include "a.inc"\n', 'a.inc': formWith() });
    const include = `${folder}/a.inc`;
    expect(await host.checkFiles([path], {})).toEqual([
      { path, errors: 0, warnings: 0, problems: [], reads: [include] },
    ]);
    const [{ problems }] = await host.checkFiles([path], { [include]: formWith('[x]') });
    expect(problems).toMatchObject([{ severity: 'error', line: 1 }]);
    const includes = Array.from({ length: 15 }, (_, index) => `&include "${index}.inc"\n`).join('');
    const [many] = await host.checkFiles([path], { [path]: includes + formWith() });
    expect([many.warnings, many.problems.length]).toEqual([15, 11]);
    expect(many.problems[10].message).toContain('5 more warnings');
  });

  test('fetches an image only after consent', async () => {
    const { host } = await start({ 'a.per': '' });
    const { server, requests } = await serveHttp((_request, response) => response.end(gif));
    expect([(await host.fetchImage(`http://${server}/a.gif`)).failure, requests]).toEqual(['refused', []]);
    await host.allowServer(server);
    expect([...(await host.fetchImage(`http://${server}/a.gif`))]).toEqual([...gif]);
  });
});
