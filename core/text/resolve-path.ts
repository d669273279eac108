/** A drive, a network share, or the one root of Unix. */
const rootPattern = /^(?:[A-Za-z]:\/|\/\/[^/]+\/[^/]+\/?|\/)/;

function workingFolder(): string {
  return (globalThis as { process?: { cwd(): string } }).process?.cwd() ?? '/';
}

/**
 * The absolute path, with forward slashes, that each of `paths` leads to from the one before it. The `resolve` of
 * pathe turns `//server/share` into `/server/share` and `C:/` into `/C:`.
 */
export function resolve(...paths: string[]): string {
  const parts = paths.map((path) => path.replaceAll('\\', '/'));
  const start = parts.findLastIndex((part) => rootPattern.test(part));
  if (start < 0) return resolve(workingFolder(), ...parts);
  const [first = '', ...rest] = parts.slice(start);
  const root = rootPattern.exec(first)?.[0] ?? '/';
  const steps: string[] = [];
  for (const step of [first.slice(root.length), ...rest].join('/').split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return root.startsWith('//')
    ? [root.replace(/\/$/, ''), ...steps].join('/')
    : root.toUpperCase() + steps.join('/');
}
