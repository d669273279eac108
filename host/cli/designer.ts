import { kindOf, spelledAsOnDisk } from '../files/paths';
import { codeOf, reasonFor } from '../files/system-error';
import { hasDisplay } from '../loopback/find-browser.js';
import { openWindow } from '../loopback/open-window';
import { startLoopbackShell } from '../loopback/server';
import type { Launch } from '../services/disk-services';
import { CallError, exitStatus, userChoices, type CommonOptions } from './command';
import { runElectron } from './start-electron';

export interface DesignerOptions extends CommonOptions {
  readonly browser?: boolean;
  readonly open: boolean;
  readonly port?: string;
}

function portOf(option = '0'): number {
  if (/^\d+$/.test(option) && Number(option) <= 65_535) return Number(option);
  throw new CallError(`--port ${option} is not a number from 0 to 65535.`);
}

async function serve(launch: Launch, port: number): Promise<string> {
  try {
    return (await startLoopbackShell(launch, port)).url;
  } catch (error) {
    const reason = codeOf(error) === 'EADDRINUSE' ? 'another program uses it' : reasonFor(error);
    throw new CallError(`Port ${port} cannot be used: ${reason}. Choose another, or leave out --port.`);
  }
}

/** Opens the window: in Electron when it can start, else in a browser. */
export async function designer(
  names: string[],
  options: DesignerOptions,
  installation: string,
): Promise<number> {
  const missing = names.find((name) => !kindOf(name));
  if (missing !== undefined) {
    throw new CallError(`${missing} is not a file, a folder or a command. See "formwright --help".`);
  }
  const launch = {
    ...userChoices(options),
    installation,
    checkWorker: 'dist/cli/check-worker.cjs',
    paths: names.map(spelledAsOnDisk),
  };
  const port = portOf(options.port);

  const wantsBrowser = options.browser || !options.open || options.port !== undefined;
  if (!wantsBrowser) {
    const passedOn = [
      ...launch.allowedFolders.map((folder) => `--allow=${folder}`),
      ...(launch.encoding ? [`--encoding=${launch.encoding}`] : []),
      ...launch.paths,
    ];
    const outcome = hasDisplay() ? await runElectron(installation, passedOn) : 'There is no display';
    if (typeof outcome === 'number') return outcome;
    console.error(`${outcome}, so Formwright runs in a browser.`);
  }

  const url = await serve(launch, port);
  console.log(url);
  const opensWindow = options.open && hasDisplay();
  console.error(`${opensWindow ? 'Opening' : 'Open'} this address in a browser. Ctrl+C ends Formwright.`);
  if (opensWindow)
    openWindow(url, () => console.error('No browser could be started; open the address yourself.'));
  return exitStatus.fine;
}
