import { existsSync } from 'node:fs';
import { findBrowser } from '../host/loopback/find-browser.js';
import { fail, run, runTool, toStandardError } from './run.js';

function installFromDebian() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return false;
  const options = { ...toStandardError, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  run('apt-get', ['update', '-qq'], options);
  return run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium'], options);
}

/** Makes sure that the browser tests have a browser: an installed one, Debian's, or Playwright's own. */
export async function ensureBrowser() {
  const { chromium } = await import('@playwright/test');
  if (findBrowser() || existsSync(chromium.executablePath())) return;
  console.error('Installing Chromium for the browser tests...');
  if (installFromDebian() && findBrowser()) return;
  if (runTool('@playwright/test', 'playwright', ['install', 'chromium'], toStandardError)) return;
  fail(
    'No browser could be installed. Install Chrome, Chromium or Edge, or set FORMWRIGHT_BROWSER to its path.',
  );
}
