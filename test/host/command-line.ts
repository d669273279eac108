import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const cli = fileURLToPath(new URL('../../dist/cli/formwright.js', import.meta.url));

/** The tests' environment, less any Genero settings of whoever runs them. */
function environment(variables) {
  const own = Object.entries(process.env).filter(([name]) => !/^(FGL|DB[A-Z]+$|FORMWRIGHT_)/.test(name));
  return { ...Object.fromEntries(own), ...variables };
}

/** Runs the built command line in `cwd` to its end. */
export function formwright(cwd, args, { env = {}, input = '' } = {}) {
  return spawnSync(process.execPath, [cli, ...args], { cwd, input, env: environment(env), encoding: 'utf8' });
}

/** Starts the built loopback shell in `cwd`. The caller calls `stop`. */
export async function startShell(cwd, args = [], env = {}, script = cli) {
  const child = spawn(process.execPath, [script, ...args, '--browser', '--no-open'], {
    cwd,
    env: environment(env),
  });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const ended = once(child, 'close');
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), ended]);
  if (typeof url !== 'string') throw new Error(`The shell did not start: ${errors}`);
  const stop = async (signal) => {
    child.kill(signal);
    await ended;
  };
  return { url, stop: () => stop('SIGTERM'), kill: () => stop('SIGKILL') };
}
