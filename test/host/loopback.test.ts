import { once } from 'node:events';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { formwright, startShell } from './command-line';
import { scratch } from './scratch';

async function shell() {
  const folder = scratch({ 'a.per': '' });
  const { url, stop } = await startShell(folder, ['a.per']);
  onTestFinished(stop);
  return { folder, url: new URL(url) };
}

async function statusOf({ hostname, port }, path, { method = 'GET', headers = {} } = {}) {
  const [response] = await once(
    request({ hostname, port, path, method, headers }).end(method === 'POST' ? '[]' : ''),
    'response',
  );
  return response.resume().statusCode;
}

test('the shell answers on 127.0.0.1, and only with its token, host and origin', async () => {
  const { url } = await shell();
  const call = (path, headers = {}) => statusOf(url, `${path}api/startup`, { method: 'POST', headers });
  expect(url.hostname).toBe('127.0.0.1');
  expect([await statusOf(url, url.pathname), await call(url.pathname, { origin: url.origin })]).toEqual([
    200, 200,
  ]);
  expect([
    await statusOf(url, '/'),
    await call('/'),
    await call(`/${'x'.repeat(url.pathname.length - 2)}/`),
    await call(url.pathname, { origin: 'http://elsewhere.test' }),
    await call(url.pathname, { host: `elsewhere.test:${url.port}` }),
    await statusOf(url, `${url.pathname}../../package.json`),
  ]).toEqual([403, 403, 403, 403, 403, 403]);
});

test('a port in use is named', async () => {
  const { url, folder } = await shell();
  const run = formwright(folder, ['a.per', '--no-open', '--port', url.port]);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('another program uses it') });
});
