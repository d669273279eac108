import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { findBrowser } from '../../host/loopback/find-browser.js';
import { pageFile } from '../../host/services/page-files';
import { startShell } from '../host/command-line';
import { createFolder } from '../temporary-folder';

const floorsHome = resolve('.cache/bench');

function buildFloors() {
  const root = resolve('test/bench/floors');
  return build({
    root,
    configFile: false,
    logLevel: 'error',
    base: './',
    worker: { format: 'es' },
    build: {
      outDir: `${floorsHome}/dist/renderer`,
      emptyOutDir: true,
      target: 'es2023',
      reportCompressedSize: false,
      rolldownOptions: { input: [`${root}/index.html`, `${root}/controls.html`] },
    },
  });
}

/** The browser, with the product and the floors to open in it. `close` ends all that was started. */
export class Pages {
  ends = [];

  async open(url, prepare) {
    this.browser ??= await chromium.launch({
      executablePath: findBrowser(),
      args: ['--disable-gpu', '--disable-quic'],
    });
    // Each page has a context of its own, so none finds anything in a cache.
    const page = await this.browser.newPage({ viewport: { width: 1600, height: 940 } });
    await prepare?.(page);
    await page.goto(url);
    return page;
  }

  /** The address of the product, started on the first of `files`. */
  async product(files, paths = Object.keys(files).slice(0, 1)) {
    const folder = createFolder(files);
    const shell = await startShell(folder, paths, { FORMWRIGHT_HOME: `${folder}/.home` });
    this.ends.push(() => shell.stop().then(() => rmSync(folder, { recursive: true })));
    return shell.url;
  }

  /** The address of the floors, served as the product's own files are. */
  async floors(form = '') {
    await (this.built ??= buildFloors());
    const server = createServer(async ({ url }, response) => {
      const answer = url === '/form.per' ? { status: 200, body: form } : await pageFile(floorsHome, url);
      response.writeHead(answer.status, answer.headers).end(answer.body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    this.ends.push(() => server.close());
    return `http://127.0.0.1:${server.address().port}/`;
  }

  async close() {
    await this.browser?.close();
    this.browser = undefined;
    for (const end of this.ends.splice(0)) await end();
  }
}
