import { dirname, join } from 'pathe';
import { type ReactNode, useState } from 'react';
import type { Schema } from '../../core/resources/schema/parse-schema';
import type { TableForm } from '../../core/scaffold/form-from-table';
import { ProjectEnvironment } from '../document/project-environment';
import { Dialog } from '../ui/dialog';
import { Select, TextInput } from '../ui/inputs';
import { WritingForm } from '../ui/writing-form';
import { checkFileStem, createFiles } from '../workspace/create-files';
import { openText } from '../workspace/workspace';
import { exportSchema } from './export-schema';
import { isDatabase } from './read-schema';

const kinds = {
  record: 'One record',
  list: 'List',
  query: 'Query by example',
  'master-detail': 'Master-detail',
};

interface TableFormProps {
  readonly schema: Schema;
  /** The schema as a `.sch` file has it. */
  readonly text: string;
  readonly table: string;
  /** The new files go beside this one. */
  readonly beside: string;
  readonly onClose: () => void;
}

export function TableFormDialog({ schema, text, table, beside, onClose }: TableFormProps): ReactNode {
  const [choice, setChoice] = useState<TableForm>({ kind: 'record', table });
  const [typed, setTyped] = useState<string>();
  const folder = dirname(beside);
  const name = typed ?? choice.table;
  const tables = [...schema.tables.keys()];
  const others = tables.filter((other) => other !== choice.table);
  const detail = others.find((other) => other === choice.detail) ?? others[0];
  const write = async (): Promise<void> => {
    checkFileStem(name);
    if (choice.kind === 'master-detail' && !detail)
      throw new Error('A master-detail form needs a second table.');
    const path = join(folder, `${name}.per`);
    const { formFromTable } = await import('../../core/scaffold/form-from-table');
    if (isDatabase(schema.path)) await exportSchema(schema.path, text);
    const environment = await ProjectEnvironment.load(path, openText);
    const { form, program } = await environment.files.settle(() =>
      formFromTable(schema, { ...choice, detail }, path, environment),
    );
    await createFiles(folder, { [`${name}.per`]: form, [`${name}.4gl`]: program });
  };
  const select = (
    label: string,
    part: keyof TableForm,
    value: string | undefined,
    options: [string, string][],
  ): ReactNode => (
    <label>
      {label}
      <Select value={value} onChange={({ target }) => setChoice({ ...choice, [part]: target.value })}>
        {options.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </Select>
    </label>
  );
  const plain = (names: string[]): [string, string][] => names.map((each) => [each, each]);
  return (
    <Dialog
      title="New Form from Table"
      description={`A form and its program are written to ${folder}${isDatabase(schema.path) ? ', and a .sch file beside the database' : ''}.`}
      onClose={onClose}
    >
      <WritingForm verb="Create" write={write} onClose={onClose}>
        <div className="labelled-fields">
          {select('Kind', 'kind', choice.kind, Object.entries(kinds))}
          {select('Table', 'table', choice.table, plain(tables))}
          {choice.kind === 'master-detail' && select('Details from', 'detail', detail, plain(others))}
          <label>
            Name <TextInput value={name} onChange={({ target }) => setTyped(target.value.trim())} />
          </label>
        </div>
      </WritingForm>
    </Dialog>
  );
}
