import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'pathe';

/** Loading the `electron` package would download a missing binary, so its files are read instead. */
function electronBinary(installation: string): string | undefined {
  try {
    const folder = dirname(
      createRequire(join(installation, 'package.json')).resolve('electron/package.json'),
    );
    const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim());
    return existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  }
}

/** An Electron that fails sooner than this never showed a window, as when its sandbox is not set up. */
const startingTime = 10_000;

/** Runs the desktop application to its end. Resolves to its exit status, or to why it cannot start. */
export function runElectron(installation: string, args: readonly string[]): Promise<number | string> {
  const binary = electronBinary(installation);
  if (!binary) return Promise.resolve("Electron's binary is not installed");
  const rootOptions = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  // Terminals inside other Electron applications set this, which would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const started = Date.now();
  console.error('Starting Formwright in Electron.');
  return new Promise((resolve) => {
    spawn(binary, [installation, ...rootOptions, ...args], { stdio: 'inherit', env })
      .on('error', (error) => resolve(`Electron could not start (${error.message})`))
      .on('exit', (status, signal) => {
        const failedEarly = status !== 0 && Date.now() - started < startingTime;
        resolve(failedEarly ? `Electron stopped at once (${signal ?? `status ${status}`})` : (status ?? 1));
      });
  });
}
