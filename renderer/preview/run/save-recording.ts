import { basename, dirname, relative } from 'pathe';
import { host } from '../../host/host';
import { ask } from '../../ui/ask';
import { notify } from '../../ui/notices';
import { choosePaths } from '../../workspace/choose-paths';
import { openPath } from '../../workspace/open';
import { stemOf } from './find-programs';
import type { Preview } from './preview';
import type { Session } from './session';

const quoted = (path: string): string => (/^[\w./-]+$/.test(path) ? path : JSON.stringify(path));

/** The command that replays a script from its own folder. */
function replayCommand({ request }: Session, script: string): string {
  const { target, dialect, database, language } = request;
  const near = (path: string | undefined): string | undefined =>
    path && quoted(relative(dirname(script), path));
  const options = {
    dialog: target.kind === 'form' ? target.dialog : undefined,
    dialect,
    database: near(database),
    language,
    script: near(script),
  };
  const given = Object.entries(options).flatMap(([name, value]) => (value ? `--${name} ${value}` : []));
  return ['formwright run', near(target.path), ...given].join(' ');
}

async function write(path: string, text: string): Promise<boolean> {
  let result = await host.saveFile({ path, text, encoding: 'utf-8' });
  if (result.outcome === 'conflict') {
    // The system's own dialog has asked already.
    const question = {
      title: `Replace ${basename(path)}?`,
      message: 'A file of that name exists.',
      choices: ['Replace'],
      isRisky: true,
    };
    if (!host.desktop && !(await ask(question))) return false;
    result = await host.saveFile({ path, text, encoding: 'utf-8', overwrite: result.version });
  }
  if (result.outcome === 'saved') return true;
  throw new Error(result.outcome === 'failed' ? result.message : `${basename(path)} could not be written.`);
}

/** Ends the recording. If the user cancels or the file cannot be written, it goes on. */
export async function saveRecording(preview: Preview): Promise<void> {
  const { recording } = preview.state;
  if (!recording) return;
  const steps = recording.text();
  const source = recording.session.request.target.path;
  const [path] = await choosePaths({
    purpose: 'save',
    title: 'Save Recording',
    folder: dirname(source),
    name: `${stemOf(source)}.steps`,
  });
  if (!path) return;
  const command = replayCommand(recording.session, path);
  if (!(await write(path, `# ${command}\n${steps}`))) return;
  preview.endRecording();
  notify({
    severity: 'info',
    message: `Replay it with: ${command}`,
    offer: { label: 'Open', run: () => openPath(path) },
  });
}
