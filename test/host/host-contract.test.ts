import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loopbackHost } from '../../renderer/host/loopback-host';
import { launch } from '../electron/launch';
import { startShell } from './command-line';
import { gif, serveHttp } from './image-servers';
import { scratch } from './scratch';

const shells = {
  async loopback(folder, paths, env) {
    const { url, stop } = await startShell(folder, paths, env);
    onTestFinished(stop);
    return loopbackHost(url);
  },
  electron: async (_folder, paths, env) => (await launch(paths, { env })).host,
};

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
    expect(await host.list(path, `${folder}/lib`)).toEqual([]);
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

  test('fetches an image only after consent', async () => {
    const { host } = await start({ 'a.per': '' });
    const { server, requests } = await serveHttp((_request, response) => response.end(gif));
    expect([(await host.fetchImage(`http://${server}/a.gif`)).failure, requests]).toEqual(['refused', []]);
    await host.allowServer(server);
    expect([...(await host.fetchImage(`http://${server}/a.gif`))]).toEqual([...gif]);
  });
});
