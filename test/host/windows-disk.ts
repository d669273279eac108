import { win32 } from 'node:path';

const isWindowsPath = (value) => typeof value === 'string' && /^([a-z]:|[\\/]{2}[^\\/])/i.test(value);
const folded = (name) => name.normalize().toLowerCase();

/** Where the drives lie, as `C`, and the shares, as `net/server/share`; and each path that was asked about. */
export const windowsDisk = { folder: '', touched: [] };

/** `node:fs` with drives, shares, backslashes, and names that ignore case and the form of accents. */
export function asOnWindows(fs) {
  function locate(path) {
    windowsDisk.touched.push(path);
    const steps = win32
      .normalize(path)
      .replace(/^\\\\/, 'net\\')
      .replace(':', '')
      .split('\\')
      .filter(Boolean);
    return steps.reduce((folder, step) => {
      const names = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()
        ? fs.readdirSync(folder)
        : [];
      return `${folder}/${names.find((name) => folded(name) === folded(step)) ?? step}`;
    }, windowsDisk.folder);
  }
  function realpath(path) {
    if (!isWindowsPath(path)) return fs.realpathSync.native(path);
    const stored = fs.realpathSync.native(locate(path)).replaceAll('\\', '/');
    const below = stored.slice(windowsDisk.folder.length + 1);
    return win32.normalize(below.replace(/^net\//, '//').replace(/^([A-Z])(\/|$)/, '$1:/'));
  }
  const translated = Object.keys(fs)
    .filter((name) => name.endsWith('Sync'))
    .map((name) => [
      name,
      (...args) => fs[name](...args.map((arg) => (isWindowsPath(arg) ? locate(arg) : arg))),
    ]);
  return { ...fs, ...Object.fromEntries(translated), realpathSync: { native: realpath } };
}
