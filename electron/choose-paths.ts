import { join, normalize as toSystemPath } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import { normalize } from 'pathe';
import { sourceExtensions, type PathQuestion } from '../core/host/desktop';

const filters = [
  { name: 'Forms and programs', extensions: sourceExtensions },
  { name: 'All files', extensions: ['*'] },
];

/** Without `defaultPath` the system's dialogs would start in Downloads. */
export async function choosePaths(
  window: BrowserWindow,
  { purpose, title, folder, name = '', showsAllFiles }: PathQuestion,
): Promise<string[]> {
  if (purpose === 'save') {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title,
      defaultPath: join(folder, name),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled ? [] : [normalize(filePath)];
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title,
    defaultPath: toSystemPath(folder),
    ...(purpose === 'open'
      ? { filters: showsAllFiles ? [] : filters, properties: ['openFile', 'multiSelections'] }
      : { properties: ['openDirectory'] }),
  });
  return canceled ? [] : filePaths.map((path) => normalize(path));
}
