import { spawn } from 'node:child_process';
import { findBrowser } from './find-browser.js';

function commandFor(url: string): [command: string, ...args: string[]] {
  const browser = findBrowser();
  // Chromium does not start as root with its sandbox on.
  if (browser) return [browser, `--app=${url}`, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler', url];
  return [process.platform === 'darwin' ? 'open' : 'xdg-open', url];
}

/** Shows the page in an app window of a Chromium-family browser, else in the default browser. */
export function openWindow(url: string, onFailure: () => void): void {
  const [command, ...args] = commandFor(url);
  spawn(command, args, { stdio: 'ignore', detached: true })
    .on('error', onFailure)
    .on('exit', (status) => status && onFailure())
    .unref();
}
