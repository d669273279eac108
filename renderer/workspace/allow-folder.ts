import { host } from '../host/host';
import { notify } from '../ui/notices';
import { choosePaths } from './choose-paths';
import { refreshActiveDocument } from './environments';
import { currentFolder } from './workspace';

export async function allowChosenFolder(): Promise<void> {
  const title = 'Allow Forms and Programs to Read a Folder';
  const [folder] = await choosePaths({ purpose: 'folder', title, folder: currentFolder() });
  if (!folder) return;
  await host.allowFolder(folder);
  await refreshActiveDocument();
  notify({ severity: 'info', message: `${folder} can be read until Formwright ends.` });
}
