import { app, dialog } from 'electron';
import { normalize } from 'pathe';
import * as z from 'zod/mini';
import { messageOf } from '../core/host/failure';
import { resolve } from '../core/text/resolve-path';
import { DiskServices } from '../host/services/disk-services';
import { dataFolder } from '../host/services/sample-project';
import { answerPage } from './answer-page';
import { appId } from './app-id.js';
import { declareScheme, restrictPermissions, servePage } from './app-scheme';
import { readArguments } from './arguments';
import { createWindow } from './create-window';
import { MainWindow } from './main-window';
import { setMenus } from './menus';
import { WindowBounds } from './window-bounds';

const { paths, ...choices } = readArguments(process);
const handedOver = z.object({ paths: z.array(z.string()), allowedFolders: z.array(z.string()) });

/** Until there is a window, what the system asks to open joins the paths of the command line. */
let open = (more: readonly string[], allowedFolders: readonly string[] = []): void => {
  paths.push(...more);
  choices.allowedFolders.push(...allowedFolders);
};

function start(): void {
  const installation = normalize(app.getAppPath());
  const services = new DiskServices({
    ...choices,
    paths,
    installation,
    checkWorker: 'dist/electron/check-worker.cjs',
    variables: process.env,
    workingFolder: resolve('.'),
  });
  // Windows ties recent documents to the installer's shortcut by this id.
  if (process.platform === 'win32' && app.isPackaged) app.setAppUserModelId(appId);
  servePage(installation);
  restrictPermissions();
  setMenus([], () => undefined);
  const bounds = new WindowBounds(dataFolder(process.env));
  const { placement, problem } = bounds.recall();
  const main = new MainWindow(createWindow(installation, placement));
  bounds.follow(main.window);
  if (problem) main.send({ type: 'problem', message: problem });
  answerPage(main, services);
  open = (more, allowedFolders = []) => {
    for (const folder of allowedFolders) services.allowFolder(folder);
    main.open(services.filesToOpen(more));
  };
}

// A second instance's arguments arrive reordered, so it hands them over as data.
if (app.requestSingleInstanceLock({ paths, allowedFolders: choices.allowedFolders })) {
  declareScheme();
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const request = handedOver.safeParse(data).data;
    open(request?.paths ?? [], request?.allowedFolders);
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([normalize(path)]);
  });
  // With one window, this also resumes a quit that waited for the question about unsaved work.
  app.on('window-all-closed', () => app.quit());
  app
    .whenReady()
    .then(start)
    .catch((error: unknown) => {
      dialog.showErrorBox('Formwright could not start', messageOf(error));
      app.exit(1);
    });
} else app.quit();
