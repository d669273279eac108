import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { normalize } from 'pathe';
import { expect, onTestFinished, test, vi } from 'vitest';
import { unmetPackages } from '../../build/install-packages.js';
import { runElectron } from '../../host/cli/start-electron';
import { findBrowser, hasDisplay } from '../../host/loopback/find-browser.js';
import { prepareSample } from '../../host/services/sample-project';
import { isWindows, scratch } from './scratch';

test('only packages that are absent or of another version call for an install', () => {
  const locked = { version: '1.0.0' };
  const packages = {
    '': {},
    'node_modules/same': locked,
    'node_modules/older': locked,
    'node_modules/absent': locked,
    'node_modules/for-another-system': { ...locked, optional: true },
  };
  const folder = scratch({
    'package-lock.json': JSON.stringify({ packages }),
    'node_modules/same/package.json': JSON.stringify(locked),
    'node_modules/older/package.json': '{"version": "0.9.0"}',
  });
  expect(unmetPackages(folder)).toEqual(['node_modules/older', 'node_modules/absent']);
});

test('a browser is found on the path, in the program folders of Windows, or by a setting', () => {
  const folder = scratch({ 'bin/chromium': '', 'Microsoft/Edge/Application/msedge.exe': '' });
  expect(normalize(findBrowser({ PATH: `${folder}/bin` }, 'linux'))).toBe(`${folder}/bin/chromium`);
  expect(findBrowser({ 'PROGRAMFILES(X86)': folder }, 'win32')).toMatch(/msedge.exe$/);
  expect(findBrowser({ PATH: `${folder}/bin`, FORMWRIGHT_BROWSER: '/own' }, 'linux')).toBe('/own');
  expect(findBrowser({ PATH: folder }, 'linux')).toBeUndefined();
  expect([hasDisplay({}, 'linux'), hasDisplay({ DISPLAY: ':0' }, 'linux')]).toEqual([false, true]);
});

test.skipIf(isWindows)(
  'an Electron that is absent or stops at once gives a reason to use the browser',
  async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const folder = scratch({
      'node_modules/electron/package.json': '{}',
      'node_modules/electron/dist/stand-in': '#!/bin/sh\nfor last; do :; done\nexit "$last"\n',
    });
    expect(await runElectron(folder, ['0'])).toBe("Electron's binary is not installed");
    writeFileSync(`${folder}/node_modules/electron/path.txt`, 'stand-in');
    chmodSync(`${folder}/node_modules/electron/dist/stand-in`, 0o755);
    expect(await runElectron(folder, ['0'])).toBe(0);
    expect(await runElectron(folder, ['5'])).toBe('Electron stopped at once (status 5)');
  },
);

test("the sample is the user's own copy, which keeps their changes", () => {
  const installation = scratch({
    'templates/sample/orders.per': 'form',
    'templates/sample/images/a.svg': 'image',
  });
  const home = scratch();
  const path = prepareSample(installation, home);
  writeFileSync(path, 'changed');
  expect(readFileSync(prepareSample(installation, home), 'utf8')).toBe('changed');
  expect(readFileSync(path.replace('orders.per', 'images/a.svg'), 'utf8')).toBe('image');
  expect(readFileSync(`${installation}/templates/sample/orders.per`, 'utf8')).toBe('form');
});
