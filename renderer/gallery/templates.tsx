import { join } from 'pathe';
import { RadioGroup } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { ProjectEnvironment } from '../document/project-environment';
import { Dialog } from '../ui/dialog';
import { TextInput } from '../ui/inputs';
import { showModal } from '../ui/modals';
import { WritingForm } from '../ui/writing-form';
import { checkFileStem, createFiles } from '../workspace/create-files';
import { currentFolder, openText } from '../workspace/workspace';
import { Thumbnail } from './thumbnail';

const files = import.meta.glob<string>('../../templates/new/*', {
  eager: true,
  query: '?raw',
  import: 'default',
});
const textOf = (id: string, extension: string): string =>
  files[`../../templates/new/${id}.${extension}`] ?? '';

const templates = {
  blank: ['Blank', 'An empty grid'],
  entry: ['Record entry', 'INPUT with defaults and a check'],
  query: ['Query by example', 'CONSTRUCT above its results'],
  totals: ['List with totals', 'INPUT ARRAY with a summary line'],
  pages: ['Master-detail', 'A header, with its lines on pages'],
  lookup: ['Lookup', 'A completer and images'],
};

async function create(folder: string, id: string, name: string): Promise<void> {
  checkFileStem(name);
  await createFiles(folder, {
    [`${name}.per`]: textOf(id, 'per'),
    [`${name}.4gl`]: textOf(id, '4gl').replace(`FROM "${id}"`, `FROM "${name}"`),
    [`${name}.steps`]: textOf(id, 'steps'),
  });
}

function Templates(props: {
  folder: string;
  environment: ProjectEnvironment;
  onClose: () => void;
}): ReactNode {
  const { folder, environment, onClose } = props;
  const [chosen, setChosen] = useState('entry');
  const [typed, setTyped] = useState<string>();
  const name = typed ?? chosen;
  return (
    <Dialog
      title="New from Template"
      description={`A form, its program and a script are written to ${folder}.`}
      className="gallery"
      onClose={onClose}
    >
      <WritingForm verb="Create" write={() => create(folder, chosen, name.trim())} onClose={onClose}>
        <RadioGroup.Root className="cards" aria-label="Templates" value={chosen} onValueChange={setChosen}>
          {Object.entries(templates).map(([id, [label, summary]]) => (
            <RadioGroup.Item key={id} value={id} className="card">
              <Thumbnail
                environment={environment}
                path={join(folder, `${id}.per`)}
                text={textOf(id, 'per')}
              />
              <strong>{label}</strong> <span className="muted">{summary}</span>
            </RadioGroup.Item>
          ))}
        </RadioGroup.Root>
        <div className="labelled-fields" style={{ flex: 'none' }}>
          <label>
            Name <TextInput value={name} onChange={({ target }) => setTyped(target.value)} />
          </label>
        </div>
      </WritingForm>
    </Dialog>
  );
}

export async function showTemplates(): Promise<void> {
  const folder = currentFolder();
  const environment = await ProjectEnvironment.load(join(folder, 'new.per'), openText);
  await showModal((close) => <Templates folder={folder} environment={environment} onClose={() => close()} />);
}
