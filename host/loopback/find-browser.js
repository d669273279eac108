// Plain JavaScript, because the set-up scripts use it before anything is built.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const commands = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'];
const macApplications = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const windowsPrograms = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/**
 * @param {(string | undefined)[]} folders
 * @param {string[]} names
 */
function combine(folders, names) {
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
}

/**
 * The path of an installed Chrome, Chromium or Edge, or of the browser that FORMWRIGHT_BROWSER names.
 * @returns {string | undefined}
 */
export function findBrowser(variables = process.env, platform = process.platform) {
  if (variables.FORMWRIGHT_BROWSER) return variables.FORMWRIGHT_BROWSER;
  const bundles = macApplications.map((name) => `${name}.app/Contents/MacOS/${name}`);
  const programFolders = [variables.PROGRAMFILES, variables['PROGRAMFILES(X86)'], variables.LOCALAPPDATA];
  return [
    ...(platform === 'darwin' ? combine(['/Applications', join(homedir(), 'Applications')], bundles) : []),
    ...(platform === 'win32' ? combine(programFolders, windowsPrograms) : []),
    ...combine((variables.PATH ?? '').split(delimiter), commands),
  ].find((path) => existsSync(path));
}

/** Whether a window can be shown at all. */
export function hasDisplay(variables = process.env, platform = process.platform) {
  return (
    platform === 'win32' || platform === 'darwin' || Boolean(variables.DISPLAY || variables.WAYLAND_DISPLAY)
  );
}
