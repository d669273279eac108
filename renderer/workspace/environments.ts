import { analyze } from '../document/analyze';
import { ProjectEnvironment } from '../document/project-environment';
import { host } from '../host/host';
import { notify } from '../ui/notices';
import { choosePaths } from './choose-paths';
import { activeDocument, currentFolder, openText } from './workspace';

/** The environment for a text at `path`, with all that the text needs already read. */
export async function loadEnvironment(path: string, text: string): Promise<ProjectEnvironment> {
  const environment = await ProjectEnvironment.load(path, openText);
  const { problem } = environment.status;
  if (problem) notify({ severity: 'error', message: `${problem} Its settings are not in use.` });
  await environment.files.settle(() => analyze(path, text, environment));
  return environment;
}

/** Picks up changed settings, schemas and includes for the document in front. */
export async function refreshActiveDocument(): Promise<void> {
  const document = activeDocument();
  if (!document) return;
  const { path, environment } = document.state;
  if (!(await environment.isOutdated())) return;
  const fresh = await loadEnvironment(path, document.state.text);
  if (document.state.environment === environment) document.setEnvironment(fresh);
}

export async function allowChosenFolder(): Promise<void> {
  const title = 'Allow Forms and Programs to Read a Folder';
  const [folder] = await choosePaths({ purpose: 'folder', title, folder: currentFolder() });
  if (!folder) return;
  await host.allowFolder(folder);
  await refreshActiveDocument();
  notify({ severity: 'info', message: `${folder} can be read until Formwright ends.` });
}
