import { join } from 'pathe';
import { type ReactNode, useState } from 'react';
import { encodingLabels, encodingNamed, encodings } from '../../core/host/encodings';
import { isFailure } from '../../core/host/failure';
import type { SourceFile } from '../../core/host/source-file';
import { host } from '../host/host';
import { Dialog } from '../ui/dialog';
import { Select, TextInput } from '../ui/inputs';
import { showModal } from '../ui/modals';
import { notify } from '../ui/notices';
import { WritingForm } from '../ui/writing-form';
import { writeFile } from '../workspace/create-files';
import { refreshActiveDocument } from '../workspace/environments';
import { openPath } from '../workspace/open';
import { documentAt } from '../workspace/workspace';
import { projectFolder } from './project-files';

type Settings = Readonly<Record<string, unknown>>;
type Typed = Readonly<Record<string, string>>;

const hints = {
  FGLIMAGEPATH: 'Folders of images, and glyph maps',
  FGLDBPATH: 'Folders of schemas',
  FGLRESOURCEPATH: 'Folders of forms, styles and strings',
  FGLLDPATH: 'Folders of modules',
  DBDATE: 'Such as DMY4/',
  DBFORMAT: 'Such as :.:,:€',
  DBMONEY: 'Such as $.',
  DBCENTURY: 'R, C, F or P',
  defines: 'Macros, such as DEBUG=1; SITE=north',
};

function shown(value: unknown): string {
  if (Array.isArray(value)) return value.join('; ');
  if (typeof value === 'string') return value;
  return Object.entries(value ?? {})
    .map((pair) => pair.join('='))
    .join('; ');
}

function stored(name: string, typed: string): unknown {
  const parts = typed.split(';').flatMap((part) => part.trim() || []);
  if (parts.length === 0) return undefined;
  if (name === 'defines')
    return Object.fromEntries(
      parts.map((part) => part.split(/\s*=\s*(.*)/, 2)).map(([macro = '', body = '']) => [macro, body]),
    );
  return name.endsWith('PATH') ? parts : typed;
}

function SettingsPage(props: {
  path: string;
  original?: SourceFile;
  settings: Settings;
  proposed: Typed;
  onClose: () => void;
}): ReactNode {
  const { path, original, settings, proposed, onClose } = props;
  const [typed, setTyped] = useState(proposed);
  const write = async (): Promise<void> => {
    const changes = Object.entries(typed).map(([name, value]) => [name, stored(name, value)] as const);
    const text = `${JSON.stringify({ version: 1, ...settings, ...Object.fromEntries(changes) }, undefined, 2)}\n`;
    const file = await writeFile({ path, text, encoding: original?.encoding ?? 'utf-8', original });
    const tab = documentAt(path);
    tab?.source.reset(text);
    tab?.markSaved(file);
    await refreshActiveDocument();
  };
  const change =
    (name: string) =>
    (event: { target: { value: string } }): void =>
      setTyped({ ...typed, [name]: event.target.value });
  return (
    <Dialog
      title="Project Settings"
      description={`Kept in ${path}. Separate the entries of a list with semicolons.`}
      onClose={onClose}
    >
      <WritingForm verb="Save" write={write} onClose={onClose}>
        <div className="labelled-fields">
          {Object.entries(hints).map(([name, hint]) => (
            <label key={name}>
              {name}{' '}
              <TextInput
                placeholder={hint}
                defaultValue={proposed[name] ?? shown(settings[name])}
                onChange={change(name)}
                autoFocus={name in proposed}
                onFocus={({ target }) => target.value === proposed[name] && target.setSelectionRange(0, 0)}
              />
            </label>
          ))}
          <label>
            encoding
            <Select
              defaultValue={encodingNamed(shown(settings.encoding)) ?? ''}
              onChange={change('encoding')}
            >
              <option value="">Detect it</option>
              {encodings.map((name) => (
                <option key={name} value={name}>
                  {encodingLabels[name]}
                </option>
              ))}
            </Select>
          </label>
        </div>
      </WritingForm>
    </Dialog>
  );
}

/** A `proposed` text stands in its field with the caret before it, where the entries that outrank it go. */
export async function showSettings(proposed: Typed = {}): Promise<void> {
  const { project, problem } = await host.projectOf(join(projectFolder(), 'formwright.json'));
  const path = join(project.root, 'formwright.json');
  if (problem ?? documentAt(path)?.state.isDirty) {
    // The page would write over what the user has there.
    notify({
      severity: 'warning',
      message: problem ?? 'Save formwright.json first, or go on editing it as text.',
    });
    return void (await openPath(path));
  }
  const file = await host.openFile(path);
  const original = isFailure(file) ? undefined : file;
  const settings = JSON.parse(original?.text.trim() || '{}') as Settings;
  await showModal((close) => (
    <SettingsPage {...{ path, original, settings, proposed }} onClose={() => close()} />
  ));
}
