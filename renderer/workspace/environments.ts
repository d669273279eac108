import { analyze, type Analysis } from '../document/analyze';
import { ProjectEnvironment } from '../document/project-environment';
import { notify } from '../ui/notices';
import { activeDocument, openText } from './workspace';

export interface Analysed {
  readonly environment: ProjectEnvironment;
  readonly analysis: Analysis;
}

/** The environment for a text at `path`, with all that the text needs already read, and what came of the text. */
export async function loadAnalysed(path: string, text: string): Promise<Analysed> {
  const environment = await ProjectEnvironment.load(path, openText);
  const { problem } = environment.status;
  if (problem) notify({ severity: 'error', message: `${problem} Its settings are not in use.` });
  return { environment, analysis: await environment.files.settle(() => analyze(path, text, environment)) };
}

export async function loadEnvironment(path: string, text: string): Promise<ProjectEnvironment> {
  return (await loadAnalysed(path, text)).environment;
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
